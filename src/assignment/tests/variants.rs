use super::*;
use crate::assignment::roll::Roll;
use crate::design::tests::assert_said;
use crate::files::import::typed::tests::homework;
use crate::files::{examples, export::moodle};
use crate::worksheet::Item;
use crate::worksheet::block::{Block, Control};

/// Each blank has a field, and each number that it needs is on the page.
fn assert_can_be_worked(part: &Part, name: &str) {
    let exercise = &part.task.exercise;
    let shown = |block: &Block| match block {
        Block::Steps(cells) => cells.clone(),
        Block::Table(table) => table.cells().collect(),
        Block::Controls(fields) => fields
            .iter()
            .filter_map(|it| if let Control::Field(cell) = it { Some(*cell) } else { None })
            .collect(),
        _ => Vec::new(),
    };
    let shown: Vec<_> = exercise.blocks.iter().flat_map(shown).collect();
    for (place, blank) in exercise.blanks.iter().enumerate().filter(|(_, blank)| blank.earns_a_mark()) {
        assert!(shown.contains(&blank.cell), "{name}: {}", blank.key);
        assert_eq!(
            exercise.blanks.iter().filter(|other| other.key == blank.key).count(),
            1,
            "{name}: {}",
            blank.key
        );
        for needed in exercise.numbers_for(place).into_iter().map(|cell| &exercise.sheet[cell]) {
            let is_shown = shown
                .iter()
                .map(|&it| &exercise.sheet[it])
                .any(|it| (it.quantity, it.value) == (needed.quantity, needed.value));
            let names_its_row = needed.place.item == Item::Value(needed.value);
            assert!(is_shown || names_its_row, "{name}: {} needs {}", blank.key, needed.key());
        }
    }
    let given_away = shown.iter().find(|&&cell| exercise.conceals(cell) && exercise.blank_at(cell).is_none());
    assert_eq!(given_away.map(|&cell| exercise.sheet[cell].key()), None, "{name}");
    assert!(!part.task.answers.is_empty(), "{name}");
    part.task.prompt.iter().for_each(|words| assert_said(words, exercise.notation));
}

#[test]
fn every_stage_of_every_project_can_be_set_and_its_key_gets_full_marks() {
    let examples = examples::ALL.iter().map(|(name, _)| (name.to_string(), example(name)));
    for (name, design) in examples.chain((1..).map(|number| format!("homework {number}")).zip(homework())) {
        let stages = stages_on_offer(&design);
        let idle: Vec<Stage> =
            design.project.stages().into_iter().filter(|it| !stages.contains(it)).collect();
        assert!(
            idle.iter().all(|stage| matches!(stage, Stage::Distribution | Stage::Pressures)),
            "{name}: {idle:?}"
        );
        let plan = plan_for(&design, &stages, 10, 2);
        assert!(!plan.varied.is_empty(), "{name}");
        let (assignment, told) =
            try_making(plan, design).unwrap_or_else(|cause| panic!("{name}: {}", ENGLISH.text(&cause)));
        assert_eq!(told.id, "assignment-made", "{name}");
        assignment.variant(2).unwrap().parts.iter().for_each(|part| assert_can_be_worked(part, &name));
        let mut roll = Roll::default();
        roll.take(hand_in(&assignment, 2, "A", &[]), &assignment).unwrap();
        let missed: Vec<&str> = roll.0[0].misses.iter().map(|miss| miss.key.as_str()).collect();
        assert_eq!((missed, roll.0[0].percent()), (Vec::new(), 100.0), "{name}");
    }
}

#[test]
fn a_part_states_its_rules_and_shows_no_answer() {
    let part_of = |name: &str, stage, hides_formulas| {
        let plan = Plan { hides_formulas, ..plan_for(&example(name), &[stage], 20, 1) };
        try_making(plan, example(name)).unwrap().0.variant(1).unwrap().parts.remove(0).task
    };
    let ruled = |name, stage, hides| {
        let exercise = part_of(name, stage, hides).exercise;
        let rules = exercise
            .blocks
            .iter()
            .flat_map(|it| if let Block::Rules(cells) = it { cells.clone() } else { Vec::new() });
        rules.map(|cell| exercise.sheet[cell].quantity.name()).collect::<Vec<_>>()
    };
    for (name, stage, needed) in [
        ("tank", Stage::TankDesign, "drain-time"),
        ("tank", Stage::TankDesign, "lift"),
        ("tank", Stage::TankVolume, "emergency-volume"),
        ("ouargla", Stage::PeakFlow, "beta"),
        ("lecture", Stage::TankHeight, "tower"),
    ] {
        assert!(
            ruled(name, stage, false).contains(&needed) && ruled(name, stage, true).is_empty(),
            "{needed}"
        );
    }
    assert_eq!(
        ruled("lecture", Stage::Population, false),
        ["periods", "census-population", "design-population"]
    );
    assert!(ENGLISH.text(&part_of("lecture", Stage::Diameters, true).prompt[1]).contains("250"));
    let pressures = part_of("lecture", Stage::Pressures, false).exercise;
    assert!(!pressures.blocks.iter().any(|block| matches!(block, Block::Steps(_))));
    let cost = part_of("omdurman", Stage::Cost, false).exercise;
    let mut counts =
        cost.sheet.cells.iter().filter(|cell| cell.quantity.name() == "quantity" && cell.value < 20.0);
    assert!(counts.all(|cell| cell.value.fract() == 0.0));
}

