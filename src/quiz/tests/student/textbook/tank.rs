//! The tank's height and its volumes.

use super::super::formula::Operation::{Largest, PlaceOfLargest, RoundDown, RoundUp, Smallest};
use super::{Formula, Plan, WHOLE, sum};

pub fn height(plan: &mut Plan) {
    for (node, row) in plan.places("level").into_iter().zip(plan.page.tables.last().unwrap()) {
        let losses: Vec<Formula> = row.pipes.iter().map(|pipe| plan.at("loss", pipe)).collect();
        let sizes = sum(losses.iter().cloned().map(Formula::size));
        plan.work_or_err("path-loss", node, sizes, [("signed-path-loss", sum(losses))]);
        let fall = plan.whole("tank-level") - plan.at("level", node);
        let with = |ground: Formula| sum([plan.whole("least-pressure"), plan.at("path-loss", node), ground]);
        let (right, reversed) = (with(-fall.clone()), with(fall));
        plan.work_or_err("needed-height", node, right, [("levels-reversed", reversed)]);
    }
    plan.work("critical-node", WHOLE, PlaceOfLargest.of(plan.column("needed-height")));
    round_up(plan, "tower", Largest.of(plan.column("needed-height")));
    let resting = sum([plan.whole("tank-level"), plan.whole("tower"), -Smallest.of(plan.column("level"))]);
    plan.work("resting-pressure", WHOLE, resting);
}

fn round_up(plan: &mut Plan, name: &str, need: Formula) {
    plan.work_or_err(name, WHOLE, RoundUp.of([need.clone()]), [("rounded-down", RoundDown.of([need]))]);
}

/// A period may run through midnight, and a day with none stated is pumped throughout.
fn pumping_hours(plan: &Plan) -> f64 {
    let length = |(start, end)| {
        Some((plan.page.stated(end).first()? - plan.page.stated(start).first()?).rem_euclid(24.0))
    };
    [("from", "to"), ("again", "until")].into_iter().filter_map(length).reduce(|a, b| a + b).unwrap_or(24.0)
}

pub fn by_table(plan: &mut Plan) {
    let rate_over = |hours: f64| plan.whole("day-total-percent") / hours;
    let (rate, all_day) = (rate_over(pumping_hours(plan)), rate_over(24.0));
    plan.work_or_err("pump-rate-percent", WHOLE, rate, [("pump-all-day", all_day)]);
    let rows = plan.places("use-percent");
    for row in &rows {
        plan.work("pumped-percent", row, plan.whole("pump-rate-percent") * (24.0 / rows.len() as f64));
    }
    for row in &rows {
        let stored = plan.at("pumped-percent", row) - plan.at("use-percent", row);
        plan.work_or_err("stored-percent", row, stored.clone(), [("stored-reversed", -stored)]);
    }
    let mut before = None;
    for row in &rows {
        plan.work("cumulative-percent", row, sum(before.into_iter().chain([plan.at("stored-percent", row)])));
        before = Some(plan.at("cumulative-percent", row));
    }
    plan.work("surplus-percent", WHOLE, Largest.of(plan.column("cumulative-percent")));
    plan.work("deficit-percent", WHOLE, -Smallest.of(plan.column("cumulative-percent")));
    let drawn = plan.column("stored-percent").into_iter().map(|stored| Largest.of([-stored, 0.0.into()]));
    let summed = Some(("deficits-summed", sum(drawn)));
    span(plan, "balancing-percent", ["surplus-percent", "deficit-percent"], summed);
    balancing_volume(plan, "balancing-percent");
}

pub fn by_drawing(plan: &mut Plan) {
    let [used, pumped] = &plan.page.curves[..] else { panic!("not two curves") };
    for (gap, upper, lower) in [("gap-alpha", used, pumped), ("gap-beta", pumped, used)] {
        let widest = upper.iter().zip(lower).max_by(|a, b| (a.0 - a.1).total_cmp(&(b.0 - b.1))).unwrap();
        plan.work(gap, WHOLE, Formula::from(*widest.0) - *widest.1);
    }
    span(plan, "drawn-percent", ["gap-beta", "gap-alpha"], None);
    balancing_volume(plan, "drawn-percent");
}

/// V₁ in percent is the surplus plus the deficit.
fn span(plan: &mut Plan, name: &str, extremes: [&str; 2], also_typical: Option<(&'static str, Formula)>) {
    let [surplus, deficit] = extremes.map(|extreme| plan.whole(extreme));
    let difference = (surplus.clone() - deficit.clone()).size();
    let typical = [("only-surplus", surplus.clone()), ("surplus-minus-deficit", difference)];
    plan.work_or_err(name, WHOLE, surplus + deficit, typical.into_iter().chain(also_typical));
}

fn balancing_volume(plan: &mut Plan, percent: &str) {
    let volume = plan.whole(percent).converted(0.01) * plan.whole("max-day");
    plan.work_or_err("balancing-volume", WHOLE, volume, [("percent-as-volume", plan.whole(percent))]);
}

pub fn total(plan: &mut Plan) {
    if plan.has("balancing-percent", WHOLE) {
        balancing_volume(plan, "balancing-percent");
    }
    let product = plan.whole("fire-flow") * plan.whole("fire-hours");
    let volume = product.clone().converted(3600.0).converted(0.001);
    plan.work_or_err("fire-volume", WHOLE, volume, [("fire-units", product)]);
    let (balancing, fire) = (plan.whole("balancing-volume"), plan.whole("fire-volume"));
    let (reserve, typical) = if plan.has("outage", WHOLE) {
        let one_main = plan.whole("average-day") / plan.whole("mains");
        let days = plan.whole("outage").converted(1.0 / 24.0);
        (one_main.clone() * days, ("outage-in-hours", one_main * plan.whole("outage")))
    } else {
        let share = plan.whole("emergency-share").converted(0.01);
        (
            share.clone() * (balancing.clone() + fire.clone()),
            ("share-without-fire", share * balancing.clone()),
        )
    };
    plan.work_or_err("emergency-volume", WHOLE, reserve, [typical]);
    plan.work("volume-sum", WHOLE, sum([balancing, fire, plan.whole("emergency-volume")]));
    round_up(plan, "total-volume", plan.whole("volume-sum"));
}
