//! The quantities of the course.

use super::Quantity;
use crate::units::Dimension;

crate::quantities! {
    // Population
    CENSUS_YEAR: "q-census-year", "t_0", Number, 0;
    DESIGN_YEAR: "q-design-year", "t", Number, 0;
    GROWTH: "q-growth", "R", Share, 0;
    PERIOD: "q-period", "Δt", Years, 0;
    PERIODS: "q-periods", "T", Number, 2;
    AREA: "q-area", "A", LandArea, 0;
    DENSITY: "q-density", "ρ", Density, 0;
    PLOTS: "q-plots", "N_p", Number, 0;
    HOUSEHOLD: "q-household", "n", People, 0;
    CENSUS_POPULATION: "q-census-population", "p_0", People, 0;
    DESIGN_POPULATION: "q-design-population", "p", People, 0;

    // Peak flow
    USE_PER_PERSON: "q-use-per-person", "q", UsePerPerson, 0;
    PEAK_SHARE: "q-peak-share", "Z", Number, 2;
    DAILY_USE: "q-daily-use", "Q_d,av", DailyUse, 0;
    PEAK_FLOW: "q-peak-flow", "Q_h,max", Flow, 2;
    DESIGN_FLOW: "q-design-flow", "Q", Flow, 2;
    LOSS_FACTOR: "q-loss-factor", "C_α", Number, 1;
    COUNT: "q-count", "n", Number, 0;
    USE_PER_UNIT: "q-use-per-unit", "q", DailyUse, 0;
    FACILITY_USE: "q-facility-use", "Q_fac", DailyVolume, 2;
    FACILITIES_ADOPTED: "q-facilities-adopted", "Q_fac", DailyVolume, 2;
    DOMESTIC_USE: "q-domestic-use", "Q_dom", DailyVolume, 2;
    AVERAGE_DAY: "q-average-day", "Q_d,av", DailyVolume, 2;
    AVERAGE_FLOW: "q-average-flow", "Q_av", Flow, 2;
    DAY_FACTOR: "q-day-factor", "K_d", Number, 1;
    MAX_DAY: "q-max-day", "Q_d,max", DailyVolume, 2;
    MAX_DAY_HOUR: "q-max-day-hour", "Q_h,av", HourlyVolume, 2;
    ALPHA: "q-alpha", "α", Number, 1;
    BETA: "q-beta", "β", Number, 2;
    HOUR_FACTOR: "q-hour-factor", "K_h", Number, 2;
    PEAK_FACTOR: "q-peak-factor", "K_p", Number, 2;
    PEAK_HOUR: "q-peak-hour", "Q_h,max", HourlyVolume, 2;
    DESIGN_HOUR_FACTOR: "q-design-hour-factor", "K", Number, 2;
    KUICHLING: "q-kuichling", "Q_f", FireFlow, 0;
    FIRE_FLOW: "q-fire-flow", "Q_f", Flow, 1;

    // Distribution and diameters
    SPREAD_FLOW: "q-spread-flow", "Q_s", Flow, 2;
    SERVING_LENGTH: "q-serving-length", "ΣL", Length, 0;
    SPECIFIC_FLOW: "q-specific-flow", "q_sp", FlowPerLength, 6;
    ROUTE_FLOW: "q-route-flow", "Q_r", Flow, 2;
    ZONE_FLOW: "q-zone-flow", "q_z", Flow, 2;
    GIVEN_DEMAND: "q-given-demand", "q_0", Flow, 2;
    DEMAND: "q-demand", "q", Flow, 2;
    SUPPLY: "q-supply", "Q_T", Flow, 2;
    ASSUMED_FLOW: "q-assumed-flow", "Q", Flow, 2;
    GIVEN_INFLOW: "q-given-inflow", "Q_in", Flow, 2;
    INFLOW: "q-inflow", "ΣQ_in", Flow, 2;
    OUTFLOW: "q-outflow", "ΣQ_out", Flow, 2;
    IMBALANCE: "q-imbalance", "e", Flow, 2;
    LENGTH: "q-length", "L", Length, 0;
    DIAMETER: "q-diameter", "d", Bore, 0;
    VELOCITY: "q-velocity", "V", Velocity, 2;
    LEAST_VELOCITY: "q-least-velocity", "V_min", Velocity, 1;
    MOST_VELOCITY: "q-most-velocity", "V_max", Velocity, 1;
    DESIGN_VELOCITY: "q-design-velocity", "V", Velocity, 1;
    NEEDED_BORE: "q-needed-bore", "d_min", Bore, 0;
    SUGGESTED_DIAMETER: "q-suggested-diameter", "d_cat", Bore, 0;
    SIZED_DIAMETER: "q-sized-diameter", "d_new", Bore, 0;
    FIRE_PRESSURE: "q-fire-pressure", "P_f", Pressure, 0;
    PRESENT_COST: "q-present-cost", "C_0", Number, 0;
    SIZED_COST: "q-sized-cost", "C_1", Number, 0;
    SAVING: "q-saving", "s", Share, 1;

    // Hardy Cross
    HAZEN_WILLIAMS_C: "q-hazen-williams-c", "C", Number, 0;
    FRICTION_FACTOR: "q-friction-factor", "f", Number, 4;
    ROUGHNESS: "q-roughness", "ε", Roughness, 2;
    MANNING_N: "q-manning-n", "n", Number, 3;
    RESISTANCE: "q-resistance", "K", Resistance, 0;
    EXPONENT: "q-exponent", "m", Number, 0;
    GRAVITY: "q-gravity", "g", Acceleration, 2;
    FRICTION_CONSTANT: "q-friction-constant", "k", Number, 2;
    FLOW_POWER: "q-flow-power", "a", Number, 2;
    BORE_POWER: "q-bore-power", "b", Number, 2;
    VISCOSITY: "q-viscosity", "ν", Viscosity, 6;
    REYNOLDS: "q-reynolds", "Re", Number, 0;
    FITTINGS: "q-fittings", "a", Share, 0;
    MINOR_LOSS: "q-minor-loss", "k", Number, 1;
    CHART_C: "q-chart-c", "C_chart", Number, 0;
    CHART_SLOPE: "q-chart-slope", "S_chart", Slope, 2;
    CHART_FACTOR: "q-chart-factor", "k_C", Number, 2;
    DIVISOR: "q-divisor", "n", Number, 0;
    TOLERANCE: "q-tolerance", "δ", Number, 0;
    PASS_COUNT: "q-pass-count", "N", Number, 0;
    EARLIER_FLOW: "q-earlier-flow", "Q", Flow, 2;
    OPENING_FLOW: "q-opening-flow", "Q_0", Flow, 2;
    SLOPE: "q-slope", "S", Slope, 2;
    LOSS: "q-loss", "h_0", Head, 2;
    LOSS_RATIO: "q-loss-ratio", "h_0/Q_0", HeadPerFlow, 3;
    LOSS_SUM: "q-loss-sum", "Σh", Head, 2;
    RATIO_SUM: "q-ratio-sum", "Σ(h/Q)", HeadPerFlow, 3;
    CLOSURE: "q-closure", "e", Share, 1;
    CORRECTION: "q-correction", "Δ", Flow, 2;
    PASS_CORRECTION: "q-pass-correction", "Δ", Flow, 3;
    NEIGHBOUR_CORRECTION: "q-neighbour-correction", "Δ′", Flow, 2;
    CORRECTED_FLOW: "q-corrected-flow", "Q_1", Flow, 2;
    HEAD_DROP: "q-head-drop", "ΔH", Head, 2;
    PUMP_SHUTOFF: "q-pump-shutoff", "H_0", Head, 2;
    PUMP_DROOP: "q-pump-droop", "h_p", Head, 2;
    FINAL_FLOW: "q-final-flow", "Q", Flow, 2;
    BALANCED_FLOW: "q-balanced-flow", "Q_g", Flow, 2;
    FLOW_GAP: "q-flow-gap", "ΔQ", Flow, 3;

    // Heights and pressures
    LEVEL: "q-level", "z", Head, 0;
    TANK_LEVEL: "q-tank-level", "z_T", Head, 0;
    STOREYS: "q-storeys", "n", Number, 0;
    LEAST_PRESSURE: "q-least-pressure", "P_min", Pressure, 0;
    MOST_PRESSURE: "q-most-pressure", "P_max", Pressure, 0;
    PIPE_LOSS: "q-pipe-loss", "h", Head, 2;
    PATH_LOSS: "q-path-loss", "Σh", Head, 2;
    NEEDED_HEIGHT: "q-needed-height", "H", Head, 2;
    LECTURE_HEIGHT: "q-lecture-height", "H_1", Head, 0;
    CRITICAL_HEIGHT: "q-critical-height", "H_2", Head, 2;
    TOWER: "q-tower", "H_T", Head, 0;
    WATER_HEIGHT: "q-water-height", "H_w", Head, 2;
    NEEDED_HEAD: "q-needed-head", "H_min", Head, 2;
    HEAD: "q-head", "H", Head, 2;
    PRESSURE: "q-pressure", "P", Pressure, 2;
    RESTING_PRESSURE: "q-resting-pressure", "P_0", Pressure, 2;
    LOWEST_PRESSURE: "q-lowest-pressure", "P_low", Pressure, 2;
    HIGHEST_PRESSURE: "q-highest-pressure", "P_high", Pressure, 2;
    FLOW: "q-flow", "Q", Flow, 2;

    // Tank volume
    USE_PERCENT: "q-use-percent", "U", Share, 3;
    USE_RATE: "q-use-rate", "Q_u", HourlyVolume, 2;
    USE_VOLUME: "q-use-volume", "U_0", Volume, 2;
    USED: "q-used", "U", Volume, 2;
    USED_PERCENT: "q-used-percent", "U_t", Share, 3;
    DAY_TOTAL: "q-day-total", "ΣU", Volume, 2;
    DAY_TOTAL_PERCENT: "q-day-total-percent", "ΣU", Share, 3;
    PUMPING_HOURS: "q-pumping-hours", "t_p", Time, 0;
    PUMP_RATE: "q-pump-rate", "Q_p", HourlyVolume, 2;
    PUMP_RATE_PERCENT: "q-pump-rate-percent", "Q_p", SharePerHour, 3;
    PUMPED: "q-pumped", "P", Volume, 2;
    PUMPED_PERCENT: "q-pumped-percent", "P", Share, 3;
    STORED: "q-stored", "s", Volume, 2;
    STORED_PERCENT: "q-stored-percent", "s", Share, 3;
    CUMULATIVE: "q-cumulative", "Σs", Volume, 2;
    CUMULATIVE_PERCENT: "q-cumulative-percent", "Σs", Share, 3;
    SURPLUS: "q-surplus", "s_max", Volume, 2;
    SURPLUS_PERCENT: "q-surplus-percent", "s_max", Share, 3;
    DEFICIT: "q-deficit", "d_max", Volume, 2;
    DEFICIT_PERCENT: "q-deficit-percent", "d_max", Share, 3;
    BALANCING_PERCENT: "q-balancing-percent", "v_1", Share, 3;
    BALANCING_VOLUME: "q-balancing-volume", "V_1", Volume, 2;
    DRAWN_VOLUME: "q-drawn-volume", "V_1", Volume, 2;
    DRAWN_PERCENT: "q-drawn-percent", "v_1", Share, 3;
    GAP_ALPHA: "q-gap-alpha", "α", Number, 3;
    GAP_BETA: "q-gap-beta", "β", Number, 3;
    CUMULATIVE_USE: "q-cumulative-use", "ΣU", Number, 3;
    CUMULATIVE_PUMPING: "q-cumulative-pumping", "ΣP", Number, 3;
    STATED_SUPPLY: "q-stated-supply", "Q_in", DailyVolume, 0;
    FIRE_HOURS: "q-fire-hours", "t_f", Time, 0;
    FIRE_VOLUME: "q-fire-volume", "V_2", Volume, 2;
    EMERGENCY_SHARE: "q-emergency-share", "r", Share, 0;
    MAINS: "q-mains", "n", Number, 0;
    OUTAGE: "q-outage", "T", Time, 0;
    EMERGENCY_VOLUME: "q-emergency-volume", "V_3", Volume, 2;
    VOLUME_SUM: "q-volume-sum", "ΣV", Volume, 2;
    TOTAL_VOLUME: "q-total-volume", "V", Volume, 0;

    // Tank design
    TANK_DIAMETER: "q-tank-diameter", "D", TankSize, 0;
    FLOOR_AREA: "q-floor-area", "A", Area, 2;
    WATER_DEPTH: "q-water-depth", "h", TankSize, 2;
    FREEBOARD: "q-freeboard", "r", TankSize, 1;
    WALL_HEIGHT: "q-wall-height", "H", TankSize, 2;
    PROPORTION: "q-proportion", "H/D", Number, 2;
    FIRE_DEPTH: "q-fire-depth", "h_f", TankSize, 2;
    INLET_VELOCITY: "q-inlet-velocity", "V_in", Velocity, 1;
    OVERFLOW_VELOCITY: "q-overflow-velocity", "V_of", Velocity, 1;
    FILL_TIME: "q-fill-time", "t_fill", Time, 1;
    DRAIN_TIME: "q-drain-time", "t_drain", Time, 1;
    OUTER_DIAMETER: "q-outer-diameter", "d_ext", Bore, 0;
    BORE: "q-bore", "d", Bore, 1;
    PIPE_COUNT: "q-pipe-count", "N", Number, 0;
    OUTLET_PEAK_VELOCITY: "q-outlet-peak-velocity", "V_peak", Velocity, 2;
    MAIN_LENGTH: "q-main-length", "L", Length, 0;
    FRICTION_LOSS: "q-friction-loss", "h_f", Head, 2;
    FITTINGS_LOSS: "q-fittings-loss", "h_m", Head, 2;
    GROUND_VOLUME: "q-ground-volume", "V_g", Volume, 0;
    GROUND_DIAMETER: "q-ground-diameter", "D_g", TankSize, 0;
    GROUND_DEPTH: "q-ground-depth", "h_g", TankSize, 1;
    LIFT: "q-lift", "H_lift", Head, 2;
    TOTAL_HEAD: "q-total-head", "H_total", Head, 2;
    EFFICIENCY: "q-efficiency", "η", Share, 0;
    POWER: "q-power", "P", Power, 2;

    // Forecast from censuses
    COUNT_YEAR: "q-count-year", "t_c", Number, 0;
    COUNTED: "q-counted", "p_c", People, 0;
    YEARS_AHEAD: "q-years-ahead", "t", Years, 0;
    PAST_PERIODS: "q-past-periods", "k", Number, 2;
    INCREASE: "q-increase", "x", People, 0;
    MEAN_INCREASE: "q-mean-increase", "x_m", People, 0;
    INCREMENT: "q-increment", "y", People, 0;
    MEAN_INCREMENT: "q-mean-increment", "y_m", People, 1;
    PERIOD_RATE: "q-period-rate", "r", Share, 2;
    MEAN_RATE: "q-mean-rate", "R", Share, 2;
    OVERALL_RATE: "q-overall-rate", "R", Share, 2;
    SATURATION: "q-saturation", "P_s", People, 0;
    TRIPLE_GAP: "q-triple-gap", "t_1", Years, 0;
    SINCE_FIRST: "q-since-first", "t_d", Years, 0;
    LOGISTIC_START: "q-logistic-start", "m", Number, 4;
    LOGISTIC_PACE: "q-logistic-pace", "n", Number, 5;
    BY_ARITHMETIC: "q-by-arithmetic", "p", People, 0;
    BY_INCREMENTS: "q-by-increments", "p", People, 0;
    BY_RATES: "q-by-rates", "p", People, 0;
    BY_ENDS: "q-by-ends", "p", People, 0;
    BY_LOGISTIC: "q-by-logistic", "p", People, 0;
    FORECAST: "q-forecast", "p_f", People, 0;

    // Daily demand and fire
    MAX_DAY_FLOW: "q-max-day-flow", "Q_max", Flow, 2;
    THOUSANDS: "q-thousands", "P", Number, 2;
    FIRE_IN_GALLONS: "q-fire-in-gallons", "F", GallonFlow, 0;
    FIRE_IN_LITRES: "q-fire-in-litres", "F", FireFlow, 0;
    FLOW_WITH_FIRE: "q-flow-with-fire", "Q_d,f", Flow, 2;

    // Branched networks
    SOURCE_HEAD: "q-source-head", "H_0", Head, 0;
    PEOPLE_ALONG: "q-people-along", "n", People, 0;
    END_DEMAND: "q-end-demand", "q_e", Flow, 2;
    PASSED_ON: "q-passed-on", "Q_t", Flow, 2;
    ROUTE_SHARE: "q-route-share", "α", Number, 0;
    BRANCH_FLOW: "q-branch-flow", "Q", Flow, 2;
    NEEDED_SOURCE_HEAD: "q-needed-source-head", "H_min", Head, 2;

    // Reservoirs
    WATER_LEVEL: "q-water-level", "z", Head, 0;
    JUNCTION_DEMAND: "q-junction-demand", "q", Flow, 2;
    TRIAL_HEAD: "q-trial-head", "H", Head, 2;
    TRIAL_FLOW: "q-trial-flow", "Q", Flow, 2;
    JUNCTION_IMBALANCE: "q-junction-imbalance", "e", Flow, 2;
    JUNCTION_HEAD: "q-junction-head", "H", Head, 2;
    HEAD_OVER_JUNCTION: "q-head-over-junction", "ΔH", Head, 2;
    RESERVOIR_FLOW: "q-reservoir-flow", "Q", Flow, 2;

    // Pumps
    PUMP_HEAD: "q-pump-head", "H_p", Head, 2;
    CURVE_A: "q-curve-a", "a", Head, 2;
    CURVE_B: "q-curve-b", "b", HeadPerFlow, 0;
    CURVE_C: "q-curve-c", "c", HeadPerFlowSquared, 0;
    CHORD: "q-chord", "m", HeadPerFlow, 0;
    CURVE_POWER: "q-curve-power", "m", Number, 3;
    IN_SERIES: "q-in-series", "n_s", Number, 0;
    IN_PARALLEL: "q-in-parallel", "n_p", Number, 0;
    RATED_SPEED: "q-rated-speed", "N_1", Number, 0;
    RUNNING_SPEED: "q-running-speed", "N_2", Number, 0;
    SPEED_RATIO: "q-speed-ratio", "s", Number, 3;
    SET_FLOW: "q-set-flow", "Q′", Flow, 2;
    SET_HEAD: "q-set-head", "H′", Head, 2;
    SET_A: "q-set-a", "a′", Head, 2;
    SET_B: "q-set-b", "b′", HeadPerFlow, 0;
    SET_C: "q-set-c", "c′", HeadPerFlowSquared, 0;
    SUCTION_LEVEL: "q-suction-level", "z_1", Head, 0;
    DELIVERY_LEVEL: "q-delivery-level", "z_2", Head, 0;
    SYSTEM_FACTOR: "q-system-factor", "k_s", HeadPerFlowSquared, 0;
    SYSTEM_LOSS: "q-system-loss", "h", Head, 2;
    SYSTEM_HEAD: "q-system-head", "H_s", Head, 2;
    OPERATING_FLOW: "q-operating-flow", "Q", Flow, 2;
    OPERATING_HEAD: "q-operating-head", "H", Head, 2;
    FLOW_OF_ONE: "q-flow-of-one", "Q_one", Flow, 2;
    HEAD_OF_ONE: "q-head-of-one", "H_one", Head, 2;
    WATER_POWER: "q-water-power", "P_w", Power, 2;

    // The day's run
    RUN_HOURS: "q-run-hours", "T", Time, 0;
    TRIED_VOLUME: "q-tried-volume", "V", Volume, 0;
    FULL_PRESSURE: "q-full-pressure", "P_full", Pressure, 0;
    SPELL_START: "q-spell-start", "t_0", Time, 0;
    SPELL_HOURS: "q-spell-hours", "Δt", Time, 0;
    EMPTY_HEIGHT: "q-empty-height", "H_min", Head, 2;
    FULL_HEIGHT: "q-full-height", "H_max", Head, 2;
    CONTENT: "q-content", "V_t", Volume, 2;
    TANK_FLOOR: "q-tank-floor", "A", Area, 2;
    DEPTH_NOW: "q-depth-now", "h_t", TankSize, 2;
    TANK_HEAD: "q-tank-head", "H_t", Head, 2;
    ASKED_FLOW: "q-asked-flow", "Q_t", Flow, 2;
    DESIGN_DRAW: "q-design-draw", "Q_0", Flow, 2;
    LOAD_FACTOR: "q-load-factor", "k", Number, 3;
    DESIGN_DEMAND: "q-design-demand", "q_0", Flow, 2;
    DEMAND_NOW: "q-demand-now", "q_t", Flow, 2;
    LOSS_TO_NODE: "q-loss-to-node", "Σh", Head, 2;
    PRESSURE_NOW: "q-pressure-now", "P_t", Pressure, 2;
    ASKED: "q-asked", "U", Volume, 2;
    ASKED_BY_FIRE: "q-asked-by-fire", "U_f", Volume, 2;
    UNDELIVERED: "q-undelivered", "U_x", Volume, 2;
    ENTERED: "q-entered", "V_in", Volume, 2;
    LEFT: "q-left", "V_out", Volume, 2;
    SPILLED: "q-spilled", "V_s", Volume, 2;
    NEXT_CONTENT: "q-next-content", "V_next", Volume, 2;
    NEXT_DEPTH: "q-next-depth", "h_next", TankSize, 2;

    // Cost
    QUANTITY: "q-quantity", "n", Number, 0;
    PIPE_QUANTITY: "q-pipe-quantity", "ΣL", Length, 1;
    PRICE: "q-price", "c", Number, 2;
    AMOUNT: "q-amount", "C", Number, 2;
    WORKS: "q-works", "C_w", Number, 2;
    CONTINGENCY_SHARE: "q-contingency-share", "a", Share, 0;
    FEES_SHARE: "q-fees-share", "b", Share, 0;
    CONTINGENCY: "q-contingency", "C_c", Number, 2;
    FEES: "q-fees", "C_f", Number, 2;
    TOTAL_COST: "q-total-cost", "C_total", Number, 2;
}

