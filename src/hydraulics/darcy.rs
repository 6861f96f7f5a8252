//! Darcy's friction factor f, from the Reynolds number and the relative roughness ε/d.
//!
//! Below Re = 2000 the flow is laminar and f = 64/Re. Above 4000 it is turbulent. Each law joins
//! the two in its own way, so that the loss never jumps.

use super::real::{Real, Relation, n};
use std::f64::consts::LN_10;

pub(crate) const LAMINAR_BELOW: f64 = 2000.0;
pub(crate) const TURBULENT_ABOVE: f64 = 4000.0;
/// f·Re in laminar flow.
pub(crate) const LAMINAR_CONSTANT: f64 = 64.0;

fn by_regime<T: Real>(reynolds: T, transitional: impl FnOnce() -> T, turbulent: impl FnOnce() -> T) -> T {
    T::choose(
        reynolds.clone().compare(Relation::AtMost, LAMINAR_BELOW),
        || n::<T>(LAMINAR_CONSTANT).ratio(reynolds.clone()),
        || T::choose(reynolds.clone().compare(Relation::Below, TURBULENT_ABOVE), transitional, turbulent),
    )
}

/// Colebrook's equation solved for the f on its left; `guess` is the f on its right.
pub(crate) fn colebrook_step<T: Real>(guess: T, reynolds: T, relative_roughness: T) -> T {
    (n::<T>(2.0) * (relative_roughness / 3.7 + n::<T>(2.51) / (reynolds * guess.sqrt())).log10()).pow(-2.0)
}

/// f at any Re, with a straight line between laminar flow and what `solve` finds for turbulent flow.
fn colebrook_by<T: Real>(reynolds: T, solve: impl Fn(T) -> T) -> T {
    let last_laminar = LAMINAR_CONSTANT / LAMINAR_BELOW;
    let transitional = || {
        let rise = solve(n(TURBULENT_ABOVE)) - last_laminar;
        rise * (reynolds.clone() - LAMINAR_BELOW) / (TURBULENT_ABOVE - LAMINAR_BELOW) + last_laminar
    };
    by_regime(reynolds.clone(), transitional, || solve(reynolds.clone()))
}

/// Colebrook's f, to the last figure. No roughness is taken to be larger than the bore.
pub(crate) fn colebrook_factor(reynolds: f64, relative_roughness: f64) -> f64 {
    colebrook_by(reynolds.max(1e-9), |reynolds| solve_colebrook(reynolds, relative_roughness.min(1.0)))
}

/// Halley's method on x = 1/√f, for which the equation is x + 2·log(a + b·x) = 0. It takes two or
/// three steps, where putting f back into the equation takes a dozen.
fn solve_colebrook(reynolds: f64, relative_roughness: f64) -> f64 {
    let (a, b) = (relative_roughness / 3.7, 2.51 / reynolds);
    let mut x = 7.0;
    for _ in 0..50 {
        let (error, share) = (x + 2.0 / LN_10 * libm::log(a + b * x), b / (a + b * x));
        let (slope, curvature) = (1.0 + 2.0 / LN_10 * share, -2.0 / LN_10 * share * share);
        let step = error / (slope - error * curvature / (2.0 * slope));
        x -= step;
        // The next step would be less than a hundredth of this one's cube.
        if step.abs() < 1e-4 {
            break;
        }
    }
    1.0 / (x * x)
}

/// Colebrook's f as one formula, for a spreadsheet. From Swamee and Jain's value, seven steps give
/// about seven figures.
pub(crate) fn colebrook_formula<T: Real>(reynolds: T, relative_roughness: T) -> T {
    colebrook_by(reynolds, |reynolds| {
        let start = SwameeJain::at(reynolds.clone(), relative_roughness.clone()).factor();
        (0..7).fold(start, |guess, _| colebrook_step(guess, reynolds.clone(), relative_roughness.clone()))
    })
}

/// Colebrook's f above laminar flow, and d(ln f)/d(ln Re).
pub(crate) fn colebrook_with_trend(reynolds: f64, relative_roughness: f64) -> (f64, f64) {
    let factor = colebrook_factor(reynolds, relative_roughness);
    if reynolds < TURBULENT_ABOVE {
        let rise = (factor - LAMINAR_CONSTANT / LAMINAR_BELOW) / (reynolds - LAMINAR_BELOW).max(1e-6);
        return (factor, rise * reynolds / factor);
    }
    let share = 2.0 / LN_10 * 2.51 / (reynolds * relative_roughness / 3.7 + 2.51 / factor.sqrt());
    (factor, -2.0 * share / (1.0 + share))
}

/// Swamee and Jain's (1976) explicit form of Colebrook's equation, for turbulent flow.
pub(crate) struct SwameeJain<T> {
    viscous_term: T,
    sum: T,
    log_of_sum: T,
}

impl<T: Real> SwameeJain<T> {
    pub fn at(reynolds: T, relative_roughness: T) -> Self {
        Self::at_power(reynolds.pow(0.9), relative_roughness)
    }

