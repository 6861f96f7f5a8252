//! An exercise with fields for its blanks. Every entry is stored as it is typed.

use super::at_hand::AtHand;
use super::{feedback, keys, paper, store};
use crate::files::tables::pasted_rows;
use crate::quiz::progress::{Attempt, Progress};
use crate::quiz::{Answer, Exercise, Kind, Marks, Verdict};
use crate::text::{Arg, Locale, Message, negated};
use crate::ui::figure::FigureView;
use crate::ui::sheet::Blocks;
use crate::ui::{browser, hooks::use_locale};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct Props {
    pub exercise: Rc<Exercise>,
    /// The name under which the attempt is stored.
    pub id: String,
    /// The skill that it counts towards. A lesson's table has none.
    #[prop_or_default]
    pub kind: Option<Kind>,
    /// Gives no marks and no hints until it is handed in.
    #[prop_or_default]
    pub is_exam: bool,
    /// Buttons beside the table's title.
    #[prop_or_default]
    pub actions: Html,
}

/// An attempt as it stands, and as it was last marked.
struct Work {
    exercise: Rc<Exercise>,
    attempt: Attempt,
    marks: Option<Marks>,
    hinted: Option<usize>,
    locale: Locale,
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

    fn field(&self, place: usize) -> Html {
        let (blank, verdict) = (&self.exercise.blanks[place], self.verdict(place));
        let (cell, look) = (&self.exercise.sheet[blank.cell], feedback::look(verdict));
        let label = match &look {
            Some((.., name)) => msg!("place-of", what = cell.label(), place = name.clone()),
            None => cell.label(),
        };
        let text = self.attempt.text(&blank.key);
        let placeholder = blank.is_optional.then(|| cell.shown(self.locale));
        let length = placeholder.as_deref().filter(|_| text.is_empty()).unwrap_or(text).chars().count();
        let is_first = self.marks.as_ref().and_then(Marks::first_wrong) == Some(place);
        let class = classes!(
            "blank",
            look.as_ref().map(|look| look.0),
            is_first.then_some("first"),
            (self.hinted == Some(place)).then_some("hinted")
        );
        html! {
            <span {class} dir="ltr" data-blank={place.to_string()} style={format!("--length:{length}")}>
                <input type="text" inputmode="decimal" enterkeyhint="next" autocomplete="off" spellcheck="false" maxlength="24"
                    name={blank.key.clone()} aria-label={self.locale.text(&label)} aria-invalid={matches!(verdict, Verdict::Wrong(_) | Verdict::Unreadable).then_some("true")}
                    {placeholder} readonly={self.attempt.shows_working} value={text.to_owned()} />
                <span class="sign" aria-hidden="true">{ look.map(|look| look.1) }</span>
                <button class="negate" tabindex="-1" aria-label={self.locale.text(&msg!("quiz-negate"))} disabled={self.attempt.shows_working}>{ "±" }</button>
            </span>
        }
    }

