//! The handbook's pages, layouts and glossary.

use super::*;
use crate::tools::handbook::glossary::{Term, search};
use crate::tools::handbook::layouts::LAYOUTS;
use crate::tools::handbook::{CHAPTERS, Page, Part};

fn pages() -> Vec<&'static Page> {
    CHAPTERS.iter().flat_map(|(_, slugs)| *slugs).map(|slug| Page::find(slug).unwrap()).collect()
}

#[test]
fn the_contents_list_every_page_and_next_walks_them() {
    let walked: Vec<_> = std::iter::successors(Page::find("sources"), |page| page.neighbour(1)).collect();
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/static/handbook/en")).unwrap();
    assert_eq!(walked.len(), files.count());
    assert!(walked[0].neighbour(-1).is_none());
    assert_eq!(walked[1].neighbour(-1).unwrap().slug, "sources");
    assert!(Tool::ALL.iter().all(|tool| Page::find(tool.background()).is_some()));
}

#[test]
fn every_page_has_the_same_figures_in_every_language() {
    for page in pages() {
        let [arabic, english, french] = Language::ALL.map(|language| {
            let text = page.text(language);
            assert!(!text.title.is_empty() && !text.lead.is_empty(), "{}", page.slug);
            let figure = |part: &Part| match *part {
                Part::Html(html) => {
                    assert!(!["<img", "<pre", "**"].iter().any(|raw| html.contains(raw)), "{html}");
                    None
                }
                Part::Figure { svg, caption } => Some((svg, caption.is_empty())),
                Part::LiveLayouts { caption } => Some(("live", caption.is_empty())),
            };
            text.parts.iter().filter_map(figure).collect::<Vec<_>>()
        });
        assert!(!english.is_empty() && arabic == english && french == english, "{}", page.slug);
    }
}

#[test]
fn every_language_gives_the_courses_rules() {
    for (slug, numbers) in [
        ("design-rules", "40 2.5 3 0.8 1.2 10 1000 150 180 200 300 400 240"),
        ("pressure-zones", "150 200 400 500"),
        ("friction", "10.7 1.85 4.87 2000 4000"),
        ("materials", "100 1200 2500 1800"),
        ("laying", "0.46 1.76 50 1220 1.25 2 3 15"),
    ] {
        for language in Language::ALL {
            let parts = Page::find(slug).unwrap().text(language).parts.iter();
            let text: String = parts
                .filter_map(|part| if let Part::Html(html) = part { Some(*html) } else { None })
                .collect();
            let text = text
                .replace(['\u{a0}', '\u{202f}'], "")
                .replace(',', if language == Language::French { "." } else { "" });
            let found: Vec<_> = text
                .split(|letter: char| !letter.is_ascii_digit() && letter != '.')
                .map(|word| word.trim_matches('.'))
                .collect();
            for number in numbers.split(' ') {
                assert!(found.contains(&number), "{slug} in {language:?} lacks {number}");
            }
        }
    }
}

#[test]
fn one_repair_cuts_off_many_in_a_tree_and_nobody_in_a_grid() {
    assert!(LAYOUTS.iter().all(|layout| layout.dry_nodes(&[]).is_empty()));
    assert_eq!(LAYOUTS.each_ref().map(|layout| layout.worst_repair()), [15, 1, 0, 1]);
    assert_eq!(LAYOUTS.each_ref().map(|layout| layout.pipes().len()), [17, 18, 27, 16]);
    assert_eq!(LAYOUTS[0].dry_nodes(&[4]), [5, 11, 17]);
    assert_eq!(LAYOUTS[1].dry_nodes(&[1, 3]), [1, 2, 7], "between two closures on the ring");
}

fn found(query: &str) -> Vec<String> {
    search(&Term::all(), query, Language::English.into()).iter().map(|term| term.id.clone()).collect()
}

#[test]
fn the_glossary_is_searched_in_any_language_however_it_is_spelt() {
    for (query, id) in [
        ("الماسورة", "pipe"),
        ("ماسوره", "pipe"),
        ("انبوب", "pipe"),
        ("الأُنْبـوب", "pipe"),
        ("محبس هواء", "air-valve"),
        ("CHATEAU D'EAU", "elevated-tank"),
        ("noeud", "node"),
        ("de\u{301}bit", "flow"),
        ("  check  valve ", "non-return-valve"),
        ("trop plein", "overflow"),
    ] {
        assert_eq!(found(query).first().map(String::as_str), Some(id), "{query}");
    }
    assert!(found("zzz").is_empty());
    assert_eq!(found("")[..2], ["air-valve", "assumed-distribution"]);
}

#[test]
fn every_term_is_defined_and_leads_to_a_page_that_exists() {
    let terms = Term::all();
    assert_eq!(found("").len(), terms.len());
    assert!(terms.len() > 40);
    for term in terms {
        assert!(term.page.as_deref().is_none_or(|slug| Page::find(slug).is_some()), "{}", term.id);
        for language in Language::ALL {
            assert!(!term.names(language).is_empty());
            assert!(!Locale::from(language).text(&term.definition()).starts_with("glossary-"), "{}", term.id);
        }
    }
}
