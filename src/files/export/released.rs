//! Files and links that a released Sabil wrote. Every later version must open them whole.

use super::link;
use crate::design::{Design, project::Stage};
use crate::files::project_file;
use crate::worksheet::View;
use serde_json::Value;

const FILE: &str = include_str!("../../../tests/fixtures/released/project-1.sabil.json");
const LINK: &str = include_str!("../../../tests/fixtures/released/link-1.txt");

/// A later version may write more, but must keep all that was there.
fn assert_kept(old: &Value, new: &Value, path: &str) {
    match old {
        Value::Object(fields) => {
            fields.iter().for_each(|(name, old)| assert_kept(old, &new[name], &format!("{path}.{name}")))
        }
        Value::Array(items) => {
            assert_eq!(Some(items.len()), new.as_array().map(Vec::len), "{path}");
            items
                .iter()
                .enumerate()
                .for_each(|(place, old)| assert_kept(old, &new[place], &format!("{path}[{place}]")));
        }
        _ => assert_eq!(old, new, "{path}"),
    }
}

fn assert_whole(design: &Design) {
    let project = |text: &str| serde_json::from_str::<Value>(text).unwrap()["project"].take();
    assert_kept(&project(FILE), &project(&project_file::write(&design.project)), "project");
    assert!(design.balanced().is_ok() && design.volumes().is_ok());
    crate::worksheet::tests::assert_sound(design);
}

#[test]
fn the_first_project_file_opens_whole() {
    assert_whole(&project_file::read(FILE).unwrap());
}

#[test]
fn the_first_share_link_opens_whole() {
    let query = LINK.trim().strip_prefix("#/open?").unwrap();
    let (design, stage) =
        link::read(&View(form_urlencoded::parse(query.as_bytes()).into_owned().collect())).unwrap();
    assert_eq!(stage, Some(Stage::Pressures));
    assert_whole(&design);
}
