//! Finds the places for values in the text of a message.

use super::{braces, printf};
use crate::font::shaped::format::Format;
use crate::font::shaped::layout::STAND_IN;
use crate::po::Entry;

/// Of one text.
const MAX_PLACES: usize = 64;
/// In bytes. A reader looks no further than this from the start of a place.
pub(super) const LONGEST_PLACE: usize = 80;

const PRINTF_LANGUAGES: [&str; 4] = ["c", "objc", "python", "php"];
const BRACE_LANGUAGES: [&str; 5] = ["python-brace", "rust", "csharp", "c++", "java"];

/// What the flags of a message say about one way of writing places.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Claim {
    /// It is in use, as with `c-format`: its sign never stands for itself.
    Used,
    /// It is not, as with `no-c-format`.
    Unused,
    /// Nothing: what looks like a place is one.
    Unknown,
}

#[derive(Clone, Copy)]
pub(super) struct Syntax {
    pub printf: Claim,
    pub braces: Claim,
    /// Whether `%1` is meant as a place, which is not supported.
    pub is_qt: bool,
}

impl Syntax {
    pub fn of(entry: &Entry) -> Self {
        let claim = |languages: &[&str]| {
            let flags = || entry.flags().filter_map(|flag| flag.strip_suffix("-format"));
            if flags().any(|it| languages.contains(&it)) {
                Claim::Used
            } else if flags()
                .filter_map(|it| it.strip_prefix("no-"))
                .any(|it| languages.contains(&it))
            {
                Claim::Unused
            } else {
                Claim::Unknown
            }
        };
        Self {
            printf: claim(&PRINTF_LANGUAGES),
            braces: claim(&BRACE_LANGUAGES),
            is_qt: claim(&["qt", "qt-plural", "kde"]) == Claim::Used,
        }
    }

    /// For the translation of a message, whose file may lack the flags of the `original`'s.
    pub fn under(self, original: Self) -> Self {
        let printf = match (self.printf, original.printf) {
            (Claim::Unknown, Claim::Unused) => Claim::Unused,
            (own, _) => own,
        };
        let braces = if self.braces == Claim::Unknown { original.braces } else { self.braces };
        Self { printf, braces, ..self }
    }
}

/// Which value a place takes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Name {
    /// From 0.
    Index(usize),
    Word(String),
}

/// What a reader of one syntax makes of the text at a `%` or a brace.
pub(super) enum Token {
    /// The first of this many bytes stands for itself.
    Literal(usize),
    /// Without a name, it takes the next value.
    Place { length: usize, name: Option<Name>, format: Format },
}

/// A place as it is written.
pub(super) struct Written {
    pub spelling: String,
    /// The byte of [`Parsed::text`] that stands in for it.
    pub at: usize,
    pub name: Name,
    /// Whether only its position says which value it takes.
    pub is_in_turn: bool,
    pub format: Format,
}

pub(super) struct Parsed {
    /// With a stand-in for each place, and without escapes.
    pub text: String,
    pub places: Vec<Written>,
}

pub(super) fn parse(source: &str, syntax: Syntax) -> Result<Parsed, String> {
    let (mut text, mut places, mut at) = (String::new(), Vec::<Written>::new(), 0);
    while let Some(first) = source[at..].chars().next() {
        let (before, rest) = source.split_at(at);
        let token = match first {
            '%' => printf::read(before, rest, syntax)?,
            '{' | '}' => braces::read(rest, syntax)?,
            _ => Token::Literal(first.len_utf8()),
        };
        match token {
            Token::Literal(length) => {
                text.push(first);
                at += length;
            }
            Token::Place { .. } if places.len() == MAX_PLACES => {
                return Err(format!("there are more than {MAX_PLACES} places"));
            }
            Token::Place { length, name, format } => {
                let turn = places.iter().filter(|place| place.is_in_turn).count();
                places.push(Written {
                    spelling: rest[..length].into(),
                    at: text.len(),
                    is_in_turn: name.is_none(),
                    name: name.unwrap_or(Name::Index(turn)),
                    format,
                });
                text.push(STAND_IN);
                at += length;
            }
        }
    }
    let numbered = places.iter().find(|it| !it.is_in_turn && matches!(it.name, Name::Index(_)));
    if let Some((numbered, other)) = numbered.zip(places.iter().find(|it| it.is_in_turn)) {
        let (numbered, other) = (&numbered.spelling, &other.spelling);
        return Err(format!(
            "`{numbered}` has a number and `{other}` has none; number all or none"
        ));
    }
    Ok(Parsed { text, places })
}

/// Reads a place from its start.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a>(pub &'a str);

impl<'a> Cursor<'a> {
    pub fn eat(&mut self, prefix: &str) -> bool {
        self.0.strip_prefix(prefix).map(|rest| self.0 = rest).is_some()
    }

    pub fn take(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.0.split_at(self.0.find(|it| !belongs(it)).unwrap_or(self.0.len()));
        self.0 = rest;
        taken
    }

    pub fn digits(&mut self) -> &'a str {
        self.take(|it| it.is_ascii_digit())
    }

    pub fn word(&mut self) -> &'a str {
        self.take(|it| it.is_alphanumeric() || it == '_')
    }
}

/// A width or a precision, of which no digits mean 0.
pub(super) fn length(digits: &str) -> Option<u8> {
    let number = if digits.is_empty() { Some(0) } else { digits.parse().ok() };
    number.filter(|&it| it <= Format::MAX_LENGTH)
}
