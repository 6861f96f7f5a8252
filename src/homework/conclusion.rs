//! Whether the flows that a working ends with are near enough to the true ones.

use super::{Form, Homework};
use crate::hydraulics::hardy_cross::Order;
use crate::quiz::{Marks, Verdict, is_any};
use crate::worksheet::block::{Block, Column, Entry, Row, Table, Tone};
use crate::worksheet::stages::distribution::direction;
use crate::worksheet::{CellId, LoopInPass, Place, Section, Sheet, Subject, quantities as q};

/// A flow is near enough within this percentage of itself, or within the second of the largest flow.
const OWN_PERCENT: f64 = 2.0;
const LARGEST_PERCENT: f64 = 0.5;

crate::quantities! {
    OWN_FLOW: "q-own-flow", "Q", Flow, 2;
}

impl Homework {
    /// The last table that the student has taken as far as its Δ.
    fn last_table(&self, marks: &Marks) -> Option<LoopInPass> {
        let entered =
            self.exercise.blanks.iter().zip(&marks.verdicts).filter(|(_, it)| it.earns() || it.is_wrong());
        let cells = entered.map(|(blank, _)| &self.exercise.sheet[blank.cell]);
        let ends = cells.filter(|cell| is_any(cell, &[&q::CORRECTION, &q::CORRECTED_FLOW]));
        ends.filter_map(|cell| cell.place.loop_in_pass()).max_by_key(|table| (table.pass, table.loop_index))
    }

    /// Each pipe's flow after that table, as the student has it or as it follows from their Δ's.
    fn final_flows(&self, marks: &Marks, last: LoopInPass) -> Option<Vec<Option<f64>>> {
        let (network, loops) = (self.design.network().ok()?, &self.design.balancing().ok()?.loops);
        let mut flows = vec![None; network.pipes.len()];
        for (pipe, &flow) in self.design.assumed_flows().ok()?.iter().enumerate() {
            flows[pipe] = loops.iter().flat_map(|it| &it.legs).any(|leg| leg.pipe == pipe).then_some(flow);
        }
        let last_loop = if network.method.order == Order::Sequential { last.loop_index } else { usize::MAX };
        for (id, cell) in (0..).map(CellId).zip(&self.exercise.sheet.cells) {
            if let (Some(table), Subject::Pipe(pipe)) = (cell.place.loop_in_pass(), cell.place.subject())
                && is_any(cell, &[&q::CORRECTED_FLOW])
                && (table.pass, table.loop_index) <= (last.pass, last_loop)
            {
                let leg = loops[table.loop_index].legs.iter().find(|leg| leg.pipe == pipe)?;
                flows[pipe] = Some(leg.sign * marks.value(id));
            }
        }
        Some(flows)
    }

    /// The verdict, and the student's flows beside the true ones. `None` before any Δ is entered.
    pub fn conclusion(&self, marks: &Marks) -> Option<Sheet> {
        let last = self.last_table(marks)?;
        let (network, flows) = (self.design.network().ok()?, self.final_flows(marks, last)?);
        let balanced = &self.design.balanced().ok()?.flows_lps;
        let pipes = || flows.iter().enumerate().filter_map(|(pipe, flow)| Some((pipe, (*flow)?)));
        let largest = pipes().map(|(pipe, _)| balanced[pipe].abs()).fold(0.0, f64::max);
        let (mut sheet, mut rows, mut worst) = (Sheet::default(), Vec::new(), None::<(f64, usize, CellId)>);
        for (pipe, flow) in pipes() {
            let mut at = sheet.at(&Place::pipe(network, pipe).within(Section::Final));
            let own = at.found(&OWN_FLOW, flow, msg!("hardy-from-pass", pass = last.pass + 1));
            let right = at.found(&q::BALANCED_FLOW, balanced[pipe], msg!("pressures-solved-how"));
            let gap = at.derive(&q::FLOW_GAP, own - right);
            sheet[gap].decimals = OWN_FLOW.decimals;
            let allowed = (OWN_PERCENT * balanced[pipe].abs()).max(LARGEST_PERCENT * largest) / 100.0;
            let excess = sheet[gap].value.abs() / allowed.max(f64::MIN_POSITIVE);
            if worst.is_none_or(|(most, ..)| excess > most) {
                worst = Some((excess, pipe, gap));
            }
            let name = Entry::name(&network.pipes[pipe].id);
            let entries = vec![name, direction(network, pipe, 1.0), own.into(), right.into(), gap.into()];
            let tone = if excess > 1.0 { Tone::Warn } else { Tone::Plain };
            rows.push(Row { tone, ..Row::new(Subject::Pipe(pipe), entries) });
        }
        let (excess, pipe, gap) = worst?;
        let (tone, verdict) = match (excess <= 1.0, marks.count(Verdict::is_wrong) == 0) {
            (true, true) => (Tone::Good, msg!("homework-near")),
            (true, false) => (Tone::Good, msg!("homework-near-despite")),
            (false, true) => (Tone::Water, msg!("homework-go-on")),
            (false, false) if self.form == Form::Corrections => (Tone::Warn, msg!("homework-open-table")),
            (false, false) => (Tone::Warn, msg!("homework-mend")),
        };
        let gap = OWN_FLOW.rounded_amount(sheet[gap].value.abs());
        let verdict = msg!("homework-verdict", verdict = verdict, gap = gap, pipe = &network.pipes[pipe].id);
        sheet.add_notice(tone, verdict);
        let words = [msg!("column-pipe"), msg!("column-from-to")].map(Column::Words);
        let columns = words.into_iter().chain([&OWN_FLOW, &q::BALANCED_FLOW, &q::FLOW_GAP].map(Column::Of));
        sheet.add_table(Table::new(
            "own-flows",
            msg!("homework-final", pass = last.pass + 1),
            columns.collect(),
            rows,
        ));
        sheet.add(Block::Prose(msg!("homework-near-rule", own = OWN_PERCENT, largest = LARGEST_PERCENT)));
        Some(sheet)
    }
}
