//! A student's own working of homework W2 (K given, no units), and of the lecture's network.

use super::*;
use crate::design::project::Project;
use crate::design::tests::{edited, seeded};
use crate::hydraulics::hardy_cross::Order;
use crate::quiz::progress::Attempt;
use crate::quiz::{Marks, Mistake, Verdict};
use crate::text::{Language, Locale};
use crate::worksheet::block::Effect;
use proptest::prelude::*;

const ENGLISH: Locale = Locale::new(Language::English);

/// Both loops at once, from AB 25, BD 25, AD 25, BC 50 and DC 25. Worked by hand.
const TWO_PASSES: &str = "\
Pass 1
Pipe\tK\tQ\th\th/Q\tΔ\tQ new
AB\t2\t25\t1250\t50\t-2.5\t22.5
BD\t1\t25\t625\t25\t\t35
AD\t2\t-25\t-1250\t50\t\t-27.5
Σ\t\t\t625\t125
BC\t4\t50\t10000\t200\t-12.5\t37.5
DC\t3\t-25\t-1875\t75\t\t-37.5
BD\t1\t-25\t-625\t25\t\t-35
Σ\t\t\t7500\t300
Pass 2
AB\t2\t22.5\t1012.5\t45\t-2.69\t19.81
BD\t1\t35\t1225\t35\t\t32.62
AD\t2\t-27.5\t-1512.5\t55\t\t-30.19
Σ\t\t\t725\t135
BC\t4\t37.5\t5625\t150\t-0.30\t37.2
DC\t3\t-37.5\t-4218.75\t112.5\t\t-37.8
BD\t1\t-35\t-1225\t35\t\t-32.61
Σ\t\t\t181.25\t297.5
";

fn two_inflows() -> Design {
    crate::files::import::typed::tests::homework().swap_remove(1)
}

struct Checked {
    homework: Homework,
    attempt: Attempt,
    marks: Marks,
}

fn check(design: Design, text: &str) -> Checked {
    let read = Homework::from_paste(Rc::new(design), text, ENGLISH);
    let (homework, attempt, _) = read.unwrap_or_else(|cause| panic!("{cause:?}: {text}"));
    Checked { marks: attempt.marks_now(&homework.exercise, ENGLISH), homework, attempt }
}

impl Checked {
    /// The cells that earn their marks, and the first that is wrong.
    fn tally(&self) -> (usize, Option<&str>) {
        let wrong = self.marks.first_wrong().map(|place| self.homework.exercise.blanks[place].key.as_str());
        (self.marks.count(Verdict::earns), wrong)
    }

    fn verdict(&self) -> String {
        let Block::Notice(_, words, _) = &self.homework.conclusion(&self.marks).unwrap().blocks[0] else {
            panic!()
        };
        ENGLISH.text(words)
    }

    /// What is offered, and the tally once it is taken.
    fn remedied(&self) -> (String, usize) {
        let Some(Block::Notice(_, words, Some(action))) = self.homework.remedy(&self.attempt, ENGLISH) else {
            panic!("none")
        };
        let Effect::Edit(change) = action.effect else { panic!() };
        let design = Rc::new(self.homework.design.edited(&*change).unwrap());
        let exercise = Homework::new(design, self.homework.form, self.homework.passes).unwrap().exercise;
        (words.id.into_owned(), self.attempt.marks_now(&exercise, ENGLISH).count(Verdict::is_wrong))
    }
}

/// By the formula throughout, so that its Δ's are those that the course notes give.
fn lecture() -> Design {
    edited("lecture", |project| project.network.as_mut().unwrap().chart.ignored = true)
}

#[test]
fn a_right_working_of_two_passes_is_right_and_near_enough() {
    let checked = check(two_inflows(), TWO_PASSES);
    assert_eq!((checked.homework.passes, checked.tally()), (2, (60, None)));
    assert!(checked.verdict().starts_with("Your final flows are near enough."), "{}", checked.verdict());
    let one_pass = check(two_inflows(), TWO_PASSES.split("Pass 2").next().unwrap());
    assert!(
        one_pass.verdict().contains("Do another pass") && one_pass.verdict().contains("pipe AB, by 2.87")
    );
}

