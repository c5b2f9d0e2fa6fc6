//! Why a capture cannot be read.

use std::{fmt, io};

/// A capture that cannot be read.
#[derive(Debug)]
pub struct Error {
    /// Where, in a text file, counted from 1.
    pub line: Option<u64>,
    message: Box<str>,
}

impl Error {
    /// `message` may quote the file, so whatever a terminal would obey or hide is escaped here.
    pub(super) fn new(message: impl AsRef<str>) -> Self {
        let mut printable = String::new();
        for character in message.as_ref().chars() {
            match character {
                '\n' | '"' | '\'' | '\\' => printable.push(character),
                _ => printable.extend(character.escape_debug()),
            }
        }
        Self { line: None, message: printable.into() }
    }

    pub(super) fn foreign() -> Self {
        Self::new("this is not a capture as VCD, CSV or .sr")
    }

    pub(super) fn backwards() -> Self {
        Self::new("the time goes backwards; is the file cut short?")
    }

    pub(super) fn no_rate() -> Self {
        Self::new("the capture has neither times nor a sample rate; give --sample-rate")
    }

    /// Gives it a line, unless it has one.
    pub(super) fn at(mut self, line: u64) -> Self {
        self.line.get_or_insert(line);
        self
    }
}

impl From<io::Error> for Error {
    fn from(cause: io::Error) -> Self {
        Self::new(cause.to_string())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
