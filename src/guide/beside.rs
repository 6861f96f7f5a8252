//! The drawing of a scene: the part in hand is lit, and no hidden number is given away.

use super::summaries::leading_quantity;
use super::{Scene, Showing};
use crate::design::Design;
use crate::design::project::Stage;
use crate::design::tank::circle_area;
use crate::slides::{Body, Deck, Mark, Slide, loop_of};
use crate::text::Arg;
use crate::worksheet::block::{Table, Tone};
use crate::worksheet::figure::{self, Figure, Map, Picture};
use crate::worksheet::stages::day::{Look, drawings};
use crate::worksheet::stages::{storage_charts, tank_sketches};
use crate::worksheet::{Cell, CellId, Item, Subject, quantities as q};
use std::rc::Rc;

pub(super) fn figure(
    design: &Design,
    deck: &Deck,
    slide: &Slide,
    mark: Mark,
    scene: &Scene,
) -> Option<Rc<Figure>> {
    let in_hand = scene.in_hand.filter(|_| scene.showing != Showing::Cells);
    let is_about_network = |table: &Table| {
        table.rows.iter().any(|row| matches!(row.subject, Subject::Node(_) | Subject::Pipe(_)))
    };
    let own_figure =
        || slide.reveals.first().and_then(|&cell| deck.sheet.figure_beside(cell)).or(slide.figure.clone());
    if deck.stage == Stage::Day
        && let Some(figure) = of_the_day(design, slide, scene)
    {
        return Some(Rc::new(figure));
    }
    let figure = match &slide.body {
        Body::Words(..) if deck.stage == Stage::Distribution => slide.figure.as_ref()?.without_numbers()?,
        Body::Words(..) | Body::Figure => return slide.figure.clone(),
        Body::Table(table) if loop_of(table).is_some() => return deck.figure(design, slide, mark, in_hand),
        Body::Table(table) if table.key == "final-flows" => return own_figure(),
        Body::Table(table)
            if deck.stage == Stage::Distribution
                && ["free-flows", "distribution"].contains(&table.key.as_str()) =>
        {
            with_row_lit(deck.figure(design, slide, mark, in_hand)?.as_ref().clone(), scene, table)
        }
        Body::Table(table) if is_about_network(table) => {
            labelled_map(design, deck.stage, scene, Some(table))?
        }
        _ if slide.figure.as_ref()?.is_map() => labelled_map(design, deck.stage, scene, None)?,
        Body::Table(_) | Body::Lines(_) => {
            let mut figure = trial_section(design, scene).or_else(|| own_figure().as_deref().cloned())?;
            // The five pipes' legend takes much room, and only their table needs it.
            if figure.key == "section" && slide.table().is_none_or(|table| table.key != "pipework") {
                figure.legend.clear();
            }
            mark_gap(&mut figure, design, scene);
            chart(figure, deck, slide, scene)
        }
    };
    Some(Rc::new(figure))
}

/// The network at its worst time where that is named, and the tank wherever no node is in hand.
fn of_the_day(design: &Design, slide: &Slide, scene: &Scene) -> Option<Figure> {
    let look = Look::at(design).ok()?;
    let look = look.in_hour(look.record.hardest_hour());
    let is_about_a_node = scene.in_hand.is_some_and(|cell| !scene.sheet[cell].place.is_whole());
    let figure = match &slide.body {
        Body::Words(_, notice) => drawings::beside_notice(look, notice)?,
        Body::Figure => return None,
        Body::Lines(_) if is_about_a_node => return None,
        _ => drawings::tank(look)?,
    };
    Some(if figure.is_map() { figure } else { Figure { legend: Vec::new(), ..figure } })
}

/// The walk from node to node has its own flows, so only the light is added.
fn with_row_lit(mut figure: Figure, scene: &Scene, table: &Table) -> Figure {
    if let (Picture::Map(map), Some(cell)) =
        (&mut figure.picture, scene.in_hand.filter(|_| scene.showing != Showing::Cells))
    {
        let row = table.rows.iter().find(|row| row.entries.iter().any(|entry| entry.cell() == Some(cell)));
        row.into_iter().for_each(|row| map.light(row.subject));
        map.light(scene.sheet[cell].place.subject());
        *map = std::mem::take(map).close_to_lit();
    }
    figure
}

fn label(map: &mut Map, cell: &Cell, text: Arg) {
    match cell.place.subject() {
        Subject::Node(node) => map.nodes[node].label = Some(text),
        Subject::Pipe(pipe) => map.pipes[pipe].label = Some(text),
        Subject::Loop(_) | Subject::None => {}
    }
}

