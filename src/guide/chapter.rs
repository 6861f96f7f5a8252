//! One stage as steps: why it is done, its slides at a teacher's pace, and what to remember.

use super::pacing::Pacing;
use super::{Scene, Showing, Step, Stop, beside, ending, hardy_cross, prediction};
use crate::design::Design;
use crate::design::project::Stage;
use crate::labs::Lab;
use crate::slides::{Body, Deck, Room, Slide};
use crate::text::Message;
use crate::units::Dimension;
use crate::worksheet::block::{Block, PageNote, Tone};
use crate::worksheet::figure::{Figure, Map};
use crate::worksheet::stages::loops::balanced_map;
use crate::worksheet::stages::{method_options, storage_charts::BARE_CURVES, tank_sketches};
use crate::worksheet::{Problem, View, quantities as q};
use std::rc::Rc;

/// More misprints than this leave no room for a drawing.
const MOST_MISPRINTS_DRAWN: usize = 3;

pub(super) fn deck(design: &Design, stage: Stage, pass: usize) -> Rc<Deck> {
    let mut view = View::default().with("pass", pass + 1);
    // At midnight the pipes lose almost nothing, and the working would teach little.
    if stage == Stage::Day
        && let Ok(record) = design.day()
    {
        view = view.with("hour", record.hardest_hour());
    }
    Rc::new(Deck::new(design, stage, &view, Room::uncut()))
}

pub(super) fn steps(design: &Design, stage: Stage) -> Vec<Step> {
    let deck = deck(design, stage, 0);
    let mut writer = StepWriter::new(design, Pacing::default());
    writer.open(&deck);
    if stage == Stage::HardyCross {
        hardy_cross::write(&mut writer, &deck);
    } else {
        // The last slide is the stage's own figure, which goes with what to remember.
        let count = deck.slides.len() - usize::from(deck.sheet.figure.is_some());
        (0..count).for_each(|slide| writer.add_slide(&deck, slide));
    }
    writer.check_limits(&deck);
    writer.add_remarks(&deck);
    writer
        .steps
        .extend([Step::Remember(Rc::new(ending::remember(design, &deck))), Step::FreshQuestion(stage)]);
    writer.steps
}

pub(super) struct StepWriter<'a> {
    pub design: &'a Design,
    pub steps: Vec<Step>,
    pacing: Pacing,
}

impl<'a> StepWriter<'a> {
    pub fn new(design: &'a Design, pacing: Pacing) -> Self {
        Self { design, steps: Vec::new(), pacing }
    }

    pub fn add_lab(&mut self, lab: Lab) {
        self.steps.extend(lab.set_up(self.design).map(|_| Step::Try(lab)));
    }

    fn add_reading(&mut self, scene: Scene) {
        self.steps.push(Step::Read(Rc::new(scene)));
    }

    /// Why the stage is done and what is assumed for it. Then whatever is wrong with its inputs.
    fn open(&mut self, deck: &Deck) {
        let (stage, figure) = (deck.stage, opening_figure(self.design, deck));
        let mut opening = Scene::new(msg!("guide-opening"), figure.clone()).saying(stage.purpose());
        let assumed = notes(deck).filter(|note| note.assumption).filter_map(|note| note.text.clone());
        let beyond_tables = self.design.beyond_hand_tables().filter(|_| stage == Stage::Pressures);
        opening.words.extend(assumed.chain(beyond_tables).map(|words| (Tone::Faint, words)));
        let method = self.design.network().ok().filter(|_| stage == Stage::HardyCross);
        opening.words.extend(method.map(|network| (Tone::Faint, method_options::statement(network))));
        self.add_reading(opening);
        for block in &deck.sheet.blocks {
            if let Block::Notice(Tone::Bad, fault, _) = block
                && !is_finding(fault)
            {
                let words = vec![(Tone::Bad, fault.clone()), (Tone::Faint, msg!("guide-mend-on-sheet"))];
                self.add_reading(Scene { words, ..Scene::new(stage.title(), figure.clone()) });
            }
        }
    }

