//! The field for each blank, with its mark.

use super::{feedback, paper};
use crate::quiz::progress::Attempt;
use crate::quiz::{Answer, Exercise, Marks, Verdict};
use crate::text::{Arg, LONGEST_CALCULATION, Locale};
use std::rc::Rc;
use yew::prelude::*;

/// An attempt as it stands, and as it was last marked.
pub(super) struct Work {
    pub exercise: Rc<Exercise>,
    pub attempt: Attempt,
    pub marks: Option<Marks>,
    pub hinted: Option<usize>,
    pub locale: Locale,
}

impl Work {
    /// A mark goes as soon as its cell is changed.
    fn verdict(&self, place: usize) -> &Verdict {
        let key = &self.exercise.blanks[place].key;
        let text = self.attempt.text(key);
        match &self.marks {
            Some(marks) if self.attempt.checked_text(key) == Some(text) => &marks.verdicts[place],
            _ if Answer::read_for(
                &self.exercise.sheet[self.exercise.blanks[place].cell],
                text,
                self.locale,
            ) == Answer::Unreadable =>
            {
                &Verdict::Unreadable
            }
            _ => &Verdict::Empty,
        }
    }

    pub fn field(&self, place: usize) -> Html {
        let (blank, verdict) = (&self.exercise.blanks[place], self.verdict(place));
        let (cell, look) = (&self.exercise.sheet[blank.cell], feedback::look(verdict));
        let label = match &look {
            Some((.., name)) => {
                msg!("place-of", what = self.exercise.label(blank.cell), place = name.clone())
            }
            None => self.exercise.label(blank.cell),
        };
        let text = self.attempt.text(&blank.key);
        let placeholder = blank.is_optional.then(|| cell.shown(self.locale));
        let worked = Answer::worked_out(cell, text, self.locale);
        // Away from the cursor, a calculation gives way to its value.
        let value = worked.clone().and_then(Result::ok).map(|value| self.locale.arg(&value));
        let shown = value.as_deref().or(placeholder.as_deref().filter(|_| text.is_empty())).unwrap_or(text);
        let lengths = format!("--length:{};--typed:{}", shown.chars().count(), text.chars().count());
        let is_first = self.marks.as_ref().and_then(Marks::first_wrong) == Some(place);
        let class = classes!(
            "blank",
            look.as_ref().map(|look| look.0),
            is_first.then_some("first"),
            blank.is_from_earlier().then_some("earlier"),
            value.is_some().then_some("worked"),
            (self.hinted == Some(place)).then_some("hinted")
        );
        html! {
            <span {class} dir="ltr" data-blank={place.to_string()} style={lengths}>
                <input type="text" inputmode="decimal" enterkeyhint="next" autocomplete="off" spellcheck="false" maxlength={LONGEST_CALCULATION.to_string()}
                    name={blank.key.clone()} aria-label={self.locale.text(&label)} aria-invalid={matches!(verdict, Verdict::Wrong(_) | Verdict::Unreadable).then_some("true")}
                    {placeholder} readonly={self.attempt.shows_working} value={text.to_owned()} />
                if let Some(value) = value { <span class="result">{ value }</span> }
                <span class="sign" aria-hidden="true">{ look.map(|look| look.1) }</span>
                <button class="negate" tabindex="-1" aria-label={self.locale.text(&msg!("quiz-negate"))} disabled={self.attempt.shows_working}>{ "±" }</button>
            </span>
        }
    }

    pub fn choice(&self) -> Option<Html> {
        let choice = self.exercise.choice.as_ref()?;
        let place = self.exercise.blank_at(choice.cell)?;
        let key = &self.exercise.blanks[place].key;
        let option = |(number, option): (usize, _)| {
            let checked = self.attempt.text(key) == number.to_string();
            let look = feedback::look(self.verdict(place)).filter(|_| checked);
            html! {
                <label class={classes!(look.as_ref().map(|look| look.0), checked.then_some("chosen"))}>
                    <input type="radio" name={key.clone()} value={number.to_string()} {checked} disabled={self.attempt.shows_working} />
                    <bdi>{ self.locale.arg(option) }</bdi><span class="sign" aria-hidden="true">{ look.map(|look| look.1) }</span>
                </label>
            }
        };
        let is_worded = choice.options.iter().any(|option| matches!(option, Arg::Message(_)));
        Some(html! {
            <fieldset class={classes!("choice", is_worded.then_some("worded"))} data-blank={place.to_string()}>
                <legend>{ self.locale.text(&self.exercise.sheet[choice.cell].label()) }</legend>
                { for choice.options.iter().enumerate().map(option) }
            </fieldset>
        })
    }
}

/// Someone's finished work, with its marks. It needs a `SheetScope` round it.
pub(crate) fn marked_paper(exercise: &Rc<Exercise>, attempt: Attempt, marks: Marks, locale: Locale) -> Html {
    let report = feedback::report(exercise, &attempt, &marks, locale);
    let work =
        Rc::new(Work { exercise: exercise.clone(), attempt, marks: Some(marks), hinted: None, locale });
    let choice = work.choice();
    let fields = paper(exercise, Rc::new(move |place| work.field(place)), &Html::default(), locale);
    html! { <div class="answers blocks">{ report }{ fields }{ choice }</div> }
}
