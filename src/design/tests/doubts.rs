//! An absurd input gets a question about its likely cause, and a sound one gets none.

use super::*;
use crate::design::project::{Law, Network};
use crate::worksheet::block::{Block, Effect, Tone};

fn lecture_with(change: impl Fn(&mut Network)) -> Design {
    edited("lecture", |project| change(project.network.as_mut().unwrap()))
}

fn questions(design: &Design, stage: Stage) -> Vec<String> {
    design.doubts(stage).into_iter().map(|doubt| doubt.question.id.into_owned()).collect()
}

#[test]
fn the_examples_raise_no_doubt() {
    for (name, _) in examples::ALL {
        let design = example(name);
        assert!(design.project.stages().into_iter().all(|stage| design.doubts(stage).is_empty()), "{name}");
    }
}

#[test]
fn a_bore_in_metres_is_questioned_on_every_stage_that_it_spoils_and_can_be_mended() {
    let design = lecture_with(|network| network.pipes[0].diameter_mm = 0.3);
    for stage in [Stage::Diameters, Stage::HardyCross, Stage::TankHeight, Stage::Pressures, Stage::TankDesign]
    {
        let blocks = sheet(&design, stage).blocks;
        let Block::Notice(Tone::Bad, question, Some(remedy)) = &blocks[0] else { panic!("{stage:?}") };
        assert_eq!(question.id, "doubt-bore-in-metres");
        assert!(!blocks.iter().any(|block| matches!(block, Block::Notice(Tone::Good, ..))));
        let Effect::Edit(mend) = &remedy.effect else { panic!("no edit") };
        assert_eq!(design.edited(&**mend).unwrap().project, example("lecture").project);
    }
}

#[test]
fn each_slip_of_unit_or_column_is_named() {
    type Slip = fn(&mut Network);
    let slips: [(Slip, &str); 9] = [
        (|network| network.pipes[0].diameter_mm = 12.0, "doubt-bore-in-inches"),
        (|network| network.pipes.iter_mut().for_each(|pipe| pipe.diameter_mm /= 10.0), "doubt-too-fast"),
        (
            |network| network.pipes.iter_mut().for_each(|pipe| pipe.length_m /= 1000.0),
            "doubt-lengths-in-kilometres",
        ),
        (|network| network.pipes[0].length_m *= 1000.0, "doubt-pipes-too-long"),
        (|network| network.friction.set_common_coefficient(0.02), "doubt-hazen-williams"),
        (
            |network| {
                network.friction.law = Law::Colebrook;
                network.friction.set_common_coefficient(130.0);
            },
            "doubt-roughness",
        ),
        (|network| network.nodes[0].level_m = 0.0, "doubt-levels"),
        (|network| network.nodes[0].level_m = 650.0, "doubt-tower"),
        (
            |network| network.pipes.iter_mut().find(|it| it.id == "4").unwrap().diameter_mm = 50.0,
            "doubt-tower-by-guess",
        ),
    ];
    for (slip, question) in slips {
        assert_eq!(questions(&lecture_with(slip), Stage::TankHeight), [question]);
    }
    let slow = edited("lecture", |project| project.demand.as_mut().unwrap().growth_percent = 0.03);
    assert_eq!(questions(&slow, Stage::Population), ["doubt-growth-as-fraction"]);
}