    /// What the sheet says of pressures and velocities against their limits. Each may list many names.
    fn check_limits(&mut self, deck: &Deck) {
        let finding = |block: &Block| match block {
            Block::Notice(tone, words, _) if is_about_limits(words) => Some((*tone, words.clone())),
            _ => None,
        };
        let findings: Vec<_> = deck.sheet.blocks.iter().filter_map(finding).collect();
        for words in findings.chunks(2) {
            self.add_reading(Scene {
                words: words.to_vec(),
                ..Scene::new(msg!("pressures-limits"), deck.sheet.figure.clone())
            });
        }
    }

    /// What is said of the printed page, but of no one number on it.
    fn add_remarks(&mut self, deck: &Deck) {
        for remark in notes(deck)
            .filter(|note| !note.assumption && note.cells.is_empty())
            .filter_map(|note| note.text.clone())
        {
            let scene = Scene::new(msg!("notes-printed"), opening_figure(self.design, deck));
            self.add_reading(Scene { words: vec![(Tone::Warn, remark)], ..scene });
        }
    }

    pub fn add_slide(&mut self, deck: &Rc<Deck>, index: usize) {
        let slide = &deck.slides[index];
        let whole = Stop {
            deck: deck.clone(),
            slide: index,
            fresh: 0..0,
            in_hand: None,
            showing: Showing::Cells,
            notice: None,
        };
        self.add_before(deck, index);
        match &slide.body {
            // These are told when the chapter opens, or when its limits are checked.
            Body::Words(tone, words)
                if is_about_limits(words) || (*tone == Tone::Bad && !is_finding(words)) => {}
            // The chapter before has said it.
            Body::Words(_, words)
                if deck.stage == Stage::HardyCross && words.id == "network-out-by-rounding" => {}
            Body::Words(tone, words) => match self.steps.last_mut() {
                Some(Step::Cells(last))
                    if *tone != Tone::Water && last.notice.is_none() && last.is_about_cells() =>
                {
                    last.notice = Some((*tone, words.clone()));
                }
                _ => self.steps.push(Step::Cells(whole)),
            },
            // The tables have these beside them, and a lab does better than the day's sketch.
            Body::Figure
                if ["network", "hourly", "schedules", "day", "day-tank"].contains(&figure_key(slide)) => {}
            Body::Figure => self.steps.push(Step::Cells(whole)),
            Body::Table(_) | Body::Lines(_) => {
                for stop in self.pacing.stops(deck, index) {
                    self.add_stop(stop);
                }
            }
        }
        if !matches!(deck.slides.get(index + 1).map(|next| &next.body), Some(Body::Words(..))) {
            self.add_misprints(deck, index);
        }
    }

    /// The prediction or the lab that leads up to a slide.
    fn add_before(&mut self, deck: &Deck, index: usize) {
        let slide = &deck.slides[index];
        let is_drawn =
            |slide: &&Slide| matches!(slide.body, Body::Words(..)) && figure_key(slide) == "cumulative";
        match (&slide.body, figure_key(slide)) {
            (Body::Table(table), _) if table.key == "height-nodes" => {
                self.steps.extend(prediction::critical_node(self.design));
                self.add_lab(Lab::Tower);
            }
            (Body::Table(table), _) if table.key == "storage" => {
                self.steps.extend(prediction::fullest_hour(self.design))
            }
            (Body::Figure, "day") => self.add_lab(Lab::TankSize),
            _ if deck.stage == Stage::Day && index == 0 => self.add_lab(Lab::Day),
            (Body::Figure, "schedules") => self.steps.extend(prediction::best_schedule(self.design)),
            _ if is_drawn(&slide) && deck.slides[..index].iter().filter(is_drawn).count() == BARE_CURVES => {
                self.add_lab(Lab::Parallels);
            }
            _ => {}
        }
    }

