//! What went wrong, and which argument is at fault.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};

use crate::quoting;

/// Why an asset could not be packed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
    blame: Blame,
    /// The other faults that were found in the same run.
    more: Vec<Error>,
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
        Self {
            message: quoting::for_terminal(&message.into()),
            blame: Blame::File,
            more: Vec::new(),
        }
    }

    /// One error that tells each of these on a line, if there are any.
    #[cfg(feature = "font")]
    pub(crate) fn all(errors: impl IntoIterator<Item = Self>) -> Option<Self> {
        let mut faults = errors.into_iter().flat_map(Self::into_faults);
        let first = faults.next()?;
        Some(Self { more: faults.collect(), ..first })
    }

    /// The faults that it tells, each as an error of its own.
    pub(crate) fn into_faults(mut self) -> impl Iterator<Item = Self> {
        let more = std::mem::take(&mut self.more);
        [self].into_iter().chain(more)
    }

    /// An error for each run of faults that blame the same argument.
    #[doc(hidden)]
    pub fn by_argument(self) -> Vec<Self> {
        let mut errors: Vec<Self> = Vec::new();
        for fault in self.into_faults() {
            match errors.last_mut() {
                Some(last) if last.blame == fault.blame => last.more.push(fault),
                _ => errors.push(fault),
            }
        }
        errors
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
        self.more = self.more.into_iter().map(|fault| fault.in_file(path)).collect();
        self
    }

    /// Says what was being read, and keeps the blame.
    #[cfg(feature = "font")]
    pub(crate) fn within(self, context: &str) -> Self {
        Self::new(format!("{context}: {}", self.message)).blaming(self.blame)
    }

    fn blaming(self, blame: Blame) -> Self {
        let more = self.more.into_iter().map(|fault| fault.blaming(blame.clone())).collect();
        Self { blame, more, ..self }
    }

    /// The argument at fault.
    #[doc(hidden)]
    pub fn blame(&self) -> &Blame {
        &self.blame
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        self.more.iter().try_for_each(|fault| write!(f, "\n{fault}"))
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