#[test]
fn only_inputs_that_change_an_answer_are_offered() {
    let offered = |stage| {
        on_offer(&example("lecture"), &[stage]).iter().map(|it| it[0].quantity.name()).collect::<Vec<_>>()
    };
    assert_eq!(offered(Stage::Population), ["growth", "area", "density"]);
    let for_loops = offered(Stage::HardyCross);
    assert!(
        for_loops.contains(&"length") && !for_loops.contains(&"level") && !for_loops.contains(&"divisor")
    );
}

#[test]
fn varied_inputs_are_round_and_within_their_range_and_the_others_stay() {
    let design = example("lecture");
    let varied = vec![Varied { percent: 20, cells: vec!["length@1".into()] }];
    let plan = Plan { varied, ..plan_for(&design, &[Stage::HardyCross], 20, 60) };
    let (assignment, told) = try_making(plan, design).unwrap();
    assert_eq!(told.id, "assignment-made-with-repeats");
    for student in 1..=60 {
        let sheet = assignment.variant(student).unwrap().parts[0].task.exercise.sheet.clone();
        let [varied, fixed] = ["length@1", "length@2"].map(|key| sheet[sheet.with_key(key).unwrap()].value);
        assert!((640.0..=960.0).contains(&varied) && varied % 10.0 == 0.0 && fixed == 700.0, "{varied}");
    }
}

#[test]
fn a_variant_that_makes_no_sense_is_thrown_again() {
    let design = example("lecture");
    let plan = plan_for(&design, &[Stage::HardyCross], 50, 40);
    let assignment = try_making(plan, design).unwrap().0;
    assert!(assignment.throws.iter().any(|&throw| throw > 0));
    let fastest = |design: &Design| {
        let pipes = design.network().unwrap().pipes.iter().zip(&design.balanced().unwrap().flows_lps);
        pipes.map(|(pipe, flow)| flow.abs() / pipe.diameter_mm.powi(2)).fold(0.0, f64::max)
    };
    for student in 1..=40 {
        let values = assignment.varier.values(&assignment.design, student, assignment.throws[student - 1]);
        let design = assignment.varier.apply(&assignment.design, &values).unwrap();
        let ratio = fastest(&design) / fastest(&assignment.design);
        assert!(design.balancing().unwrap().run.converged && (1.0 / 1.5..=1.5).contains(&ratio), "{ratio}");
    }
}

#[test]
fn a_plan_that_cannot_be_set_names_its_cause() {
    let refusal = |change: fn(&mut Plan)| {
        let mut plan = plan_for(&example("ouargla"), &[], 10, 3);
        plan.stages.push(Stage::Population);
        change(&mut plan);
        try_making(plan, example("ouargla")).err().unwrap().id.into_owned()
    };
    assert_eq!(refusal(|plan| plan.title.clear()), "assignment-no-title");
    assert_eq!(refusal(|plan| plan.stages.clear()), "assignment-no-work");
    assert_eq!(refusal(|plan| plan.students = 501), "assignment-bad-count");
    assert_eq!(
        refusal(|plan| (plan.stages, plan.passes) = (vec![Stage::HardyCross], 12)),
        "assignment-in-stage"
    );
}

#[test]
fn a_part_for_moodle_stands_alone() {
    let assignment = lecture_assignment();
    let tasks = assignment.separate_tasks(1).unwrap();
    assert!(tasks.iter().all(|task| task.exercise.blanks.iter().all(|blank| blank.earns_a_mark())));
    let xml = moodle::write("Sheet 3", &tasks.iter().map(|task| (task, None)).collect::<Vec<_>>(), ENGLISH);
    assert_eq!(xml.matches("type=\"cloze\"").count(), 4);
    assert_eq!(
        xml.matches("{1:NUMERICAL:").count(),
        tasks.iter().map(|task| task.answers.len()).sum::<usize>()
    );
}