    fn choice(&self) -> Option<Html> {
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

fn blank_of(event: &Event) -> Option<usize> {
    browser::closest(event, "[data-blank]")?.get_attribute("data-blank")?.parse().ok()
}

/// What a keystroke, a paste or the ± button puts into which blanks.
fn entries(event: &Event, work: &Work) -> Option<Vec<(usize, String)>> {
    let place = blank_of(event).filter(|_| !work.attempt.shows_working)?;
    match event.type_().as_str() {
        "input" => Some(vec![(place, browser::value_of(event))]),
        "paste" => {
            let text = event.dyn_ref::<web_sys::ClipboardEvent>()?.clipboard_data()?.get_data("text").ok()?;
            text.trim().contains(['\n', '\t']).then(|| {
                event.prevent_default();
                work.exercise.paste(place, &pasted_rows(&text), work.locale)
            })
        }
        _ => {
            browser::closest(event, ".negate")?;
            Some(vec![(place, negated(work.attempt.text(&work.exercise.blanks.get(place)?.key)))])
        }
    }
}

#[component]
pub(crate) fn AnswerSheet(props: &Props) -> Html {
    let (locale, redraw, root) = (use_locale(), use_force_update(), use_node_ref());
    // The blank that is being helped with, and how many of its hints are shown.
    let helped = use_state_eq(|| None::<(usize, usize)>);
    let focused = use_state_eq(|| None::<usize>);
    let pasted = use_state_eq(|| None::<usize>);
    let (exercise, attempt) = (&props.exercise, store::current().attempt(&props.id));
    let is_open = !attempt.shows_working;
    let now = attempt.marks_now(exercise, locale);
    let shown = helped.filter(|&(blank, _)| is_open && now.next_to_do() == Some(blank));
    let hints = shown.map(|(blank, _)| exercise.hints(blank, &now, locale)).unwrap_or_default();
    let work = Rc::new(Work {
        exercise: exercise.clone(),
        marks: attempt.marks_checked(exercise, locale).filter(|_| is_open || attempt.is_begun()),
        attempt,
        hinted: shown.map(|(blank, _)| blank),
        locale,
    });

    let on_entry = {
        let (work, id, redraw, pasted) = (work.clone(), props.id.clone(), redraw.clone(), pasted.setter());
        Callback::from(move |event: Event| {
            let Some(entries) = entries(&event, &work) else { return };
            store::update(&|progress| {
                let attempt = progress.attempt_mut(&id);
                entries
                    .iter()
                    .for_each(|(place, text)| attempt.enter(&work.exercise.blanks[*place].key, text.clone()));
            });
            pasted.set((event.type_() == "paste").then_some(entries.len()));
            redraw.force_update();
        })
    };
    // The ± button leaves the focus, and so a phone's keyboard, where they are.
    let onmousedown = |event: MouseEvent| {
        browser::closest(&event, ".negate").into_iter().for_each(|_| event.prevent_default())
    };
    let onkeydown = move |event: KeyboardEvent| {
        keys::move_by(&event, locale.language.is_right_to_left());
    };

    let button = |class: &'static str, label: Message, is_on: bool, action: Callback<()>| {
        html! {
            <button class={classes!("button", class)} aria-disabled={(!is_on).to_string()} onclick={move |_| if is_on { action.emit(()) }}>{ locale.text(&label) }</button>
        }
    };
    let storing = |change: fn(&mut Progress, &Props, Locale)| {
        let (props, redraw, helped) = (props.clone(), redraw.clone(), helped.setter());
        Callback::from(move |()| {
            store::update(&|progress| change(progress, &props, locale));
            helped.set(None);
            redraw.force_update();
        })
    };
    let mut buttons = Vec::new();
    if !props.is_exam {
        let check = storing(|progress, of, locale| progress.check(&of.id, &of.exercise, of.kind, locale));
        buttons.push(button("primary check", msg!("quiz-check"), is_open, check));
        let (count, help) = (shown.map_or(0, |(_, count)| count), helped.setter());
        let next = now
            .next_to_do()
            .map(|blank| (blank, count + 1))
            .filter(|_| is_open && count < hints.len().max(1));
        let label = if count == 0 { msg!("quiz-hint") } else { msg!("quiz-next-hint") };
        buttons.push(button("help", label, next.is_some(), Callback::from(move |()| help.set(next))));
        let reveal = storing(|progress, of, locale| {
            of.kind.into_iter().for_each(|kind| progress.close(&of.id, &of.exercise, kind, locale))
        });
        buttons.extend(props.kind.map(|_| button("reveal", msg!("quiz-show-working"), is_open, reveal)));
        let clear = storing(|progress, of, _| progress.attempt_mut(&of.id).clear());
        buttons.push(button("clear", msg!("quiz-clear"), work.attempt.is_begun() || !is_open, clear));
    }
    let go_to_wrong = work
        .marks
        .as_ref()
        .and_then(Marks::first_wrong)
        .filter(|_| is_open && exercise.blanks.len() > 1)
        .map(|place| {
            let root = root.clone();
            let go = move |()| {
                let fields = root
                    .cast::<Element>()
                    .map(|root| browser::all_within(&root, &format!("[data-blank=\"{place}\"] input")));
                fields.iter().flatten().take(1).for_each(keys::select);
            };
            button("small go", msg!("quiz-go-to-cell"), true, go.into())
        });
    let remark =
        pasted.map(
            |count| if count == 0 { msg!("quiz-pasted-nothing") } else { msg!("quiz-pasted", count = count) },
        );
    let (on_focus, on_blur) = (focused.setter(), focused.setter());
    let onfocusin = move |event: FocusEvent| {
        on_focus.set(browser::closest(&event, ".blank").and_then(|_| blank_of(&event)))
    };
    let fields = work.clone();
    html! {
        <div ref={root} class="answers blocks" oninput={on_entry.reform(|event: InputEvent| event.into())} onclick={on_entry.reform(|event: MouseEvent| event.into())}
            onpaste={on_entry} {onmousedown} {onkeydown} {onfocusin} onfocusout={move |_| on_blur.set(None)}>
            { paper(exercise, Rc::new(move |place| fields.field(place)), &props.actions, locale) }
            if let Some(blank) = focused.filter(|&blank| is_open && blank < exercise.blanks.len()) {
                <AtHand exercise={exercise.clone()} attempt={work.attempt.clone()} {blank} />
            }
            { work.choice() }
            <div class="actions">{ for buttons }</div>
            <div class="told" role="status">
                { for remark.into_iter().chain(store::trouble()).map(|remark| html! { <p class="hint">{ locale.text(&remark) }</p> }) }
            </div>
            <div class="told" role="status">
                { shown.map(|(blank, count)| feedback::hints(exercise.sheet[exercise.blanks[blank].cell].label(), &hints[..count.min(hints.len())], locale)) }
            </div>
            <div class="told marks" role="status">{ work.marks.as_ref().map(|marks| feedback::report(exercise, marks, locale)) }</div>
            { go_to_wrong.unwrap_or_default() }
            if !is_open {
                <h2>{ locale.text(&msg!("quiz-working")) }</h2>
                <Blocks />
                { for exercise.sheet.figure.clone().map(|figure| html! { <FigureView {figure} most_height={380.0} bare=true /> }) }
            }
        </div>
    }
}
