//! What the marker has to say, and the hints.

use crate::quiz::hints::Hint;
use crate::quiz::progress::Attempt;
use crate::quiz::{Answer, Exercise, Marks, Mistake, Verdict};
use crate::text::{Locale, Message};
use crate::ui::fitted::Fitted;
use crate::ui::sheet::math;
use yew::prelude::*;

/// A verdict's class, its sign and its name.
pub(super) fn look(verdict: &Verdict) -> Option<(&'static str, &'static str, Message)> {
    Some(match verdict {
        Verdict::Right => ("right tone-good", "✓", msg!("quiz-right")),
        Verdict::Carried => ("carried tone-warn", "→", msg!("quiz-carried")),
        Verdict::Wrong(_) => ("wrong tone-bad", "×", msg!("quiz-wrong")),
        Verdict::Unreadable => ("unreadable tone-ink-soft", "?", msg!("quiz-unreadable")),
        Verdict::Empty | Verdict::Unused => return None,
    })
}

/// Past this many, further wrong cells are only marked in their tables.
const MOST_TOLD: usize = 6;

/// A mistake's name, and what is said of it here.
pub(crate) fn named(mistake: Mistake, why: &Message, locale: Locale) -> Html {
    html! { <><b>{ locale.text(&mistake.name()) }{ ". " }</b>{ locale.text(why) }</> }
}

pub(super) fn report(exercise: &Exercise, attempt: &Attempt, marks: &Marks, locale: Locale) -> Html {
    let line = |message: Message| html! { <p>{ locale.text(&message) }</p> };
    let (mut lines, mut told) = (Vec::new(), Vec::new());
    for (place, (blank, verdict)) in exercise.blanks.iter().zip(&marks.verdicts).enumerate() {
        let Verdict::Wrong(mistakes) = verdict else { continue };
        let causes: Vec<_> = mistakes.iter().map(|&mistake| (mistake, marks.why(place, mistake))).collect();
        let (cell, entry) =
            (exercise.label(blank.cell), attempt.checked_text(&blank.key).unwrap_or_default());
        let is_choice = exercise.choice.as_ref().is_some_and(|choice| choice.cell == blank.cell);
        let heading = match told.is_empty() {
            false if causes.is_empty() || told.contains(&causes) || told.len() == MOST_TOLD => continue,
            false => msg!("quiz-also-wrong", cell = cell),
            true if is_choice => msg!("quiz-wrong-choice"),
            true => msg!("quiz-first-wrong", cell = cell, entry = entry.trim()),
        };
        let verdict = if is_choice { String::new() } else { locale.text(&Mistake::verdict_on(mistakes)) };
        lines.push(html! { <p>{ format!("{} {verdict}", locale.text(&heading)) }</p> });
        let explained = |(mistake, why): &(Mistake, Message)| {
            html! { <p class="mistake" data-mistake={mistake.slug()}>{ named(*mistake, why, locale) }</p> }
        };
        lines.extend(causes.iter().map(explained));
        told.push(causes);
    }
    lines.extend(marks.remarks().map(|remark| html! { <p class="habit">{ locale.text(&remark) }</p> }));
    let remarks = [
        (marks.count(|verdict| *verdict == Verdict::Carried), msg!("quiz-count-carried")),
        (marks.count(|verdict| *verdict == Verdict::Unreadable), msg!("quiz-count-unreadable")),
        (marks.count(|verdict| *verdict == Verdict::Empty), msg!("quiz-count-empty")),
    ];
    lines.extend(
        remarks
            .into_iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, remark)| line(remark.with("count", count))),
    );
    let unreadable = marks.verdicts.iter().position(|verdict| *verdict == Verdict::Unreadable);
    lines.extend(unreadable.map(|place| &exercise.blanks[place]).and_then(|blank| {
        let cause =
            Answer::worked_out(&exercise.sheet[blank.cell], attempt.checked_text(&blank.key)?, locale)?
                .err()?;
        Some(line(msg!("quiz-unreadable-at", cell = exercise.label(blank.cell), cause = cause)))
    }));
    let (tone, headline) = match (marks.first_wrong(), marks.next_to_do()) {
        (Some(_), _) => ("tone-bad", msg!("quiz-not-yet")),
        (None, None) => ("tone-good", msg!("quiz-all-right")),
        (None, Some(_)) if marks.count(Verdict::earns) > 0 => ("tone-water", msg!("quiz-right-so-far")),
        (None, Some(_)) => ("tone-water", msg!("quiz-nothing-marked")),
    };
    let score =
        msg!("quiz-score", earned = marks.count(Verdict::earns), total = marks.count(Verdict::counts));
    html! {
        <div class={classes!("feedback", tone)}>
            <p class="headline"><b>{ locale.text(&headline) }</b>{ " " }<span class="score">{ locale.text(&score) }</span></p>
            { for lines }
        </div>
    }
}

fn hint_parts(hint: &Hint, locale: Locale) -> Html {
    let (name, content) = match hint {
        Hint::Idea(idea) => (msg!("quiz-hint-idea"), html! { <p>{ locale.text(idea) }</p> }),
        Hint::Formula(markup) => (msg!("quiz-hint-formula"), math(markup.clone())),
        Hint::Numbers(markup) => (msg!("quiz-hint-numbers"), math(markup.clone())),
    };
    html! { <><span class="name">{ locale.text(&name) }</span><div>{ content }</div></> }
}

pub(super) fn hints(cell: Message, hints: &[Hint], locale: Locale) -> Html {
    let steps = hints.iter().map(|hint| html! { <li>{ hint_parts(hint, locale) }</li> });
    html! { <div class="feedback hints tone-water"><p class="headline"><b>{ locale.text(&cell) }</b></p><ol>{ for steps }</ol></div> }
}

/// One alone, where there is no room for those before it.
pub(crate) fn hint(hint: &Hint, locale: Locale) -> Html {
    html! { <Fitted class="one-hint">{ hint_parts(hint, locale) }</Fitted> }
}