#[test]
fn it_is_read_however_it_is_laid_out() {
    let last_first = |line: &str| {
        let cells: Vec<&str> = line.split('\t').chain([""; 7]).collect();
        [6, 5, 4, 3, 2, 1, 0].map(|column| cells[column]).join("\t")
    };
    let without_headings = TWO_PASSES.replace("Pipe\tK\tQ\th\th/Q\tΔ\tQ new\n", "");
    for text in [
        TWO_PASSES.replace('\t', ";").replace('.', ","),
        TWO_PASSES.replace('\t', ","),
        TWO_PASSES.replace('\t', " | "),
        TWO_PASSES.replace("Q new", "Q1").replace('\t', " "),
        TWO_PASSES.replace("AD", "D-A").replace("BC", "cb").replace('\n', "\r\n"),
        TWO_PASSES
            .replace(
                "Pipe\tK\tQ\th\th/Q\tΔ\tQ new",
                "الأنبوب\tK\tالغزارة\tالفواقد\th/Q\tالتصحيح\tالغزارة المصححة",
            )
            .replace('5', "٥"),
        TWO_PASSES.replace("\t-2.5\t", "\t\t").replace("625\t125\n", "625\t125\nΔ = -625/(2×125) = -2.5\n"),
        TWO_PASSES.replace("\nBD", "\n\t\t\n \nBD").replace("AB\t", "AB.\t"),
        TWO_PASSES.replace("\t-25\t", "\t(25)\t"),
        TWO_PASSES.replace('\t', ",").replace("10000", "\"10,000\""),
        TWO_PASSES.replace('.', ",").replace("1250", "1.250"),
        TWO_PASSES.lines().map(|line| last_first(line) + "\n").collect(),
        without_headings,
    ] {
        assert_eq!(check(two_inflows(), &text).tally(), (60, None), "{text}");
    }
}

#[test]
fn passes_may_stand_side_by_side() {
    let text = "Pipe\tQ1\tKQ²\t2KQ\tΔQ\tQ2\tKQ²\t2KQ\tΔQ\tQ3
AB\t25\t1250\t100\t-2.5\t22.5\t1012.5\t90\t-2.69\t19.81
BD\t25\t625\t50\t10\t35\t1225\t70\t-2.38\t32.62
AD\t-25\t-1250\t100\t-2.5\t-27.5\t-1512.5\t110\t-2.69\t-30.19
\t\t625\t250\t\t\t725\t270
BD\t-25\t-625\t50\t-10\t-35\t-1225\t70\t2.38\t-32.62
BC\t50\t10000\t400\t-12.5\t37.5\t5625\t300\t-0.3\t37.2
DC\t-25\t-1875\t150\t-12.5\t-37.5\t-4218.75\t225\t-0.3\t-37.8";
    let checked = check(two_inflows(), text);
    assert_eq!((checked.homework.passes, checked.tally()), (2, (50, None)));
    assert_eq!(checked.marks.remarks().collect::<Vec<_>>(), [msg!("habit-times-divisor")]);
}

#[test]
fn the_first_wrong_cell_is_found_in_a_later_pass() {
    let checked = check(two_inflows(), &TWO_PASSES.replace("\t725\t", "\t-500\t"));
    assert_eq!(checked.tally().1, Some("loss-sum@2/1"));
    assert_eq!(
        checked.marks.verdicts[checked.marks.first_wrong().unwrap()],
        Verdict::Wrong(vec![Mistake::TermLeftOut])
    );
}

#[test]
fn a_square_that_was_forgotten_in_a_cell_that_is_not_entered_is_named() {
    let in_parallel = crate::files::import::typed::tests::homework().swap_remove(4);
    let from_13 = |project: &mut Project| project.network.as_mut().unwrap().pipes[0].assumed_lps = Some(13.0);
    let design = Rc::new(in_parallel.edited(&from_13).unwrap());
    let exercise = Homework::new(design, Form::Tables, 1).unwrap().exercise;
    let value = |name: &str| exercise.sheet.cells.iter().find(|cell| cell.quantity.name() == name).unwrap();
    let unsquared = value("loss").value / (value("opening-flow").value.abs() / 1000.0);
    let marks = Attempt::handed_in(vec![(value("loss").key(), format!("{unsquared:.2}"))])
        .marks_now(&exercise, ENGLISH);
    assert_eq!(marks.verdicts[marks.first_wrong().unwrap()], Verdict::Wrong(vec![Mistake::PowerForgotten]));
}

