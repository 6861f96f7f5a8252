//! A pump's curve as a formula, fitted to its points as EPANET fits it.

use super::real::Real;

/// A steeper fit than this comes from a slip in the points.
const MOST_EXPONENT: f64 = 20.0;

/// H = shutoff − k·Q^exponent, in m for Q in L/s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PumpCurve {
    pub shutoff_m: f64,
    pub k: f64,
    pub exponent: f64,
    pub design_flow_lps: f64,
}

/// The affinity laws: flow goes with the relative speed, and head with its square.
pub(crate) fn at_speed(points: &[(f64, f64)], speed: f64) -> Vec<(f64, f64)> {
    points.iter().map(|(flow, head)| (flow * speed, head * speed * speed)).collect()
}

impl PumpCurve {
    /// One point, or three from zero flow, stand for a formula. Any others are joined by straight lines.
    pub fn is_meant_by(points: &[(f64, f64)]) -> bool {
        matches!(points, [_] | [(0.0, _), _, _])
    }

    /// `None` unless the points stand for a formula, and the head falls as the flow rises.
    pub fn through(points: &[(f64, f64)]) -> Option<Self> {
        let (shutoff_m, (flow, head), exponent) = match *points {
            // A third more head at no flow, and none at twice the flow.
            [(flow, head)] => (head * 4.0 / 3.0, (flow, head), 2.0),
            [(0.0, shutoff), (flow, head), (last_flow, last_head)]
                if flow < last_flow && head > last_head =>
            {
                let exponent =
                    libm::log((shutoff - last_head) / (shutoff - head)) / libm::log(last_flow / flow);
                (shutoff, (flow, head), exponent)
            }
            _ => return None,
        };
        let k = (shutoff_m - head) / flow.pow(exponent);
        let is_sound = shutoff_m > head.max(0.0) && flow > 0.0 && exponent <= MOST_EXPONENT && k.is_finite();
        is_sound.then_some(Self { shutoff_m, k, exponent, design_flow_lps: flow })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_passes_through(curve: PumpCurve, points: &[(f64, f64)]) {
        for &(flow, head) in points {
            assert!((curve.shutoff_m - curve.k * flow.pow(curve.exponent) - head).abs() < 1e-9, "at {flow}");
        }
    }

    #[test]
    fn the_formula_passes_through_its_points_at_any_speed() {
        let three = [(0.0, 60.0), (50.0, 48.0), (90.0, 20.0)];
        assert_passes_through(PumpCurve::through(&three).unwrap(), &three);
        let slowed = PumpCurve::through(&at_speed(&[(40.0, 30.0)], 0.5)).unwrap();
        assert_passes_through(slowed, &[(0.0, 10.0), (20.0, 7.5), (40.0, 0.0)]);
    }

    #[test]
    fn points_that_no_pump_has_are_refused() {
        for points in [
            &[(0.0, 30.0)][..],
            &[(10.0, -5.0)],
            &[(0.0, 60.0), (50.0, 70.0), (90.0, 20.0)],
            &[(0.0, 60.0), (90.0, 48.0), (50.0, 55.0)],
            &[(0.0, 60.0), (50.0, 59.999), (51.0, 0.0)],
        ] {
            assert_eq!(PumpCurve::through(points), None, "{points:?}");
        }
    }
}