/// The bare network, with the column in hand written on it as far as it is known.
fn labelled_map(design: &Design, stage: Stage, scene: &Scene, table: Option<&Table>) -> Option<Figure> {
    let (sheet, mut map) = (&scene.sheet, Map::for_stage(design, stage)?);
    // A total belongs to no part of the network, so its terms are written on it.
    let is_total = scene.in_hand.is_some_and(|cell| sheet[cell].place.is_whole());
    let terms =
        scene.sources().first().filter(|_| is_total && table.is_some()).map(|&term| sheet[term].quantity);
    let quantity = terms.or_else(|| leading_quantity(scene));
    let column =
        table.iter().flat_map(|table| table.cells()).filter(|&cell| Some(sheet[cell].quantity) == quantity);
    for cell in column.filter(|cell| !scene.hidden.contains(cell)) {
        label(&mut map, &sheet[cell], sheet[cell].arg());
    }
    if let Some(cell) = scene.in_hand.filter(|_| scene.showing != Showing::Cells) {
        map.light(sheet[cell].place.subject());
        label(
            &mut map,
            &sheet[cell],
            if scene.showing == Showing::Question { "?".into() } else { sheet[cell].arg() },
        );
        for loss in path_losses(scene).into_iter().map(|loss| &sheet[loss]) {
            map.light(loss.place.subject());
            label(&mut map, loss, loss.arg());
        }
    }
    let caption = quantity.map_or(msg!("problem-map"), |quantity| msg!("guide-map", what = quantity.label()));
    Some(map.close_to_lit().figure(caption))
}

/// The losses on the way to the node in hand.
fn path_losses(scene: &Scene) -> Vec<CellId> {
    let sums = scene
        .sources()
        .into_iter()
        .chain(scene.in_hand)
        .filter(|&cell| scene.sheet[cell].quantity == &q::PATH_LOSS);
    sums.filter_map(|sum| scene.sheet[sum].formula()).flat_map(|formula| formula.sources()).collect()
}

/// While a diameter is being tried, the tank is drawn with it.
fn trial_section(design: &Design, scene: &Scene) -> Option<Figure> {
    let in_hand = scene.in_hand.filter(|_| scene.showing != Showing::Cells)?;
    let Item::Value(diameter) = scene.sheet[in_hand].place.item else { return None };
    let trial = *design.tank_shape().ok()?.trials.iter().find(|trial| trial.diameter_m == diameter)?;
    Some(tank_sketches::section(trial, design.volumes().ok()?.fire_m3 / circle_area(diameter), Vec::new()))
}

/// Shows where α or β is measured, while it is in hand.
fn mark_gap(figure: &mut Figure, design: &Design, scene: &Scene) -> Option<()> {
    let (quantity, day) = (scene.sheet[scene.in_hand?].quantity, &design.volumes().ok()?.day);
    let (alpha, beta) = storage_charts::gap_hours(day);
    let (_, hour) =
        [(&q::GAP_ALPHA, alpha), (&q::GAP_BETA, beta)].into_iter().find(|(gap, _)| *gap == quantity)?;
    *figure = storage_charts::cumulative(design.storage().ok()?, day, storage_charts::BARE_CURVES);
    let (Picture::Chart(chart), (used, pumped)) = (&mut figure.picture, day.totals_at(hour)) else {
        return None;
    };
    chart.marks.extend([
        figure::Mark::Span(storage_charts::MEASURE, (hour, used), (hour, pumped)),
        figure::Mark::label(
            storage_charts::MEASURE,
            (hour, used.midpoint(pumped)),
            figure::Side::Right,
            quantity.symbol,
        ),
    ]);
    Some(())
}

/// The bare network, with some parts lit.
pub(super) fn lit_map(
    design: &Design,
    stage: Stage,
    subjects: impl Iterator<Item = Subject>,
) -> Option<Rc<Figure>> {
    let mut map = Map::for_stage(design, stage)?;
    subjects.for_each(|subject| map.light(subject));
    Some(Rc::new(map.close_to_lit().figure(msg!("problem-map"))))
}

/// A chart of the day gets a band at the hours in hand. A label gets a `?` for each result to come.
fn chart(mut figure: Figure, deck: &Deck, slide: &Slide, scene: &Scene) -> Figure {
    let Picture::Chart(chart) = &mut figure.picture else { return figure };
    let hours =
        scene.in_hand.filter(|_| scene.showing != Showing::Cells).and_then(|cell| scene.hours_of(cell));
    if let Some((from, to)) = hours.filter(|_| chart.x.scale == figure::Scale::Hours) {
        let from_start = |hour: f64| if from < chart.x.range.0 { hour + 24.0 } else { hour };
        let to = from_start(if to <= from { to + 24.0 } else { to });
        let band =
            figure::Mark::rectangle(Tone::Plain, (from_start(from), chart.y.range.0), (to, chart.y.range.1));
        chart.marks.insert(0, band);
    }
    deck.veil(&mut figure, slide, &scene.hidden, &scene.fresh, scene.in_hand);
    figure
}

impl Scene {
    /// The hours of a cell's row. An extreme has those of the row in which it was found.
    fn hours_of(&self, cell: CellId) -> Option<(f64, f64)> {
        let found_at = super::why::extreme_source(&self.sheet, cell).unwrap_or(cell);
        match self.sheet[found_at].place.item {
            Item::Hours { from, to } => Some((from, to)),
            _ => None,
        }
    }
}
