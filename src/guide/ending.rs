//! How a chapter ends: what to remember, and a fresh question from the quiz.

use super::{Scene, Showing};
use crate::design::Design;
use crate::design::project::Project;
use crate::design::project::Stage;
use crate::quiz::{Kind, Level, Manner, Question, QuestionId};
use crate::slides::{Body, Deck};
use crate::text::Message;
use crate::units::{Dimension, Notation};
use crate::worksheet::block::Tone;
use crate::worksheet::figure::{Figure, Picture};
use crate::worksheet::stages::loops::balanced_map;
use crate::worksheet::{Quantity, quantities as q};
use std::rc::Rc;

fn points_of(stage: Stage) -> [Message; 2] {
    match stage {
        Stage::Population => [msg!("remember-population-1"), msg!("remember-population-2")],
        Stage::PeakFlow => [msg!("remember-peak-flow-1"), msg!("remember-peak-flow-2")],
        Stage::Distribution => [msg!("remember-distribution-1"), msg!("remember-distribution-2")],
        Stage::Diameters => [msg!("remember-diameters-1"), msg!("remember-diameters-2")],
        Stage::HardyCross => [
            msg!("remember-hardy-cross-1", direction = msg!("method-direction")),
            msg!("remember-hardy-cross-2"),
        ],
        Stage::Heads => [msg!("remember-heads-1"), msg!("remember-heads-2")],
        Stage::TankHeight => [msg!("remember-tank-height-1"), msg!("remember-tank-height-2")],
        Stage::Pressures => [msg!("remember-pressures-1"), msg!("remember-pressures-2")],
        Stage::TankVolume => [msg!("remember-tank-volume-1"), msg!("remember-tank-volume-2")],
        Stage::TankDesign => [msg!("remember-tank-design-1"), msg!("remember-tank-design-2")],
        Stage::Cost => [msg!("remember-cost-1"), msg!("remember-cost-2")],
        Stage::Forecast => [msg!("remember-forecast-1"), msg!("remember-forecast-2")],
        Stage::Branches => [msg!("remember-branches-1"), msg!("remember-branches-2")],
        Stage::Reservoirs => [msg!("remember-reservoirs-1"), msg!("remember-reservoirs-2")],
        Stage::Pump => [msg!("remember-pump-1"), msg!("remember-pump-2")],
        Stage::Day => [msg!("remember-day-1"), msg!("remember-day-2")],
    }
}

pub(super) fn remember(design: &Design, deck: &Deck) -> Scene {
    let figure = match deck.stage {
        Stage::HardyCross => balanced_map(design)
            .ok()
            .map(|map| Rc::new(map.figure(msg!("hardy-final-map", unit = Dimension::Flow)))),
        _ => deck.sheet.figure.clone(),
    };
    let words = points_of(deck.stage).map(|point| (Tone::Water, point)).into();
    Scene { words, ..Scene::new(msg!("guide-remember"), figure) }
}

/// One cell of a quiz question, with the numbers that it needs.
pub(crate) struct FreshQuestion {
    pub id: QuestionId,
    pub notation: Notation,
    pub asked: Rc<Scene>,
    pub answered: Rc<Scene>,
}

/// The kind of question that goes with a stage, and the cell of it that is asked for.
fn topic(project: &Project, stage: Stage) -> (Kind, &'static Quantity) {
    match stage {
        Stage::PeakFlow if project.daily_factors().is_some() => (Kind::Demand, &q::PEAK_FLOW),
        Stage::Population => (Kind::Population, &q::DESIGN_POPULATION),
        Stage::PeakFlow => (Kind::PeakFlow, &q::PEAK_FLOW),
        Stage::Distribution => (Kind::Distribution, &q::ASSUMED_FLOW),
        Stage::Diameters => (Kind::Diameter, &q::VELOCITY),
        Stage::HardyCross => (Kind::Delta, &q::CORRECTION),
        Stage::TankHeight => (Kind::TankHeight, &q::NEEDED_HEIGHT),
        Stage::Heads | Stage::Pressures => (Kind::HeadLoss, &q::PIPE_LOSS),
        Stage::TankVolume => (Kind::TankTotal, &q::EMERGENCY_VOLUME),
        Stage::TankDesign | Stage::Cost => (Kind::Diameter, &q::NEEDED_BORE),
        Stage::Forecast => (Kind::Forecast, &q::BY_ARITHMETIC),
        Stage::Branches => (Kind::Branches, &q::BRANCH_FLOW),
        Stage::Reservoirs => (Kind::Reservoirs, &q::TRIAL_FLOW),
        Stage::Pump => (Kind::Pump, &q::OPERATING_FLOW),
        Stage::Day => (Kind::TankTotal, &q::FIRE_VOLUME),
    }
}

impl FreshQuestion {
    pub fn new(project: &Project, stage: Stage, seed: u32, manner: Manner) -> Option<Self> {
        let (kind, quantity) = topic(project, stage);
        let question = Question::new(QuestionId { kind, level: Level::ALL[0], seed, manner }).ok()?;
        let sheet = question.exercise.sheet.clone();
        let cell = question
            .exercise
            .blanks
            .iter()
            .map(|blank| blank.cell)
            .find(|&cell| sheet[cell].quantity == quantity)?;
        let figure = question.figure.as_deref().cloned().map(|mut figure: Figure| {
            if let Picture::Map(map) = &mut figure.picture {
                map.light(sheet[cell].place.subject());
            }
            Rc::new(figure)
        });
        let asked = Scene {
            sheet,
            body: Body::Lines(vec![cell]),
            hidden: vec![cell],
            in_hand: Some(cell),
            showing: Showing::Question,
            ..Scene::new(msg!("guide-fresh-question"), figure)
        };
        let answered = Scene { hidden: Vec::new(), showing: Showing::Working, ..asked.clone() };
        Some(Self {
            id: question.id,
            notation: question.exercise.notation,
            asked: Rc::new(asked),
            answered: Rc::new(answered),
        })
    }
}