    /// From Re to the power 0.9.
    fn at_power(power: T, relative_roughness: T) -> Self {
        let viscous_term = n::<T>(5.74) / power;
        let sum = relative_roughness / 3.7 + viscous_term.clone();
        Self { viscous_term, log_of_sum: sum.clone().log10(), sum }
    }

    pub fn factor(&self) -> T {
        n::<T>(0.25) / self.log_of_sum.clone().pow(2.0)
    }

    /// d(ln f)/d(ln Re).
    fn trend(&self) -> T {
        n::<T>(1.8 / LN_10) * self.viscous_term.clone() / (self.sum.clone() * self.log_of_sum.clone())
    }
}

/// Dunlop's (1991) cubic in r = Re/2000, which meets the laminar law and Swamee and Jain's with
/// their slopes, given the latter at Re = 4000. Gives the coefficients of 1, r, r² and r³.
fn dunlop_cubic<T: Real>(turbulent: SwameeJain<T>) -> [T; 4] {
    let (a, b) = (turbulent.factor(), (turbulent.trend() + 2.0) * turbulent.factor());
    [(0.0, 7.0, -1.0), (0.128, -17.0, 2.5), (-0.128, 13.0, -2.0), (0.032, -3.0, 0.5)]
        .map(|(constant, of_a, of_b)| a.clone() * of_a + b.clone() * of_b + constant)
}

fn cubic_at<T: Real>([x0, x1, x2, x3]: [T; 4], r: T) -> T {
    x0 + r.clone() * (x1 + r.clone() * (x2 + r * x3))
}

/// f at any Re, as EPANET has it.
pub(crate) fn swamee_jain_factor<T: Real>(reynolds: T, relative_roughness: T) -> T {
    by_regime(
        reynolds.clone(),
        || {
            cubic_at(
                dunlop_cubic(SwameeJain::at(n(TURBULENT_ABOVE), relative_roughness.clone())),
                reynolds.clone() / LAMINAR_BELOW,
            )
        },
        || SwameeJain::at(reynolds.clone(), relative_roughness.clone()).factor(),
    )
}

/// Swamee and Jain's f above laminar flow, and d(ln f)/d(ln Re). The solver brings a quicker way to Re^0.9.
pub(crate) fn swamee_jain_with_trend(
    reynolds: f64,
    relative_roughness: f64,
    nine_tenths_power: fn(f64) -> f64,
) -> (f64, f64) {
    let turbulent = if reynolds > TURBULENT_ABOVE { reynolds } else { TURBULENT_ABOVE };
    let law = SwameeJain::at_power(nine_tenths_power(turbulent), relative_roughness);
    if reynolds >= TURBULENT_ABOVE {
        return (law.factor(), law.trend());
    }
    let (cubic @ [_, x1, x2, x3], r) = (dunlop_cubic(law), reynolds / LAMINAR_BELOW);
    let factor = cubic_at(cubic, r);
    (factor, cubic_at([0.0, x1, 2.0 * x2, 3.0 * x3], r) / factor)
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROUGHNESSES: [f64; 5] = [0.0, 1e-5, 1e-3, 0.05, 1.0];

    #[test]
    fn colebrooks_factor_solves_his_equation() {
        for (reynolds, roughness) in
            [4e3, 1e4, 1e6, 1e9, 1e30].into_iter().flat_map(|re| ROUGHNESSES.map(|e| (re, e)))
        {
            let factor = colebrook_factor(reynolds, roughness);
            let error = colebrook_step(factor, reynolds, roughness) / factor - 1.0;
            assert!(error.abs() < 1e-13, "{reynolds} and {roughness}: {error}");
        }
    }

    #[test]
    fn neither_law_jumps_between_regimes() {
        for law in [colebrook_factor, swamee_jain_factor::<f64>, colebrook_formula::<f64>] {
            for (border, roughness) in
                ROUGHNESSES.into_iter().flat_map(|e| [(LAMINAR_BELOW, e), (TURBULENT_ABOVE, e)])
            {
                let jump = law(border + 1e-6, roughness) - law(border - 1e-6, roughness);
                assert!(jump.abs() < 1e-8, "{border} and {roughness}: {jump}");
            }
        }
    }

    #[test]
    fn the_solver_has_the_same_factor_and_its_true_slope() {
        type Factor = fn(f64, f64) -> f64;
        type WithTrend = fn(f64, f64) -> (f64, f64);
        let laws: [(Factor, WithTrend); 2] = [
            (colebrook_factor, colebrook_with_trend),
            (swamee_jain_factor, |re, roughness| swamee_jain_with_trend(re, roughness, |re| re.pow(0.9))),
        ];
        for (law, with_trend) in laws {
            for reynolds in [2100.0, 3000.0, 3900.0, 4100.0, 1e5] {
                let (factor, trend) = with_trend(reynolds, 1e-3);
                assert_eq!(factor, law(reynolds, 1e-3));
                let measured = (law(reynolds * (1.0 + 1e-6), 1e-3) / factor).ln() / 1e-6;
                assert!((trend - measured).abs() < 1e-4, "at {reynolds}: {trend}, not {measured}");
            }
        }
    }
}
