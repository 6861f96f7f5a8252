//! A stage as slides, revealed in the order of a hand calculation.
