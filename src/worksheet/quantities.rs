//! The quantities of the course.

crate::quantities! {
    // Population
    CENSUS_YEAR: "q-census-year", "t_0", None, 0;
    DESIGN_YEAR: "q-design-year", "t", None, 0;
    GROWTH: "q-growth", "R", Percent, 0;
    PERIOD: "q-period", "Δt", Years, 0;
    PERIODS: "q-periods", "T", None, 2;
    AREA: "q-area", "A", Hectares, 0;
    DENSITY: "q-density", "ρ", PersonsPerHectare, 0;
    PLOTS: "q-plots", "N_p", None, 0;
    HOUSEHOLD: "q-household", "n", Persons, 0;
    CENSUS_POPULATION: "q-census-population", "p_0", Persons, 0;
    DESIGN_POPULATION: "q-design-population", "p", Persons, 0;

    // Peak flow
    USE_PER_PERSON: "q-use-per-person", "q", LitresPerPersonDay, 0;
    PEAK_SHARE: "q-peak-share", "Z", None, 2;
    DAILY_USE: "q-daily-use", "Q_d,av", LitresPerDay, 0;
    PEAK_FLOW: "q-peak-flow", "Q_h,max", LitresPerSecond, 2;
    DESIGN_FLOW: "q-design-flow", "Q", LitresPerSecond, 2;
    LOSS_FACTOR: "q-loss-factor", "C_α", None, 1;
    COUNT: "q-count", "n", None, 0;
    USE_PER_UNIT: "q-use-per-unit", "q", LitresPerDay, 0;
    FACILITY_USE: "q-facility-use", "Q_fac", CubicMetresPerDay, 2;
    FACILITIES_ADOPTED: "q-facilities-adopted", "Q_fac", CubicMetresPerDay, 2;
    DOMESTIC_USE: "q-domestic-use", "Q_dom", CubicMetresPerDay, 2;
    AVERAGE_DAY: "q-average-day", "Q_d,av", CubicMetresPerDay, 2;
    AVERAGE_FLOW: "q-average-flow", "Q_av", LitresPerSecond, 2;
    DAY_FACTOR: "q-day-factor", "K_d", None, 1;
    MAX_DAY: "q-max-day", "Q_d,max", CubicMetresPerDay, 2;
    MAX_DAY_HOUR: "q-max-day-hour", "Q_h,av", CubicMetresPerHour, 2;
    ALPHA: "q-alpha", "α", None, 1;
    BETA: "q-beta", "β", None, 2;
    HOUR_FACTOR: "q-hour-factor", "K_h", None, 2;
    PEAK_FACTOR: "q-peak-factor", "K_p", None, 2;
    PEAK_HOUR: "q-peak-hour", "Q_h,max", CubicMetresPerHour, 2;
    DESIGN_HOUR_FACTOR: "q-design-hour-factor", "K", None, 2;
    KUICHLING: "q-kuichling", "Q_f", LitresPerMinute, 0;
    FIRE_FLOW: "q-fire-flow", "Q_f", LitresPerSecond, 1;

    // Distribution and diameters
    SPREAD_FLOW: "q-spread-flow", "Q_s", LitresPerSecond, 2;
    SERVING_LENGTH: "q-serving-length", "ΣL", Metres, 0;
    SPECIFIC_FLOW: "q-specific-flow", "q_sp", LitresPerSecondMetre, 6;
    ROUTE_FLOW: "q-route-flow", "Q_r", LitresPerSecond, 2;
    ZONE_FLOW: "q-zone-flow", "q_z", LitresPerSecond, 2;
    GIVEN_DEMAND: "q-given-demand", "q_0", LitresPerSecond, 2;
    DEMAND: "q-demand", "q", LitresPerSecond, 2;
    SUPPLY: "q-supply", "Q_T", LitresPerSecond, 2;
    ASSUMED_FLOW: "q-assumed-flow", "Q", LitresPerSecond, 2;
    INFLOW: "q-inflow", "ΣQ_in", LitresPerSecond, 2;
    OUTFLOW: "q-outflow", "ΣQ_out", LitresPerSecond, 2;
    IMBALANCE: "q-imbalance", "e", LitresPerSecond, 2;
    LENGTH: "q-length", "L", Metres, 0;
    DIAMETER: "q-diameter", "d", Millimetres, 0;
    VELOCITY: "q-velocity", "V", MetresPerSecond, 2;
    LEAST_VELOCITY: "q-least-velocity", "V_min", MetresPerSecond, 1;
    MOST_VELOCITY: "q-most-velocity", "V_max", MetresPerSecond, 1;
    DESIGN_VELOCITY: "q-design-velocity", "V", MetresPerSecond, 1;
    NEEDED_BORE: "q-needed-bore", "d_min", Millimetres, 0;
    SUGGESTED_DIAMETER: "q-suggested-diameter", "d_cat", Millimetres, 0;
    SIZED_DIAMETER: "q-sized-diameter", "d_new", Millimetres, 0;
    PRESENT_COST: "q-present-cost", "C_0", None, 0;
    SIZED_COST: "q-sized-cost", "C_1", None, 0;
    SAVING: "q-saving", "s", Percent, 1;

    // Hardy Cross
    HAZEN_WILLIAMS_C: "q-hazen-williams-c", "C", None, 0;
    FRICTION_FACTOR: "q-friction-factor", "f", None, 4;
    ROUGHNESS: "q-roughness", "ε", Millimetres, 2;
    MANNING_N: "q-manning-n", "n", None, 3;
    RESISTANCE: "q-resistance", "K", None, 0;
    EXPONENT: "q-exponent", "m", None, 0;
    VISCOSITY: "q-viscosity", "ν", SquareMetresPerSecond, 6;
    REYNOLDS: "q-reynolds", "Re", None, 0;
    FITTINGS: "q-fittings", "a", Percent, 0;
    MINOR_LOSS: "q-minor-loss", "k", None, 1;
    CHART_C: "q-chart-c", "C_chart", None, 0;
    CHART_SLOPE: "q-chart-slope", "S_chart", Permille, 2;
    CHART_FACTOR: "q-chart-factor", "k_C", None, 2;
    DIVISOR: "q-divisor", "n", None, 0;
    TOLERANCE: "q-tolerance", "δ", None, 0;
    EARLIER_FLOW: "q-earlier-flow", "Q", LitresPerSecond, 2;
    OPENING_FLOW: "q-opening-flow", "Q_0", LitresPerSecond, 2;
    SLOPE: "q-slope", "S", Permille, 2;
    LOSS: "q-loss", "h_0", Metres, 2;
    LOSS_RATIO: "q-loss-ratio", "h_0/Q_0", MetresPerLitreSecond, 3;
    LOSS_SUM: "q-loss-sum", "Σh", Metres, 2;
    RATIO_SUM: "q-ratio-sum", "Σ(h/Q)", MetresPerLitreSecond, 3;
    CLOSURE: "q-closure", "e", Percent, 1;
    CORRECTION: "q-correction", "Δ", LitresPerSecond, 2;
    PASS_CORRECTION: "q-pass-correction", "Δ", LitresPerSecond, 3;
    CORRECTED_FLOW: "q-corrected-flow", "Q_1", LitresPerSecond, 2;
    HEAD_DROP: "q-head-drop", "ΔH", Metres, 2;
    PUMP_SHUTOFF: "q-pump-shutoff", "H_0", Metres, 2;
    PUMP_DROOP: "q-pump-droop", "h_p", Metres, 2;
    FINAL_FLOW: "q-final-flow", "Q", LitresPerSecond, 2;
    BALANCED_FLOW: "q-balanced-flow", "Q_g", LitresPerSecond, 2;
    FLOW_GAP: "q-flow-gap", "ΔQ", LitresPerSecond, 3;

    // Heights and pressures
    LEVEL: "q-level", "z", Metres, 0;
    TANK_LEVEL: "q-tank-level", "z_T", Metres, 0;
    STOREYS: "q-storeys", "n", None, 0;
    LEAST_PRESSURE: "q-least-pressure", "P_min", Metres, 0;
    MOST_PRESSURE: "q-most-pressure", "P_max", Metres, 0;
    PIPE_LOSS: "q-pipe-loss", "h", Metres, 2;
    PATH_LOSS: "q-path-loss", "Σh", Metres, 2;
    NEEDED_HEIGHT: "q-needed-height", "H", Metres, 2;
    LECTURE_HEIGHT: "q-lecture-height", "H_1", Metres, 0;
    CRITICAL_HEIGHT: "q-critical-height", "H_2", Metres, 2;
    TOWER: "q-tower", "H_T", Metres, 0;
    WATER_HEIGHT: "q-water-height", "H_w", Metres, 2;
    HEAD: "q-head", "H", Metres, 2;
    PRESSURE: "q-pressure", "P", Metres, 2;
    RESTING_PRESSURE: "q-resting-pressure", "P_0", Metres, 2;
    LOWEST_PRESSURE: "q-lowest-pressure", "P_low", Metres, 2;
    HIGHEST_PRESSURE: "q-highest-pressure", "P_high", Metres, 2;
    FLOW: "q-flow", "Q", LitresPerSecond, 2;

    // Tank volume
    USE_PERCENT: "q-use-percent", "U", Percent, 3;
    USE_RATE: "q-use-rate", "Q_u", CubicMetresPerHour, 2;
    USED: "q-used", "U", CubicMetres, 2;
    USED_PERCENT: "q-used-percent", "U_t", Percent, 3;
    DAY_TOTAL: "q-day-total", "ΣU", CubicMetres, 2;
    DAY_TOTAL_PERCENT: "q-day-total-percent", "ΣU", Percent, 3;
    PUMPING_HOURS: "q-pumping-hours", "t_p", Hours, 0;
    PUMP_RATE: "q-pump-rate", "Q_p", CubicMetresPerHour, 2;
    PUMP_RATE_PERCENT: "q-pump-rate-percent", "Q_p", PercentPerHour, 3;
    PUMPED: "q-pumped", "P", CubicMetres, 2;
    PUMPED_PERCENT: "q-pumped-percent", "P", Percent, 3;
    STORED: "q-stored", "s", CubicMetres, 2;
    STORED_PERCENT: "q-stored-percent", "s", Percent, 3;
    CUMULATIVE: "q-cumulative", "Σs", CubicMetres, 2;
    CUMULATIVE_PERCENT: "q-cumulative-percent", "Σs", Percent, 3;
    SURPLUS: "q-surplus", "s_max", CubicMetres, 2;
    SURPLUS_PERCENT: "q-surplus-percent", "s_max", Percent, 3;
    DEFICIT: "q-deficit", "d_max", CubicMetres, 2;
    DEFICIT_PERCENT: "q-deficit-percent", "d_max", Percent, 3;
    BALANCING_PERCENT: "q-balancing-percent", "v_1", Percent, 3;
    BALANCING_VOLUME: "q-balancing-volume", "V_1", CubicMetres, 2;
    DRAWN_VOLUME: "q-drawn-volume", "V_1", CubicMetres, 2;
    DRAWN_PERCENT: "q-drawn-percent", "v_1", Percent, 3;
    GAP_ALPHA: "q-gap-alpha", "α", None, 3;
    GAP_BETA: "q-gap-beta", "β", None, 3;
    CUMULATIVE_USE: "q-cumulative-use", "ΣU", None, 3;
    CUMULATIVE_PUMPING: "q-cumulative-pumping", "ΣP", None, 3;
    STATED_SUPPLY: "q-stated-supply", "Q_in", CubicMetresPerDay, 0;
    FIRE_HOURS: "q-fire-hours", "t_f", Hours, 0;
    FIRE_VOLUME: "q-fire-volume", "V_2", CubicMetres, 2;
    EMERGENCY_SHARE: "q-emergency-share", "r", Percent, 0;
    MAINS: "q-mains", "n", None, 0;
    OUTAGE: "q-outage", "T", Hours, 0;
    EMERGENCY_VOLUME: "q-emergency-volume", "V_3", CubicMetres, 2;
    VOLUME_SUM: "q-volume-sum", "ΣV", CubicMetres, 2;
    TOTAL_VOLUME: "q-total-volume", "V", CubicMetres, 0;

    // Tank design
    TANK_DIAMETER: "q-tank-diameter", "D", Metres, 0;
    FLOOR_AREA: "q-floor-area", "A", SquareMetres, 2;
    WATER_DEPTH: "q-water-depth", "h", Metres, 2;
    FREEBOARD: "q-freeboard", "r", Metres, 1;
    WALL_HEIGHT: "q-wall-height", "H", Metres, 2;
    PROPORTION: "q-proportion", "H/D", None, 2;
    FIRE_DEPTH: "q-fire-depth", "h_f", Metres, 2;
    INLET_VELOCITY: "q-inlet-velocity", "V_in", MetresPerSecond, 1;
    OVERFLOW_VELOCITY: "q-overflow-velocity", "V_of", MetresPerSecond, 1;
    FILL_TIME: "q-fill-time", "t_fill", Hours, 1;
    DRAIN_TIME: "q-drain-time", "t_drain", Hours, 1;
    OUTER_DIAMETER: "q-outer-diameter", "d_ext", Millimetres, 0;
    BORE: "q-bore", "d", Millimetres, 1;
    PIPE_COUNT: "q-pipe-count", "N", None, 0;
    MAIN_LENGTH: "q-main-length", "L", Metres, 0;
    FRICTION_LOSS: "q-friction-loss", "h_f", Metres, 2;
    FITTINGS_LOSS: "q-fittings-loss", "h_m", Metres, 2;
    GROUND_VOLUME: "q-ground-volume", "V_g", CubicMetres, 0;
    GROUND_DIAMETER: "q-ground-diameter", "D_g", Metres, 0;
    GROUND_DEPTH: "q-ground-depth", "h_g", Metres, 1;
    LIFT: "q-lift", "H_lift", Metres, 2;
    TOTAL_HEAD: "q-total-head", "H_total", Metres, 2;
    EFFICIENCY: "q-efficiency", "η", Percent, 0;
    POWER: "q-power", "P", Kilowatts, 2;

    // Cost
    QUANTITY: "q-quantity", "n", None, 0;
    PIPE_QUANTITY: "q-pipe-quantity", "ΣL", Metres, 1;
    PRICE: "q-price", "c", None, 2;
    AMOUNT: "q-amount", "C", None, 2;
    WORKS: "q-works", "C_w", None, 2;
    CONTINGENCY_SHARE: "q-contingency-share", "a", Percent, 0;
    FEES_SHARE: "q-fees-share", "b", Percent, 0;
    CONTINGENCY: "q-contingency", "C_c", None, 2;
    FEES: "q-fees", "C_f", None, 2;
    TOTAL_COST: "q-total-cost", "C_total", None, 2;
}
