//! What the reader makes of time zero, what it warns of, and what it refuses.

use super::*;
use crate::files::MOST_BYTES;
use crate::files::MOST_LINKS;

/// `|` stands for a line end.
fn base_with(rows: &str) -> Result<Solved, String> {
    Solved::new(format!("{BASE}{}", rows.replace('|', "\n")))
}

#[test]
fn an_error_gives_the_line_and_the_cause() {
    for (rows, error) in [
        ("[PIPES]|P2 A Z 1 1 1", "Line 10: There is no node “Z”."),
        ("[PIPES]|P1 A R 1 1 1", "Line 10: Two links are named “P1”."),
        ("[PIPES]|P2 A A 1 1 1", "Line 10: Link “P2” starts and ends"),
        ("[PIPES]|P2 A R 1 0 1", "Line 10: The diameter must be above zero, not 0."),
        ("[PIPES]|P2 A R 1 1", "Line 10: The row is too short."),
        ("[PIPES]|P2 A R 1 1 1 0 Shut", "Line 10: “Shut” is not known here. Use one of: OPEN, CLOSED, CV."),
        ("[PIPES]|P2 A R 1,500 1 1", "Line 10: 1,500 could mean 1.500 or 1500."),
        ("[JUNCTIONS]||R 1", "Line 4: Two nodes are named “R”."),
        ("[JUNCTIONS]||B NaN", "Line 11: “NaN” is not a number."),
        ("[JUNCTIONS]|B 1 1 Night", "Line 10: There is no pattern “Night”."),
        ("[JUNCTIONS]|B 1\u{a0}000", "Line 10: “1\u{a0}000” is not a number. The row holds a no-break space"),
        ("[PUMPS]|U R A HEAD 7", "Line 10: There is no curve “7”."),
        ("[TANKS]|T 10 9 0 5 10", "Line 10: The initial level of tank “T”"),
        ("Units litres", "Line 9: “litres” is not known here."),
    ] {
        for line_end in ["\n", "\r\n", "\r"] {
            let text = format!("{BASE}{rows}").replace(['\n', '|'], line_end);
            let actual = Solved::new(text).unwrap_err();
            assert!(actual.starts_with(error), "{actual}");
        }
    }
}

#[test]
fn what_is_ignored_is_named() {
    for (rows, named) in [
        ("Hydraulics Use old.hyd", "Hydraulics Use old.hyd"),
        ("[LEAKAGE]|P1 1 0.5", "[LEAKAGE]"),
        ("[PIPE]|P2 R A 1 1 1", "[PIPE]"),
        ("[RULES]|RULE 1|IF SYSTEM TIME > 1|THEN PIPE P1 STATUS IS CLOSED", "[RULES]"),
        ("[RULES]|RULE 1", "has no THEN"),
        ("[TIMES]|Duration 24:00", "time zero only"),
        ("[CONTROLS]|LINK P1 CLOSED AT TIME 5", "[CONTROLS]"),
        ("Backflow Allowed No|[EMITTERS]|A 1", "BACKFLOW"),
        ("[END]|[PIPES]|P2 R A 1 1 1", "after [END]"),
    ] {
        assert!(base_with(rows).unwrap().warnings().contains(named), "{rows}");
    }
    assert_eq!(base_with("Trials 40|[LEAKAGE]|;none|[QUALITY]|A 1|[END]|notes").unwrap().warnings(), "");
}

#[test]
fn patterns_start_where_the_times_say() {
    let solved =
        base_with("[PATTERNS]|1 1 2|1 3|[TIMES]|Pattern Start 2:30|Pattern Timestep 30 min").unwrap();
    assert_near(solved.flow("P1"), 15.0, 1e-9);
}

#[test]
fn controls_act_if_they_are_due_at_time_zero() {
    let twin = "[TANKS]|T 0 2 0 5 10|[TIMES]|Start ClockTime 2 PM|[PIPES]|P2 R A 1000 150 130|[CONTROLS]";
    for (condition, acts) in [
        ("AT TIME 0", true),
        ("AT TIME 0 DISABLED", false),
        ("AT TIME 0:01", false),
        ("AT CLOCKTIME 14:00", true),
        ("AT CLOCKTIME 2 AM", false),
        ("IF NODE T BELOW 2", true),
        ("IF NODE T ABOVE 2.1", false),
        ("IF NODE A ABOVE 39.5", true),
        ("IF NODE A BELOW 39.5", false),
    ] {
        let solved = base_with(&format!("{twin}|LINK P2 CLOSED {condition}")).unwrap();
        assert_eq!(solved.flow("P2") == 0.0, acts, "{condition}");
    }
    let hunting = format!("{twin}|LINK P2 CLOSED IF NODE A ABOVE 39.5|LINK P2 OPEN IF NODE A BELOW 39.4");
    assert!(base_with(&hunting).unwrap().warnings().contains("undoing each other"));
}

#[test]
fn a_kilowatt_lifts_what_physics_says() {
    let solved = base_with("[JUNCTIONS]|B 0 10|[PUMPS]|U R B POWER 9.81").unwrap();
    assert_near(solved.head("B"), 150.0, 0.1);
}

#[test]
fn the_kind_of_file_is_told_by_its_content() {
    assert!(looks_like_inp("\u{feff} [junctions] ; x"));
    assert!(!looks_like_inp("id,from,to\n1,[PIPES],B"));
    assert!(Solved::new("[1, 2]").unwrap_err().starts_with("This is not an EPANET"));
}

#[test]
fn oversized_files_are_refused() {
    assert!(Solved::new(vec![b' '; MOST_BYTES + 1]).unwrap_err().contains("larger than 50 MB"));
    let pipes: String = (0..MOST_LINKS).map(|pipe| format!("{pipe} R A 1 1 1|")).collect();
    assert!(base_with(&format!("[PIPES]|{pipes}")).unwrap_err().contains("more than 200,000 links"));
}

#[test]
fn a_long_file_is_read_in_steps_with_rising_progress() {
    let junctions: String = (0..60_000).map(|node| format!("junction-{node} 0\n")).collect();
    let text = format!("{BASE}[JUNCTIONS]\n{junctions}");
    let (mut reader, mut progress) = (Reader::new(&text), Vec::new());
    while reader.step().unwrap().is_none() {
        progress.push(reader.progress());
    }
    assert!(progress.is_sorted() && progress.windows(2).all(|pair| pair[1] - pair[0] < 0.3), "{progress:?}");
    assert_eq!(progress.last(), Some(&1.0));
}
