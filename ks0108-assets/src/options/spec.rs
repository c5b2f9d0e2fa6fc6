//! The description of an option, shared by the macros and the command line.

use super::{Value, suggest};
use crate::Error;

const GRID: &[&str] = &["columns", "rows"];

/// One row of a table of options, such as [`bitmap::OPTIONS`](crate::bitmap::OPTIONS).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Spec {
    /// The name in a macro call, and after `--` on the command line.
    #[doc(hidden)]
    pub name: &'static str,
    /// What it takes.
    #[doc(hidden)]
    pub kind: Kind,
    /// One line for `--help`.
    #[doc(hidden)]
    pub help: &'static str,
}

/// What an option takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A whole number from the first to the second, inclusive.
    Int(i32, i32),
    /// `true` or `false`.
    Bool,
    /// One of these words, bare or quoted.
    Word(&'static [&'static str]),
    /// A name from the file, bare or quoted.
    Name,
    /// A string.
    Text,
    /// Names from the file: one, or a list.
    Names,
    /// A list of numbers from 0 to 65,535 with these meanings.
    Ints(&'static [&'static str]),
    /// `all`, or `[columns, rows]`.
    Frames,
    /// Characters, ranges, strings and `file(..)`s: one, or a list. The packer checks the items.
    Chars,
    /// Characters, ranges and strings, whose order counts. The packer checks the items.
    Sequence,
    /// Paths and `font(..)`s: one, or a list. The packer checks the items.
    Fonts,
}

impl Spec {
    pub(crate) const fn new(name: &'static str, kind: Kind, help: &'static str) -> Self {
        Self { name, kind, help }
    }

    /// Checks a value, and brings a word to its usual spelling.
    pub(super) fn accept(&self, value: Value) -> Result<Value, Error> {
        let name = self.name;
        let refuse = |wanted: String| {
            Err(Error::new(format!("`{name}` takes {wanted}, not `{value}`")).on_value(name))
        };
        match (self.kind, &value) {
            (Kind::Int(min, max), Value::Int(n)) if (min.into()..=max.into()).contains(n) => {}
            (Kind::Int(min, max), _) => return refuse(format!("a number from {min} to {max}")),
            (Kind::Bool, Value::Bool(_)) | (Kind::Chars | Kind::Sequence | Kind::Fonts, _) => {}
            (Kind::Bool, _) => return refuse("`true` or `false`".into()),
            (Kind::Word(words), Value::Word(word) | Value::Str(word)) => {
                let usual = word.to_ascii_lowercase().replace('-', "_");
                if !words.contains(&usual.as_str()) {
                    let help = suggest(&usual, words);
                    let message = format!("`{name}` cannot be `{}`; {help}", word.escape_debug());
                    return Err(Error::new(message).on_value(name));
                }
                return Ok(Value::Word(usual));
            }
            (Kind::Word(words), _) => return refuse(format!("one of `{}`", words.join("`, `"))),
            (Kind::Name, Value::Word(text) | Value::Str(text)) => {
                return Ok(Value::Str(text.clone()));
            }
            (Kind::Name, _) => return refuse("a name in quotes".into()),
            (Kind::Text, Value::Str(_)) => {}
            (Kind::Text, _) => return refuse("a string in quotes".into()),
            (Kind::Names, Value::List(items)) => {
                let name_at = |(index, item): (usize, &Value)| {
                    let accepted = self.accept_as(Kind::Name, item.clone());
                    accepted.map_err(|error| error.on_item(name, index))
                };
                return items
                    .iter()
                    .enumerate()
                    .map(name_at)
                    .collect::<Result<_, _>>()
                    .map(Value::List);
            }
            (Kind::Names, _) => return self.accept_as(Kind::Name, value),
            (Kind::Ints(parts), Value::List(items)) if items.len() == parts.len() => {
                let fits = |item: &Value| matches!(item, Value::Int(0..=0xFFFF));
                if let Some(index) = items.iter().position(|item| !fits(item)) {
                    let (part, item) = (parts[index], &items[index]);
                    let message = format!("`{name}` takes 0 to 65535 for its {part}, not `{item}`");
                    return Err(Error::new(message).on_item(name, index));
                }
            }
            (Kind::Frames, Value::List(_)) => return self.accept_as(Kind::Ints(GRID), value),
            (Kind::Frames, Value::Word(word) | Value::Str(word)) if word == "all" => {
                return Ok(Value::Word(word.clone()));
            }
            (Kind::Frames, _) => {
                return refuse("`all` for an animation or `[columns, rows]` for a sheet".into());
            }
            (Kind::Ints(parts), _) => return refuse(format!("`[{}]`", parts.join(", "))),
        }
        Ok(value)
    }

    fn accept_as(&self, kind: Kind, value: Value) -> Result<Value, Error> {
        Self { kind, ..*self }.accept(value)
    }
}
