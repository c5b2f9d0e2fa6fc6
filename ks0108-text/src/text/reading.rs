use core::fmt;

/// Tells from a text's bytes whether it reads as a number: digits, with no letter before them and
/// at most a short unit after. `1. Play` and `2 Go on` are words.
#[derive(Default)]
pub(super) struct Reading {
    has_digit: bool,
    letters: u8,
    /// Whether something has come that no letter of a unit would follow.
    has_ended: bool,
    previous: u8,
}

impl Reading {
    const LONGEST_UNIT: u8 = 4;

    pub fn add(&mut self, text: &[u8]) {
        for &byte in text {
            if byte.is_ascii_digit() {
                self.has_digit |= self.letters == 0;
                self.has_ended = false;
            } else if byte.is_ascii_alphabetic() || byte >= 0xC0 {
                self.letters =
                    if self.has_ended { u8::MAX } else { self.letters.saturating_add(1) };
            } else if matches!(byte, b' ' | b'\t') {
                self.has_ended |= self.has_digit
                    && (matches!(self.previous, b'.' | b')' | b':' | b'-') || self.letters > 1);
            }
            self.previous = byte;
        }
    }

    pub const fn is_number(&self) -> bool {
        self.has_digit && self.letters <= Self::LONGEST_UNIT
    }
}

impl fmt::Write for Reading {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.add(text.as_bytes());
        Ok(())
    }
}
