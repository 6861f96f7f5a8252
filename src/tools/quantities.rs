//! The quantities that only the tools use, and the values that their inputs may take.

use super::calculation::Range;

crate::quantities! {
    DIAMETER: "q-diameter", "D", Millimetres, 0;
    SLOPE_FOR_C: "q-slope-for-c", "S", Permille, 2;
    DIAMETER_FOR_C: "q-diameter-for-c", "D", Millimetres, 0;
    FLOW_FOR_C: "q-flow-for-c", "Q", LitresPerSecond, 2;
    SLOPE_FACTOR: "q-slope-factor", "k_S", None, 2;
    DIAMETER_FACTOR: "q-diameter-factor", "k_D", None, 2;
    FLOW_FACTOR: "q-flow-factor", "k_Q", None, 2;
    MARKED_SLOPE: "q-marked-slope", "S_100", Permille, 2;
    RELATIVE_ROUGHNESS: "q-relative-roughness", "ε/D", None, 4;
    HYDRAULIC_RADIUS: "q-hydraulic-radius", "R", Metres, 3;
    VELOCITY_FORM: "q-velocity-form", "V", MetresPerSecond, 2;
    FLOW_FORM: "q-flow-form", "Q", LitresPerSecond, 2;
    LESSON_SLOPE: "q-lesson-slope", "S", Permille, 2;
    LESSON_FORM: "q-lesson-form", "h", Metres, 2;
    TOTAL_LENGTH: "q-series-length", "ΣL", Metres, 0;
    SERIES_DIAMETER: "q-series-diameter", "D_s", Millimetres, 0;
    LOSS_SHARE: "q-share-of-loss", "r", Percent, 1;
    FLOW_SHARE: "q-share-of-flow", "r", Percent, 1;
    WHOLE_PIPES: "q-whole-pipes", "N_min", None, 0;
    DEMAND_BEYOND: "q-demand-beyond", "Q_d", LitresPerSecond, 1;
    ALLOWED_SLOPE: "q-allowed-slope", "S", Permille, 0;
    CAPACITY: "q-cut-capacity", "Q", LitresPerSecond, 1;
    TOTAL_CAPACITY: "q-section-capacity", "ΣQ", LitresPerSecond, 1;
    COVER: "q-section-cover", "r", Percent, 0;
    EXTRA_DIAMETER: "q-extra-diameter", "D_new", Millimetres, 0;
    PEAK_CASE: "q-peak-case", "Q_1", LitresPerSecond, 2;
    FIRE_CASE: "q-fire-case", "Q_2", LitresPerSecond, 2;
    PRODUCED: "q-water-produced", "V_p", CubicMetresPerDay, 0;
    CONSUMED: "q-water-consumed", "V_c", CubicMetresPerDay, 0;
    LEAKAGE: "q-water-leaked", "V_f", CubicMetresPerDay, 0;
    LEAKAGE_SHARE: "q-share-leaked", "r", Percent, 1;
    LEAKAGE_FLOW: "q-flow-leaked", "Q", LitresPerSecond, 2;
}

pub(super) const FLOWS: Range = (0.001, 100_000.0);
pub(super) const DIAMETERS: Range = (1.0, 10_000.0);
pub(super) const LENGTHS: Range = (0.1, 1_000_000.0);
pub(super) const SLOPES: Range = (0.0001, 100_000.0);
pub(super) const COEFFICIENTS: Range = (1.0, 200.0);
