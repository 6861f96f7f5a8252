//! A day's use, from the clipboard and from files.

use super::*;
use crate::design::periods::DayUse;
use crate::design::project::UseUnit;

const QUARTERS: [(f64, f64); 4] = [(0.0, 6.0), (6.0, 12.0), (12.0, 18.0), (18.0, 24.0)];
const UNEVEN: [(f64, f64); 4] = [(7.0, 8.0), (8.0, 17.0), (17.0, 18.5), (18.5, 7.0)];

#[track_caller]
fn paste(text: &str) -> DayUse {
    pasted_use(text, ENGLISH).unwrap_or_else(|cause| panic!("{text}: {}", ENGLISH.text(&cause)))
}

fn refusal(text: &str) -> String {
    ENGLISH.text(&pasted_use(text, ENGLISH).expect_err(text))
}

fn hourly(first: usize, line: impl Fn(usize, usize) -> String) -> String {
    (0..24).map(|row| line(first + row, 40 + row * 7 % 50) + "\n").collect()
}

#[test]
fn reads_a_day_however_it_is_laid_out() {
    for text in [
        "10.5\r\n30\r\n40\r\n19.5\r\n",
        "Use (m3/h)\n10.5\n30\n40\n19.5\n100",
        "Heure\tConsommation\n0-6\t10,5 %\n6-12\t30 %\n12-18\t40 %\n18-24\t19,5 %\nTotal\t100 %",
        "hour\t1.5\n00:00\t10.5\n06:00\t30\n12:00\t40\n18:00\t19.5",
        "من\tإلى\tالاستهلاك\n٠\t٦\t١٠٫٥\n٦\t١٢\t٣٠\n١٢\t١٨\t٤٠\n١٨\t٢٤\t١٩٫٥\nالمجموع\t\t١٠٠",
        "Hour\t0\t6\t12\t18\tSum\nUse\t10.5\t30\t40\t19.5\t100",
        "10.5\t30\t40\t19.5",
        "10,5 30 40 19,5",
        "10,5; 30; 40; 19,5;",
        "10.5, 30, 40, 19.5",
        "10.5,30,40,19.5",
        "hour,use\n0-6,10.5\n6-12,30\n12-18,40\n18-24,19.5",
        "0 - 6 10,5\n6 - 12 30\n12 - 18 40\n18 - 24 19,5",
        "\"0-6\",\"10.5\"\n\"6-12\",\"30\"\n\"12-18\",\"40\"\n\"18-24\",\"19.5\"",
        "0 10.5\n6 30\n12 40\n18 19.5",
        "6\t10.5\n12\t30\n18\t40\n24\t19.5",
        "1\t10.5\n2\t30\n3\t40\n4\t19.5",
        "12-6\t10.5\n6-12\t30\n12-6\t40\n6-12\t19.5",
        "6-0\t10.5\n12-6\t30\n18-12\t40\n24-18\t19.5",
        "Time\tCumulative\n0\t0\n6\t10.5\n12\t40.5\n18\t80.5\n24\t100",
        "No\tHours\tDemand\tCumulative demand\n1\t0-6\t10.5\t10.5\n2\t6-12\t30\t40.5\n3\t12-18\t40\t80.5\n4\t18-24\t19.5\t100",
    ] {
        let day = paste(text);
        assert_eq!(day.values, [10.5, 30.0, 40.0, 19.5], "{text}");
        assert!(day.hours.is_none_or(|hours| hours == QUARTERS), "{text}");
    }
}

#[test]
fn keeps_uneven_hours_however_they_are_written() {
    for text in [
        "7-8\t30\n8-17\t35\n17-18:30\t30\n18:30-7\t5",
        "7 am to 8 am 30%\n8 am to 5 pm 35%\n5 to 6.30 pm 30%\n6.30 pm to 7 am 5%",
        "De;À;Part\n7h;8h;30\n8h;17h;35\n17h;18h30;30\n18h30;7h;5",
        "من ٧ إلى ٨\t٣٠\nمن ٨ إلى ١٧\t٣٥\nمن ١٧ إلى ١٨:٣٠\t٣٠\nمن ١٨:٣٠ إلى ٧\t٥",
        "07:00,30\n08:00,35\n17:00,30\n18:30,5",
        "7\t8\t30\n8\t17\t35\n17\t18.5\t30\n18.5\t7\t5",
        "7–8\t8–17\t17–18:30\t18:30–7\n30\t35\t30\t5",
    ] {
        let day = paste(text);
        assert_eq!((day.hours, day.values), (Some(UNEVEN.to_vec()), vec![30.0, 35.0, 30.0, 5.0]), "{text}");
    }
}

#[test]
fn durations_follow_each_other_from_midnight() {
    let text = "Period\tDuration (h)\tUse\nNight\t2\t40\nDawn\t4\t300\nDay\t8\t150\nEvening\t10\t200";
    let periods = Some(vec![(0.0, 2.0), (2.0, 6.0), (6.0, 14.0), (14.0, 24.0)]);
    assert_eq!((paste(text).hours, open(text).unwrap().day_use.unwrap().hours), (periods.clone(), periods));
}

#[test]
fn an_hour_and_its_value_are_not_one_decimal_number() {
    for (first, start) in [(0, 0.0), (1, 0.0), (6, 6.0)] {
        for separator in [",", " ", ", "] {
            let day = paste(&hourly(first, |hour, used| {
                format!("{}{separator}{}", if first == 6 { hour % 24 } else { hour }, used + 100)
            }));
            assert_eq!(
                (day.values[0], day.values.len(), day.hours.unwrap()[0]),
                (140.0, 24, (start, start + 1.0))
            );
        }
    }
    assert_eq!(paste(&hourly(0, |_, used| format!("{},{}", used / 10, used % 10))).values[1], 4.7);
}

