//! The XML of a workbook's parts, and its two ways of escaping text.

use super::package::Fault;
use std::borrow::Cow;
use xmlparser::{ElementEnd, Token, Tokenizer};

pub(super) enum Event<'a> {
    Open(Tag<'a>),
    Text(Cow<'a, str>),
    Close(&'a str),
}

/// Names are local: writers differ in their prefixes.
pub(super) struct Tag<'a> {
    pub name: &'a str,
    attributes: Vec<(&'a str, &'a str)>,
}

impl<'a> Tag<'a> {
    pub fn get(&self, name: &str) -> Option<Cow<'a, str>> {
        self.attributes.iter().find(|(own, _)| *own == name).map(|(_, value)| without_entities(value))
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.get(name)?.parse().ok()
    }
}

pub(super) struct Events<'a> {
    tokens: Tokenizer<'a>,
    open: Vec<&'a str>,
    /// An empty element is closed at the next call.
    is_closing: bool,
}

impl<'a> Events<'a> {
    pub fn of(part: &'a [u8]) -> Result<Self, Fault> {
        let text = std::str::from_utf8(part).map_err(|_| Fault::Damaged)?;
        Ok(Self { tokens: Tokenizer::from(text), open: Vec::new(), is_closing: false })
    }

    /// Whether the reading is now inside an element of this name, no more than three levels down.
    pub fn is_within(&self, name: &str) -> bool {
        self.open.iter().rev().take(3).any(|open| *open == name)
    }

    pub fn read(&mut self) -> Result<Option<Event<'a>>, Fault> {
        if std::mem::take(&mut self.is_closing) {
            return Ok(self.open.pop().map(Event::Close));
        }
        let mut tag = Tag { name: "", attributes: Vec::new() };
        for token in self.tokens.by_ref() {
            return Ok(Some(match token.map_err(|_| Fault::Damaged)? {
                Token::ElementStart { local, .. } => {
                    tag.name = local.as_str();
                    continue;
                }
                Token::Attribute { local, value, .. } => {
                    tag.attributes.push((local.as_str(), value.as_str()));
                    continue;
                }
                Token::ElementEnd { end: ElementEnd::Close(_, local), .. } => Event::Close(
                    self.open.pop().filter(|open| *open == local.as_str()).ok_or(Fault::Damaged)?,
                ),
                Token::ElementEnd { end, .. } => {
                    self.is_closing = end == ElementEnd::Empty;
                    self.open.push(tag.name);
                    Event::Open(tag)
                }
                Token::Text { text } => Event::Text(without_entities(text.as_str())),
                Token::Cdata { text, .. } => Event::Text(text.as_str().into()),
                _ => continue,
            }));
        }
        if self.open.is_empty() { Ok(None) } else { Err(Fault::Damaged) }
    }
}

/// Replaces each code between `opening` and `closing` that `meaning` knows.
fn decoded<'a>(
    text: &'a str,
    opening: &str,
    closing: char,
    meaning: fn(&str) -> Option<char>,
) -> Cow<'a, str> {
    if !text.contains(opening) {
        return text.into();
    }
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once(opening) {
        plain += before;
        let end =
            after.char_indices().take(10).find(|&(_, character)| character == closing).map(|(at, _)| at);
        rest = match end.and_then(|end| Some((meaning(&after[..end])?, &after[end + 1..]))) {
            Some((character, after)) => {
                plain.push(character);
                after
            }
            None => {
                plain += opening;
                after
            }
        };
    }
    (plain + rest).into()
}

fn without_entities(text: &str) -> Cow<'_, str> {
    decoded(text, "&", ';', |name| match name {
        "amp" => Some('&'),
        "lt" => Some('<'),
        "gt" => Some('>'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        _ => char::from_u32(match name.strip_prefix("#x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok()?,
            None => name.strip_prefix('#')?.parse().ok()?,
        }),
    })
}

/// A cell's text writes a character that XML forbids as `_x000D_`.
pub(super) fn without_codes(text: &str) -> Cow<'_, str> {
    decoded(text, "_x", '_', |digits| {
        char::from_u32(u32::from_str_radix(digits, 16).ok().filter(|_| digits.len() == 4)?)
    })
}

/// Any text, as a cell or an attribute holds it.
pub(crate) fn escape(text: &str) -> String {
    let marked = crate::worksheet::math::escape(text).replace("_x", "_x005F_x");
    let is_forbidden = |character: char| character < ' ' || ('\u{fffe}'..='\u{ffff}').contains(&character);
    marked
        .chars()
        .map(
            |character| {
                if is_forbidden(character) {
                    format!("_x{:04X}_", character as u32)
                } else {
                    character.into()
                }
            },
        )
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escaped_text_reads_back_the_same() {
        for text in ["a<b>&amp;\"c\"", "_x0041_ _x", "bell\u{7}\r\n", "عقدة"] {
            assert_eq!(without_codes(&without_entities(&escape(text))), text);
        }
        assert_eq!(without_entities("&#1593;&#x41;&what;&"), "عA&what;&");
    }
}