#[test]
fn either_direction_will_do_in_each_loop() {
    let text = "Pipe Q h h/Q Δ\nAB -25 -1250 50 2.5\nBD -25 -625 25\nAD 25 1250 50\nBC 50 10000 200 -12.5\nDC -25 -1875 75\nBD -25 -625 25";
    let checked = check(two_inflows(), text);
    assert_eq!(checked.tally(), (20, None));
    assert_eq!(checked.marks.remarks().collect::<Vec<_>>(), [msg!("habit-other-direction")]);
}

#[test]
fn the_loops_are_taken_in_the_students_order() {
    let one_by_one =
        two_inflows().edited(&|it| it.network.as_mut().unwrap().method.order = Order::Sequential).unwrap();
    // BD leaves the first table with 37.5, so the second has Σh = 1406.25 and Σ(h/Q) = 137.5.
    let text = "Pipe Q Δ h\nBC 50 -12.5\nDC -25\nBD -25\nAB 25 -5.11\nBD 37.5\nAD -25";
    assert_eq!(check(one_by_one, text).tally(), (8, None));
}

#[test]
fn a_list_of_corrections_is_enough() {
    for text in [
        "15.16 12.41 4.98 12.91 6.23 1.74",
        "15.16\n12.41\n4.98\n12.91\n6.23\n1.74\n",
        "Pass\tLoop 1\tLoop 2\tLoop 3\n1\t15.16\t12.41\t4.98\n2\t12.91\t6.23\t1.74",
        "Pass 1: Δ1 = 15.16, Δ2 = 12.41, Δ3 = 4.98\nPass 2: Δ1 = 12.91, Δ2 = 6.23, Δ3 = 1.74",
        "I\t15,16\t12,91\nII\t12,41\t6,23\nIII\t4,98\t1,74",
        "-15.16 -12.41 -4.98\n-12.91 -6.23 -1.74",
        "0.01516 0.01241 0.00498\n0.01291 0.00623 0.00174",
    ] {
        let checked = check(lecture(), text);
        assert_eq!((checked.homework.form, checked.tally()), (Form::Corrections, (6, None)), "{text}");
    }
    assert_eq!(check(lecture(), "15.16 12.41 4.98 12.91 2.63").tally().1, Some("correction@2/2"));
    let lost_minus = check(lecture(), "-15.16");
    assert_eq!(lost_minus.marks.verdicts[0], Verdict::Wrong(vec![Mistake::DeltaSign]));
}

#[test]
fn a_working_from_other_first_flows_or_by_another_method_is_followed() {
    // AB 20 and BC 40 leave BD 30, AD 30 and DC 35.
    let own = "Pipe Q h h/Q Δ\nAB 20 800 40 0.385\nBD 30 900 30\nAD -30 -1800 60\nBC 40 6400 160 -3.093\nDC -35 -3675 105\nBD -30 -900 30";
    let mut typed = check(two_inflows(), own);
    assert_eq!(typed.tally(), (20, None));
    typed.homework = Homework::new(Rc::new(two_inflows()), Form::Tables, 1).unwrap();
    assert_eq!(typed.remedied(), ("homework-own-flows".into(), 0));
    let one_loop_turned = "Pipe Q h Δ\nAB -20 -800 -0.385\nBD -30 -900\nAD 30 1800\nBC 40 6400 -3.093\nDC -35 -3675\nBD -30 -900";
    assert_eq!(check(two_inflows(), one_loop_turned).tally(), (14, None));
    assert_eq!(check(two_inflows(), "-2.5 -12.87").remedied(), ("homework-other-method".into(), 0));
    let slip = check(two_inflows(), &TWO_PASSES.replacen("AB\t2\t25", "AB\t2\t52", 1));
    assert!(slip.homework.remedy(&slip.attempt, ENGLISH).is_none());
}

