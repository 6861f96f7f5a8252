//! Equivalent pipes and the rules of thumb.

use super::*;
use crate::tools::equivalent::Powers;

fn loss(law: &str, flow: f64, length: f64, diameter: f64) -> f64 {
    value(
        &sheet(&format!("tool=pipe&law={law}&flow={flow}&length={length}&diameter={diameter}")),
        "pipe-loss",
    )
}

const PIPES: [(f64, f64); 3] = [(300.0, 300.0), (500.0, 200.0), (400.0, 250.0)];

#[test]
fn pipes_in_series_lose_what_their_equivalent_does() {
    for law in ["hazen-williams", "darcy"] {
        let sheet = sheet(&format!("tool=equivalent&powers={law}&de=250"));
        let losses = PIPES.map(|(length, diameter)| loss(law, 50.0, length, diameter));
        let total = losses.iter().sum();
        assert_close(loss(law, 50.0, value(&sheet, "equivalent-length"), 250.0), total, 1e-9);
        assert_close(loss(law, 50.0, 1200.0, value(&sheet, "series-diameter")), total, 1e-9);
        assert_close(value(&sheet, "share-of-loss@2"), 100.0 * losses[1] / total, 1e-9);
    }
}

#[test]
fn pipes_in_parallel_each_lose_what_their_equivalent_does() {
    for law in ["hazen-williams", "darcy"] {
        let sheet = sheet(&format!("tool=equivalent&joined=parallel&powers={law}&le=400"));
        let flows = [1, 2, 3].map(|pipe| value(&sheet, &format!("share-of-flow@{pipe}")));
        assert_close(flows.iter().sum(), 100.0, 1e-9);
        let powers = if law == "darcy" { Powers::DARCY } else { Powers::HAZEN_WILLIAMS };
        assert_close(powers.parallel_diameter(&PIPES, 400.0), value(&sheet, "equivalent-diameter"), 1e-12);
        let whole = loss(law, 100.0, 400.0, value(&sheet, "equivalent-diameter"));
        for (flow, (length, diameter)) in flows.into_iter().zip(PIPES) {
            assert_close(loss(law, flow, length, diameter), whole, 1e-9);
        }
    }
}

#[test]
fn small_pipes_stand_for_a_large_one() {
    assert_cells(&sheet("tool=equivalent&large=400&small=200"), "small-pipes 5.657 whole-pipes 6");
    assert_cells(&sheet("tool=equivalent&large=400&small=100"), "small-pipes 32.000 whole-pipes 32");
}

#[test]
fn the_extra_pipe_makes_up_a_sections_shortfall() {
    let cut = "tool=sections&demand=100&allowed=10&cut1=200&n1=2&n2=1";
    let short = sheet(&format!("{cut}&sizes=1"));
    assert_cells(&short, "section-capacity 66.6 section-cover 67 velocity@1 1.06");
    assert_eq!(notices(&short), ["tools-section-short"]);
    let mended = sheet(&format!("{cut}&sizes=2&cut2={}", value(&short, "extra-diameter") + 1e-6));
    assert_cells(&mended, "section-capacity 100.000");
    assert_eq!(notices(&mended), ["tools-section-enough"]);
}

#[test]
fn the_design_flow_is_the_larger_case() {
    let town = sheet("tool=design-flow&average=40&peak=2.5&fire=30");
    assert_cells(&town, "peak-case 100.00 fire-case 70.00 design-flow 100.00");
    assert_eq!(notices(&town), ["tools-peak-governs"]);
    let village = sheet("tool=design-flow&average=10&peak=3&fire=30");
    assert_cells(&village, "design-flow 40.00");
    assert_eq!(notices(&village), ["tools-fire-governs"]);
    assert!(notices(&sheet("tool=design-flow&peak=2")).contains(&"tools-odd-peak-factor"));
}

#[test]
fn fittings_add_a_tenth_to_the_length() {
    assert_cells(&sheet("tool=design-flow&laid=1500&friction=2"), "equivalent-length 1650.0 pipe-loss 3.30");
}

#[test]
fn leakage_is_produced_less_consumed() {
    assert_cells(
        &sheet("tool=leakage&produced=1000&consumed=800"),
        "water-leaked 200 share-leaked 20.0 flow-leaked 2.31",
    );
    assert_eq!(notices(&sheet("tool=leakage&produced=700&consumed=800")), ["tools-consumed-more"]);
}
