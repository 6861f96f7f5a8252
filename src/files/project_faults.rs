//! Says what is wrong with a project file in the reader's words, and not in the JSON library's.

use crate::text::Message;
use serde_json::error::Category;
use serde_path_to_error::Segment;

const LONGEST_KEY: usize = 40;

/// The file up to the fault, and short of the end of the value that is at fault.
fn up_to_fault<'a>(error: &serde_json::Error, file: &'a str) -> &'a str {
    let earlier_lines: usize =
        file.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let read = &file[..file.floor_char_boundary(earlier_lines + error.column())];
    let in_word = |letter: char| letter.is_ascii_alphanumeric() || "+-.".contains(letter);
    read.strip_suffix(['"', '}', ']']).unwrap_or_else(|| read.trim_end_matches(in_word))
}

pub(super) fn explain(error: &serde_json::Error, file: &str) -> Message {
    // Plain JSON that is cut there ends at the same place. Tracking the way through the project's own
    // types would be slow, and would put a second reader of them into the download.
    let mut cut = serde_json::Deserializer::from_str(up_to_fault(error, file));
    let tracked = serde_path_to_error::deserialize::<_, serde_json::Value>(&mut cut);
    let steps: Vec<&Segment> = tracked.as_ref().err().iter().flat_map(|fault| fault.path()).collect();
    // The library tells its kinds of fault apart only by these words.
    let text = error.to_string();
    let expected = text.rsplit_once("expected ").map_or("", |(_, expected)| expected);
    let field = |key: Option<&str>| field_name(&steps, key);
    let fault = match error.classify() {
        Category::Eof => return msg!("project-cut-short"),
        Category::Syntax | Category::Io => {
            return msg!("project-damaged", line = error.line(), column = error.column());
        }
        _ if text.starts_with("unknown field") => {
            msg!("project-unknown-field", field = field(text.split('`').nth(1)))
        }
        _ if text.starts_with("missing field") => {
            msg!("project-missing-field", field = field(text.split('`').nth(1)))
        }
        _ if text.starts_with("duplicate field") => {
            msg!("project-field-twice", field = field(text.split('`').nth(1)))
        }
        _ if ["f64", "u8", "u32", "usize"].iter().any(|number| expected.starts_with(number)) => {
            msg!("project-not-a-number", field = field(None))
        }
        _ if expected.starts_with("a string") => msg!("project-not-text", field = field(None)),
        _ => msg!("project-bad-value", field = field(None)),
    };
    fault.with("line", error.line())
}

/// Such as "Length (length_m), pipe number 3". `inner` is a field of the place that the steps lead to.
fn field_name(steps: &[&Segment], inner: Option<&str>) -> Message {
    let keys = steps
        .iter()
        .filter_map(|step| if let Segment::Map { key } = step { Some(key.as_str()) } else { None });
    let keys: Vec<&str> = keys.chain(inner).collect();
    let key: String = keys.last().copied().unwrap_or("project").chars().take(LONGEST_KEY).collect();
    let owner = steps.windows(2).find_map(|pair| match pair {
        [Segment::Map { key }, Segment::Seq { index }] => Some((key.as_str(), index + 1)),
        _ => None,
    });
    // A field with no name of its own goes by the nearest thing that holds it.
    let holder = || keys.iter().rev().find_map(|key| name_of(key)).filter(|_| owner.is_none());
    let what = match (name_of(&key), holder()) {
        (Some(name), _) => msg!("project-field", name = name, key = key),
        (None, Some(holder)) => msg!("place-of", what = key, place = holder),
        (None, None) => Message::verbatim(&key),
    };
    match owner {
        Some(("pipes", number)) => msg!("project-field-of-pipe", what = what, number = number),
        Some(("nodes", number)) => msg!("project-field-of-node", what = what, number = number),
        Some((_, number)) => msg!("project-field-of-row", what = what, number = number),
        None => what,
    }
}

fn name_of(key: &str) -> Option<Message> {
    Some(match key {
        "length_m" => msg!("q-length"),
        "diameter_mm" => msg!("q-diameter"),
        "bore_mm" => msg!("q-bore"),
        "name_mm" => msg!("q-outer-diameter"),
        "level_m" => msg!("q-level"),
        "demand_lps" => msg!("q-demand"),
        "assumed_lps" => msg!("q-assumed-flow"),
        "minor_loss" => msg!("q-minor-loss"),
        "x" | "y" => msg!("q-position"),
        "id" | "name" | "title" => msg!("tables-meaning-id"),
        "from" => msg!("tables-meaning-from"),
        "to" => msg!("tables-meaning-to"),
        "nodes" => msg!("tables-kind-nodes"),
        "pipes" => msg!("tables-kind-pipes"),
        "source" => msg!("tables-meaning-source"),
        "height_m" | "empty_m" | "full_m" => msg!("q-water-height"),
        "diameter_m" => msg!("q-tank-diameter"),
        "emitter" => msg!("q-emitter"),
        "friction" | "law" | "coefficients" => msg!("project-field-friction"),
        "method" | "order" | "stop_on" => msg!("project-field-method"),
        "k_exponent" | "exponent" => msg!("q-exponent"),
        "viscosity_m2_s" => msg!("q-viscosity"),
        "fittings_percent" => msg!("q-fittings"),
        "divisor" => msg!("q-divisor"),
        "tolerance" => msg!("q-tolerance"),
        "spread_lps" => msg!("q-spread-flow"),
        "least_velocity" => msg!("q-least-velocity"),
        "most_velocity" => msg!("q-most-velocity"),
        "least_pressure_m" => msg!("q-least-pressure"),
        "most_pressure_m" => msg!("q-most-pressure"),
        "storeys" => msg!("q-storeys"),
        "slope" => msg!("q-slope"),
        "fire" | "fire_lps" | "fire_pipe_lps" => msg!("q-fire-flow"),
        "fire_hours" => msg!("q-fire-hours"),
        "emergency" => msg!("q-emergency-volume"),
        "census_year" => msg!("q-census-year"),
        "design_year" => msg!("q-design-year"),
        "growth_percent" => msg!("q-growth"),
        "period_years" => msg!("q-period"),
        "litres_per_person_day" => msg!("q-use-per-person"),
        "hectares" => msg!("q-area"),
        "per_hectare" => msg!("q-density"),
        "people" => msg!("q-census-population"),
        "peak" => msg!("stage-peak-flow"),
        "max_day_m3" => msg!("q-max-day"),
        "day_factor" => msg!("q-day-factor"),
        "uses" => msg!("storage-use"),
        "starts" => msg!("use-periods"),
        "unit" => msg!("storage-unit"),
        "pumping" => msg!("storage-pumping"),
        "supply_m3" => msg!("q-stated-supply"),
        "freeboard_m" => msg!("q-freeboard"),
        "tower_m" => msg!("q-tower"),
        "roughness_mm" => msg!("q-roughness"),
        "efficiency_percent" => msg!("q-efficiency"),
        "price" => msg!("q-price"),
        "quantity" => msg!("q-quantity"),
        "demand" => msg!("stage-population"),
        "network" => msg!("project-field-network"),
        "storage" => msg!("stage-tank-volume"),
        "tank" => msg!("stage-tank-design"),
        "cost" => msg!("stage-cost"),
        _ => return None,
    })
}
