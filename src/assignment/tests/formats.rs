//! The fixtures are what version 1 wrote. They are never edited, and must go on opening whole.

use super::*;
use crate::assignment::roll::Roll;
use crate::design::tests::{assert_cells, seeded};
use crate::worksheet::View;
use proptest::prelude::*;

const FILE: &str = include_str!("../../../tests/fixtures/assignment-1.json");
const LINK: &str = include_str!("../../../tests/fixtures/assignment-link-1.txt");
const HAND_INS: &str = include_str!("../../../tests/fixtures/hand-ins-1.txt");

#[test]
fn version_1_gives_the_same_numbers_and_the_same_marks() {
    let (assignment, mut roll) = (Assignment::read(FILE).unwrap(), Roll::default());
    let parts = assignment.variant(11).unwrap().parts;
    assert_cells(&parts[3].task.exercise.sheet, "length@1 660 assumed-flow@1 27.03 correction@1/1 -11.538");
    assert_cells(&parts[4].task.exercise.sheet, "level@A 350.9");
    for hand_in in HandIn::find_all(HAND_INS) {
        roll.take(hand_in.unwrap(), &assignment).unwrap();
    }
    let lost =
        |place: usize| roll.0[place].scores.iter().map(|(earned, total)| total - earned).sum::<usize>();
    assert_eq!([0, 1].map(lost), [0, 1]);
    assert_eq!(roll.0[1].hand_in.name, "الطالب ١١");
}

#[test]
fn the_link_and_the_copy_of_sabil_hold_the_file() {
    let query = LINK.trim().strip_prefix("#/assignment?").unwrap();
    let view = View(form_urlencoded::parse(query.as_bytes()).into_owned().collect());
    let page = format!("<html><script type=\"text/plain\" id=\"opens-at\">{}</script></html>", LINK.trim());
    let saved_by_windows = format!("\u{feff}{}\r\n", FILE.replace(",\"", ",\r\n \""));
    assert_eq!(Assignment::from_link(&view).unwrap().text(), FILE);
    for bytes in [page, saved_by_windows] {
        assert_eq!(Assignment::open(bytes.as_bytes()).unwrap().code, Assignment::read(FILE).unwrap().code);
    }
}

#[test]
fn a_refusal_names_its_cause() {
    let refusal = |text: &str| Assignment::read(text).err().unwrap().id.into_owned();
    assert_eq!(refusal(&FILE.replacen("\"version\":1", "\"version\":2", 1)), "assignment-newer");
    assert_eq!(refusal(&FILE[..900]), "assignment-damaged");
    assert_eq!(refusal(&FILE.replace("length@1", "length@77")), "assignment-damaged");
    assert_eq!(refusal(HAND_INS), "assignment-not-ours");
    assert_eq!(crate::files::project_file::read(FILE).err().unwrap().id, "project-is-assignment");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_changed_file_never_panics(place in any::<prop::sample::Index>(), patch in "[0-9e\\-.\",\\]]{0,3}") {
        let digits: Vec<usize> = FILE.match_indices(|it: char| it.is_ascii_digit()).map(|(at, _)| at).take(200).collect();
        let (mut text, at) = (FILE.to_owned(), *place.get(&digits));
        text.replace_range(at..=at, &patch);
        if let Ok(assignment) = Assignment::read(&text) {
            prop_assert!(assignment.variant(1).map_or(true, |variant| !variant.parts.is_empty()));
        }
    }

    #[test]
    fn a_damaged_hand_in_is_refused_or_reads_unchanged(place in any::<prop::sample::Index>(), patch in "[A-Za-z0-9+/ \\[\\]\\PC]{0,3}") {
        let whole: Vec<HandIn> = HandIn::find_all(HAND_INS).flatten().collect();
        let mut text: Vec<char> = HAND_INS.chars().collect();
        let at = place.index(text.len());
        text.splice(at..=at, patch.chars());
        let read: Vec<HandIn> = HandIn::find_all(&String::from_iter(text)).flatten().collect();
        prop_assert!(!read.is_empty() && read.iter().all(|it| whole.contains(it)));
    }
}
