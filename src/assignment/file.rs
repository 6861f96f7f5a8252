//! The assignment's file, and the link that carries the same text. `docs/formats.md` gives both.

use super::varying::Varier;
use super::{Assignment, Plan};
use crate::design::{Design, Outcome};
use crate::files::export::link;
use crate::files::{encoding, project_file};
use crate::worksheet::View;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use std::rc::Rc;

const FORMAT: &str = "sabil-assignment";
const VERSION: usize = 1;
/// Far more than a project that can be worked by hand needs.
const MOST_BYTES: usize = 2 << 20;
/// Without those that are easily taken for one another.
const CODE_LETTERS: &[u8; 32] = b"23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
const CODE_LENGTH: usize = 8;

#[derive(Deserialize)]
struct Heading {
    format: String,
    version: usize,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    format: String,
    version: usize,
    code: String,
    plan: Plan,
    throws: Vec<u8>,
    /// A whole project file, with its own version.
    project: Box<RawValue>,
}

/// From the text's FNV-1a hash, so that any change makes another assignment.
fn code_of(text: &str) -> String {
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    });
    (1..=CODE_LENGTH)
        .map(|place| char::from(CODE_LETTERS[(hash >> (64 - 5 * place)) as usize % 32]))
        .collect()
}

impl Assignment {
    pub(super) fn write(plan: Plan, throws: Vec<u8>, design: &Design) -> Outcome<String> {
        let project = RawValue::from_string(project_file::write(&design.project))
            .map_err(|_| msg!("assignment-damaged"))?;
        let mut contents =
            Contents { format: FORMAT.into(), version: VERSION, code: String::new(), plan, throws, project };
        // Plain structs always serialise.
        contents.code = code_of(&serde_json::to_string(&contents).unwrap_or_default());
        Ok(serde_json::to_string(&contents).unwrap_or_default())
    }

    pub fn read(text: &str) -> Outcome<Self> {
        let text = text.trim_start_matches('\u{feff}').trim();
        let is_ours = text.contains(&format!("\"{FORMAT}\""));
        match serde_json::from_str::<Heading>(text) {
            _ if !is_ours || text.len() > MOST_BYTES => return Err(msg!("assignment-not-ours")),
            Ok(heading) if heading.format == FORMAT && heading.version > VERSION => {
                return Err(msg!("assignment-newer"));
            }
            _ => {}
        }
        let is_whole = |contents: &Contents| {
            (contents.format.as_str(), contents.version, contents.throws.len())
                == (FORMAT, VERSION, contents.plan.students)
                && contents.code.len() == CODE_LENGTH
                && contents.code.bytes().all(|letter| CODE_LETTERS.contains(&letter))
        };
        let Contents { code, plan, throws, project, .. } =
            serde_json::from_str(text).ok().filter(is_whole).ok_or(msg!("assignment-damaged"))?;
        let design = Rc::new(project_file::read(project.get())?);
        plan.check(&design).map_err(|_| msg!("assignment-damaged"))?;
        Ok(Self { code, varier: Varier::new(&design, &plan)?, plan, design, throws, text: text.to_owned() })
    }

    /// From its own file, or from the copy of `sabil.html` that holds it.
    pub fn open(bytes: &[u8]) -> Outcome<Self> {
        let text = encoding::decode(bytes, None).0;
        let held =
            text.rsplit_once("id=\"opens-at\">#/assignment?").and_then(|(_, rest)| rest.split_once('<'));
        match held {
            Some((query, _)) => {
                Self::from_link(&View(form_urlencoded::parse(query.as_bytes()).into_owned().collect()))
            }
            None => Self::read(&text),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The query of `#/assignment`.
    pub fn link(&self) -> View {
        View::default().with("v", VERSION).with("a", link::pack(self.text.as_bytes()))
    }

    pub fn from_link(view: &View) -> Outcome<Self> {
        match view.number("v") {
            Some(VERSION) => Self::read(&link::unpack(view.get("a").unwrap_or_default())?),
            Some(version) if version > VERSION => Err(msg!("assignment-newer")),
            _ => Err(msg!("link-damaged")),
        }
    }
}
