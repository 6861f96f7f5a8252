//! A project packed into an address. `docs/formats.md` gives the format.

use crate::design::project::{Project, Stage};
use crate::design::{Design, Outcome};
use crate::files::{MOST_BYTES, MOST_LINKS, project_file};
use crate::worksheet::View;
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress_to_output};
use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress, inflate_flags};
use miniz_oxide::{DataFormat, MZ_ADLER32_INIT, mz_adler32_oxide};

const VERSION: usize = 1;
/// Deflate's preset dictionary: typical projects, so that a link spells out only what differs
/// and its QR code can be read across a room. Links already given out depend on every byte of it.
const DICTIONARY: &[u8] = include_bytes!("link-dictionary-1.txt");

/// The query of `#/open`.
pub(crate) fn write(project: &Project, stage: Option<Stage>) -> View {
    let packed = pack(project_file::write(project).as_bytes());
    View::default().with("v", VERSION).with("stage", stage.map_or("", Stage::slug)).with("p", packed)
}

/// The project, and the stage to open it at if it has that one.
pub(crate) fn read(view: &View) -> Outcome<(Design, Option<Stage>)> {
    match view.number("v") {
        Some(VERSION) => {}
        Some(version) if version > VERSION => return Err(msg!("link-newer")),
        _ => return Err(msg!("link-damaged")),
    }
    let text =
        String::from_utf8(unpack(view.get("p").unwrap_or_default())?).map_err(|_| msg!("link-damaged"))?;
    let design = project_file::read(&text)?;
    let stage =
        view.get("stage").and_then(Stage::from_slug).filter(|stage| design.project.stages().contains(stage));
    Ok((design, stage))
}

fn checksum(bytes: &[u8]) -> [u8; 4] {
    mz_adler32_oxide(MZ_ADLER32_INIT, bytes).to_be_bytes()
}

fn pack(bytes: &[u8]) -> String {
    let (mut compressor, mut packed) = (Box::<CompressorOxide>::default(), Vec::new());
    compressor.set_format_and_level(DataFormat::Raw, 9);
    // The dictionary goes through first, and what it gives is dropped: the reader has it already.
    for (input, flush) in [(DICTIONARY, TDEFLFlush::Sync), (bytes, TDEFLFlush::Finish)] {
        packed.clear();
        compress_to_output(&mut compressor, input, flush, |part| {
            packed.extend_from_slice(part);
            true
        });
    }
    packed.extend(checksum(bytes));
    BASE64_URL_SAFE_NO_PAD.encode(packed)
}

fn unpack(text: &str) -> Outcome<Vec<u8>> {
    let damaged = || msg!("link-damaged");
    let packed = BASE64_URL_SAFE_NO_PAD.decode(text).map_err(|_| damaged())?;
    let (mut input, sum) = packed.split_last_chunk::<4>().ok_or_else(damaged)?;
    let (mut decompressor, mut output) = (Box::<DecompressorOxide>::default(), DICTIONARY.to_vec());
    let (mut filled, most) = (DICTIONARY.len(), DICTIONARY.len() + MOST_BYTES);
    loop {
        output.resize((4 * output.len()).min(most + 1), 0);
        let flags = inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
        let (status, taken, given) = decompress(&mut decompressor, input, &mut output, filled, flags);
        (input, filled) = (input.get(taken..).unwrap_or_default(), filled + given);
        match status {
            _ if filled > most => {
                return Err(msg!("project-too-large", megabytes = MOST_BYTES >> 20, links = MOST_LINKS));
            }
            TINFLStatus::HasMoreOutput => {}
            TINFLStatus::Done => break,
            _ => return Err(damaged()),
        }
    }
    output.truncate(filled);
    output.drain(..DICTIONARY.len());
    if checksum(&output) == *sum { Ok(output) } else { Err(damaged()) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::design::tests::{example, seeded};
    use crate::files::examples;
    use proptest::prelude::*;

    fn carrying(packed: &str) -> View {
        View::default().with("v", 1).with("p", packed)
    }

    fn refusal(view: &View) -> String {
        read(view).err().expect("refused").id.into_owned()
    }

    #[test]
    fn every_example_survives_a_link() {
        for (name, _) in examples::ALL {
            let project = example(name).project;
            let (design, stage) = read(&write(&project, Some(Stage::HardyCross))).unwrap();
            assert_eq!((design.project, stage), (project, (name != "tank").then_some(Stage::HardyCross)));
        }
    }

    #[test]
    fn the_lecture_with_other_numbers_makes_a_short_link() {
        let mut project = example("lecture").project;
        project
            .network
            .iter_mut()
            .flat_map(|network| &mut network.pipes)
            .for_each(|pipe| pipe.length_m += 37.0);
        let length = write(&project, None).get("p").unwrap().len();
        assert!(length < 500, "{length}");
    }

    #[test]
    fn a_refusal_names_its_cause() {
        let link = write(&example("omdurman").project, None);
        let packed = link.get("p").unwrap();
        assert_eq!(refusal(&carrying(&packed[..packed.len() - 8])), "link-damaged");
        assert_eq!(refusal(&View::default()), "link-damaged");
        assert_eq!(refusal(&link.clone().with("v", 2)), "link-newer");
        assert_eq!(refusal(&carrying(&pack(b"{}"))), "project-not-ours");
    }

    #[test]
    fn a_small_link_cannot_unpack_past_the_limit() {
        let packed = pack(&vec![b' '; MOST_BYTES + 1]);
        assert!(packed.len() < MOST_BYTES / 100);
        assert_eq!(unpack(&packed).unwrap_err().id, "project-too-large");
    }

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn any_bytes_are_refused(bytes in prop::collection::vec(any::<u8>(), 0..200), text in "\\PC{0,40}") {
            prop_assert!(read(&carrying(&BASE64_URL_SAFE_NO_PAD.encode(bytes))).is_err());
            prop_assert!(read(&carrying(&text)).is_err());
        }

        #[test]
        fn a_damaged_link_is_refused_or_opens_unchanged(place in any::<prop::sample::Index>(), patch in "[A-Za-z0-9_-]{0,3}") {
            let project = example("omdurman").project;
            let mut packed = write(&project, None).get("p").unwrap().to_owned();
            let at = place.index(packed.len());
            packed.replace_range(at..=at, &patch);
            prop_assert!(read(&carrying(&packed)).map_or(true, |(design, _)| design.project == project));
        }
    }
}
