//! A stage cut into slides that each fit a screen, and the order in which their cells appear.

mod beside;
mod fit;
pub(crate) mod handout;
mod pace;
#[cfg(test)]
mod tests;

pub(crate) use fit::{NARROW_SCREEN, Room, text_width};
pub(crate) use pace::{Carry, Mark, Pace, Step};

use crate::design::{Design, project::Stage};
use crate::text::Message;
use crate::worksheet::block::{Block, Control, Table, Tone};
use crate::worksheet::figure::Figure;
use crate::worksheet::stages::storage_charts::CONSTRUCTION_STEPS;
use crate::worksheet::{Cell, CellId, Origin, Section, Sheet, View, quantities as q};
use std::rc::Rc;

#[derive(Clone)]
pub(crate) enum Body {
    Table(Rc<Table>),
    /// One line for each cell.
    Lines(Vec<CellId>),
    Words(Tone, Message),
    /// The figure alone.
    Figure,
}

#[derive(Clone)]
pub(crate) struct Slide {
    pub heading: Message,
    pub body: Body,
    pub figure: Option<Rc<Figure>>,
    /// The cells that appear on it, in the order of a hand calculation.
    pub reveals: Vec<CellId>,
    /// Cells that stay hidden until a later slide returns to these rows.
    pub later: Vec<CellId>,
    /// The part of the full sheet that it comes from, where the sheet has parts.
    pub part: Option<&'static str>,
}

/// The slides of a stage; for Hardy Cross, those of one pass. There is always at least one.
pub(crate) struct Deck {
    pub sheet: Rc<Sheet>,
    pub slides: Vec<Slide>,
    pub stage: Stage,
    /// Counted from 0.
    pub pass: usize,
    pub passes: usize,
}

/// Whether the class works a cell out. A chart reading counts, since it is looked up at that point.
pub(crate) fn is_worked(cell: &Cell) -> bool {
    matches!(cell.origin, Origin::Formula(_) | Origin::Found(_))
        || [&q::SLOPE, &q::CHART_SLOPE].contains(&cell.quantity)
}

/// The loop that a table balances.
pub(crate) fn loop_of(table: &Table) -> Option<usize> {
    if let Tone::Loop(number) = table.tone { Some(number) } else { None }
}

/// How many sheets a stage takes: its Hardy Cross passes, or else one.
pub(crate) fn pass_count(design: &Design, stage: Stage) -> usize {
    let balancing = (stage == Stage::HardyCross).then(|| design.balancing().ok()).flatten();
    balancing.map_or(1, |balancing| balancing.run.passes.len().max(1))
}

impl Deck {
    pub fn new(design: &Design, stage: Stage, view: &View, room: Room) -> Self {
        let view = view.clone().with("loop", "").with("step", "").with("draw", "");
        let passes = pass_count(design, stage);
        let pass = view.number("pass").unwrap_or(1).clamp(1, passes) - 1;
        let mut sheet = Sheet::of(design, stage, &view);
        if stage == Stage::HardyCross {
            add_free_flows(&mut sheet, design);
        }
        let mut cutter = Cutter {
            sheet: &sheet,
            room,
            heading: stage.title(),
            // The finished drawing would give the answers away, so it waits for the last slide.
            figure: stage.own_drawing(design).map(Rc::new).or(sheet.figure.clone()),
            part: None,
            slides: Vec::new(),
        };
        if stage == Stage::TankVolume {
            // The hourly chart does not give V₁ away.
            cutter.figure = figures(&sheet).next();
        }
        let has_loops = sheet.tables().any(|table| loop_of(table).is_some());
        let (mut lines, mut remarks, mut is_opening) = (Vec::new(), Vec::new(), true);
        for block in &sheet.blocks {
            match block {
                Block::Heading(_) if has_loops && pass + 1 < passes => break,
                Block::Controls(controls) if !has_loops => lines.extend(controls.iter().filter_map(field)),
                Block::Steps(cells) | Block::Results(cells) if !has_loops => lines.extend(cells),
                // A notice that comes and goes with an input waits till the end, so that slides keep their numbers.
                Block::Notice(..) if has_loops && is_opening => remarks.extend((pass == 0).then_some(block)),
                Block::Notice(Tone::Bad, ..) => remarks.push(block),
                Block::Stepper(_) if stage == Stage::TankVolume => {
                    cutter.lines(std::mem::take(&mut lines));
                    cutter.construction(design);
                }
                Block::Figure(figure) if figure.key == "cumulative" => {}
                Block::Part(part) => {
                    cutter.lines(std::mem::take(&mut lines));
                    cutter.part = Some(part.slug);
                }
                Block::Heading(_) | Block::Table(_) | Block::Figure(_) | Block::Notice(..) => {
                    cutter.lines(std::mem::take(&mut lines));
                    is_opening &= matches!(block, Block::Notice(..));
                    cutter.block(block);
                }
                _ => {}
            }
        }
        cutter.correct_shared_pipes_last();
        cutter.lines(lines);
        remarks.into_iter().for_each(|remark| cutter.block(remark));
        if cutter.slides.is_empty() || (sheet.figure.is_some() && !has_loops) {
            cutter.heading = stage.title();
            cutter.add(Body::Figure, sheet.figure.clone());
        }
        let slides = cutter.slides;
        Self { sheet: Rc::new(sheet), slides, stage, pass, passes }
    }