#[test]
fn what_is_not_read_is_named() {
    let design = Rc::new(two_inflows());
    let refusal = |text: &str| paste::read(&design, text, ENGLISH).err().unwrap().id.into_owned();
    assert_eq!(refusal("Dear teacher,"), "homework-paste-unread");
    assert_eq!(refusal("Pipe\tQ\th\th/Q\nXY\t25\t1250\t50\nYZ\t25\t625\t25"), "homework-paste-unread");
    assert_eq!(refusal(&TWO_PASSES.replacen("AD", "AX", 1)), "homework-paste-broken");
    assert_eq!(refusal(&"1.5 ".repeat(40)), "homework-too-many-passes");
    let pasted = paste::read(&design, &TWO_PASSES.replace("DC\t3\t-37.5", "DX\t3\t-37.5"), ENGLISH).unwrap();
    let report = pasted.report(&Homework::new(design.clone(), pasted.form, pasted.passes).unwrap());
    assert!(ENGLISH.text(&report[1]).ends_with("were not read: BC, DX, BD, Σ."), "{report:?}");
}

/// The lecture's network by hand, with h to two decimals and h/Q to three. It gives the Δ's
/// alone, and the tables with Q, h and Δ.
fn by_hand((scale, power): (f64, f64), passes: usize) -> [String; 2] {
    let design = lecture();
    let (pipes, mut flows) = (&design.network().unwrap().pipes, design.assumed_flows().unwrap().to_vec());
    let round = |value: f64, decimals: i32| (value * 10f64.powi(decimals)).round() / 10f64.powi(decimals);
    flows.iter_mut().for_each(|flow| *flow = round(*flow, 2));
    let (mut text, mut tables) = (String::new(), "Pipe\tQ\th\n".to_owned());
    for circuit in design.balancing().unwrap().loops.iter().cycle().take(3 * passes) {
        let (mut losses, mut ratios) = (0.0, 0.0);
        for leg in &circuit.legs {
            let (pipe, flow) = (&pipes[leg.pipe], leg.sign * flows[leg.pipe]);
            let slope = scale * (flow.abs() / 140e3).powf(power) / (pipe.diameter_mm / 1e3).powf(4.87);
            let loss = round(round(1e3 * slope, 2) * pipe.length_m / 1e3, 2).copysign(flow);
            tables += &format!("{}\t{flow:.2}\t{loss}\n", pipe.id);
            (losses, ratios) = (losses + loss, ratios + round(loss / flow, 3));
        }
        let delta = round(-losses / (2.0 * ratios), 2);
        circuit.legs.iter().for_each(|leg| flows[leg.pipe] += leg.sign * delta);
        text += &format!("{delta}\n");
        tables += &format!("Δ = {delta}\n");
    }
    [text, tables]
}

#[test]
fn a_working_by_any_textbooks_constants_stays_right_to_the_last_pass() {
    for law in [(10.6, 1.85), (10.64, 1.85), (10.67, 1.852), (10.7, 1.85), (10.7, 1.852)] {
        for (text, cells) in by_hand(law, 6).iter().zip([18, 18 * 9]) {
            let checked = check(lecture(), text);
            assert_eq!(checked.tally(), (cells, None), "{law:?}");
            assert!(checked.verdict().starts_with("Your final flows are near enough."));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_paste_panics(cut in any::<prop::sample::Index>(), patch in "[\t\n =ΔQh/ABD0-9,.;|()\\PC]{0,12}", length in 0..60usize) {
        let mut text: Vec<char> = TWO_PASSES.chars().collect();
        let at = cut.index(text.len());
        text.splice(at..text.len().min(at + length), patch.chars());
        let design = Rc::new(two_inflows());
        for text in [text.into_iter().collect(), patch] {
            if let Ok(pasted) = paste::read(&design, &text, ENGLISH) {
                prop_assert!((1..=12).contains(&pasted.passes) && !pasted.entries.is_empty());
            }
        }
    }
}
