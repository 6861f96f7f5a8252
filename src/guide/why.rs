//! The sentence that says why a cell is what it is, made from the problem's own numbers.
//!
//! A sentence gets the cell as `$value` and its row's name as `$place`. It also gets each cell of
//! the formula, under its quantity's name: `$growth`, `$loss-sum`.

use crate::design::Design;
use crate::design::pressures::Verdict;
use crate::design::project::Limits;
use crate::design::tank::PROPORTION;
use crate::quiz::hints::idea;
use crate::text::{Arg, Message};
use crate::worksheet::figure::flow_label;
use crate::worksheet::{
    Cell, CellId, Expr, Function, HeightTrial, Item, Origin, Quantity, Section, Sheet, Subject,
    quantities as q,
};

pub(super) type Quantities = &'static [&'static Quantity];

/// The cell's quantity, a quantity that its formula must hold, and the sentence. The first that fits is used.
static SENTENCES: &[(Quantities, Quantities, &str)] = &[
    (&[&q::PERIODS], &[&q::PERIOD], "because-periods"),
    (&[&q::CENSUS_POPULATION], &[&q::DENSITY], "because-census-by-area"),
    (&[&q::CENSUS_POPULATION], &[&q::HOUSEHOLD], "because-census-by-plots"),
    (&[&q::DESIGN_POPULATION], &[&q::GROWTH], "because-growth"),
    (&[&q::DESIGN_POPULATION], &[&q::DESIGN_POPULATION], "because-town"),
    (&[&q::DAILY_USE, &q::DOMESTIC_USE], &[&q::USE_PER_PERSON], "because-daily-use"),
    (&[&q::PEAK_FLOW], &[&q::PEAK_SHARE], "because-peak-share"),
    (&[&q::PEAK_FLOW], &[&q::PEAK_HOUR], "because-peak-per-second"),
    (&[&q::DESIGN_FLOW], &[&q::LOSS_FACTOR], "because-design-flow"),
    (&[&q::SUPPLY], &[&q::PEAK_FLOW, &q::DESIGN_FLOW], "because-supply"),
    (&[&q::FACILITY_USE], &[&q::COUNT], "because-facility"),
    (&[&q::AVERAGE_DAY], &[&q::DOMESTIC_USE], "because-average-day"),
    (&[&q::MAX_DAY], &[&q::DAY_FACTOR], "because-max-day"),
    (&[&q::BETA], &[], "because-beta"),
    (&[&q::HOUR_FACTOR], &[], "because-hour-factor"),
    (&[&q::PEAK_FACTOR, &q::PEAK_HOUR], &[], "because-peak-hour"),
    (&[&q::KUICHLING], &[], "because-kuichling"),
    (&[&q::SERVING_LENGTH], &[], "because-serving-length"),
    (&[&q::SPECIFIC_FLOW], &[], "because-specific-flow"),
    (&[&q::ROUTE_FLOW], &[], "because-route-flow"),
    (&[&q::DEMAND], &[&q::ROUTE_FLOW], "because-nodal-flow"),
    (&[&q::NEEDED_BORE], &[&q::MOST_VELOCITY], "because-bore-at-limit"),
    (&[&q::NEEDED_BORE], &[&q::DESIGN_VELOCITY, &q::INLET_VELOCITY], "because-bore-at-velocity"),
    (&[&q::NEEDED_BORE], &[&q::FLOW], "because-root-rule"),
    (&[&q::SUGGESTED_DIAMETER], &[], "because-suggested"),
    (&[&q::SLOPE], &[&q::CHART_SLOPE], "because-slope-corrected"),
    (&[&q::SLOPE], &[&q::OPENING_FLOW, &q::FINAL_FLOW], "because-slope"),
    (&[&q::SLOPE, &q::CHART_SLOPE], &[], "because-slope-read"),
    (&[&q::RESISTANCE], &[], "because-resistance"),
    (&[&q::PIPE_LOSS], &[&q::FINAL_FLOW], "because-final-loss"),
    (&[&q::PIPE_LOSS], &[&q::SLOPE], "because-loss-by-slope"),
    (&[&q::NEEDED_HEAD], &[], "because-needed-head"),
    (&[&q::HEAD], &[&q::NEEDED_HEAD], "because-inlet-head"),
    (&[&q::HEAD], &[&q::PIPE_LOSS], "because-next-head"),
    (&[&q::HEAD], &[&q::PRESSURE], "because-head-from-pressure"),
    (&[&q::LOSS_RATIO], &[], "because-ratio"),
    (&[&q::NEIGHBOUR_CORRECTION], &[], "because-neighbour"),
    (&[&q::LECTURE_HEIGHT], &[], "because-lecture-height"),
    (&[&q::TOWER], &[&q::LECTURE_HEIGHT], "because-tower"),
    (&[&q::PRESSURE], &[&q::PATH_LOSS], "because-pressure-at-peak"),
    (&[&q::PRESSURE], &[&q::HEAD], "because-pressure"),
    (&[&q::RESTING_PRESSURE], &[], "because-resting"),
    (&[&q::LOWEST_PRESSURE], &[], "because-lowest-pressure"),
    (&[&q::LEAST_PRESSURE], &[&q::STOREYS], "because-storeys"),
    (&[&q::USED, &q::USED_PERCENT], &[], "because-used"),
    (&[&q::PUMP_RATE, &q::PUMP_RATE_PERCENT], &[&q::PUMPING_HOURS], "because-pump-rate"),
    (&[&q::PUMPED, &q::PUMPED_PERCENT], &[&q::PUMP_RATE, &q::PUMP_RATE_PERCENT], "because-pumped"),
    (&[&q::CUMULATIVE, &q::CUMULATIVE_PERCENT], &[], "because-cumulative"),
    (
        &[&q::BALANCING_PERCENT, &q::BALANCING_VOLUME],
        &[&q::SURPLUS, &q::SURPLUS_PERCENT],
        "because-balancing",
    ),
    (&[&q::BALANCING_VOLUME], &[&q::MAX_DAY], "because-balancing-volume"),
    (&[&q::GAP_ALPHA], &[], "because-alpha"),
    (&[&q::GAP_BETA], &[], "because-beta-gap"),
    (&[&q::DRAWN_PERCENT, &q::DRAWN_VOLUME], &[], "because-drawn"),
    (&[&q::FIRE_VOLUME], &[&q::FIRE_HOURS], "because-fire-volume"),
    (&[&q::EMERGENCY_VOLUME], &[&q::EMERGENCY_SHARE], "because-emergency-share"),
    (&[&q::EMERGENCY_VOLUME], &[&q::OUTAGE], "because-emergency-outage"),
    (&[&q::VOLUME_SUM], &[], "because-volume-sum"),
    (&[&q::TOTAL_VOLUME], &[&q::VOLUME_SUM], "because-total-volume"),
    (&[&q::FLOOR_AREA], &[], "because-floor"),
    (&[&q::WATER_DEPTH], &[], "because-depth"),
    (&[&q::WALL_HEIGHT], &[], "because-wall"),
    (&[&q::FIRE_DEPTH], &[], "because-fire-depth"),
    (&[&q::FILL_TIME], &[], "because-fill-time"),
    (&[&q::DRAIN_TIME], &[], "because-drain-time"),
    (&[&q::FLOW], &[&q::PUMP_RATE], "because-inlet-flow"),
    (&[&q::VELOCITY], &[&q::BORE], "because-catalogue-velocity"),
    (&[&q::OUTLET_PEAK_VELOCITY], &[], "because-outlet-peak"),
    (&[&q::GROUND_DEPTH], &[], "because-ground-depth"),
    (&[&q::LIFT], &[], "because-lift"),
    (&[&q::REYNOLDS], &[], "because-reynolds"),
    (&[&q::FRICTION_FACTOR], &[&q::REYNOLDS], "because-friction-factor"),
    (&[&q::FRICTION_LOSS], &[], "because-friction-loss"),
    (&[&q::TOTAL_HEAD], &[], "because-total-head"),
    (&[&q::POWER], &[], "because-power"),
    (&[&q::DEPTH_NOW], &[&q::CONTENT], "because-depth-now"),
    (&[&q::TANK_HEAD], &[], "because-tank-head"),
    (&[&q::LOAD_FACTOR], &[], "because-load-factor"),
    (&[&q::DEMAND_NOW], &[], "because-demand-now"),
    (&[&q::PRESSURE_NOW], &[&q::LEVEL], "because-pressure-now"),
    (&[&q::LEFT], &[&q::ASKED], "because-left"),
    (&[&q::NEXT_CONTENT], &[], "because-next-content"),
    (&[&q::NEXT_DEPTH], &[&q::NEXT_CONTENT], "because-next-depth"),
    (&[&q::AMOUNT], &[&q::PRICE], "because-amount"),
    (&[&q::CONTINGENCY], &[], "because-contingency"),
    (&[&q::TOTAL_COST], &[], "because-total-cost"),
];

