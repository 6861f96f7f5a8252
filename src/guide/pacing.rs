//! A teacher's pace through the cells of a slide. The first of each kind is worked, the next is
//! asked for, and the rest are filled in.

use super::{Showing, Stop};
use crate::slides::Deck;
use crate::worksheet::{Cell, CellId, Quantity, quantities as q};
use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

/// The results of a table, which the student works out for its second row.
pub(super) static PRACTISED: &[&Quantity] = &[
    &q::DESIGN_POPULATION,
    &q::PEAK_FLOW,
    &q::DESIGN_FLOW,
    &q::FACILITY_USE,
    &q::ROUTE_FLOW,
    &q::DEMAND,
    &q::ASSUMED_FLOW,
    &q::VELOCITY,
    &q::OPENING_FLOW,
    &q::LOSS,
    &q::LOSS_RATIO,
    &q::CORRECTION,
    &q::CORRECTED_FLOW,
    &q::NEEDED_HEIGHT,
    &q::NEEDED_HEAD,
    &q::HEAD,
    &q::PRESSURE,
    &q::STORED,
    &q::STORED_PERCENT,
    &q::CUMULATIVE,
    &q::CUMULATIVE_PERCENT,
    &q::PROPORTION,
    &q::AMOUNT,
    &q::INCREASE,
    &q::INCREMENT,
    &q::PERIOD_RATE,
    &q::PASSED_ON,
    &q::BRANCH_FLOW,
    &q::TRIAL_FLOW,
    &q::JUNCTION_IMBALANCE,
    &q::RESERVOIR_FLOW,
    &q::SET_HEAD,
    &q::PUMP_HEAD,
    &q::SYSTEM_HEAD,
];

/// Results that come only once, and that the student can reach unaided. They are asked for first.
static ASKED_AT_ONCE: &[&Quantity] = &[
    &q::BALANCING_PERCENT,
    &q::FIRE_VOLUME,
    &q::TOTAL_HEAD,
    &q::BY_ARITHMETIC,
    &q::FLOW_WITH_FIRE,
    &q::OPERATING_HEAD,
    &q::NEXT_CONTENT,
];

/// Cells that hold no idea of their own. They appear with the next one.
static PASSED_OVER: [&Quantity; 22] = [
    &q::INFLOW,
    &q::OUTFLOW,
    &q::IMBALANCE,
    &q::AVERAGE_FLOW,
    &q::MAX_DAY_HOUR,
    &q::FIRE_FLOW,
    &q::PASS_CORRECTION,
    &q::FINAL_FLOW,
    &q::BALANCED_FLOW,
    &q::FLOW_GAP,
    &q::CRITICAL_HEIGHT,
    &q::HEAD,
    &q::PIPE_LOSS,
    &q::HIGHEST_PRESSURE,
    &q::DAY_TOTAL,
    &q::DAY_TOTAL_PERCENT,
    &q::OUTER_DIAMETER,
    &q::BORE,
    &q::PIPE_COUNT,
    &q::FITTINGS_LOSS,
    &q::FEES,
    &q::TANK_FLOOR,
];

/// Tables that repeat a method already shown, and so are filled in whole.
const REPEATING_TABLES: [&str; 4] = ["height-nodes", "pipe-velocities", "schedules", "day-hours"];
/// More cells than this are not slipped in with a question, but get a screen of their own.
const MOST_SLIPPED_IN: usize = 4;
const MOST_NUMBERS_IN_A_QUESTION: usize = 5;
/// A calculator could not give the decimals of a larger one.
const LARGEST_ANSWER: f64 = 1e10;

/// What makes one cell the same lesson as another.
#[derive(Clone, Copy, PartialEq)]
struct Idea {
    quantity: &'static Quantity,
    is_total: bool,
    /// A shared pipe's flow, brought from another loop.
    is_carried: bool,
    /// A bore from the flow alone, by the rule D = √Q.
    is_by_root_rule: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Treatment {
    Work,
    Ask,
    AskThenWork,
    Fill,
    PassOver,
}

/// Remembers what a chapter has taught so far.
#[derive(Default)]
pub(super) struct Pacing {
    worked: Vec<Idea>,
    asked: Vec<Idea>,
    /// Each with its pass, since every pass is a sheet of its own.
    seen: BTreeSet<(usize, CellId)>,
    /// For a pass that is opened later: nothing is asked, and only Δ is worked.
    is_brief: bool,
}

impl Pacing {
    pub fn brief() -> Self {
        Self { is_brief: true, ..Self::default() }
    }

    pub fn is_brief(&self) -> bool {
        self.is_brief
    }

