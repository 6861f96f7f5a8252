//! The quantities that only the tools use, and the values that their inputs may take.

use super::calculation::Range;

crate::quantities! {
    DIAMETER: "q-diameter", "D", Bore, 0;
    SLOPE_FOR_C: "q-slope-for-c", "S", Slope, 2;
    DIAMETER_FOR_C: "q-diameter-for-c", "D", Bore, 0;
    FLOW_FOR_C: "q-flow-for-c", "Q", Flow, 2;
    SLOPE_FACTOR: "q-slope-factor", "k_S", Number, 2;
    DIAMETER_FACTOR: "q-diameter-factor", "k_D", Number, 2;
    FLOW_FACTOR: "q-flow-factor", "k_Q", Number, 2;
    MARKED_SLOPE: "q-marked-slope", "S_100", Slope, 2;
    RELATIVE_ROUGHNESS: "q-relative-roughness", "ε/D", Number, 4;
    HYDRAULIC_RADIUS: "q-hydraulic-radius", "R", Length, 3;
    VELOCITY_FORM: "q-velocity-form", "V", Velocity, 2;
    FLOW_FORM: "q-flow-form", "Q", Flow, 2;
    LESSON_SLOPE: "q-lesson-slope", "S", Slope, 2;
    LESSON_FORM: "q-lesson-form", "h", Head, 2;
    TOTAL_LENGTH: "q-series-length", "ΣL", Length, 0;
    SERIES_DIAMETER: "q-series-diameter", "D_s", Bore, 0;
    LOSS_SHARE: "q-share-of-loss", "r", Share, 1;
    FLOW_SHARE: "q-share-of-flow", "r", Share, 1;
    WHOLE_PIPES: "q-whole-pipes", "N_min", Number, 0;
    DEMAND_BEYOND: "q-demand-beyond", "Q_d", Flow, 1;
    ALLOWED_SLOPE: "q-allowed-slope", "S", Slope, 0;
    CAPACITY: "q-cut-capacity", "Q", Flow, 1;
    TOTAL_CAPACITY: "q-section-capacity", "ΣQ", Flow, 1;
    COVER: "q-section-cover", "r", Share, 0;
    EXTRA_DIAMETER: "q-extra-diameter", "D_new", Bore, 0;
    PEAK_CASE: "q-peak-case", "Q_1", Flow, 2;
    FIRE_CASE: "q-fire-case", "Q_2", Flow, 2;
    PRODUCED: "q-water-produced", "V_p", DailyVolume, 0;
    CONSUMED: "q-water-consumed", "V_c", DailyVolume, 0;
    LEAKAGE: "q-water-leaked", "V_f", DailyVolume, 0;
    LEAKAGE_SHARE: "q-share-leaked", "r", Share, 1;
    LEAKAGE_FLOW: "q-flow-leaked", "Q", Flow, 2;
}

pub(super) const FLOWS: Range = (0.001, 100_000.0);
pub(super) const DIAMETERS: Range = (1.0, 10_000.0);
pub(super) const LENGTHS: Range = (0.1, 1_000_000.0);
pub(super) const SLOPES: Range = (0.0001, 100_000.0);
pub(super) const COEFFICIENTS: Range = (1.0, 200.0);