pub(super) fn of(design: &Design, sheet: &Sheet, id: CellId) -> Message {
    let cell = &sheet[id];
    let sources: Vec<&Cell> = sources_of(cell).into_iter().map(|source| &sheet[source]).collect();
    let fits = |(quantities, needed, _): &&(Quantities, Quantities, &str)| {
        quantities.contains(&cell.quantity)
            && (needed.is_empty() || sources.iter().any(|source| needed.contains(&source.quantity)))
    };
    let sentence = by_values(design, sheet, id)
        .or_else(|| {
            super::problem_sentences::SENTENCES
                .iter()
                .chain(SENTENCES)
                .find(fits)
                .map(|(.., sentence)| Message::new(sentence))
        })
        .unwrap_or_else(|| match &cell.origin {
            Origin::Found(how) => how.clone(),
            Origin::Formula(Expr::Sum(_)) => msg!("because-sum"),
            _ => idea(sheet, id),
        });
    let name = cell.place.label.as_deref().cloned().unwrap_or("".into());
    let with_source = |sentence: Message, source: &&Cell| {
        sentence.with(source.quantity.name().trim_end_matches("-percent"), source.amount())
    };
    sources.iter().fold(sentence, with_source).with("value", cell.amount()).with("place", name)
}

/// What a question must add to its numbers, where they do not say enough.
pub(super) fn prompt(design: &Design, sheet: &Sheet, id: CellId) -> Option<Message> {
    let reason = of(design, sheet, id);
    let prompt = match &*reason.id {
        "because-continuity" => msg!("prompt-continuity"),
        "because-flow-along" | "because-flow-against" => msg!("prompt-sign"),
        "because-shared-along" | "because-shared-against" => msg!("prompt-shared"),
        _ => return None,
    };
    Some(Message { args: reason.args, ..prompt })
}

