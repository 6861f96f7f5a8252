//! The one-pipe calculator.

use super::*;

fn pipe(query: &str) -> Sheet {
    sheet(&format!("tool=pipe&{query}"))
}

#[test]
fn it_gives_the_courses_three_answers() {
    let first = pipe("length=1000&diameter=500&flow=250&coefficient=130");
    assert_cells(&first, "pipe-loss 2.96");
    assert!(notices(&first).is_empty());
    assert_cells(&pipe("length=1500&diameter=200&flow=33.333&coefficient=100"), "slope 10.0 pipe-loss 15.0");

    let third = pipe("length=3000&diameter=200&flow=450&coefficient=130");
    assert_cells(&third, "pipe-loss 2281 velocity 14.3");
    assert_eq!(notices(&third), ["tools-not-physical", "tools-beyond-hazen-williams"]);
}

#[test]
fn the_other_forms_have_their_own_constants() {
    let sheet = pipe("find=flow&loss=3&length=1000&diameter=500&coefficient=130");
    let slope = 0.003f64.powf(0.54);
    assert_close(value(&sheet, "velocity-form"), 0.849 * 130.0 * 0.125f64.powf(0.63) * slope, 1e-12);
    assert_close(value(&sheet, "flow-form"), 278.0 * 130.0 * 0.5f64.powf(2.63) * slope, 1e-12);
    assert_cells(&pipe(""), "lesson-form 2.91");
}

#[test]
fn the_table_of_c_is_the_courses() {
    let table = hazen_williams::materials().map(|(name, least, most)| {
        format!("{}: {least}-{most}", Locale::from(Language::English).text(&name))
    });
    assert_eq!(
        table.join("; "),
        "Plastic: 150-150; Polyethylene: 140-140; Very smooth pipe: 140-140; Asbestos cement: 120-140; \
         Concrete: 120-140; Welded steel: 120-120; Riveted steel: 110-110; Cast iron, new: 130-130; \
         Cast iron, 5 years old: 120-120; Cast iron, 10 years old: 110-110; Cast iron, 20 years old: 90-100; \
         Cast iron, 30 years old: 75-90"
    );
}

#[test]
fn darcy_agrees_with_poiseuille_and_with_colebrooks_smooth_pipe() {
    let laminar = pipe("law=colebrook&flow=0.01&diameter=20&length=100");
    let poiseuille = 128.0 * 1e-6 * 100.0 * 1e-5 / (std::f64::consts::PI * 9.80665 * 0.02f64.powi(4));
    assert_close(value(&laminar, "pipe-loss"), poiseuille, 1e-12);
    assert_cells(
        &pipe("law=colebrook&roughness=0&flow=7.853982&diameter=100"),
        "reynolds 100000 friction-factor 0.0180",
    );
    assert_cells(&pipe("law=darcy&factor=0.02&flow=7.853982&diameter=100&length=100"), "pipe-loss 1.020");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_unknown_comes_back_from_the_loss(power in -1.0..2.0f64, diameter in 50.0..300.0, length in 500.0..5000.0) {
        let flow = 10f64.powf(power);
        for (law, key, usual) in [("", "hazen-williams-c", 130.0), ("colebrook", "roughness", 0.26), ("darcy", "friction-factor", 0.02)] {
            let given = format!("law={law}&flow={flow}&diameter={diameter}&length={length}");
            let forward = pipe(&given);
            let loss = value(&forward, "pipe-loss");
            if !(1e-4..1e5).contains(&loss) {
                continue;
            }
            let solved = |find: &str| pipe(&format!("{given}&loss={loss}&find={find}"));
            for (find, expected) in [("flow", flow), ("diameter", diameter), ("length", length)] {
                assert_close(value(&solved(find), find), expected, 1e-9);
            }
            if law == "colebrook" && value(&forward, "reynolds") < 4000.0 {
                prop_assert!(notices(&solved("roughness")).contains(&"tools-no-roughness"));
            } else {
                assert_close(value(&solved("roughness"), key), usual, 1e-7);
            }
        }
    }
}

#[test]
fn it_warns_where_a_formula_does_not_apply() {
    let at_reynolds = |reynolds: f64| {
        format!(
            "law=colebrook&diameter=5&length=1&flow={}",
            reynolds * 1e-3 * std::f64::consts::PI * 0.005 / 4.0
        )
    };
    for (query, expected) in [
        (at_reynolds(1999.0), &["tools-laminar"][..]),
        (at_reynolds(2001.0), &["tools-transitional"]),
        (at_reynolds(3999.0), &["tools-transitional"]),
        (at_reynolds(4001.0), &[]),
        ("flow=0.5".into(), &["tools-slow", "tools-beyond-hazen-williams"]),
        ("flow=700".into(), &["tools-fast", "tools-beyond-hazen-williams"]),
        ("length=50000".into(), &["tools-great-loss"]),
        ("find=roughness&loss=1".into(), &["tools-odd-c"]),
        ("law=colebrook&find=roughness&loss=1.5".into(), &["tools-no-roughness"]),
        ("law=darcy&factor=0.5".into(), &["tools-odd-factor"]),
    ] {
        assert_eq!(notices(&pipe(&query)), expected, "{query}");
    }
}
