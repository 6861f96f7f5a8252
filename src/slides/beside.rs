//! The drawing beside a slide, which shows no more than the table has revealed.

use super::{Body, Deck, Mark, Slide, loop_of};
use crate::design::{Design, Outcome, project::Stage};
use crate::hydraulics::hardy_cross::Order;
use crate::text::Arg;
use crate::units::Dimension;
use crate::worksheet::block::{Table, Tone};
use crate::worksheet::figure::{self, Picture};
use crate::worksheet::figure::{Figure, Map};
use crate::worksheet::stages::day::{Look, drawings};
use crate::worksheet::stages::loops::map_during;
use crate::worksheet::{CellId, Sheet, Subject, View, quantities as q};
use std::rc::Rc;

impl Deck {
    pub fn figure(
        &self,
        design: &Design,
        slide: &Slide,
        mark: Mark,
        current: Option<CellId>,
    ) -> Option<Rc<Figure>> {
        let (figure, hidden) = (slide.figure.clone()?, slide.hidden(mark));
        if let (Stage::Day, Body::Words(_, notice)) = (self.stage, &slide.body)
            && let Some(figure) = Look::at(design).ok().and_then(|look| drawings::beside_notice(look, notice))
        {
            return Some(Rc::new(figure));
        }
        if !figure.is_map() && matches!(slide.body, Body::Table(_) | Body::Lines(_)) {
            let mut chart = Figure::clone(&figure);
            self.veil(
                &mut chart,
                slide,
                &hidden,
                &slide.reveals[..mark.shown.min(slide.reveals.len())],
                current,
            );
            return Some(Rc::new(chart));
        }
        let Body::Table(table) = &slide.body else { return Some(figure) };
        if let Some(number) = loop_of(table) {
            let map = self.loop_map(design, slide, number, mark, current).ok()?;
            return Some(Rc::new(map.figure(msg!("projector-map", unit = Dimension::Flow))));
        }
        if self.stage == Stage::Distribution {
            let step = self.nodes_settled(table, &hidden);
            return Sheet::of(design, self.stage, &View::default().with("step", step)).figure;
        }
        Some(figure)
    }

    /// Puts a `?` on a chart for each result that is still to come: those `hidden` on this slide, and the lines of
    /// later ones.
    pub fn veil(
        &self,
        figure: &mut Figure,
        slide: &Slide,
        hidden: &[CellId],
        fresh: &[CellId],
        in_hand: Option<CellId>,
    ) {
        let Picture::Chart(chart) = &mut figure.picture else { return };
        let known = fresh.last().copied().or(in_hand);
        let later_slides = self.slides.iter().skip_while(|other| !std::ptr::eq(*other, slide)).skip(1);
        let later = later_slides
            .filter(|later| matches!(later.body, Body::Lines(_)))
            .flat_map(|later| &later.reveals);
        // A drawing gives a flow's sign by its arrow.
        let size = |&cell: &CellId| self.sheet[cell].value.abs();
        let to_come = hidden.iter().chain(later.filter(|&&cell| Some(cell) > known)).map(size);
        let to_come: Vec<f64> =
            to_come.filter(|&value| fresh.iter().all(|cell| size(cell) != value)).collect();
        for mark in &mut chart.marks {
            let figure::Mark::Label(.., Arg::Message(label)) = mark else { continue };
            for (_, arg) in &mut label.args {
                if matches!(*arg, Arg::Amount(it) if to_come.iter().any(|value| (value - it.value.abs()).abs() < 1e-9))
                {
                    *arg = "?".into();
                }
            }
        }
    }

    /// How far the walk through the nodes has come.
    fn nodes_settled(&self, part: &Table, hidden: &[CellId]) -> usize {
        let Some(whole) =
            self.sheet.tables().find(|table| table.key == "distribution" && part.key == table.key)
        else {
            return 0;
        };
        let start = whole
            .rows
            .iter()
            .position(|row| part.rows.first().is_some_and(|first| first.subject == row.subject));
        let is_open = |id: CellId| self.sheet[id].quantity == &q::ASSUMED_FLOW && hidden.contains(&id);
        let settled = part
            .rows
            .iter()
            .take_while(|row| !row.entries.iter().filter_map(|entry| entry.cell()).any(is_open));
        start.unwrap_or(0) + settled.count()
    }

    fn loop_map(
        &self,
        design: &Design,
        slide: &Slide,
        number: usize,
        mark: Mark,
        current: Option<CellId>,
    ) -> Outcome<Map> {
        let is_together = design.network()?.method.order != Order::Sequential;
        let (mut map, corrected) = (
            map_during(design, self.pass, if is_together { 0 } else { number }, Some(number))?,
            map_during(design, self.pass, number + 1, Some(number))?,
        );
        // Cells come in order, so all before the last revealed are known, on whichever slide they are.
        let known = slide
            .reveals
            .first()
            .map_or(0, |first| slide.reveals[..mark.shown].last().map_or(first.0, |last| last.0 + 1));
        let whole =
            self.sheet.tables().filter(|table| loop_of(table).is_some_and(|it| is_together || it == number));
        for cell in whole.flat_map(|table| table.cells()).filter(|id| id.0 < known).map(|id| &self.sheet[id])
        {
            match cell.place.subject() {
                Subject::Pipe(pipe) if cell.quantity == &q::CORRECTED_FLOW => {
                    map.pipes[pipe] = corrected.pipes[pipe].clone()
                }
                Subject::Loop(index) if cell.quantity == &q::CORRECTION => {
                    map.loops[index] = corrected.loops[index].clone()
                }
                _ => {}
            }
        }
        // From the back of a room, fewer labels read better.
        map.hide_demands();
        let in_loop = |pipe: usize| corrected.loops[number].legs.iter().any(|leg| leg.pipe == pipe);
        for (place, pipe) in map.pipes.iter_mut().enumerate() {
            if current.is_some_and(|id| self.sheet[id].place.subject() == Subject::Pipe(place)) {
                (pipe.tone, pipe.is_lit) = (Tone::Loop(number), true);
            } else if !in_loop(place) {
                (pipe.tone, pipe.label) = (Tone::Faint, None);
            }
        }
        Ok(map.close_to_active())
    }
}