    /// What the teacher may change while a slide is up: its own inputs, then the stage's.
    pub fn inputs(&self, slide: &Slide) -> Vec<Block> {
        let free = (0..self.sheet.cells.len())
            .map(CellId)
            .filter(|&id| self.sheet[id].place.section == Section::Free);
        let is_up = |whole: &&Rc<Table>| matches!(&slide.body, Body::Table(part) if part.key == whole.key);
        let mut own: Vec<CellId> =
            self.sheet.tables().filter(is_up).flat_map(|table| table.cells()).collect();
        own.sort();
        let fields = free.chain(own).filter(|&id| self.sheet[id].is_field()).map(Control::Field).collect();
        let stages = self.sheet.blocks.iter().filter(|block| {
            matches!(
                block,
                Block::Controls(_)
                    | Block::Options(..)
                    | Block::Method(..)
                    | Block::Schedule(_)
                    | Block::UsePeriods(_)
            )
        });
        // A long sheet repeats its player, and a panel needs just one.
        let mut has_player = false;
        let stages = stages.filter(|block| match block {
            Block::Controls(controls)
                if matches!(controls[..], [Control::Slider { plays: true, .. }, ..]) =>
            {
                !std::mem::replace(&mut has_player, true)
            }
            _ => true,
        });
        std::iter::once(Block::Controls(fields)).chain(stages.cloned()).collect()
    }

    /// The first slide of a loop's table.
    pub fn slide_of_loop(&self, number: usize) -> Option<usize> {
        self.slides
            .iter()
            .position(|slide| matches!(&slide.body, Body::Table(table) if loop_of(table) == Some(number)))
    }
}

fn field(control: &Control) -> Option<CellId> {
    if let Control::Field(cell) = control { Some(*cell) } else { None }
}

fn figures(sheet: &Sheet) -> impl Iterator<Item = Rc<Figure>> {
    sheet
        .blocks
        .iter()
        .filter_map(|block| if let Block::Figure(figure) = block { Some(figure.clone()) } else { None })
}

/// The free choices of the distribution are what a class most wants to see changed.
fn add_free_flows(sheet: &mut Sheet, design: &Design) {
    let cells = Sheet::of(design, Stage::Distribution, &View::default()).cells.into_iter();
    let free = cells.filter(|cell| cell.is_field() && cell.quantity == &q::ASSUMED_FLOW);
    sheet.cells.extend(free.map(|cell| Cell { place: cell.place.within(Section::Free), ..cell }));
}

struct Cutter<'a> {
    sheet: &'a Sheet,
    room: Room,
    heading: Message,
    /// Stands beside the working wherever there is room.
    figure: Option<Rc<Figure>>,
    part: Option<&'static str>,
    slides: Vec<Slide>,
}

