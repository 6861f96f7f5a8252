//! Words and numbers as people read and type them.

#[macro_use]
mod message;
mod catalogue;
mod locale;
mod numbers;

pub(crate) use locale::{Language, Locale};
pub(crate) use message::{Arg, Message, Text};
pub(crate) use numbers::{ReadNumber, plain_digits};
