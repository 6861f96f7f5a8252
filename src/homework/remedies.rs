//! A working may be wrong only because the project differs from it: in its first flows, its divisor or
//! the order of its loops. Each such change is tried, and the best is offered.

use super::{Form, Homework};
use crate::design::Design;
use crate::design::project::{Network, Project};
use crate::hydraulics::hardy_cross::Order;
use crate::quiz::progress::Attempt;
use crate::quiz::{Answer, Blank, Verdict, is_any, other_units, scale_in};
use crate::text::{Locale, Message};
use crate::units::Dimension;
use crate::worksheet::block::{Action, Block, Change, Effect, Tone};
use crate::worksheet::{Subject, quantities as q};
use std::rc::Rc;

const FEW_LOOPS: usize = 6;

/// What is said of the working, and the change that suits the project to it.
type Remedy = (Message, Change);

pub(super) fn in_network(change: impl Fn(&mut Network) + 'static) -> Change {
    Rc::new(move |project: &mut Project| project.network.iter_mut().for_each(&change))
}

impl Homework {
    /// A notice with its button, where some change would mend at least half of the wrong cells.
    pub fn remedy(&self, attempt: &Attempt, locale: Locale) -> Option<Block> {
        let remedies = [self.own_first_flows(attempt, locale), self.other_methods()?].concat();
        let (told, change) = self.best_of(remedies, attempt, locale)?;
        let action = Action { label: msg!("homework-follow-mine"), effect: Effect::Edit(change) };
        Some(Block::Notice(Tone::Water, told, Some(action)))
    }

    /// The project with the working's own first flows, where those differ and balance.
    pub(super) fn with_own_first_flows(&self, attempt: &Attempt, locale: Locale) -> Option<Design> {
        let (_, change) = self.best_of(self.own_first_flows(attempt, locale), attempt, locale)?;
        self.design.edited(&*change).ok()
    }

    fn best_of(&self, remedies: Vec<Remedy>, attempt: &Attempt, locale: Locale) -> Option<Remedy> {
        let tally = |homework: &Self| {
            let marks = attempt.marks_now(&homework.exercise, locale);
            (marks.count(Verdict::is_wrong), marks.count(Verdict::earns))
        };
        let (wrong, earned) = Some(tally(self)).filter(|&(wrong, _)| wrong > 0)?;
        let tried = |(told, change): Remedy| {
            let design = self.design.edited(&*change).ok()?;
            let (still_wrong, now_earned) = tally(&Self::new(Rc::new(design), self.form, self.passes).ok()?);
            (2 * still_wrong <= wrong && now_earned > earned).then_some((still_wrong, told, change))
        };
        let best = remedies.into_iter().filter_map(tried).min_by_key(|(wrong, ..)| *wrong);
        best.map(|(_, told, change)| (told, change))
    }

    /// The flows that open the student's first tables, in each direction and unit that they may be in.
    fn own_first_flows(&self, attempt: &Attempt, locale: Locale) -> Vec<Remedy> {
        let (exercise, Ok(balancing)) = (&self.exercise, self.design.balancing()) else { return Vec::new() };
        let typed = |blank: &Blank| {
            let cell = &exercise.sheet[blank.cell];
            let is_first = |source| is_any(&exercise.sheet[source], &[&q::ASSUMED_FLOW]);
            cell.formula().filter(|formula| formula.sources().into_iter().all(is_first))?;
            let (Some(table), Subject::Pipe(pipe)) = (cell.place.loop_in_pass(), cell.place.subject()) else {
                return None;
            };
            let leg = balancing.loops[table.loop_index].legs.iter().find(|leg| leg.pipe == pipe)?;
            match Answer::read_for(cell, attempt.text(&blank.key), locale.with_notation(exercise.notation)) {
                Answer::Number(flow) => Some((table.loop_index, pipe, leg.sign * flow)),
                _ => None,
            }
        };
        let flows: Rc<[(usize, usize, f64)]> = exercise.blanks.iter().filter_map(typed).collect();
        let units = other_units(Dimension::Flow, exercise.notation);
        let scales =
            [1.0].into_iter().chain(units.map(|unit| scale_in(unit, Dimension::Flow, exercise.notation)));
        let loops = balancing.loops.len();
        // Each bit turns one loop round. With many loops, only all or none are tried.
        let turnings: Vec<u128> =
            if loops <= FEW_LOOPS { (0..1 << loops).collect() } else { vec![0, u128::MAX] };
        let remedy = |(scale, turned): (f64, u128)| {
            let flows = flows.clone();
            let change = in_network(move |network| {
                network.pipes.iter_mut().for_each(|pipe| pipe.assumed_lps = None);
                for &(loop_index, pipe, flow) in flows.iter() {
                    let sign = if turned >> loop_index & 1 == 1 { -1.0 } else { 1.0 };
                    network.pipes[pipe].assumed_lps = Some(sign * flow / scale);
                }
            });
            (msg!("homework-own-flows"), change)
        };
        // With no more flows than loops, any numbers balance, and a slip would pass for a choice.
        let scales = scales.filter(|_| flows.len() > loops);
        scales.flat_map(|scale| turnings.iter().map(move |&turned| (scale, turned))).map(remedy).collect()
    }

    fn other_methods(&self) -> Option<Vec<Remedy>> {
        let (network, balancing) = (self.design.network().ok()?, self.design.balancing().ok()?);
        let mut remedies = Vec::new();
        for order in [Order::Sequential, Order::Simultaneous] {
            for divisor in [network.method.divisor, 2.0, 1.85] {
                let told = msg!("homework-other-method", order = order.title(), divisor = divisor);
                let change = in_network(move |it| (it.method.order, it.method.divisor) = (order, divisor));
                remedies.extend(
                    ((order, divisor) != (network.method.order, network.method.divisor))
                        .then_some((told, change)),
                );
            }
        }
        // Tables name their pipes, which tell the loops apart. A list of Δ's does not.
        let orders: &[&[usize]] = match balancing.loops.len() {
            2 if self.form == Form::Corrections => &[&[1, 0]],
            3 if self.form == Form::Corrections => {
                &[&[0, 2, 1], &[1, 0, 2], &[1, 2, 0], &[2, 0, 1], &[2, 1, 0]]
            }
            _ => &[],
        };
        for order in orders {
            let names: Vec<String> = order.iter().map(|&index| balancing.names[index].clone()).collect();
            remedies.push((
                msg!("homework-other-order", loops = names),
                super::paste::reordered(&self.design, order)?,
            ));
        }
        Some(remedies)
    }
}
