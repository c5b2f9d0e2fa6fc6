//! What the editors give.

use core::fmt;

/// A time of day, for [`Row::time`](crate::menu::Row::time).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Time {
    /// From 0 to 23.
    pub hour: u8,
    /// From 0 to 59.
    pub minute: u8,
}

/// A day of the Gregorian calendar, for [`Row::date`](crate::menu::Row::date).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Date {
    /// From 1 to 9999.
    pub year: u16,
    /// From 1 to 12.
    pub month: u8,
    /// From 1 to 31.
    pub day: u8,
}

/// A short text that needs no allocator, for [`Row::name`](crate::menu::Row::name).
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Name {
    /// UTF-8, and zeros after it.
    bytes: [u8; Self::CAPACITY],
    len: u8,
}

impl Name {
    /// The bytes of UTF-8 that it holds, which is enough for the name of a Wi-Fi network.
    pub const CAPACITY: usize = 32;

    /// As many whole characters of `text` as fit.
    pub const fn new(text: &str) -> Self {
        let mut name = Self { bytes: [0; Self::CAPACITY], len: 0 };
        let mut len = if text.len() < Self::CAPACITY { text.len() } else { Self::CAPACITY };
        while !text.is_char_boundary(len) {
            len -= 1;
        }
        let mut at = 0;
        while at < len && at < text.len() && at < Self::CAPACITY {
            name.bytes[at] = text.as_bytes()[at];
            at += 1;
        }
        name.len = len as u8;
        name
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        let bytes = self.bytes.get(..self.len.into()).unwrap_or_default();
        str::from_utf8(bytes).unwrap_or_default()
    }

    /// Does nothing if there is no room.
    pub(super) fn push(&mut self, text: &str) {
        let free = self.bytes.get_mut(self.len.into()..).unwrap_or_default();
        if text.len() <= free.len() {
            free.iter_mut().zip(text.bytes()).for_each(|(to, byte)| *to = byte);
            self.len += text.len() as u8;
        }
    }

    pub(super) fn pop(&mut self) {
        let mut characters = self.as_str().chars();
        characters.next_back();
        *self = Self::new(characters.as_str());
    }
}

impl AsRef<str> for Name {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Name {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.as_str().format(f);
    }
}
