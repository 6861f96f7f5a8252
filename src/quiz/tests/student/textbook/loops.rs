//! Hardy Cross, loop by loop. A row's place is `pass/loop/pipe`, and its table's is `pass/loop`.

use super::super::page::{Arrow, Page};
use super::pipes::{cubic, hazen_williams};
use super::{Formula, Plan, WHOLE, sum};

fn table_of(row: &str) -> &str {
    row.rsplit_once('/').unwrap().0
}

fn loop_of(row: &str) -> &str {
    row.split('/').nth(1).unwrap()
}

fn pipe_of(row: &str) -> &str {
    row.rsplit_once('/').unwrap().1
}

pub fn hardy_cross(plan: &mut Plan) {
    let mut corrected = Vec::new();
    for rows in plan.places("opening-flow").chunk_by(|a, b| table_of(a) == table_of(b)) {
        for row in rows {
            opening_flow(plan, row, rows, &corrected);
        }
        if plan.has("correction", table_of(rows[0])) {
            losses(plan, rows);
            correct(plan, rows);
            corrected.extend(rows);
        }
    }
}

fn arrow_of<'a>(page: &'a Page, row: &str) -> &'a Arrow {
    page.arrows.iter().find(|arrow| arrow.pipe == pipe_of(row)).unwrap()
}

/// The drawing's flow, with the sign of the way that its arrow turns about the middle of the loop.
fn assumed_flow(page: &Page, row: &str, rows: &[&str]) -> Formula {
    let corners: Vec<(f64, f64)> = rows.iter().flat_map(|row| arrow_of(page, row).points).collect();
    let count = corners.len() as f64;
    let middle =
        corners.iter().fold((0.0, 0.0), |(x, y), corner| (x + corner.0 / count, y + corner.1 / count));
    let arrow = arrow_of(page, row);
    let [tail, head] = arrow.points.map(|(x, y)| (x - middle.0, y - middle.1));
    let is_anticlockwise = tail.0 * head.1 > tail.1 * head.0;
    Formula::from(arrow.label.unwrap()).negated_if(is_anticlockwise != page.signs.is_anticlockwise)
}

/// A pipe opens with its latest flow, which changes sign as it crosses into the neighbouring loop.
fn opening_flow(plan: &mut Plan, row: &str, rows: &[&str], corrected: &[&str]) {
    let earlier: Vec<&str> =
        corrected.iter().copied().filter(|other| pipe_of(other) == pipe_of(row)).collect();
    let flow_of = |row| plan.at("corrected-flow", row);
    let assumed = assumed_flow(plan.page, row, rows);
    let (formula, typical) = match earlier[..] {
        [] => (assumed.clone(), vec![("against-loop", -assumed)]),
        [.., last] if loop_of(last) == loop_of(row) => (flow_of(last), Vec::new()),
        [.., last] => {
            let stale = if let [own, _] = earlier[..] { flow_of(own) } else { assumed };
            (-flow_of(last), vec![("shared-not-updated", stale), ("shared-not-reversed", flow_of(last))])
        }
    };
    plan.work_or_err("opening-flow", row, formula, typical);
}

/// Column by column: S, h and h/Q, then the two sums.
fn losses(plan: &mut Plan, rows: &[&str]) {
    if plan.has("hazen-williams-c", WHOLE) {
        for row in rows {
            let (flow, bore) = (plan.at("opening-flow", row).size(), plan.at("diameter", pipe_of(row)));
            plan.work("slope", row, hazen_williams(plan, flow, bore));
        }
    }
    for row in rows {
        let (flow, mut typical) = (plan.at("opening-flow", row), Vec::new());
        let size = if plan.has("slope", row) {
            let product = plan.at("length", pipe_of(row)) * plan.at("slope", row);
            typical.push(("slope-per-kilometre", product.clone() * flow.clone().sign()));
            product.converted(0.001)
        } else {
            plan.at("resistance", pipe_of(row)) * cubic(plan, flow.clone().size()).power(2.0)
        };
        typical.push(("unsigned-loss", size.clone()));
        plan.work_or_err("loss", row, size * flow.sign(), typical);
    }
    for row in rows {
        let (mut above, flow) = (plan.at("loss", row), plan.at("opening-flow", row));
        if plan.page.signs.ratio_has_divisor {
            above = plan.whole("divisor") * above;
        }
        let signed = above.clone().size() / flow.clone();
        plan.work_or_err("loss-ratio", row, (above / flow).size(), [("signed-ratio", signed)]);
    }
    for (total, column) in [("loss-sum", "loss"), ("ratio-sum", "loss-ratio")] {
        plan.work(total, table_of(rows[0]), sum(rows.iter().map(|row| plan.at(column, row))));
    }
}

fn correct(plan: &mut Plan, rows: &[&str]) {
    let (table, signs) = (table_of(rows[0]), plan.page.signs);
    let delta_over = |below: Formula| (plan.at("loss-sum", table) / below).negated_if(!signs.subtracts);
    let (ratios, divisor) = (plan.at("ratio-sum", table), plan.whole("divisor"));
    let (delta, mut typical) = if signs.ratio_has_divisor {
        (delta_over(ratios), Vec::new())
    } else {
        let other = Formula::from(2.0 + 1.85) - divisor.clone();
        let typical = vec![
            ("divisor-left-out", delta_over(ratios.clone())),
            ("other-divisor", delta_over(other * ratios.clone())),
        ];
        (delta_over(divisor * ratios), typical)
    };
    typical.push(("delta-sign", -delta.clone()));
    plan.work_or_err("correction", table, delta, typical);
    for row in rows {
        let flow = plan.at("opening-flow", row);
        let change = plan.at("correction", table).negated_if(signs.subtracts);
        let on_magnitude = (flow.clone().size() + change.clone()) * flow.clone().sign();
        plan.work_or_err("corrected-flow", row, flow + change, [("delta-on-magnitude", on_magnitude)]);
    }
}
