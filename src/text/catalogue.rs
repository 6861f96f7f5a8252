//! Looks messages up in the Fluent files of `static/locales`.

use super::{Arg, Language, Locale, Message, numbers::eastern_digits};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use std::cell::OnceCell;

const LONGEST_LIST: usize = 12;

thread_local! {
    /// One for each language, and a last for Arabic with its own digits.
    static BUNDLES: [OnceCell<FluentBundle<FluentResource>>; Language::ALL.len() + 1] = Default::default();
}

/// The language's `.ftl` files, which `build.rs` joins.
fn source(language: Language) -> &'static str {
    match language {
        Language::Arabic => include_str!(concat!(env!("OUT_DIR"), "/ar.ftl")),
        Language::English => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
        Language::French => include_str!(concat!(env!("OUT_DIR"), "/fr.ftl")),
    }
}

fn load(locale: Locale) -> FluentBundle<FluentResource> {
    let language = locale.language;
    let mut bundle =
        FluentBundle::new(language.code().parse::<unic_langid::LanguageIdentifier>().into_iter().collect());
    // Isolation keeps a minus on the left of its number in an Arabic sentence.
    bundle.set_use_isolating(language.is_right_to_left());
    let resource =
        FluentResource::try_new(source(language).to_owned()).unwrap_or_else(|(readable, _)| readable);
    bundle.add_resource_overriding(resource);
    if locale.has_eastern_digits() {
        bundle.set_transform(Some(|text| eastern_digits(text).into()));
    }
    bundle
}

fn translate(locale: Locale, id: &str, args: &FluentArgs) -> Option<String> {
    BUNDLES.with(|bundles| {
        let index = if locale.has_eastern_digits() { Language::ALL.len() } else { locale.language as usize };
        let bundle = bundles[index].get_or_init(|| load(locale));
        let pattern = bundle.get_message(id)?.value()?;
        Some(bundle.format_pattern(pattern, Some(args), &mut Vec::new()).into_owned())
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
            .unwrap_or_else(|| message.id.to_string())
    }

    pub fn arg(self, arg: &Arg) -> String {
        match arg {
            Arg::Text(text) => text.clone(),
            Arg::Number(value) => self.number(*value),
            Arg::Fixed(value, decimals) => self.fixed(*value, *decimals),
            Arg::Hour(hour) => self.hour(*hour),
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
