//! The data in C source: its arrays, constants and comments. Fonts and images alike come this way.
//!
//! This is no compiler. It steps over code, opens no `#include`, and expands only those macros
//! that stand for a number.

// Images use only a part.
#![cfg_attr(not(feature = "font"), allow(dead_code))]

mod array;
mod conditions;
mod expression;
mod lexer;
mod parser;
mod preprocessor;
#[cfg(test)]
mod tests;

pub(crate) use self::array::{Array, Item, Value};
use crate::Error;
use crate::options::suggest;

/// How many names an error lists.
const LISTED: usize = 8;
/// In one array, with each byte of a string as one.
const MAX_ELEMENTS: usize = 1 << 23;

/// What a file of C declares, each kind in the order of the file. Lines count from 1.
#[derive(Debug, Default)]
pub(crate) struct CSource<'a> {
    pub arrays: Vec<Array<'a>>,
    pub constants: Vec<Constant<'a>>,
    pub comments: Vec<Comment<'a>>,
}

/// `#define NAME text`, `const int NAME = text;`, or a struct's `.name = text`.
#[derive(Debug)]
pub(crate) struct Constant<'a> {
    pub name: &'a str,
    pub text: &'a str,
    /// What the text comes to, if it is an integer.
    pub number: Option<i64>,
    pub line: usize,
}

/// The text between `/*` and `*/` or after `//`, and the line on which it starts.
#[derive(Debug)]
pub(crate) struct Comment<'a> {
    pub text: &'a str,
    pub line: usize,
}

impl<'a> CSource<'a> {
    /// Any text that is not C has no arrays. An odd value is an error only once it is asked for.
    ///
    /// # Errors
    ///
    /// The text ends inside an array, or is past a limit.
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        parser::parse(text)
    }

    /// Of several arrays with this name, the one that a compiler would see.
    pub fn array(&self, name: &str) -> Option<&Array<'a>> {
        self.arrays.iter().filter(|array| array.name == name).min_by_key(|array| array.dormant)
    }

    /// Among the arrays that `suit`, the one that the option `array` names, or else the only one.
    pub fn choose(
        &self,
        name: Option<&str>,
        suits: impl Fn(&Array<'a>) -> bool,
    ) -> Result<&Array<'a>, Error> {
        let suitable: Vec<_> = self.arrays.iter().filter(|array| suits(array)).collect();
        let names: Vec<_> = suitable.iter().map(|array| array.name).collect();
        let first = *names.first().ok_or_else(|| Error::new("the C source has no such array"))?;
        if name.is_none() && names.iter().any(|&other| other != first) {
            return Err(Error::new(format!(
                "it holds several arrays: {}; choose one, as in `array = {first:?}`",
                listed(&names)
            )));
        }
        let name = name.unwrap_or(first);
        let named = suitable.into_iter().filter(|array| array.name == name);
        named.min_by_key(|array| array.dormant).ok_or_else(|| no_array(name, &names))
    }
}

fn no_array(name: &str, names: &[&str]) -> Error {
    let part = name.to_lowercase();
    let mut alike = names.to_vec();
    alike.retain(|known| known.to_lowercase().contains(&part));
    let help = match suggest(name, names) {
        _ if !alike.is_empty() => format!("there is {}", listed(&alike)),
        nearest if nearest.ends_with('?') => nearest,
        _ => format!("there is {}", listed(names)),
    };
    Error::new(format!("no array is named {name:?}; {help}")).on_value("array")
}

fn listed(names: &[&str]) -> String {
    let shown = format!("`{}`", names[..names.len().min(LISTED)].join("`, `"));
    match names.len().saturating_sub(LISTED) {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}