fn sources_of(cell: &Cell) -> Vec<CellId> {
    cell.formula().map(Expr::sources).unwrap_or_default()
}

/// The cell that a largest surplus or deficit was taken from.
pub(super) fn extreme_source(sheet: &Sheet, id: CellId) -> Option<CellId> {
    let cell = &sheet[id];
    let sign = match cell.formula()? {
        Expr::Max(_) => 1.0,
        Expr::Unary(Function::Negate, least) if matches!(**least, Expr::Min(_)) => -1.0,
        _ => return None,
    };
    sources_of(cell).into_iter().find(|&source| sign * sheet[source].value == cell.value)
}

/// The sentences that turn on a sign or a limit.
fn by_values(design: &Design, sheet: &Sheet, id: CellId) -> Option<Message> {
    let cell = &sheet[id];
    let is = |quantities: &[&Quantity]| quantities.contains(&cell.quantity);
    let by_sign = |positive, negative| if cell.value < 0.0 { negative } else { positive };
    let source = |quantity: &Quantity| {
        sources_of(cell).into_iter().map(|source| &sheet[source]).find(|source| source.quantity == quantity)
    };
    Some(match () {
        () if cell.place.loop_in_pass().is_some() => return in_loop(design, sheet, cell),
        () if is(&[&q::TRIAL_FLOW, &q::RESERVOIR_FLOW]) => match cell.value {
            0.0 => msg!("because-reservoir-still"),
            _ => by_sign(msg!("because-reservoir-gives"), msg!("because-reservoir-fills")),
        },
        () if is(&[&q::JUNCTION_IMBALANCE]) => {
            by_sign(msg!("because-head-too-low"), msg!("because-head-too-high"))
        }
        () if is(&[&q::ASSUMED_FLOW]) => continuity(design, cell)?,
        () if is(&[&q::VELOCITY]) && source(&q::DIAMETER).is_some() => {
            velocity(design.network().ok()?.limits, cell)
        }
        () if is(&[&q::PATH_LOSS]) && cell.place.section == Section::Main => msg!("because-path-so-far"),
        () if is(&[&q::PATH_LOSS]) => path_loss(sheet, cell),
        () if is(&[&q::NEEDED_HEIGHT]) => {
            let fall = source(&q::TANK_LEVEL)?.value - source(&q::LEVEL)?.value;
            let sentence =
                if fall < 0.0 { msg!("because-height-uphill") } else { msg!("because-height-downhill") };
            sentence.with("fall", q::LEVEL.amount(fall.abs()).at_least(0))
        }
        () if is(&[&q::STORED, &q::STORED_PERCENT]) => {
            by_sign(msg!("because-stored"), msg!("because-drawn-on"))
        }
        () if is(&[&q::SURPLUS, &q::SURPLUS_PERCENT, &q::DEFICIT, &q::DEFICIT_PERCENT]) => {
            let Item::Hours { to, .. } = sheet[extreme_source(sheet, id)?].place.item else { return None };
            let is_surplus = is(&[&q::SURPLUS, &q::SURPLUS_PERCENT]);
            (if is_surplus { msg!("because-surplus") } else { msg!("because-deficit") })
                .with("hour", Arg::Hour(to))
        }
        () if is(&[&q::PROPORTION]) => {
            let sentence = match Verdict::of(cell.value, PROPORTION.0, PROPORTION.1) {
                Verdict::Within => msg!("because-proportion-within"),
                _ => msg!("because-proportion-outside"),
            };
            sentence.with("least", PROPORTION.0).with("most", PROPORTION.1)
        }
        () => return None,
    })
}

