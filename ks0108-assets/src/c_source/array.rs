//! A named initialiser and its values.

use std::ops::RangeInclusive;

use super::{Constant, MAX_ELEMENTS};
use crate::Error;

/// An array or a struct with its initialiser: `name[] = {..}`, `name = {..}` or `name[] = ".."`.
#[derive(Debug)]
pub(crate) struct Array<'a> {
    pub name: &'a str,
    /// The declaration's other words, such as `const`, `uint8_t`, `PROGMEM` and `GLCDFONTDECL`.
    pub words: Vec<&'a str>,
    /// What each `[]` holds, if that is a number.
    pub dimensions: Vec<Option<usize>>,
    /// What the outer braces hold. A string without braces is the only item.
    pub items: Vec<Item<'a>>,
    /// The fields that a struct names, at any depth: `.header.w = 8` is `w`.
    pub fields: Vec<Constant<'a>>,
    pub lines: RangeInclusive<usize>,
    /// Whether it is under an `#if` that holds only if something is defined outside the file.
    pub(super) dormant: bool,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Item<'a> {
    pub value: Value<'a>,
    /// As it is written; of a list, only the `{`.
    pub text: &'a str,
    pub line: usize,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Value<'a> {
    /// An integer, a character, or arithmetic on these and on the file's constants.
    Number(i64),
    /// Adjacent string literals, joined, without the zero that C adds.
    String(Vec<u8>),
    /// An identifier, without any cast or `&` before it.
    Name(&'a str),
    List(Vec<Item<'a>>),
    Other,
}

impl Array<'_> {
    /// Whether the declaration has this word, in any case.
    pub fn has_word(&self, word: &str) -> bool {
        self.words.iter().any(|own| own.eq_ignore_ascii_case(word))
    }

    /// Every byte, through inner braces and strings.
    pub fn bytes(&self) -> Result<Vec<u8>, Error> {
        Ok(self.elements(8)?.into_iter().map(|byte| byte as u8).collect())
    }

    /// Every value as `bits` bits, at most 32. A negative one is in two's complement.
    pub fn elements(&self, bits: u32) -> Result<Vec<u32>, Error> {
        let mut elements = Vec::new();
        flatten(&self.items, bits, &mut elements)?;
        Ok(elements)
    }
}

fn flatten(items: &[Item], bits: u32, elements: &mut Vec<u32>) -> Result<(), Error> {
    let end = 1i64 << bits;
    for item in items {
        match &item.value {
            Value::Number(number) if (-end / 2..end).contains(number) => {
                elements.push(number.rem_euclid(end) as u32);
            }
            Value::String(bytes) => elements.extend(bytes.iter().copied().map(u32::from)),
            Value::List(items) => flatten(items, bits, elements)?,
            _ => return Err(item.is_not(&format!("a number of {bits} bits"))),
        }
        if elements.len() > MAX_ELEMENTS {
            return Err(item.is_past_the_limit());
        }
    }
    Ok(())
}

impl Item<'_> {
    /// The number, if it fits `T`. The error says that it is not `what`, such as "a width".
    pub fn number<T: TryFrom<i64>>(&self, what: &str) -> Result<T, Error> {
        match self.value {
            Value::Number(number) => T::try_from(number).map_err(|_| self.is_not(what)),
            _ => Err(self.is_not(what)),
        }
    }

    pub(super) fn is_past_the_limit(&self) -> Error {
        self.is_not(&format!("within the limit of {MAX_ELEMENTS} values in an array"))
    }

    /// An error that quotes the item and gives its line.
    pub fn is_not(&self, what: &str) -> Error {
        let text: String = self.text.chars().take(20).collect();
        Error::new(format!("{text:?} on line {} is not {what}", self.line))
    }
}
