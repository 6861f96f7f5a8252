//! Multiple-choice questions on the handbook's pages.

use super::{CHOSEN, Dice, Draft, Level, Rule};
use crate::text::Text;
use crate::worksheet::Sheet;
use crate::worksheet::block::Block;
use serde::Deserialize;

/// The questions that this version of the generators draws from. Later ones would move its seeds.
const KNOWN: usize = 36;

#[derive(Deserialize)]
struct Concept {
    id: String,
    page: String,
    level: usize,
}

pub(super) fn question(dice: &mut Dice, level: Level) -> Option<Draft> {
    let mut concepts: Vec<Concept> =
        serde_json::from_str(include_str!("../../../static/handbook/questions.json")).ok()?;
    concepts.truncate(KNOWN);
    concepts.retain(|concept| concept.level == level.number());
    let concept = concepts.get(dice.below(concepts.len()))?;
    let text = |part: &str| Text::Translated { message: format!("concept-{}{part}", concept.id) }.message();
    let mut parts = ["-right", "-wrong-1", "-wrong-2", "-wrong-3"];
    (1..parts.len()).for_each(|place| parts.swap(place, dice.below(place + 1)));

    let mut sheet = Sheet::default();
    let right = parts.iter().position(|&part| part == "-right")?;
    let choice = sheet.whole().found(&CHOSEN, right as f64, text("-why"));
    sheet.add(Block::Prose(msg!("quiz-concept-answer", answer = text("-right"), why = text("-why"))));
    let draft = Draft { page: Some(concept.page.clone()), ..Draft::new(sheet, text(""), &[&CHOSEN]) };
    Some(draft.choosing(choice, Rule::Fixed, parts.map(|part| text(part).into()).to_vec()))
}