pub(crate) static RESISTANCE_AS_R: Quantity = RESISTANCE.written_as("r", Dimension::Resistance);
pub(crate) static RATIO_WITH_DIVISOR: Quantity = LOSS_RATIO.written_as("n·h_0/Q_0", Dimension::HeadPerFlow);
pub(crate) static SUM_WITH_DIVISOR: Quantity = RATIO_SUM.written_as("Σ(n·h/Q)", Dimension::HeadPerFlow);
pub(crate) static FLOW_TOLERANCE: Quantity = TOLERANCE.written_as("δ", Dimension::Flow);
pub(crate) static HEAD_TOLERANCE: Quantity = TOLERANCE.written_as("δ", Dimension::Head);
pub(crate) static PIPE_PRICE: Quantity = PRICE.written_as("c", Dimension::PricePerLength);
/// What is read from the cumulative drawing, where that is not in percent.
pub(crate) static DRAWN_AS_VOLUMES: [Quantity; 4] = [
    CUMULATIVE_USE.written_as("ΣU", Dimension::Volume),
    CUMULATIVE_PUMPING.written_as("ΣP", Dimension::Volume),
    GAP_ALPHA.written_as("α", Dimension::Volume),
    GAP_BETA.written_as("β", Dimension::Volume),
];
/// A pump's term in a sum of losses.
pub(crate) static PUMP_IN_LOOP: Quantity = LOSS.called("q-pump-in-loop");
pub(crate) static PUMP_ON_PATH: Quantity = PIPE_LOSS.called("q-pump-in-loop");
/// As a form asks for them.
pub(crate) static YEARLY_GROWTH: Quantity = GROWTH.called("q-yearly-growth");
pub(crate) static COUNTED_IN_FORM: Quantity = COUNTED.written_as("p", Dimension::Number);
/// Rows that a formula names by their places, so that it stays short enough for a phone.
pub(crate) static END_YEARS: [Quantity; 2] =
    [COUNT_YEAR.written_as("t_first", Dimension::Number), COUNT_YEAR.written_as("t_last", Dimension::Number)];
