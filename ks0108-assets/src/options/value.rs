//! Option values, before an option gives them a meaning.

use std::fmt;

/// The value of an option. It prints as it would be written in a macro call.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// `10`
    Int(i64),
    /// `true`
    Bool(bool),
    /// `atkinson`
    Word(String),
    /// `"°µ€"`
    Str(String),
    /// `'€'`
    Char(char),
    /// `' '..='~'`
    Range(char, char),
    /// `[0, 0, 64, 32]`
    List(Vec<Value>),
    /// `file("de.txt")` or `font("icons.ttf", size = 8)`
    Call {
        /// The word before the parentheses.
        name: String,
        /// The first argument.
        path: String,
        /// The named arguments.
        options: Vec<(String, Value)>,
    },
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(number) => write!(f, "{number}"),
            Self::Bool(flag) => write!(f, "{flag}"),
            Self::Word(word) => f.write_str(word),
            Self::Str(text) => write!(f, "{text:?}"),
            Self::Char(character) => write!(f, "{character:?}"),
            Self::Range(first, last) => write!(f, "{first:?}..={last:?}"),
            Self::List(items) => {
                let items: Vec<_> = items.iter().map(Self::to_string).collect();
                write!(f, "[{}]", items.join(", "))
            }
            Self::Call { name, path, options } => f.write_str(&call(name, path, options)),
        }
    }
}

pub(super) fn call(name: &str, path: &str, options: &[(String, Value)]) -> String {
    let options: String =
        options.iter().map(|(name, value)| format!(", {name} = {value}")).collect();
    format!("{name}({path:?}{options})")
}