#[test]
fn the_other_values_settle_a_doubtful_comma() {
    assert_eq!(paste("1,500\n0,75").values, [1.5, 0.75]);
    assert_eq!(paste("1,500\n750").values, [1500.0, 750.0]);
    assert_eq!(pasted_use("1,500\n750", Language::French.into()).unwrap().values, [1.5, 750.0]);
    assert_eq!(paste("1 500\n750").values, [1500.0, 750.0]);
    assert_eq!(paste("100 500 750").values, [100.0, 500.0, 750.0]);
}

#[test]
fn a_stated_unit_is_kept() {
    for (heading, unit, first) in [
        ("Use", None, 10.0),
        ("Demand (L/s)", Some(UseUnit::CubicMetresPerHour), 36.0),
        ("Demand (m3/day)", Some(UseUnit::CubicMetresPerHour), 10.0 / 24.0),
        ("Volume en m³", Some(UseUnit::CubicMetres), 10.0),
        ("Use (litres)", Some(UseUnit::CubicMetres), 0.01),
        ("% of the day", Some(UseUnit::Percent), 10.0),
        ("Use (%/h)", Some(UseUnit::Percent), 80.0),
    ] {
        let day = paste(&format!("Hours\t{heading}\n0-8\t10\n8-24\t20"));
        assert!(day.unit == unit && (day.values[0] - first).abs() < 1e-12, "{heading}: {day:?}");
    }
}

#[test]
fn names_what_it_cannot_read() {
    let without_hour_5 =
        hourly(0, |hour, used| if hour == 5 { String::new() } else { format!("{hour}\t{used}") });
    for (text, cause) in [
        ("1\n2x\n3", "Line 2: “2x” under “A” is not a number."),
        ("0-8\t1\n8-16\t\n16-24\t3", "Line 2: the use is empty."),
        ("1\n-2", "Line 2: “A” is -2, but cannot be negative."),
        ("5\t7\n9\t2\n4\t4", "The pasted text holds several series of numbers (2)."),
        ("From\tTo\n0\t6\n6\t18\n18\t24", "The pasted text holds no values of use."),
        ("Hour\n0\n6\n12\n18", "The pasted text holds no values of use."),
        ("Hours\tUse (1000 m3)\n0-12\t1\n12-24\t3", "Sabil does not know the unit of “Use (1000 m3)”."),
        ("Duration\tUse\n6\t1\n12\t3", "The durations add up to 18 hours"),
        ("use", "The pasted text holds no values of use."),
        ("0-8\t1\n9-24\t2", "No use is given from hour 8 to hour 9."),
        ("0-8\t1\n7:30-24\t2", "Two periods of use overlap, from hour 7:30 to hour 8."),
        ("0-8\t1\n8-1x\t2\n16-24\t3", "Line 2: “8-1x” under “A” is not a period of the day."),
        (&without_hour_5, "No use is given from hour 5 to hour 6."),
    ] {
        assert!(refusal(text).starts_with(cause), "{text}: {}", refusal(text));
    }
}

#[test]
fn a_file_of_hours_is_no_network_and_a_network_no_day() {
    let day = |text: &str| open(text).unwrap().day_use;
    assert!(day("from,to,demand\n0,6,40\n6,18,300\n18,24,200").is_some());
    assert!(
        day(&format!("Heure;Débit (m3/h)\n{}", hourly(1, |hour, used| format!("{hour};{used}")))).is_some()
    );
    assert_eq!(day("Hour,0-6,6-12,12-18,18-24\nUse (m3),1,2,3,4").unwrap().values, [1.0, 2.0, 3.0, 4.0]);
    assert!(day("Début;Fin;Consommation (%);Note\n0;6;10;nuit\n6;18;70;jour\n18;24;20;soir").is_some());
    assert_eq!(
        day(&format!("from,to,Q\n{}", hourly(1, |node, flow| format!("{node},{},{flow}", node + 1)))),
        None
    );
    assert_eq!(day("pipe,Q\n1-2,5\n2-3,2\n3-1,-4\n\nfrom,to,L\n3,4,100"), None);
    assert_eq!(day(&format!("node,demand\n{}", hourly(1, |node, demand| format!("{node},{demand}")))), None);
}

#[test]
fn a_workbooks_times_and_percentages_are_read_as_they_are_shown() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    let [time, percent] = ["hh:mm", "0%"].map(|code| rust_xlsxwriter::Format::new().set_num_format(code));
    sheet.write_row(0, 0, ["From", "To", "Share (%)"]).unwrap();
    for (row, ((from, to), share)) in (1..).zip(UNEVEN.into_iter().zip([0.25, 0.5, 0.125, 0.125])) {
        sheet.write_row_with_format(row, 0, [from / 24.0, to / 24.0], &time).unwrap();
        sheet.write_with_format(row, 2, share, &percent).unwrap();
    }
    let day = open(workbook.save_to_buffer().unwrap()).unwrap().day_use.unwrap();
    assert_eq!(
        day,
        DayUse {
            values: vec![25.0, 50.0, 12.5, 12.5],
            hours: Some(UNEVEN.to_vec()),
            unit: Some(UseUnit::Percent)
        }
    );
}
