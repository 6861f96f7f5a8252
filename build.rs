//! Prepares the text that the program carries: translations, the handbook as HTML, and two code pages.

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd, html};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// The files of English messages that `window.sabil` can give.
const SCRIPT_MESSAGES: [&str; 7] = ["checks", "inp", "quantities", "solver", "tables", "text", "units"];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=static/locales");
    println!("cargo::rerun-if-changed=static/handbook");
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    join_translations(&out)?;
    write_code_pages(&out)?;
    fs::write(out.join("handbook.rs"), handbook()?)
}

/// The character of each byte. In the wasm, encoding_rs would bring 125 kB of other scripts' tables along.
fn write_code_pages(out: &Path) -> io::Result<()> {
    let bytes: Vec<u8> = (0..=u8::MAX).collect();
    [encoding_rs::WINDOWS_1252, encoding_rs::WINDOWS_1256].iter().try_for_each(|page| {
        fs::write(out.join(page.name()), page.decode_without_bom_handling(&bytes).0.as_bytes())
    })
}

fn files_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = fs::read_dir(folder)?.map(|file| Ok(file?.path())).collect::<io::Result<Vec<_>>>()?;
    files.sort();
    Ok(files)
}

fn read(path: &Path) -> io::Result<String> {
    fs::read_to_string(path).map_err(|cause| io::Error::other(format!("{}: {cause}", path.display())))
}

/// Joins each language's `.ftl` files, so that a new file needs no code.
fn join_translations(out: &Path) -> io::Result<()> {
    for language in fs::read_dir("static/locales")? {
        let language = language?;
        let texts =
            files_in(&language.path())?.iter().map(|file| read(file)).collect::<io::Result<Vec<_>>>()?;
        fs::write(out.join(language.file_name()).with_extension("ftl"), texts.join("\n"))?;
    }
    let for_scripts = SCRIPT_MESSAGES.map(|name| read(Path::new(&format!("static/locales/en/{name}.ftl"))));
    fs::write(out.join("scripts.ftl"), for_scripts.into_iter().collect::<io::Result<Vec<_>>>()?.join("\n"))
}

/// The `PAGES` of `src/tools/handbook`, in Rust. Written here, they need no Markdown parser in the wasm.
fn handbook() -> io::Result<String> {
    let (root, mut pages) = (Path::new("static/handbook"), String::new());
    for file in files_in(&root.join("en"))? {
        let slug = file.file_stem().unwrap_or_default().to_string_lossy();
        let mut texts = String::new();
        for language in ["ar", "en", "fr"] {
            texts += &page_text(&read(&root.join(language).join(format!("{slug}.md")))?, root)?;
        }
        pages += &format!("Page {{ slug: {slug:?}, texts: [{texts}] }},\n");
    }
    Ok(format!("&[{pages}]"))
}

/// A page is a title, an opening paragraph, and then text between figures that stand alone.
fn page_text(markdown: &str, root: &Path) -> io::Result<String> {
    let mut events = Parser::new_ext(markdown, Options::ENABLE_TABLES).peekable();
    let title = words_until(&mut events, |end| matches!(end, TagEnd::Heading(_)));
    let lead = to_html(
        events.by_ref().skip(1).take_while(|event| *event != Event::End(TagEnd::Paragraph)).collect(),
    );
    let (mut parts, mut pending) = (String::new(), Vec::new());
    let text_part = |events| format!("Part::Html({:?}),", to_html(events));
    while let Some(event) = events.next() {
        match (event, events.peek()) {
            (Event::Start(Tag::Paragraph), Some(Event::Start(Tag::Image { dest_url, .. }))) => {
                let name = dest_url.to_string();
                let caption = words_until(&mut events, |end| end == TagEnd::Paragraph);
                parts += &text_part(std::mem::take(&mut pending));
                parts += &if name == "live-layouts" {
                    format!("Part::LiveLayouts {{ caption: {caption:?} }},")
                } else {
                    let svg = read(&root.join("figures").join(name))?;
                    format!("Part::Figure {{ svg: {svg:?}, caption: {caption:?} }},")
                };
            }
            (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(kind))), _) if &*kind == "math" => {
                let math = words_until(&mut events, |end| end == TagEnd::CodeBlock);
                let block = format!(
                    r#"<div class="formula" dir="ltr"><math display="block" dir="ltr">{math}</math></div>"#
                );
                pending.push(Event::Html(block.into()));
            }
            (event, _) => pending.push(event),
        }
    }
    parts += &text_part(pending);
    Ok(format!("PageText {{ title: {title:?}, lead: {lead:?}, parts: &[{parts}] }},"))
}

fn words_until<'a>(events: &mut impl Iterator<Item = Event<'a>>, is_last: fn(TagEnd) -> bool) -> String {
    events
        .take_while(|event| !matches!(event, Event::End(end) if is_last(*end)))
        .filter_map(|event| match event {
            Event::Text(text) | Event::Code(text) => Some(text.into_string()),
            Event::SoftBreak => Some(" ".to_owned()),
            _ => None,
        })
        .collect()
}

fn to_html(events: Vec<Event>) -> String {
    let mut text = String::new();
    html::push_html(&mut text, events.into_iter());
    text
}
