//! Text that is not yet in any language.

use super::Amount;
use crate::units::Dimension;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// `msg!("pipe-too-short", pipe = &pipe.id, length = Arg::Fixed(length, 1))`.
///
/// The id is a literal so that a test can match every use with the translations.
macro_rules! msg {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::Message::new($id)$(.with(stringify!($name), $value))*
    };
}

/// A translation's id and the values to put in it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Message {
    pub id: Cow<'static, str>,
    pub args: Vec<(Cow<'static, str>, Arg)>,
}

impl Message {
    pub const fn new(id: &'static str) -> Self {
        Self { id: Cow::Borrowed(id), args: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.args.push((name.into(), value.into()));
        self
    }

    /// A user's own words, shown as they are.
    pub fn verbatim(text: &str) -> Self {
        Self::new("verbatim").with("text", text)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Arg {
    Text(String),
    /// A number with as many decimals as it needs.
    Number(f64),
    /// A number with this many decimals.
    Fixed(f64, u8),
    /// A number that follows the problem's units.
    Amount(Amount),
    UnitOf(Dimension),
    /// An hour of the day, with its minutes.
    Hour(f64),
    /// So many seconds as hours and minutes, even at a whole hour: 7:00.
    Clock(u64),
    Message(Box<Message>),
    /// Names, joined with the language's comma. A long list is cut short.
    List(Vec<String>),
}

macro_rules! arg_from {
    ($($source:ty => $convert:expr;)*) => {$(
        impl From<$source> for Arg {
            fn from(value: $source) -> Self {
                $convert(value)
            }
        }
    )*};
}

arg_from! {
    &str => |text: &str| Arg::Text(text.to_owned());
    &String => |text: &String| Arg::Text(text.clone());
    String => Arg::Text;
    f64 => Arg::Number;
    usize => |count| Arg::Number(count as f64);
    Message => |message| Arg::Message(Box::new(message));
    Vec<String> => Arg::List;
}

/// Words in a project file: a user's own, or a translated message in the bundled examples.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Text {
    Plain(String),
    Translated { message: String },
}

impl Text {
    pub fn message(&self) -> Message {
        match self {
            Self::Plain(text) => Message::verbatim(text),
            Self::Translated { message } => Message { id: Cow::Owned(message.clone()), args: Vec::new() },
        }
    }
}

impl Default for Text {
    fn default() -> Self {
        Self::Plain(String::new())
    }
}