    fn add_stop(&mut self, stop: Stop) {
        let in_hand = stop.in_hand.map(|cell| &stop.deck.sheet[cell]);
        let has_tried = || self.steps.iter().any(|step| matches!(step, Step::Try(Lab::Correction(_))));
        let first_correction = in_hand
            .filter(|cell| {
                cell.quantity == &q::CORRECTION && stop.showing == Showing::Working && !self.pacing.is_brief()
            })
            .and_then(|cell| cell.place.loop_in_pass())
            .filter(|_| !has_tried());
        if let Some(table) = first_correction {
            self.steps.extend(prediction::direction(self.design, &stop));
            self.add_lab(Lab::Correction(table));
        }
        self.steps.push(Step::Cells(stop));
    }

    /// Students hold the printed page, so where it differs from the cells just seen, the guide says why.
    fn add_misprints(&mut self, deck: &Deck, index: usize) {
        let Some(slide) = deck.slides[..=index].iter().rfind(|slide| !matches!(slide.body, Body::Words(..)))
        else {
            return;
        };
        let holds = |cell| match &slide.body {
            Body::Table(table) => slide.later.is_empty() && table.cells().any(|own| own == cell),
            _ => slide.reveals.contains(&cell),
        };
        let about_slide: Vec<&PageNote> =
            notes(deck).filter(|note| note.cells.iter().any(|&cell| holds(cell))).collect();
        let cells: Vec<_> = about_slide.iter().flat_map(|note| note.cells.iter().copied()).collect();
        if !cells.is_empty() {
            let subjects = cells.iter().map(|&cell| deck.sheet[cell].place.subject());
            let figure = beside::lit_map(self.design, deck.stage, subjects)
                .filter(|_| cells.len() <= MOST_MISPRINTS_DRAWN);
            let notes = about_slide.iter().filter_map(|note| Some((Tone::Warn, note.text.clone()?)));
            self.add_reading(Scene {
                sheet: deck.sheet.clone(),
                body: Body::Lines(cells),
                words: [(Tone::Faint, msg!("guide-struck-out"))].into_iter().chain(notes).collect(),
                ..Scene::new(msg!("notes-printed"), figure)
            });
        }
    }
}

impl Stop {
    fn is_about_cells(&self) -> bool {
        matches!(self.deck.slides[self.slide].body, Body::Table(_) | Body::Lines(_))
    }
}

/// A limit that the design misses is a result of its stage, and is told with the others.
fn is_finding(notice: &Message) -> bool {
    is_about_limits(notice) || notice.id == "height-too-high"
}

fn is_about_limits(notice: &Message) -> bool {
    notice.id.starts_with("limits-")
}

fn figure_key(slide: &Slide) -> &'static str {
    slide.figure.as_ref().map_or("", |figure| figure.key)
}

fn notes(deck: &Deck) -> impl Iterator<Item = &PageNote> {
    deck.sheet.blocks.iter().flat_map(|block| if let Block::Notes(notes) = block { &notes[..] } else { &[] })
}

/// Shows where the stage starts from, and none of its results.
fn opening_figure(design: &Design, deck: &Deck) -> Option<Rc<Figure>> {
    match deck.stage {
        Stage::Distribution => {
            let map = Map::of(design.network().ok()?, design.graph().ok()?)
                .with_demands(&design.nodal().ok()?.demands_lps);
            Some(Rc::new(map.figure(msg!("peak-map", unit = Dimension::Flow))))
        }
        Stage::Heads if design.balancing().is_ok() => {
            let map = balanced_map(design).ok()?;
            Some(Rc::new(map.figure(msg!("hardy-final-map", unit = Dimension::Flow))))
        }
        Stage::Diameters | Stage::HardyCross if design.balancing().is_ok() => {
            hardy_cross::assumed_figure(design)
        }
        Stage::TankVolume => deck.slides[0].figure.clone(),
        Stage::TankDesign => design.volumes().ok().map(|volumes| Rc::new(tank_sketches::stack(volumes))),
        stage => stage.own_drawing(design).map(Rc::new).or_else(|| Problem::of(design, &[]).sheet.figure),
    }
}