impl Cutter<'_> {
    fn add(&mut self, body: Body, figure: Option<Rc<Figure>>) {
        let (heading, mut reveals) = match &body {
            Body::Table(table) => (table.title.clone(), table.cells().collect()),
            Body::Lines(cells) => (self.heading.clone(), cells.clone()),
            _ => (self.heading.clone(), Vec::new()),
        };
        reveals.retain(|&id| is_worked(&self.sheet[id]));
        reveals.sort();
        reveals.dedup();
        self.slides.push(Slide { heading, body, figure, reveals, later: Vec::new(), part: self.part });
    }

    fn block(&mut self, block: &Block) {
        match block {
            Block::Heading(heading) => {
                self.heading = heading.clone();
                // The construction of V₁ stays only to the end of its section.
                self.figure = self
                    .figure
                    .take()
                    .filter(|figure| figure.key != "cumulative")
                    .or(self.sheet.figure.clone());
            }
            Block::Figure(figure) => self.add(Body::Figure, Some(figure.clone())),
            Block::Notice(tone, words, _) => self.add(Body::Words(*tone, words.clone()), self.beside()),
            Block::Table(table) => self.table(table),
            _ => {}
        }
    }

    fn beside(&self) -> Option<Rc<Figure>> {
        self.figure.clone().filter(|_| self.room.has_two_sides())
    }

    fn lines(&mut self, cells: Vec<CellId>) {
        let once: Vec<CellId> =
            (0..cells.len()).filter(|&at| !cells[..at].contains(&cells[at])).map(|at| cells[at]).collect();
        for part in self.room.cut_lines(once.len()) {
            self.add(Body::Lines(once[part].to_vec()), self.beside());
        }
    }

    fn table(&mut self, table: &Table) {
        let (parts, has_room) = self.room.cut_table(self.sheet, table, self.figure.is_some());
        let first = self.slides.len();
        for part in parts {
            self.add(Body::Table(Rc::new(part)), self.figure.clone().filter(|_| has_room));
        }
        // A loop that is split needs the sums at its end before its first rows can be corrected.
        let delta = table.cells().find(|&id| self.sheet[id].quantity == &q::CORRECTION);
        if let Some(delta) = delta.filter(|_| self.slides.len() > first + 1) {
            for index in first..self.slides.len() {
                let slide = &mut self.slides[index];
                slide.later = slide.reveals.split_off(slide.reveals.partition_point(|&id| id < delta));
                let again = Slide { reveals: slide.later.clone(), later: Vec::new(), ..slide.clone() };
                self.slides.extend((!again.reveals.is_empty()).then_some(again));
            }
        }
    }

    /// Δ′ needs a later loop's Δ, so the class finds every Δ and then returns to each table.
    fn correct_shared_pipes_last(&mut self) {
        let is_loop = |slide: &Slide| matches!(&slide.body, Body::Table(table) if loop_of(table).is_some());
        let revealed = || self.slides.iter().flat_map(|slide| slide.reveals.iter().copied());
        let sheet = self.sheet;
        let all_of = |quantity| revealed().filter(move |&id| sheet[id].quantity == quantity);
        let (Some(last_delta), Some(_), Some(last_loop)) = (
            all_of(&q::CORRECTION).max(),
            all_of(&q::NEIGHBOUR_CORRECTION).next(),
            self.slides.iter().rposition(is_loop),
        ) else {
            return;
        };
        let mut returns = Vec::new();
        for slide in self.slides.iter_mut().filter(|slide| is_loop(slide)) {
            let put_off = slide.reveals.split_off(slide.reveals.partition_point(|&id| id <= last_delta));
            slide.later.extend(&put_off);
            returns.push(Slide { reveals: put_off, later: Vec::new(), ..slide.clone() });
        }
        self.slides.splice(last_loop + 1..last_loop + 1, returns);
        self.slides.retain(|slide| !is_loop(slide) || !slide.reveals.is_empty());
    }

    /// V₁ by drawing, a line at a time.
    fn construction(&mut self, design: &Design) {
        for step in 1..=CONSTRUCTION_STEPS {
            let sheet = Sheet::of(design, Stage::TankVolume, &View::default().with("draw", step));
            for pair in sheet.blocks.windows(2) {
                if let [Block::Prose(instruction), Block::Figure(figure)] = pair
                    && figure.key == "cumulative"
                {
                    self.figure = Some(figure.clone());
                    self.add(Body::Words(Tone::Water, instruction.clone()), self.figure.clone());
                }
            }
        }
    }
}
