//! What to make of a solved pipe: warnings, the other forms of its formula, and the table of C.

use super::calculation::Calculation;
use super::one_pipe::{Law, Pipe};
use super::{hazen_williams as hw, quantities as t};
use crate::hydraulics::darcy::{LAMINAR_BELOW, TURBULENT_ABOVE};
use crate::hydraulics::friction::{hazen_williams_slope, loss_over};
use crate::hydraulics::si;
use crate::units::Dimension;
use crate::worksheet::Subject;
use crate::worksheet::block::{Block, Column, Entry, Row, Table, Tone};

/// In m/s: below the first sediment settles, above the second Hazen-Williams was not fitted, and
/// no main is run above the third.
const VELOCITIES: (f64, f64, f64) = (0.3, 3.0, 6.0);
/// In m: more than the whole head of most networks.
const GREAT_LOSS: f64 = 100.0;
const NARROWEST_FITTED_MM: f64 = 50.0;
const REAL_C: std::ops::RangeInclusive<f64> = 40.0..=160.0;
const REAL_TURBULENT_FACTOR: std::ops::RangeInclusive<f64> = 0.006..=0.1;

pub(super) fn warn(work: &mut Calculation, pipe: &Pipe) {
    let [velocity, loss, reynolds, diameter, coefficient] =
        [pipe.velocity, pipe.loss, pipe.reynolds, pipe.diameter, pipe.coefficient]
            .map(|cell| work.value(cell));
    let shown = |cell| work.sheet[cell].arg();
    let (slow, fast, impossible) = VELOCITIES;
    let is_empirical = pipe.law == Law::HazenWilliams;
    let is_turbulent = reynolds >= TURBULENT_ABOVE;
    let mut warnings = Vec::new();
    if velocity > impossible {
        let message = msg!(
            "tools-not-physical",
            velocity = shown(pipe.velocity),
            loss = shown(pipe.loss),
            velocity_unit = Dimension::Velocity,
            head_unit = Dimension::Head
        );
        warnings.push((Tone::Bad, message));
    } else if loss > GREAT_LOSS {
        warnings
            .push((Tone::Warn, msg!("tools-great-loss", loss = shown(pipe.loss), unit = Dimension::Head)));
    }
    let cautions = [
        (
            velocity > fast && velocity <= impossible,
            msg!("tools-fast", most = fast, unit = Dimension::Velocity),
        ),
        (velocity < slow, msg!("tools-slow", least = slow, unit = Dimension::Velocity)),
        (
            is_empirical && (!is_turbulent || velocity > fast || diameter < NARROWEST_FITTED_MM),
            msg!(
                "tools-beyond-hazen-williams",
                reynolds = TURBULENT_ABOVE,
                most = fast,
                least = NARROWEST_FITTED_MM,
                velocity_unit = Dimension::Velocity,
                bore_unit = Dimension::Bore
            ),
        ),
        (is_empirical && !REAL_C.contains(&coefficient), msg!("tools-odd-c")),
        (!is_empirical && reynolds <= LAMINAR_BELOW, msg!("tools-laminar")),
        (!is_empirical && reynolds > LAMINAR_BELOW && !is_turbulent, msg!("tools-transitional")),
        (
            !is_empirical && is_turbulent && !REAL_TURBULENT_FACTOR.contains(&coefficient),
            msg!("tools-odd-factor"),
        ),
    ];
    warnings.extend(cautions.into_iter().filter(|(applies, _)| *applies).map(|(_, text)| (Tone::Warn, text)));
    for (tone, message) in warnings {
        work.sheet.add_notice(tone, message);
    }
}

pub(super) fn compare_forms(work: &mut Calculation, pipe: &Pipe) {
    let (diameter, slope, c) = (pipe.diameter, pipe.slope, pipe.coefficient);
    let radius = work.derive(&t::HYDRAULIC_RADIUS, si::bore(diameter.expr()) / 4.0);
    let in_lessons =
        work.derive(&t::LESSON_SLOPE, hazen_williams_slope(pipe.flow.expr(), diameter.expr(), c.expr()));
    let forms = vec![
        work.derive(&t::VELOCITY_FORM, hw::velocity_form(radius.expr(), slope.expr(), c.expr())),
        work.derive(&t::FLOW_FORM, hw::flow_form(diameter.expr(), slope.expr(), c.expr())),
        in_lessons,
        work.derive(&t::LESSON_FORM, loss_over(pipe.length.expr(), in_lessons.expr())),
    ];
    work.sheet.add_section(msg!("tools-other-forms"), msg!("tools-constants"));
    work.sheet.add(Block::Steps(forms));
}

/// Tints the materials that have the pipe's C.
pub(super) fn list_materials(work: &mut Calculation, pipe: &Pipe) {
    let c = work.value(pipe.coefficient).round();
    let rows = hw::materials().map(|(name, least, most)| {
        let value = if least == most {
            Entry::name(least)
        } else {
            Entry::name(msg!("tools-span", least = least, most = most))
        };
        let tone = if (least..=most).contains(&c) { Tone::Water } else { Tone::Plain };
        Row { tone, ..Row::new(Subject::None, vec![Entry::name(name), value]) }
    });
    let columns =
        vec![Column::Words(msg!("tools-material")), Column::Words(work.sheet[pipe.coefficient].label())];
    work.sheet.add_table(Table::new("materials", msg!("tools-materials"), columns, rows.to_vec()));
}
