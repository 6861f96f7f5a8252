//! From the census to the assumed flows.

use super::{Formula, Plan, WHOLE, sum};

/// In these questions the tank stands at this node.
const TANK: &str = "A";

pub fn population(plan: &mut Plan) {
    let years = plan.whole("design-year") - plan.whole("census-year");
    plan.work_or_err("periods", WHOLE, years.clone() / plan.whole("period"), [("years-for-periods", years)]);
    for zone in plan.places("design-population") {
        for (count, each) in [("area", "density"), ("plots", "household")] {
            if plan.has(count, zone) {
                plan.work("census-population", zone, plan.at(count, zone) * plan.at(each, zone));
            }
        }
        let (now, rate) = (plan.at("census-population", zone), plan.whole("growth").converted(0.01));
        let compound = now.clone() * (rate.clone() + 1.0).power(plan.whole("periods"));
        let simple = now * (rate * plan.whole("periods") + 1.0);
        plan.work_or_err("design-population", zone, compound, [("simple-growth", simple)]);
    }
    plan.add_up("census-population", "census-population");
    plan.add_up("design-population", "design-population");
}

pub fn peak_flow(plan: &mut Plan) {
    if plan.has("day-factor", WHOLE) {
        return peak_by_factors(plan);
    }
    for zone in plan.places("peak-flow") {
        plan.work("daily-use", zone, plan.at("design-population", zone) * plan.whole("use-per-person"));
        per_second(plan, zone, plan.whole("peak-share") * plan.at("daily-use", zone));
    }
    plan.add_up("daily-use", "daily-use");
    plan.add_up("supply", "peak-flow");
}

fn peak_by_factors(plan: &mut Plan) {
    let litres = plan.whole("design-population") * plan.whole("use-per-person");
    plan.work("average-day", WHOLE, litres.converted(0.001));
    plan.work("max-day", WHOLE, plan.whole("day-factor") * plan.whole("average-day"));
    plan.work("hour-factor", WHOLE, plan.whole("alpha") * plan.whole("beta"));
    plan.work("peak-hour", WHOLE, plan.whole("hour-factor") * plan.whole("max-day").converted(1.0 / 24.0));
    per_second(plan, WHOLE, plan.whole("peak-hour").converted(1000.0));
}

fn per_second(plan: &mut Plan, place: &str, litres_an_hour: Formula) {
    let flow = litres_an_hour.clone().converted(1.0 / 3600.0);
    plan.work_or_err("peak-flow", place, flow, [("not-per-second", litres_an_hour)]);
}

pub fn nodal_flows(plan: &mut Plan) {
    plan.add_up("serving-length", "length");
    plan.work("specific-flow", WHOLE, plan.whole("spread-flow") / plan.whole("serving-length"));
    for pipe in plan.places("route-flow") {
        plan.work("route-flow", pipe, plan.whole("specific-flow") * plan.at("length", pipe));
    }
    for node in plan.places("demand") {
        let meeting = plan.page.arrows.iter().filter(|arrow| arrow.nodes.iter().any(|end| end == node));
        let serving = meeting.filter(|arrow| plan.has("route-flow", &arrow.pipe));
        let routes = sum(serving.map(|arrow| plan.at("route-flow", &arrow.pipe)));
        plan.work_or_err("demand", node, routes.clone() * 0.5, [("whole-route-flow", routes)]);
    }
}

/// Each row of the last table balances one node, and so settles one of its pipes.
pub fn distribution(plan: &mut Plan) {
    plan.add_up("supply", "demand");
    let page = plan.page;
    for row in page.tables.last().unwrap() {
        let places: Vec<&str> =
            row.fields.iter().flatten().map(|&field| page.fields[field].place()).collect();
        let [node, pipe] = places[..] else { continue };
        let (mut entering, mut is_inlet) = (Vec::new(), false);
        for arrow in page.arrows.iter().filter(|arrow| arrow.nodes.iter().any(|end| end == node)) {
            match arrow.pipe == pipe {
                true => is_inlet = arrow.nodes[1] == node,
                false => entering.push((plan.at("assumed-flow", &arrow.pipe), arrow.nodes[1] == node)),
            }
        }
        entering.extend((node == TANK).then(|| (plan.whole("supply"), true)));
        // A flow on the same side of the balance as the unknown one is taken away.
        let others: Vec<Formula> =
            entering.into_iter().map(|(flow, enters)| flow.negated_if(enters == is_inlet)).collect();
        let balance = sum(others.iter().cloned().chain([plan.at("demand", node).negated_if(!is_inlet)]));
        plan.work_or_err("assumed-flow", pipe, balance, [("demand-forgotten", sum(others))]);
    }
}