pub(crate) static END_COUNTS: [Quantity; 2] =
    [COUNTED.written_as("p_first", Dimension::People), COUNTED.written_as("p_last", Dimension::People)];
pub(crate) static TRIPLE_COUNTS: [Quantity; 3] = [
    COUNTED.written_as("P_0", Dimension::People),
    COUNTED.written_as("P_1", Dimension::People),
    COUNTED.written_as("P_2", Dimension::People),
];
pub(crate) static POINT_FLOWS: [Quantity; 3] = [
    FLOW.written_as("Q_1", Dimension::Flow),
    FLOW.written_as("Q_2", Dimension::Flow),
    FLOW.written_as("Q_3", Dimension::Flow),
];
pub(crate) static POINT_HEADS: [Quantity; 3] = [
    PUMP_HEAD.written_as("H_1", Dimension::Head),
    PUMP_HEAD.written_as("H_2", Dimension::Head),
    PUMP_HEAD.written_as("H_3", Dimension::Head),
];
pub(crate) static SET_FLOWS: [Quantity; 3] = [
    SET_FLOW.written_as("Q′_1", Dimension::Flow),
    SET_FLOW.written_as("Q′_2", Dimension::Flow),
    SET_FLOW.written_as("Q′_3", Dimension::Flow),
];
pub(crate) static SET_HEADS: [Quantity; 3] = [
    SET_HEAD.written_as("H′_1", Dimension::Head),
    SET_HEAD.written_as("H′_2", Dimension::Head),
    SET_HEAD.written_as("H′_3", Dimension::Head),
];
pub(crate) static CHORDS: [Quantity; 2] =
    [CHORD.written_as("m_12", Dimension::HeadPerFlow), CHORD.written_as("m_23", Dimension::HeadPerFlow)];
pub(crate) static INCREASE_SUM: Quantity = INCREASE.written_as("Σx", Dimension::People);
pub(crate) static INCREMENT_SUM: Quantity = INCREMENT.written_as("Σy", Dimension::People);

/// Inputs whose fields get a ± button, since a phone's number pad may have no minus.
pub(crate) static MAY_BE_NEGATIVE: &[&Quantity] = &[
    &ASSUMED_FLOW,
    &LEVEL,
    &TANK_LEVEL,
    &DEMAND,
    &GIVEN_DEMAND,
    &GROWTH,
    &HEAD,
    &SOURCE_HEAD,
    &WATER_LEVEL,
    &JUNCTION_DEMAND,
    &TRIAL_HEAD,
    &CURVE_B,
    &SUCTION_LEVEL,
    &DELIVERY_LEVEL,
    &EMPTY_HEIGHT,
];
