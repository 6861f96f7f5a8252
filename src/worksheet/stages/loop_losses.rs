//! The head loss of one row of a Hardy Cross table, by the project's law or a chart reading.

use super::{diameters, pipe_mut};
use crate::design::losses::{reading_factor, slope, with_fittings};
use crate::design::project::{Law, Network};
use crate::hydraulics::friction::{self, TURBULENT_ABOVE, loss_over, minor_loss, power_loss, velocity};
use crate::hydraulics::real::Real;
use crate::worksheet::{CellId, Expr, Place, Quantity, Sheet, quantities as q};
use std::rc::Rc;

pub(super) fn coefficient_quantity(law: Law) -> &'static Quantity {
    match law {
        Law::HazenWilliams => &q::HAZEN_WILLIAMS_C,
        Law::GivenFactor => &q::FRICTION_FACTOR,
        Law::Colebrook | Law::SwameeJain => &q::ROUGHNESS,
        Law::Manning => &q::MANNING_N,
        Law::GivenK => &q::RESISTANCE,
    }
}

/// The inputs that all rows share.
#[derive(Clone, Copy)]
pub(crate) struct Common {
    pub coefficient: CellId,
    pub exponent: CellId,
    pub viscosity: CellId,
    pub fittings: CellId,
    pub chart_c: Option<CellId>,
}

impl Common {
    pub fn write(sheet: &mut Sheet, network: &Network) -> Self {
        let settings = &network.friction;
        let mut whole = sheet.whole();
        Self {
            coefficient: whole.input_with(
                coefficient_quantity(settings.law),
                settings.common_coefficient(),
                |project, value| {
                    project
                        .network
                        .iter_mut()
                        .for_each(|network| network.friction.set_common_coefficient(value));
                },
            ),
            exponent: whole.input(&q::EXPONENT, settings.k_exponent, |project| {
                Some(&mut project.network.as_mut()?.friction.k_exponent)
            }),
            viscosity: whole.input(&q::VISCOSITY, settings.viscosity_m2_s, |project| {
                Some(&mut project.network.as_mut()?.friction.viscosity_m2_s)
            }),
            fittings: whole.input(&q::FITTINGS, settings.fittings_percent, |project| {
                Some(&mut project.network.as_mut()?.friction.fittings_percent)
            }),
            chart_c: network
                .chart_c()
                .map(|c| whole.input(&q::CHART_C, c, |project| project.network.as_mut()?.chart.c.as_mut())),
        }
    }
}

/// A pipe's own inputs, written once however many rows it has.
#[derive(Clone, Copy)]
pub(crate) struct PipeCells {
    pub length: CellId,
    pub diameter: CellId,
    pub coefficient: CellId,
}

impl PipeCells {
    pub fn write(
        sheet: &mut Sheet,
        network: &Network,
        pipe: usize,
        common: &Common,
        shows_coefficient: bool,
    ) -> Self {
        let (law, value) = (network.friction.law, network.friction.coefficient_of(&network.pipes[pipe]));
        let coefficient = shows_coefficient.then(|| {
            sheet.at(&Place::pipe(network, pipe)).input_with(
                coefficient_quantity(law),
                value,
                move |project, value| {
                    pipe_mut(project, pipe).into_iter().for_each(|pipe| pipe.set_coefficient(law, value));
                },
            )
        });
        Self {
            length: diameters::length(sheet, network, pipe),
            diameter: diameters::diameter(sheet, network, pipe),
            coefficient: coefficient.unwrap_or(common.coefficient),
        }
    }
}

/// One pipe at one flow.
pub(super) struct RowLoss<'a> {
    pub network: &'a Network,
    pub common: &'a Common,
    pub cells: PipeCells,
    pub place: Place,
    pub pass: usize,
    pub pipe: usize,
    pub flow: CellId,
}

