//! Moody's chart, computed from Colebrook's equation, with one pipe marked on it.

use crate::hydraulics::darcy::{LAMINAR_BELOW, TURBULENT_ABOVE, colebrook_factor};
use crate::hydraulics::{graph::Point, real::Real};
use crate::text::Arg;
use crate::worksheet::block::Tone;
use crate::worksheet::figure::{Axis, Chart, Figure, Mark, Scale, Side};

const REYNOLDS: Point = (640.0, 5e7);
const FACTORS: Point = (0.007, 0.1);
const RELATIVE_ROUGHNESSES: [f64; 7] = [0.05, 0.02, 0.005, 0.001, 0.0002, 0.00002, 0.0];

/// The axis counts in thousands, so that its labels fit a phone.
fn plotted(reynolds: f64, factor: f64) -> Point {
    (reynolds / 1000.0, factor)
}

fn is_on_chart((reynolds, factor): Point) -> bool {
    (REYNOLDS.0..=REYNOLDS.1).contains(&reynolds) && (FACTORS.0..=FACTORS.1).contains(&factor)
}

fn curve(relative_roughness: f64) -> Vec<Point> {
    let mut points = Vec::new();
    for step in 0..=40 {
        let reynolds = TURBULENT_ABOVE * (REYNOLDS.1 / TURBULENT_ABOVE).pow(f64::from(step) / 40.0);
        let factor = colebrook_factor(reynolds, relative_roughness);
        if (FACTORS.0..=FACTORS.1).contains(&factor) {
            points.push(plotted(reynolds, factor));
        }
    }
    points
}

/// The pipe is at (Re, f), on the curve of its ε/D where that is known.
pub(super) fn figure(pipe: Point, relative_roughness: Option<f64>) -> Figure {
    let laminar =
        [REYNOLDS.0, LAMINAR_BELOW].map(|reynolds| plotted(reynolds, colebrook_factor(reynolds, 0.0)));
    let mut marks = vec![
        Mark::rectangle(Tone::Ground, plotted(LAMINAR_BELOW, FACTORS.0), plotted(TURBULENT_ABOVE, FACTORS.1)),
        Mark::Line(Tone::Good, laminar.to_vec()),
    ];
    for ratio in RELATIVE_ROUGHNESSES {
        marks.push(Mark::Thin(Tone::Faint, curve(ratio)));
        let (at, side) = if ratio == 0.0 { (3e6, Side::Below) } else { (1.5e7, Side::Above) };
        let name = if ratio == 0.0 { msg!("tools-moody-smooth").into() } else { Arg::Number(ratio) };
        marks.push(Mark::Label(Tone::Faint, plotted(at, colebrook_factor(at, ratio)), side, name));
    }
    let mut legend = vec![
        (Tone::Good, msg!("tools-moody-laminar")),
        (Tone::Ground, msg!("tools-moody-transition")),
        (Tone::Faint, msg!("tools-moody-curves")),
    ];
    if let Some(ratio) = relative_roughness {
        marks.push(Mark::Line(Tone::Water, curve(ratio)));
        legend.push((Tone::Water, msg!("tools-moody-own")));
    }
    let (reynolds, factor) = (Arg::Fixed(pipe.0, 0), Arg::Fixed(pipe.1, 4));
    let caption = if is_on_chart(pipe) {
        let point = plotted(pipe.0, pipe.1);
        marks.extend([
            Mark::Dashed(Tone::Bad, vec![plotted(REYNOLDS.0, pipe.1), point, plotted(pipe.0, FACTORS.0)]),
            Mark::Dots(Tone::Bad, vec![point]),
            Mark::Label(Tone::Bad, point, Side::Above, factor.clone()),
        ]);
        msg!("tools-moody", reynolds = reynolds, factor = factor)
    } else {
        msg!("tools-moody-off", reynolds = reynolds, factor = factor)
    };
    let across =
        Axis::new(msg!("tools-moody-x"), (REYNOLDS.0 / 1000.0, REYNOLDS.1 / 1000.0), Scale::Logarithmic);
    let up = Axis::new(msg!("tools-moody-y"), FACTORS, Scale::Logarithmic);
    Chart::new(across, up, marks).figure("moody", caption, legend)
}
