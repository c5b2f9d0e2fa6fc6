//! What went wrong, and which argument is at fault.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};

use crate::quoting;

/// Why an asset could not be packed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
    blame: Blame,
}

/// A result that may not be what was meant. It is worded and located as an error is, and names an
/// option that settles the doubt.
pub type Warning = Error;

/// The argument that an [`Error`] is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Blame {
    /// The asset's file.
    File,
    /// The name of an option.
    Name(String),
    /// The value of the named option.
    Value(String),
    /// One item, counted from 0, of the named option's list. A lone value is its own item 0.
    Item(String, usize),
}

impl Error {
    /// An error about the asset's file, until another argument is blamed. The message may hold
    /// text from a file as it is: control characters are escaped here.
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: quoting::for_terminal(&message.into()), blame: Blame::File }
    }

    pub(crate) fn on_name(self, option: &str) -> Self {
        self.blaming(Blame::Name(option.into()))
    }

    pub(crate) fn on_value(self, option: &str) -> Self {
        self.blaming(Blame::Value(option.into()))
    }

    pub(crate) fn on_item(self, option: &str, item: usize) -> Self {
        self.blaming(Blame::Item(option.into(), item))
    }

    /// Names the file in which the fault was found.
    pub(crate) fn in_file(mut self, path: &str) -> Self {
        self.message = format!("{path:?}: {}", self.message);
        self
    }

    /// Says what was being read, and keeps the blame.
    #[cfg(feature = "font")]
    pub(crate) fn within(self, context: &str) -> Self {
        Self::new(format!("{context}: {}", self.message)).blaming(self.blame)
    }

    fn blaming(self, blame: Blame) -> Self {
        Self { blame, ..self }
    }

    /// The argument at fault.
    #[doc(hidden)]
    pub fn blame(&self) -> &Blame {
        &self.blame
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Runs other people's decoders, which may panic on a corrupt file, and makes that an error.
pub(crate) fn catch_panic<T>(decode: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    panic::catch_unwind(AssertUnwindSafe(decode)).unwrap_or_else(|payload| {
        let cause = payload.downcast_ref::<String>().map(String::as_str);
        let cause = cause.or_else(|| payload.downcast_ref::<&str>().copied());
        Err(Error::new(format!(
            "the file seems corrupt: its decoder gave up ({})",
            cause.unwrap_or("no reason given")
        )))
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_from_a_file_cannot_steer_the_terminal() {
        let error = super::Error::new("no `\x1b]0;a\x07`\nerror: b").in_file("c\x1b.h");
        assert_eq!(error.to_string(), r#""c\u{1b}.h": no `\u{1b}]0;a\u{7}`\nerror: b"#);
    }

    #[test]
    fn a_panic_becomes_an_error_with_its_cause() {
        let error = super::catch_panic::<()>(|| panic!("index {} is past the end", 7)).unwrap_err();
        assert!(error.to_string().ends_with("its decoder gave up (index 7 is past the end)"));
    }
}
