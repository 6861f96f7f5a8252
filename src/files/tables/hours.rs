//! The hours beside a day's use: periods such as 7-8, or single times.

use crate::design::Outcome;
use crate::design::periods::{between, end_on_clock, length, order_round_the_clock, start_on_clock};
use crate::text::{ClockTime, HalfDay, plain_digits};

const SEPARATORS: [&str; 9] = ["->", "-", "→", "~", "to", "à", " a ", "إلى", "الى"];
const OPENINGS: [&str; 4] = ["from", "de", "من", "hour"];
/// With fewer single times than this, one longer step is no sign of a missing row.
const FEWEST_IN_A_SERIES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Hours {
    Period(ClockTime, ClockTime),
    Time(ClockTime),
}

impl Hours {
    pub fn read(text: &str) -> Option<Self> {
        let text = plain_digits(text).to_lowercase();
        let text = text.trim().trim_matches(['(', ')', '[', ']']);
        let text = OPENINGS.iter().find_map(|word| text.strip_prefix(word)).unwrap_or(text);
        let period = |separator: &&str| {
            let (from, to) = text.split_once(separator)?;
            Some(Self::Period(ClockTime::read(from)?, ClockTime::read(to)?))
        };
        SEPARATORS.iter().find_map(period).or_else(|| ClockTime::read(text).map(Self::Time))
    }

    pub fn start(self) -> ClockTime {
        let (Self::Period(start, _) | Self::Time(start)) = self;
        start
    }
}

/// From and to, where a table writes both. Names any gap or overlap.
pub(super) fn periods(written: &[(ClockTime, ClockTime)]) -> Outcome<Vec<(f64, f64)>> {
    let plain: Vec<_> = written.iter().map(|&(from, to)| on_the_clock(from, to)).collect();
    // Typed from right to left, 6-7 is often stored as 7-6.
    let mirrored = written.iter().map(|&(to, from)| on_the_clock(from, to)).collect();
    let cause = match order_round_the_clock(&plain) {
        Ok(_) => return Ok(plain),
        Err(cause) => cause,
    };
    [Some(mirrored), on_a_twelve_hour_dial(written)]
        .into_iter()
        .flatten()
        .find(|it: &Vec<_>| order_round_the_clock(it).is_ok())
        .ok_or(cause)
}

fn on_the_clock(mut from: ClockTime, to: ClockTime) -> (f64, f64) {
    // In "6-8 pm" both are in the evening, and in "10-2 pm" the first is not.
    if let (None, Some(half), true) = (from.half, to.half, from.hour < 13.0) {
        let other = if half == HalfDay::Morning { HalfDay::Afternoon } else { HalfDay::Morning };
        from.half = Some(if from.hour % 12.0 < to.hour % 12.0 { half } else { other });
    }
    // Some tables end an hour at 6:59.
    let end = if to.of_day().fract() > 0.98 { to.of_day().ceil() } else { to.of_day() };
    (start_on_clock(from.of_day()), if end == 0.0 { 24.0 } else { end })
}

/// 12-2, 2-4 and so on, twice round. It starts in the morning unless it says otherwise.
fn on_a_twelve_hour_dial(written: &[(ClockTime, ClockTime)]) -> Option<Vec<(f64, f64)>> {
    let &(first, second) = written.first()?;
    let mut reached =
        if first.half.or(second.half).is_some() { on_the_clock(first, second).0 } else { first.hour % 12.0 };
    let follow = |(from, to): &(ClockTime, ClockTime)| {
        let start = reached;
        reached = (start + (to.hour - from.hour).rem_euclid(12.0)) % 24.0;
        let joins = from.hour.max(to.hour) < 13.0 && (from.hour % 12.0 - start % 12.0).abs() < 1e-6;
        joins.then_some((start, if reached == 0.0 { 24.0 } else { reached }))
    };
    written.iter().map(follow).collect()
}

/// Each time starts its period. In a column that runs up to 24, such as 1 to 24, each ends it.
pub(super) fn periods_between(times: &[f64], are_ends: bool) -> Outcome<Vec<(f64, f64)>> {
    let count = times.len();
    let are_ends = are_ends || times.last() == Some(&24.0);
    let period = |row: usize| {
        let (from, to) = if are_ends {
            (times[(row + count - 1) % count], times[row])
        } else {
            (times[row], times[(row + 1) % count])
        };
        (start_on_clock(from), if to == 0.0 { 24.0 } else { to })
    };
    let periods: Vec<_> = (0..count).map(period).collect();
    if let Some(pair) = times.windows(2).find(|pair| pair[0] == pair[1]) {
        return Err(msg!("tables-hour-twice", hour = crate::text::Arg::Hour(pair[0])));
    }
    order_round_the_clock(&periods)?;

    // In an even series, a longer step is a row that is missing.
    let step = periods.iter().copied().map(length).fold(24.0, f64::min);
    let longer: Vec<_> = periods.iter().filter(|&&period| length(period) > 1.5 * step).collect();
    match longer.first() {
        Some(&&(from, to)) if count >= FEWEST_IN_A_SERIES && 4 * longer.len() < count => {
            let (from, to) = if are_ends { (from, (to - step).rem_euclid(24.0)) } else { (from + step, to) };
            Err(between(msg!("use-gap"), from, end_on_clock(to)))
        }
        _ => Ok(periods),
    }
}