impl RowLoss<'_> {
    /// The reading from another C's chart, if any, and S. Neither for a pump, or where K is given.
    pub fn slope(&self, sheet: &mut Sheet) -> (Option<CellId>, Option<CellId>) {
        let (network, pass, pipe) = (self.network, self.pass, self.pipe);
        if network.friction.law == Law::GivenK || !network.pipes[pipe].is_pipe() {
            return (None, None);
        }
        let size = sheet[self.flow].value.abs();
        let set_reading = move |project: &mut crate::design::project::Project, slope: f64| {
            if let Some(network) = &mut project.network {
                network.chart.set(pass, &network.pipes[pipe], size, slope.abs());
                network.chart.ignored = false;
            }
        };
        let Some(reading) =
            network.reading_for(pass, pipe, size).map(|reading| network.chart.readings[reading].slope)
        else {
            let formula = slope(
                network.friction.law,
                self.flow.expr().abs(),
                self.cells.diameter.expr(),
                self.slope_coefficient(sheet, size),
            );
            let cell = sheet.at(&self.place).derive(&q::SLOPE, formula);
            sheet[cell].setter = Some(Rc::new(set_reading));
            return (None, Some(cell));
        };
        let mut at = sheet.at(&self.place);
        let Some(chart_c) = self.common.chart_c else {
            return (None, Some(at.input_with(&q::SLOPE, reading, set_reading)));
        };
        let read = at.input_with(&q::CHART_SLOPE, reading, set_reading);
        let factor =
            at.derive(&q::CHART_FACTOR, reading_factor(chart_c.expr(), self.cells.coefficient.expr()));
        (Some(read), Some(at.derive(&q::SLOPE, factor * read)))
    }

    /// The pipe's coefficient, or the f that follows from its roughness.
    fn slope_coefficient(&self, sheet: &mut Sheet, size: f64) -> Expr {
        let (settings, cells) = (&self.network.friction, self.cells);
        if !matches!(settings.law, Law::Colebrook | Law::SwameeJain) {
            return cells.coefficient.expr();
        }
        let factor = settings.slope_coefficient(&self.network.pipes[self.pipe], size);
        let speed = sheet
            .at(&self.place)
            .derive(&q::VELOCITY, velocity(self.flow.expr().abs(), cells.diameter.expr()));
        let reynolds = sheet.at(&self.place).derive(
            &q::REYNOLDS,
            friction::reynolds(speed.expr(), cells.diameter.expr(), self.common.viscosity.expr()),
        );
        let relative = sheet[cells.coefficient].value / sheet[cells.diameter].value;
        let cell = match sheet[reynolds].value {
            TURBULENT_ABOVE.. if relative <= 1.0 && settings.law == Law::SwameeJain => {
                sheet.at(&self.place).derive(
                    &q::FRICTION_FACTOR,
                    friction::swamee_jain(reynolds.expr(), cells.coefficient / cells.diameter),
                )
            }
            TURBULENT_ABOVE.. if relative <= 1.0 => {
                colebrook(sheet, &self.place, factor, reynolds, cells.coefficient / cells.diameter)
            }
            _ => sheet.at(&self.place).found(
                &q::FRICTION_FACTOR,
                if size == 0.0 { 0.0 } else { factor },
                msg!("friction-not-turbulent"),
            ),
        };
        cell.expr()
    }

    /// The signed loss, and the part of it that h/Q takes where that is not all of it.
    pub fn loss(&self, sheet: &mut Sheet, slope: Option<CellId>, sign: f64) -> (CellId, CellId) {
        let (pipe, flow) = (&self.network.pipes[self.pipe], self.flow.expr());
        let mut at = sheet.at(&self.place);
        if let Some(pump) = pipe.pump_curve() {
            let shutoff = at.found(&q::PUMP_SHUTOFF, pump.shutoff_m, msg!("pump-curve-how"));
            let droop =
                at.derive(&q::PUMP_DROOP, flow.clone().sign() * pump.k * flow.abs().pow(pump.exponent));
            return (at.derive(&q::LOSS, Expr::sum([droop.expr(), shutoff.expr().signed(-sign)])), droop);
        }
        let length = match self.network.friction.fittings_percent {
            0.0 => self.cells.length.expr(),
            _ => with_fittings(self.cells.length.expr(), self.common.fittings.expr()),
        };
        let mut size = match slope {
            Some(slope) => loss_over(length, slope.expr()),
            None => {
                power_loss(self.cells.coefficient.expr(), flow.clone().abs(), self.common.exponent.expr())
            }
        };
        if pipe.minor_loss > 0.0 {
            size = size
                + minor_loss(
                    at.given(&q::MINOR_LOSS, pipe.minor_loss).expr(),
                    velocity(flow.clone().abs(), self.cells.diameter.expr()),
                );
        }
        let loss = at.derive(&q::LOSS, flow.sign() * size);
        (loss, loss)
    }
}

/// f by Colebrook's equation, shown with the f that solves it on its right.
pub(super) fn colebrook(
    sheet: &mut Sheet,
    place: &Place,
    factor: f64,
    reynolds: CellId,
    relative_roughness: Expr,
) -> CellId {
    let solved =
        sheet.at(&place.within("solved")).found(&q::FRICTION_FACTOR, factor, msg!("friction-by-iteration"));
    sheet.at(place).derive(
        &q::FRICTION_FACTOR,
        friction::colebrook_step(solved.expr(), reynolds.expr(), relative_roughness),
    )
}
