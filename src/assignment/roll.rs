//! The hand-ins that a teacher has taken in, each marked again from its entries.

use super::hand_in::HandIn;
use super::{Assignment, Part};
use crate::design::Outcome;
use crate::quiz::{Mistake, Verdict};
use crate::text::Message;
use std::rc::Rc;

/// A cell that a student got wrong.
pub(crate) struct Miss {
    pub part: usize,
    /// The cell's key in a stage, and its quantity's name in a question, whose cells differ between students.
    pub key: String,
    pub label: Message,
    /// Where one mistake alone explains it, with what the student would be told.
    pub cause: Option<(Mistake, Message)>,
}

pub(crate) struct Marked {
    pub hand_in: HandIn,
    /// As it is stored.
    pub text: String,
    /// For each part, the marks earned and those that could be.
    pub scores: Vec<(usize, usize)>,
    pub misses: Vec<Miss>,
}

impl Marked {
    fn new(hand_in: HandIn, parts: &[Part]) -> Self {
        let (mut scores, mut misses) = (Vec::new(), Vec::new());
        for (number, part) in parts.iter().enumerate() {
            let (exercise, marks) = (&part.task.exercise, hand_in.marks(part));
            // A chart reading of the student's own can be wrong, but it is not theirs to earn.
            let asked =
                || exercise.blanks.iter().zip(&marks.verdicts).filter(|(blank, _)| blank.earns_a_mark());
            scores.push((asked().filter(|(_, verdict)| verdict.earns()).count(), asked().count()));
            for (place, (blank, verdict)) in exercise.blanks.iter().zip(&marks.verdicts).enumerate() {
                let Verdict::Wrong(mistakes) = verdict else { continue };
                let quantity = exercise.sheet[blank.cell].quantity;
                let (key, label) = match part.is_stage() {
                    true => (blank.key.clone(), exercise.label(blank.cell)),
                    false => (quantity.name().to_owned(), quantity.label()),
                };
                let cause =
                    if let [only] = mistakes[..] { Some((only, marks.why(place, only))) } else { None };
                misses.push(Miss { part: number, key, label, cause });
            }
        }
        Self { text: hand_in.write(), hand_in, scores, misses }
    }

    /// Every part weighs the same.
    pub fn percent(&self) -> f64 {
        let shares = self.scores.iter().map(|&(earned, total)| earned as f64 / total.max(1) as f64);
        100.0 * shares.sum::<f64>() / self.scores.len().max(1) as f64
    }
}

/// In the order of the students' numbers.
#[derive(Clone, Default)]
pub(crate) struct Roll(pub Vec<Rc<Marked>>);

impl PartialEq for Roll {
    fn eq(&self, other: &Self) -> bool {
        self.0.iter().map(Rc::as_ptr).eq(other.0.iter().map(Rc::as_ptr))
    }
}

impl Roll {
    pub fn without(&self, place: usize) -> Self {
        Self([&self.0[..place], &self.0[place + 1..]].concat())
    }

    /// Takes in a hand-in, or says why not. It may be taken with a remark.
    pub fn take(&mut self, hand_in: HandIn, assignment: &Assignment) -> Outcome<Option<Message>> {
        let (name, number) = (hand_in.name.clone(), hand_in.student);
        let about = |words: Message| words.with("name", &name).with("number", number.to_string());
        if hand_in.assignment != assignment.code {
            return Err(about(msg!("hand-in-foreign", code = &hand_in.assignment)));
        }
        let known =
            self.0.iter().position(|it| it.hand_in.student == number && it.hand_in.has_name_of(&hand_in));
        match known.map(|place| &self.0[place].hand_in) {
            Some(old) if old.work == hand_in.work => return Err(about(msg!("hand-in-repeated"))),
            Some(old) if old.time > hand_in.time => return Err(about(msg!("hand-in-older"))),
            _ => {}
        }
        let variant = assignment.variant(number).map_err(|_| about(msg!("hand-in-no-such-number")))?;
        let marked = Rc::new(Marked::new(hand_in, &variant.parts));
        match known {
            Some(place) => self.0[place] = marked,
            None => self.0.insert(self.0.partition_point(|it| it.hand_in.student <= number), marked),
        }
        Ok(known.map(|_| about(msg!("hand-in-replaces"))))
    }

    /// All the hand-ins as one text, which can be taken in again.
    pub fn text(&self) -> String {
        self.0.iter().map(|marked| marked.text.as_str()).collect()
    }

    /// Numbers that two names share, and names that have two numbers. All of them are marked.
    pub fn clashes(&self) -> Vec<Message> {
        let mut clashes = Vec::new();
        for pair in self.0.windows(2).filter(|pair| pair[0].hand_in.student == pair[1].hand_in.student) {
            let [one, other] = [&pair[0].hand_in, &pair[1].hand_in];
            clashes.push(msg!(
                "hand-in-shared-number",
                number = one.student,
                name = &one.name,
                other = &other.name
            ));
        }
        for (place, one) in self.0.iter().map(|it| &it.hand_in).enumerate() {
            if let Some(other) =
                self.0[place + 1..].iter().map(|it| &it.hand_in).find(|other| other.name == one.name)
            {
                clashes.push(msg!(
                    "hand-in-shared-name",
                    name = &one.name,
                    number = one.student,
                    other = other.student
                ));
            }
        }
        clashes
    }

    /// The numbers from which nothing has come.
    pub fn missing(&self, assignment: &Assignment) -> Vec<usize> {
        (1..=assignment.plan.students)
            .filter(|&number| self.0.iter().all(|it| it.hand_in.student != number))
            .collect()
    }
}
