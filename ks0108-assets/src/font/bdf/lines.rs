//! The lines of a BDF file.

use crate::Error;

/// Far beyond any real value, and small enough that no sum overflows.
const MAX_NUMBER: u32 = 1 << 24;

/// Skips blank lines and comments.
#[derive(Clone)]
pub(super) struct Lines<'a> {
    text: &'a str,
    /// Where the next line starts.
    pub position: usize,
}

/// A keyword and what follows it.
pub(super) struct Statement<'a> {
    pub keyword: &'a str,
    pub value: &'a str,
    /// The text before it, from which an error counts its line number.
    before: &'a str,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str, position: usize) -> Self {
        Self { text, position }
    }

    /// The next line, of a file that must not end here.
    pub fn expect(&mut self) -> Result<Statement<'a>, Error> {
        let cut_short = || Error::new("the BDF file is cut short: it ends inside a glyph");
        self.next().ok_or_else(cut_short)
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Statement<'a>;

    // Plain loops: macros run unoptimised, where `split` and `trim` are several times slower.
    fn next(&mut self) -> Option<Self::Item> {
        let bytes = self.text.as_bytes();
        let length = bytes.len();
        loop {
            let mut at = self.position;
            while at < length && bytes[at] <= b' ' {
                at += 1;
            }
            if at == length {
                return None;
            }
            let start = at;
            while at < length && bytes[at] > b' ' {
                at += 1;
            }
            let keyword = &self.text[start..at];
            while at < length && bytes[at] != b'\n' && bytes[at] <= b' ' {
                at += 1;
            }
            let (value, mut end) = (at, at);
            while at < length && bytes[at] != b'\n' {
                at += 1;
                if bytes[at - 1] > b' ' {
                    end = at;
                }
            }
            self.position = at;
            if keyword != "COMMENT" {
                return Some(Statement {
                    keyword,
                    value: &self.text[value..end],
                    before: &self.text[..start],
                });
            }
        }
    }
}

impl<'a> Statement<'a> {
    pub fn error(&self, fault: &str) -> Error {
        let line = 1 + self.before.matches('\n').count();
        Error::new(format!("line {line}: {fault}"))
    }

    /// The value, without the quotes of a string.
    pub fn string(&self) -> &'a str {
        self.value.trim_matches('"')
    }

    /// The first `N` numbers of the value.
    pub fn numbers<const N: usize>(&self) -> Result<[i32; N], Error> {
        let mut words = self.string().split_ascii_whitespace();
        let mut numbers = [0_i32; N];
        for number in &mut numbers {
            match words.next().map(str::parse::<i32>) {
                Some(Ok(value)) if value.unsigned_abs() <= MAX_NUMBER => *number = value,
                _ => {
                    let (keyword, plural) = (self.keyword, if N == 1 { "" } else { "s" });
                    return Err(self.error(&format!(
                        "`{keyword}` needs {N} whole number{plural} within ±{MAX_NUMBER}"
                    )));
                }
            }
        }
        Ok(numbers)
    }
}
