//! Words and numbers as people read and type them.

#[macro_use]
mod message;
mod catalogue;
mod clock;
mod locale;
mod numbers;

pub(crate) use clock::{ClockTime, HalfDay};
pub(crate) use locale::{Language, Locale};
pub(crate) use message::{Arg, Message, Text};
pub(crate) use numbers::{ReadNumber, plain_digits};