fn in_loop(design: &Design, sheet: &Sheet, cell: &Cell) -> Option<Message> {
    let (names, table) = (&design.balancing().ok()?.names, cell.place.loop_in_pass()?);
    let is = |quantity: &Quantity| cell.quantity == quantity && cell.formula().is_some();
    let by_sign = |positive, negative| if cell.value < 0.0 { negative } else { positive };
    let is_nil = cell.value.abs() < 0.5 * cell.precision(design.notation()).step();
    let first_source = sources_of(cell).first().map(|&source| &sheet[source]);
    let path = path_between_sources(design, table.loop_index);
    let sentence = match () {
        () if is(&q::RESISTANCE) => msg!("because-resistance"),
        () if is(&q::OPENING_FLOW) => opening_flow(design, cell, first_source?)?,
        () if is(&q::LOSS) && sheet.find(&q::PUMP_DROOP, &cell.place).is_some() => {
            msg!("because-pump-in-loop")
        }
        () if is(&q::LOSS) => by_sign(msg!("because-loss-along"), msg!("because-loss-against")),
        () if is(&q::LOSS_SUM) && is_nil => msg!("because-loss-sum-nil"),
        () if is(&q::LOSS_SUM) && path.is_some() => msg!("because-loss-sum-between-sources"),
        () if is(&q::LOSS_SUM) => msg!("because-loss-sum"),
        () if is(&q::RATIO_SUM) => msg!("because-ratio-sum"),
        () if is(&q::CORRECTION) && is_nil => msg!("because-correction-nil"),
        () if is(&q::CORRECTION) && path.is_some() => msg!("because-correction-between-sources"),
        () if is(&q::CORRECTION) => {
            by_sign(msg!("because-correction-positive"), msg!("because-correction-negative"))
        }
        () if is(&q::CORRECTED_FLOW) => {
            let opening = first_source?.value;
            let sentence = match () {
                () if opening * cell.value < 0.0 => msg!("because-corrected-reverses"),
                () if cell.value.abs() < opening.abs() => msg!("because-corrected-falls"),
                () => msg!("because-corrected-rises"),
            };
            sentence
                .with("before", flow_label(opening))
                .with("after", q::FLOW.rounded_amount(cell.value.abs()))
        }
        () => return None,
    };
    Some(sentence.with("name", &names[table.loop_index]))
}

