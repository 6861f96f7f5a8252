use super::*;
use crate::text::Language;
use crate::units::Dimension;
use proptest::prelude::*;

const ENGLISH: Locale = Locale::new(Language::English);

fn value(text: &str) -> f64 {
    ENGLISH
        .read_calculation(Dimension::Number, text)
        .unwrap_or_else(|cause| panic!("{text}: {cause:?}"))
        .value
}

fn refusal(text: &str) -> String {
    ENGLISH.read_calculation(Dimension::Head, text).unwrap_err().id.into_owned()
}

#[test]
fn a_calculation_is_read_as_on_paper() {
    for (text, right) in [
        ("800×3.75÷1000", 3.0),
        ("=4.05/51", 4.05 / 51.0),
        ("9.87×10^-1", 0.987),
        ("9.87x10⁻¹", 0.987),
        ("2.5e-3*4", 0.01),
        ("−(−12.78)/(2×0.425)", 12.78 / 0.85),
        ("−2^2", -4.0),
        ("2^3^2", 512.0),
        ("2**3", 8.0),
        ("10−4−3", 3.0),
        ("24:4:2", 3.0),
        ("√16+9", 13.0),
        ("sqrt(16+9)", 5.0),
        ("3√4", 6.0),
        ("2(3+4)[1+1]", 28.0),
        ("π×0.3²/4", 0.0225 * std::f64::consts::PI),
        ("٨٠٠×٣٫٧٥÷١٠٠٠", 3.0),
        ("جذر(٢٥) + ۱", 6.0),
        ("12 000 × 0,5 =", 6000.0),
        ("12.5-", -12.5),
        ("100*(1+10%)^2", 121.0),
        ("11%*2500", 275.0),
        ("2500×١١٪", 275.0),
    ] {
        assert!((value(text) - right).abs() < 1e-9, "{text} is {}", value(text));
    }
}

#[test]
fn a_unit_may_follow() {
    for (dimension, text, held) in [
        (Dimension::Head, "800×3.75÷1000 m", 3.0),
        (Dimension::Flow, "=0.05+0.0282 m³/s", 78.2),
        (Dimension::Flow, "٣٦÷٢ م٣/سا", 5.0),
        (Dimension::Length, "(2+3)'", 1.524),
        (Dimension::Share, "100/24%", 100.0 / 24.0),
        (Dimension::HeadPerFlow, "3/0.0782 s/m²", 3.0 / 78.2),
        (Dimension::HeadPerFlow, "3/78.2 m/(L/s)", 3.0 / 78.2),
    ] {
        let read = ENGLISH.read_calculation(dimension, text).unwrap().value;
        assert!((read - held).abs() < 1e-9, "{text} is {read}");
    }
}

#[test]
fn a_refusal_names_its_cause() {
    for (text, cause) in [
        ("3×", "sum-unfinished"),
        ("(3+4", "sum-brackets"),
        ("3+4)", "sum-brackets"),
        ("1/0", "sum-no-value"),
        ("√-4", "sum-no-value"),
        ("9^9^9", "sum-no-value"),
        ("3..0", "field-unreadable"),
        ("3×4 L/s", "field-wrong-unit"),
        (&"1+".repeat(101), "sum-too-long"),
        (&format!("{}1{}", "(".repeat(20), ")".repeat(20)), "sum-too-deep"),
        (&format!("{}1", "√-".repeat(20)), "sum-too-deep"),
    ] {
        assert_eq!(refusal(text), cause, "{text}");
    }
}

#[test]
fn a_comma_before_three_digits_has_two_readings() {
    let read = ENGLISH.read_calculation(Dimension::Number, "4,167×2").unwrap();
    assert_eq!((read.value, read.other_reading), (8334.0, Some(8.334)));
}

/// A calculation with every bracket written, and its value by Rust's own arithmetic.
fn calculations() -> impl Strategy<Value = (String, f64)> {
    let number = (1..99_999u32).prop_map(|hundredths| f64::from(hundredths) / 100.0);
    number.prop_map(|value| (value.to_string(), value)).prop_recursive(5, 12, 2, |part| {
        (part.clone(), part, 0..7).prop_map(|((left, a), (right, b), operation)| match operation {
            0 => (format!("({left})+({right})"), a + b),
            1 => (format!("({left}) − ({right})"), a - b),
            2 => (format!("({left})×({right})"), a * b),
            3 => (format!("({left})/[{right}]"), a / b),
            4 => (format!("({left})²"), a * a),
            5 if a > 0.0 => (format!("√({left})"), a.sqrt()),
            _ => (format!("-({left})"), -a),
        })
    })
}

proptest! {
    #![proptest_config(crate::design::tests::seeded(2000))]

    #[test]
    fn any_calculation_has_its_value_in_either_digits((text, right) in calculations()) {
        prop_assume!(right.is_finite() && text.chars().count() + 3 <= LONGEST_CALCULATION);
        for (text, right) in [(crate::text::numbers::eastern_digits(&text), right), (negated(&text), -right), (text, right)] {
            prop_assert!((value(&text) - right).abs() <= 1e-9 * right.abs(), "{text}");
        }
    }

    #[test]
    fn no_text_panics_or_gives_infinity(text in "[-0-9٠-٩.,٫ +×÷*/^√()=exπ²⁻m%'\\PC]{0,40}", keys in "[-0-9.+×÷^√()e²⁻]{0,14}") {
        for text in [text, keys] {
            if let Ok(read) = ENGLISH.read_calculation(Dimension::Flow, &text) {
                prop_assert!(read.value.is_finite() && read.other_reading.is_none_or(f64::is_finite));
            }
        }
    }
}
