//! The message of a failed [`assert_fits!`](crate::assert_fits), which cannot use `core::fmt`.

use super::Fit;

/// A message of up to `N` bytes.
#[derive(Debug)]
pub struct Misfit<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

/// The most that a message takes besides the names of its label and its font.
pub const MISFIT_WORDS: usize = 80;

impl<const N: usize> Misfit<N> {
    /// Says what is wrong, if anything. `label` and `font` are as they stand in the source.
    pub const fn of(fit: Fit, limit: i64, label: &str, font: &str) -> Option<Self> {
        let message = Self { bytes: [0; N], len: 0 };
        Some(match fit {
            Fit::Width(width) if width as i64 <= limit => return None,
            Fit::Width(width) => {
                let message = message.text(label).text(" is ").number(width as u64, 10, 1);
                let message = message.text(" pixels wide in ").text(font).text(", which is ");
                message.number(limit.abs_diff(width as i64), 10, 1).text(" too many")
            }
            Fit::MissingGlyph(missing) => {
                let mut message = message.text(font).text(" lacks ");
                let is_control = matches!(missing, '\0'..' ' | '\u{7F}'..'\u{A0}');
                if !is_control {
                    message = message.text("'").text(missing.encode_utf8(&mut [0; 4])).text("' ");
                }
                message.text("U+").number(missing as u64, 16, 4).text(" of ").text(label)
            }
        })
    }

    /// The message.
    pub const fn as_str(&self) -> &str {
        match str::from_utf8(self.bytes.split_at(self.len).0) {
            Ok(text) => text,
            Err(_) => "the label does not fit",
        }
    }

    const fn text(mut self, text: &str) -> Self {
        let unused = self.bytes.split_at_mut(self.len).1;
        unused.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.len += text.len();
        self
    }

    const fn number(mut self, value: u64, radix: u64, least_digits: u8) -> Self {
        if value >= radix || least_digits > 1 {
            self = self.number(value / radix, radix, least_digits.saturating_sub(1));
        }
        self.bytes[self.len] = b"0123456789ABCDEF"[(value % radix) as usize];
        self.len += 1;
        self
    }
}