    fn treatment(&mut self, deck: &Deck, slide: usize, id: CellId) -> Treatment {
        let (cell, table) = (&deck.sheet[id], deck.slides[slide].table());
        let is_total = table.is_some() && cell.place.is_whole();
        let is_by_root_rule = cell.quantity == &q::NEEDED_BORE && source_count(cell) == 1;
        let idea =
            Idea { quantity: cell.quantity, is_total, is_carried: deck.carry(id).is_some(), is_by_root_rule };
        let is_correction = cell.quantity == &q::CORRECTION;
        match () {
            () if self.is_brief && is_correction => Treatment::Work,
            () if self.is_brief
                || table
                    .is_some_and(|table| REPEATING_TABLES.iter().any(|key| table.key.starts_with(key))) =>
            {
                Treatment::Fill
            }
            () if is_passed_over(cell) || self.seen.contains(&(deck.pass, id)) => Treatment::PassOver,
            () if is_total && (is_side_total(cell) || source_count(cell) == 1) => Treatment::PassOver,
            // A line that works one more of a table's kind.
            () if table.is_none() && self.worked.contains(&idea) => Treatment::PassOver,
            () if !self.worked.contains(&idea) => {
                self.worked.push(idea);
                if ASKED_AT_ONCE.contains(&cell.quantity) && can_be_asked(cell) {
                    Treatment::AskThenWork
                } else {
                    Treatment::Work
                }
            }
            () if PRACTISED.contains(&cell.quantity)
                && can_be_asked(cell)
                && (is_correction || !self.asked.contains(&idea)) =>
            {
                self.asked.push(idea);
                Treatment::Ask
            }
            () => Treatment::Fill,
        }
    }

    pub fn stops(&mut self, deck: &Rc<Deck>, slide: usize) -> Vec<Stop> {
        let reveals = &deck.slides[slide].reveals;
        let stop = |fresh: Range<usize>, in_hand, showing| Stop {
            deck: deck.clone(),
            slide,
            fresh,
            in_hand,
            showing,
            notice: None,
        };
        // Where the answer is all that is left to fill in, its working is worth more.
        let fill = |fresh: Range<usize>, answer: Option<CellId>| {
            let showing =
                if fresh.len() == 1 && answer.is_some() { Showing::Working } else { Showing::Cells };
            stop(fresh, answer, showing)
        };
        let mut stops = Vec::new();
        // The cells from `next` on have not appeared yet. `is_owed` once one of them deserves to be seen.
        let (mut next, mut is_owed, mut answer) = (0, false, None);
        for (at, &cell) in reveals.iter().enumerate() {
            let treatment = self.treatment(deck, slide, cell);
            if matches!(treatment, Treatment::Fill | Treatment::PassOver) {
                is_owed |= treatment == Treatment::Fill;
                continue;
            }
            let is_same_row =
                reveals[next..at].iter().all(|&other| deck.sheet[other].place == deck.sheet[cell].place);
            let can_slip_in = answer.is_none()
                && (is_same_row || (treatment == Treatment::Ask && at - next <= MOST_SLIPPED_IN));
            if is_owed && !can_slip_in {
                stops.push(fill(next..at, answer.take()));
                next = at;
            }
            if treatment != Treatment::Work {
                stops.push(stop(next..at, Some(cell), Showing::Question));
                next = at;
            }
            (is_owed, answer) = if treatment == Treatment::Ask { (true, Some(cell)) } else { (false, None) };
            if treatment != Treatment::Ask {
                stops.push(stop(next..at + 1, Some(cell), Showing::Working));
                next = at + 1;
            }
        }
        let is_unshown_table = stops.is_empty() && deck.slides[slide].table().is_some();
        if is_owed || is_unshown_table {
            stops.push(fill(next..reveals.len(), answer));
        }
        self.seen.extend(reveals.iter().map(|&cell| (deck.pass, cell)));
        stops
    }
}

/// A head or a loss is an idea of its own only where it is worked out by hand.
fn is_passed_over(cell: &Cell) -> bool {
    let is_by_hand = [&q::HEAD, &q::PIPE_LOSS].contains(&cell.quantity) && cell.formula().is_some();
    PASSED_OVER.contains(&cell.quantity) && !is_by_hand
}

fn source_count(cell: &Cell) -> usize {
    cell.formula().map_or(0, |formula| formula.sources().len())
}

/// A zero or a bare copy would teach nothing. An opening flow is a copy, but its sign is the lesson.
fn can_be_asked(cell: &Cell) -> bool {
    let has_working = cell
        .formula()
        .is_some_and(|formula| formula.parts().count() > 1 || cell.quantity == &q::OPENING_FLOW);
    has_working
        && source_count(cell) <= MOST_NUMBERS_IN_A_QUESTION
        && (0.1f64.powi(cell.decimals.into())..LARGEST_ANSWER).contains(&cell.value.abs())
}

/// A column's sum that the next stage does not use.
fn is_side_total(cell: &Cell) -> bool {
    [&q::CENSUS_POPULATION, &q::DAILY_USE, &q::PUMPED, &q::PUMPED_PERCENT].contains(&cell.quantity)
}
