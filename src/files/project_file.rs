//! The project file: versioned JSON. The browser's storage and share links hold the same text.

use super::{MOST_BYTES, MOST_LINKS};
use crate::design::{Design, Outcome, project::Project};
use serde::{Deserialize, Serialize};

const FORMAT: &str = "sabil-project";
const VERSION: u32 = 1;

#[derive(Serialize)]
struct Written<'a> {
    format: &'static str,
    version: u32,
    project: &'a Project,
}

#[derive(Deserialize)]
struct Heading {
    format: Option<String>,
    version: Option<u32>,
}

#[derive(Deserialize)]
struct Contents {
    project: Project,
}

pub(crate) fn write(project: &Project) -> String {
    // Plain structs with string keys always serialise.
    serde_json::to_string(&Written { format: FORMAT, version: VERSION, project }).unwrap_or_default()
}

pub(crate) fn read(text: &str) -> Outcome<Design> {
    if text.len() > MOST_BYTES {
        return Err(msg!("project-too-large", megabytes = MOST_BYTES >> 20, links = MOST_LINKS));
    }
    let text = text.trim_start_matches('\u{feff}');
    let damaged = |error: serde_json::Error| {
        msg!(
            "project-damaged",
            line = error.line(),
            column = error.column(),
            cause = error.to_string().split(" at line ").next().unwrap_or_default()
        )
    };
    let heading: Heading = serde_json::from_str(text).map_err(damaged)?;
    let project = match (heading.format.as_deref(), heading.version) {
        (Some(FORMAT), Some(VERSION)) => serde_json::from_str::<Contents>(text).map_err(damaged)?.project,
        (Some(FORMAT), Some(version)) if version > VERSION => {
            return Err(msg!("project-newer", version = f64::from(version)));
        }
        _ => return Err(msg!("project-not-ours")),
    };
    if project.network.as_ref().is_some_and(|network| network.pipes.len() > MOST_LINKS) {
        return Err(msg!("project-too-large", megabytes = MOST_BYTES >> 20, links = MOST_LINKS));
    }
    Design::new(project)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::examples;
    use proptest::prelude::*;

    fn refusal(text: &str) -> String {
        read(text).err().expect("refused").id.into_owned()
    }

    #[test]
    fn every_example_survives_a_round_trip() {
        for (name, _) in examples::ALL {
            let project = examples::open(name).unwrap().project;
            assert_eq!(read(&write(&project)).unwrap().project, project);
        }
    }

    #[test]
    fn a_refusal_names_its_cause() {
        assert_eq!(refusal("{\"format\": \"sabil-project\",\n oops"), "project-damaged");
        assert_eq!(refusal(r#"{"format": "sabil-project", "version": 2, "project": 7}"#), "project-newer");
        assert_eq!(refusal(r#"{"pipes": []}"#), "project-not-ours");
        assert_eq!(refusal(&examples::ALL[0].1.replace("assumed_lps", "asumed_lps")), "project-damaged");
        assert_eq!(
            refusal(&examples::ALL[0].1.replace("\"diameter_mm\": 600", "\"diameter_mm\": 0")),
            "check-above-zero"
        );
    }

    proptest! {
        #![proptest_config(crate::design::tests::seeded(300))]

        #[test]
        fn a_damaged_file_never_panics(example in 0..3usize, place in any::<prop::sample::Index>(), patch in "[0-9e\\-\\.\"A-G,\\]]{0,4}") {
            let mut text: Vec<char> = write(&examples::open(examples::ALL[example].0).unwrap().project).chars().collect();
            let digits: Vec<usize> = (0..text.len()).filter(|&at| text[at].is_ascii_digit()).collect();
            let at = *place.get(&digits);
            text.splice(at..=at, patch.chars());
            if let Ok(design) = read(&text.into_iter().collect::<String>()) {
                crate::worksheet::tests::assert_sound(&design);
            }
        }
    }
}