/// Which way a pseudo-loop runs, since it has no clockwise. `None` for a closed loop.
pub(super) fn path_between_sources(design: &Design, loop_index: usize) -> Option<Message> {
    let (network, graph, balancing) =
        (design.network().ok()?, design.graph().ok()?, design.balancing().ok()?);
    let legs = &Some(&balancing.loops[loop_index]).filter(|circuit| circuit.head_drop.is_some())?.legs;
    let from = legs
        .iter()
        .map(|&leg| graph.start(leg))
        .find(|&node| legs.iter().all(|&leg| graph.end(leg) != node))?;
    let to = legs
        .iter()
        .map(|&leg| graph.end(leg))
        .find(|&node| legs.iter().all(|&leg| graph.start(leg) != node))?;
    Some(msg!(
        "guide-pseudo-loop",
        name = &balancing.names[loop_index],
        from = &network.nodes[from].id,
        to = &network.nodes[to].id
    ))
}

fn opening_flow(design: &Design, cell: &Cell, source: &Cell) -> Option<Message> {
    let (network, balancing) = (design.network().ok()?, design.balancing().ok()?);
    let (Subject::Pipe(pipe), table) = (cell.place.subject(), cell.place.loop_in_pass()?) else {
        return None;
    };
    if let Some(other) = source.place.loop_in_pass().filter(|other| other.loop_index != table.loop_index) {
        let is_turned = matches!(cell.formula(), Some(Expr::Unary(Function::Negate, _)));
        let sentence = if is_turned { msg!("because-shared-against") } else { msg!("because-shared-along") };
        return Some(sentence.with("other", &balancing.names[other.loop_index]));
    }
    let leg = balancing.loops[table.loop_index].legs.iter().find(|leg| leg.pipe == pipe)?;
    let ends = (&network.pipes[pipe].from, &network.pipes[pipe].to);
    let (from, to) = if leg.sign * cell.value < 0.0 { (ends.1, ends.0) } else { ends };
    let sentence = match cell.value {
        0.0 => msg!("because-flow-still"),
        ..0.0 => msg!("because-flow-against"),
        _ => msg!("because-flow-along"),
    };
    Some(sentence.with("from", from).with("to", to))
}

fn continuity(design: &Design, cell: &Cell) -> Option<Message> {
    let (network, Subject::Pipe(pipe)) = (design.network().ok()?, cell.place.subject()) else { return None };
    let &(node, _) = design.distribution().ok()?.walk.iter().find(|(_, settles)| *settles == Some(pipe))?;
    Some(msg!("because-continuity", node = &network.nodes[node].id))
}

fn velocity(limits: Limits, cell: &Cell) -> Message {
    let sentence = match limits.judge_velocity(cell.value) {
        Verdict::Low => msg!("because-velocity-low"),
        Verdict::Within => msg!("because-velocity-within"),
        Verdict::High => msg!("because-velocity-high"),
    };
    sentence
        .with("least", q::VELOCITY.amount(limits.least_velocity).bare())
        .with("most", q::VELOCITY.amount(limits.most_velocity))
}

fn path_loss(sheet: &Sheet, cell: &Cell) -> Message {
    let name = |loss: CellId| match &sheet[loss].place.item {
        Item::Pipe { name, .. } => Some(name.to_string()),
        _ => None,
    };
    let pipes: Vec<String> = sources_of(cell).into_iter().filter_map(name).collect();
    let is_farthest = cell.place.section == Section::Trial(HeightTrial::Farthest);
    (if is_farthest { msg!("because-farthest") } else { msg!("because-path") }).with("pipes", pipes)
}
