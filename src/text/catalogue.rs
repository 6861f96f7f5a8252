//! Looks messages up in the Fluent files of `static/locales`.
//!
//! A message whose words depend on the notation has an attribute for each case, such as `.subtracted`.

use super::{Arg, Language, Locale, Message, numbers::eastern_digits};
use crate::units::{Notation, Units};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use std::cell::{Cell, OnceCell};

const LONGEST_LIST: usize = 12;

type Bundle = FluentBundle<FluentResource>;
/// Gives a language's `.ftl` files as one text, once that has arrived.
type Source = fn(Language) -> Option<String>;

thread_local! {
    /// One for each language, and a last for Arabic with its own digits.
    static BUNDLES: [OnceCell<Bundle>; Language::ALL.len() + 1] = Default::default();
    /// A script gets English at once, though the page has started in another language.
    static FOR_SCRIPTS: Bundle =
        load(Language::English.into(), include_str!(concat!(env!("OUT_DIR"), "/scripts.ftl")).to_owned());
    static SOURCE: Cell<Source> = const { Cell::new(built_in) };
}

pub(crate) fn take_translations_from(source: Source) {
    SOURCE.set(source);
}

/// The site loads each language by itself, so only a native build carries them.
fn built_in(language: Language) -> Option<String> {
    let text = || match language {
        Language::Arabic => include_str!(concat!(env!("OUT_DIR"), "/ar.ftl")),
        Language::English => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
        Language::French => include_str!(concat!(env!("OUT_DIR"), "/fr.ftl")),
    };
    if cfg!(target_arch = "wasm32") { None } else { Some(text().to_owned()) }
}

fn load(locale: Locale, text: String) -> Bundle {
    let language = locale.language;
    let mut bundle =
        FluentBundle::new(language.code().parse::<unic_langid::LanguageIdentifier>().into_iter().collect());
    // Isolation keeps a minus on the left of its number in an Arabic sentence.
    bundle.set_use_isolating(language.is_right_to_left());
    bundle.add_resource_overriding(FluentResource::try_new(text).unwrap_or_else(|(readable, _)| readable));
    if locale.has_eastern_digits() {
        bundle.set_transform(Some(|text| eastern_digits(text).into()));
    }
    bundle
}

fn applies(attribute: &str, Notation { units, signs, .. }: Notation) -> bool {
    match attribute {
        "other-units" => units != Units::COURSE,
        "plain" => units.plain,
        "feet" => units.are_in_feet(),
        "gallons" => units.counts_gallons(),
        "pressure" => units.pressure.is_some(),
        "anticlockwise" => signs.is_anticlockwise,
        "subtracted" => signs.subtracts,
        "with-divisor" => signs.ratio_has_divisor,
        _ => false,
    }
}

fn format(bundle: &Bundle, id: &str, args: &FluentArgs, notation: Notation) -> Option<String> {
    let message = bundle.get_message(id)?;
    let special = message.attributes().find(|attribute| applies(attribute.id(), notation));
    let pattern = special.map(|attribute| attribute.value()).or(message.value())?;
    Some(bundle.format_pattern(pattern, Some(args), &mut Vec::new()).into_owned())
}

fn translate(locale: Locale, id: &str, args: &FluentArgs) -> Option<String> {
    BUNDLES.with(|bundles| {
        let index = if locale.has_eastern_digits() { Language::ALL.len() } else { locale.language as usize };
        if bundles[index].get().is_none() {
            let _ = bundles[index].set(load(locale, SOURCE.get()(locale.language)?));
        }
        format(bundles[index].get()?, id, args, locale.notation)
    })
}

impl Locale {
    pub fn text(self, message: &Message) -> String {
        if let ("verbatim", [(_, Arg::Text(text))]) = (&*message.id, &message.args[..]) {
            return text.clone();
        }
        let mut args = FluentArgs::new();
        for (name, arg) in &message.args {
            args.set(&**name, self.arg(arg));
        }
        translate(self, &message.id, &args)
            .or_else(|| translate(Language::English.into(), &message.id, &args))
            .or_else(|| FOR_SCRIPTS.with(|bundle| format(bundle, &message.id, &args, self.notation)))
            .unwrap_or_else(|| message.id.to_string())
    }

    pub fn arg(self, arg: &Arg) -> String {
        match arg {
            Arg::Text(text) => text.clone(),
            Arg::Number(value) => self.number(*value),
            Arg::Fixed(value, decimals) => self.fixed(*value, *decimals),
            Arg::Amount(amount) => self.amount(*amount),
            Arg::UnitOf(dimension) if self.notation.is_plain(*dimension) => self.text(&msg!("unit-plain")),
            Arg::UnitOf(dimension) => self.unit(*dimension),
            Arg::Hour(hour) => self.hour(*hour),
            Arg::Clock(seconds) => self.hours_and_minutes(seconds / 60),
            Arg::Message(message) => self.text(message),
            Arg::List(names) => {
                let comma = if self.language.is_right_to_left() { "، " } else { ", " };
                let (shown, rest) = names.split_at(names.len().min(LONGEST_LIST));
                match rest.len() {
                    0 => shown.join(comma),
                    more => self.text(&msg!("list-and-more", list = shown.join(comma), more = more)),
                }
            }
        }
    }
}
