//! Changes to the hourly use and the pumping that keep their meaning.

use super::project::{Storage, UseUnit};
use super::storage::{pumping_spans, rounded_to_add_up};

impl Storage {
    /// The sum of the percentages, where it is not 100.
    pub fn stray_percent_sum(&self) -> Option<f64> {
        let sum: f64 = self.uses.iter().sum();
        (self.unit == UseUnit::Percent && (sum - 100.0).abs() > 5e-4).then_some(sum)
    }

    /// Takes the shape of `volumes`, in any unit and for any equal intervals, for a day of `max_day_m3`.
    pub fn set_pattern(&mut self, volumes: &[f64], intervals: usize, max_day_m3: f64) {
        let total: f64 = volumes.iter().sum();
        let (whole, decimals) = match self.unit {
            UseUnit::Percent => (100.0, 3),
            UseUnit::CubicMetresPerHour => (max_day_m3 * intervals as f64 / 24.0, 2),
        };
        let share_of_hour = |hour: usize| {
            if total > 0.0 {
                volumes[hour * volumes.len() / 24] / total * volumes.len() as f64 / 24.0
            } else {
                1.0 / 24.0
            }
        };
        let hours = 24 / intervals;
        let values = (0..intervals).map(|interval| {
            whole * (interval * hours..(interval + 1) * hours).map(share_of_hour).sum::<f64>()
        });
        self.uses = rounded_to_add_up(values, decimals);
    }

    pub fn reshape(&mut self, unit: UseUnit, intervals: usize, max_day_m3: f64) {
        let used = self.used();
        self.unit = unit;
        self.max_day_m3 = max_day_m3.max(1.0);
        self.set_pattern(&used, intervals, self.max_day_m3);
    }
}

/// For each hour from midnight, whether the pump runs in the middle of it.
pub(crate) fn pumping_hours(periods: &[(f64, f64)]) -> [bool; 24] {
    let spans: Vec<_> =
        periods.iter().flat_map(|&period| pumping_spans(&[period]).unwrap_or_default()).collect();
    std::array::from_fn(|hour| spans.iter().any(|&(from, to)| (from..to).contains(&(hour as f64 + 0.5))))
}

/// The periods that these hours make, joined over midnight.
pub(crate) fn periods_of(hours: [bool; 24]) -> Vec<(f64, f64)> {
    if hours == [true; 24] {
        return vec![(0.0, 24.0)];
    }
    let starts = (0..24).filter(|&hour| hours[hour] && !hours[(hour + 23) % 24]);
    let end = |start: usize| {
        (start..start + 24)
            .find(|hour| !hours[hour % 24])
            .map_or(24, |end| if end > 24 { end - 24 } else { end })
    };
    starts.map(|start| (start as f64, end(start) as f64)).collect()
}

/// An hour for a new period: the last in which the pump rests, if it ever does.
pub(crate) fn unused_period(hours: [bool; 24]) -> (f64, f64) {
    let hour = hours.iter().rposition(|is_pumping| !is_pumping).unwrap_or(23) as f64;
    (hour, hour + 1.0)
}
