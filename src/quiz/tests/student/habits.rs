//! The honest ways to work a question. They differ in how they round, and in their units.

use super::Student;
use crate::quiz::Kind;

#[derive(Clone, Copy, PartialEq)]
pub enum Rounding {
    /// Each cell is rounded to its decimals, and the next is worked from that.
    AtEveryCell,
    /// The calculator keeps every digit.
    OnlyOnPaper,
    FourFigures,
}

pub struct Habit {
    pub name: &'static str,
    pub(super) rounding: Rounding,
    /// The blanks that are written in another unit than the page's, and what that multiplies them by.
    scales: Vec<(usize, f64)>,
}

impl Habit {
    pub const LECTURE: Self = Self::rounding("rounded at every cell", Rounding::AtEveryCell);
    pub const CALCULATOR: Self = Self::rounding("rounded only on paper", Rounding::OnlyOnPaper);

    const fn rounding(name: &'static str, rounding: Rounding) -> Self {
        Self { name, rounding, scales: Vec::new() }
    }

    fn scaled(name: &'static str, scales: Vec<(usize, f64)>) -> Self {
        Self { name, scales, ..Self::LECTURE }
    }

    pub(super) fn scale(&self, blank: usize) -> f64 {
        self.scales.iter().find(|(other, _)| *other == blank).map_or(1.0, |(_, scale)| *scale)
    }
}

impl Student {
    /// All that make sense for this question.
    pub fn habits(&self) -> Vec<Habit> {
        let mut habits =
            vec![Habit::LECTURE, Habit::CALCULATOR, Habit::rounding("four figures", Rounding::FourFigures)];
        let variants = match self.page.kind {
            Kind::Delta | Kind::Pass | Kind::NextPass => self.loop_variants(),
            Kind::TankTable => self.tables_in_volumes(),
            _ => self.flow_columns_in_cubic_metres(),
        };
        habits.extend(variants.into_iter().filter(|habit| !habit.scales.is_empty()));
        habits
    }

    fn scaling(&self, names: &[&str], scale: f64) -> Vec<(usize, f64)> {
        let blanks = (0..self.page.blanks).filter(|&blank| names.contains(&self.page.fields[blank].name));
        blanks.map(|blank| (blank, scale)).collect()
    }

    fn given(&self, name: &str) -> f64 {
        self.page.find(name, "").and_then(|field| self.page.fields[field].shown).unwrap()
    }

    fn loop_variants(&self) -> Vec<Habit> {
        let ratios = |scale| self.scaling(&["loss-ratio", "ratio-sum"], scale);
        let flows = |scale| self.scaling(&["opening-flow", "correction", "corrected-flow"], scale);
        let all_in = |name, scale: f64| Habit::scaled(name, [flows(scale), ratios(1.0 / scale)].concat());
        let mut habits = Vec::new();
        if !self.page.signs.ratio_has_divisor {
            habits.push(Habit::scaled("n·h/Q for h/Q", ratios(self.given("divisor"))));
        }
        if self.page.flow_unit == "L/s" {
            habits.push(Habit::scaled("h/Q with Q in m³/s", ratios(1000.0)));
            habits.extend([all_in("loops in m³/s", 0.001), all_in("loops in m³/h", 3.6)]);
        }
        habits
    }

    fn tables_in_volumes(&self) -> Vec<Habit> {
        let one_percent = self.given("max-day") / 100.0;
        let columns = ["pump-rate-percent", "pumped-percent", "stored-percent", "cumulative-percent"];
        let table = [&columns[..], &["surplus-percent", "deficit-percent"]].concat();
        let throughout = [&table[..], &["balancing-percent"]].concat();
        vec![
            Habit::scaled("tank table in m³", self.scaling(&throughout, one_percent)),
            Habit::scaled("tank table in m³, v₁ in percent", self.scaling(&table, one_percent)),
        ]
    }

    /// One number alone in another unit could as well be a slip, so a column needs two.
    fn flow_columns_in_cubic_metres(&self) -> Vec<Habit> {
        let is_flow_blank = |&field: &usize| field < self.page.blanks && self.page.fields[field].is_flow;
        let columns = self.page.tables.iter().flat_map(|table| {
            (0..table[0].fields.len()).map(move |column| {
                let fields = table.iter().filter_map(|row| *row.fields.get(column)?);
                fields.filter(is_flow_blank).map(|blank| (blank, 0.001)).collect::<Vec<_>>()
            })
        });
        columns.filter(|it| it.len() >= 2).map(|it| Habit::scaled("a flow column in m³/s", it)).collect()
    }
}
