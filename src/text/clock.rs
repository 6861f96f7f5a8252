//! Hours of the day, written and read as people do: 7, 18:30, 18h30, 6 pm.

use super::{Locale, numbers::eastern_digits, plain_digits};

const MINUTES_IN_AN_HOUR: f64 = 60.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum HalfDay {
    Morning,
    Afternoon,
}

/// A time as it is written. 6 pm has the hour 6.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ClockTime {
    pub hour: f64,
    pub half: Option<HalfDay>,
}

const ENDINGS: [(&str, Option<HalfDay>); 3] = [
    ("a.m. a.m am midnight minuit صباحًا صباحاً صباحا ص", Some(HalfDay::Morning)),
    ("p.m. p.m pm noon midday midi ظهرًا ظهراً ظهرا مساءً مساءا مساء م", Some(HalfDay::Afternoon)),
    ("hours heures heure hour hrs hr h ساعة سا س", None),
];
const TWELVE_IN_WORDS: &str = "midnight minuit noon midday midi";

impl ClockTime {
    pub fn read(text: &str) -> Option<Self> {
        let text =
            plain_digits(text).to_lowercase().replace("منتصف الليل", "midnight").replace("الظهر", "noon");
        let text = text.trim();
        let mut endings =
            ENDINGS.iter().flat_map(|&(words, half)| words.split(' ').map(move |word| (word, half)));
        let (digits, half) = endings
            .find_map(|(word, half)| Some((text.strip_suffix(word)?.trim(), half)))
            .unwrap_or((text, None));
        let hour =
            if TWELVE_IN_WORDS.split(' ').any(|word| word == text) { 12.0 } else { read_digits(digits)? };
        (hour <= 24.0).then_some(Self { hour, half: half.filter(|_| hour < 13.0) })
    }

    /// From 0 to 24.
    pub fn of_day(self) -> f64 {
        match self.half {
            None => self.hour,
            Some(HalfDay::Morning) => self.hour % 12.0,
            Some(HalfDay::Afternoon) => self.hour % 12.0 + 12.0,
        }
    }
}

fn read_digits(text: &str) -> Option<f64> {
    let whole =
        |digits: &str| digits.trim().parse::<u8>().ok().filter(|_| !digits.contains('+')).map(f64::from);
    let with_minutes = |hours: &str, minutes: &str| {
        let minutes = whole(minutes).filter(|&minutes| minutes < MINUTES_IN_AN_HOUR)?;
        Some(whole(hours)? + minutes / MINUTES_IN_AN_HOUR)
    };
    let text = text.replace([',', '٫'], ".");
    match text.split([':', 'h']).collect::<Vec<_>>()[..] {
        [hours, minutes] | [hours, minutes, "00" | "59"] => with_minutes(hours, minutes),
        // A spreadsheet in scientific format.
        [number] if number.contains("e+") => number.parse().ok().filter(|&hour| hour >= 0.0),
        [number] => match number.split_once('.') {
            // Nobody means 6 hours and 18 minutes by 6.30.
            Some((hours, minutes @ ("15" | "30" | "45"))) => with_minutes(hours, minutes),
            Some((hours, _)) => whole(hours).and(number.parse().ok()),
            None if number.len() == 4 => with_minutes(number.get(..2)?, number.get(2..)?),
            None => whole(number),
        },
        _ => None,
    }
}

impl Locale {
    /// 7, or 18:30.
    pub fn hour(self, hour: f64) -> String {
        let minutes = (hour * MINUTES_IN_AN_HOUR).round();
        let (hours, past) = ((minutes / MINUTES_IN_AN_HOUR).floor(), minutes % MINUTES_IN_AN_HOUR);
        if past == 0.0 || !(0.0..24.0).contains(&hours) {
            return self.number(if past == 0.0 { hours } else { hour });
        }
        self.hours_and_minutes(minutes as u64)
    }

    pub(super) fn hours_and_minutes(self, minutes: u64) -> String {
        let text = format!("{}:{:02}", minutes / 60, minutes % 60);
        if self.has_eastern_digits() { eastern_digits(&text) } else { text }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;

    #[test]
    fn reads_a_time_however_it_is_written() {
        let read = |text| ClockTime::read(text).map(ClockTime::of_day);
        for text in
            ["18:30", "18h30", "18 h 30", "18.5", "18,5", "18.30", "1830", "6:30 PM", "6.30 p.m.", "٦:٣٠ م"]
        {
            assert_eq!(read(text), Some(18.5), "{text}");
        }
        assert_eq!(
            ["midnight", "12 am", "12 noon", "24h", "06:00:00"].map(read),
            [0.0, 0.0, 12.0, 24.0, 6.0].map(Some)
        );
        for text in ["", "25", "-1", "6:75", "h", "150", "6-7", "1e1", "١ä٣"] {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn writes_minutes_only_where_there_are_some() {
        let english = Locale::from(Language::English);
        assert_eq!(
            [7.0, 18.5, 6.0 + 5.0 / 60.0, 24.0].map(|hour| english.hour(hour)),
            ["7", "18:30", "6:05", "24"]
        );
    }
}
