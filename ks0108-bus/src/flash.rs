#![allow(unsafe_code, reason = "on AVR, the bytes lie in another address space")]

use core::ptr::NonNull;

use crate::cpu::read_flash;

/// Bytes that stay in program memory.
///
/// AVR keeps its flash in an address space of its own, which a slice cannot read, so assets are
/// read through this type everywhere.
#[derive(Clone, Copy)]
pub struct Flash {
    /// With `len`, always a part of what [`Self::from_progmem`] was given.
    start: NonNull<u8>,
    len: usize,
}

// SAFETY: the bytes are static, and never written.
unsafe impl Send for Flash {}
// SAFETY: as above.
unsafe impl Sync for Flash {}

impl Flash {
    /// On AVR, `bytes` must be in a `.progmem` section, or reads give unrelated flash bytes.
    #[doc(hidden)]
    pub const fn from_progmem(bytes: &'static [u8]) -> Self {
        Self { start: NonNull::from_ref(bytes).cast(), len: bytes.len() }
    }

    /// The slice that it was made from, which on AVR only constant evaluation can read.
    #[doc(hidden)]
    pub const fn const_bytes(self) -> &'static [u8] {
        // SAFETY: these are a part of a `&'static [u8]`.
        unsafe { core::slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }

    /// The number of bytes.
    pub const fn len(self) -> usize {
        self.len
    }

    /// Whether there are no bytes.
    pub const fn is_empty(self) -> bool {
        self.len == 0
    }

    /// The byte at `index`, if there is one.
    #[inline]
    pub fn get(self, index: usize) -> Option<u8> {
        // SAFETY: the index is within the bytes.
        (index < self.len).then(|| unsafe { read_flash(self.start.as_ptr().add(index)) })
    }

    /// The four bytes from `index` on as a little-endian number, if there are so many.
    #[inline]
    pub fn word(self, index: usize) -> Option<u32> {
        // SAFETY: it is read only if all four lie within the bytes.
        let byte = |offset| unsafe { read_flash(self.start.as_ptr().add(index + offset)) };
        (self.len >= 4 && index <= self.len - 4)
            .then(|| u32::from_le_bytes([byte(0), byte(1), byte(2), byte(3)]))
    }

    /// The bytes in order.
    #[inline]
    pub fn iter(self) -> impl ExactSizeIterator<Item = u8> + Clone {
        (0..self.len).map(move |index| self.get(index).unwrap_or(0))
    }

    /// The bytes from `start` on: none, if that is past the end.
    #[inline]
    #[must_use]
    pub fn skip(self, start: usize) -> Self {
        let skipped = start.min(self.len);
        // SAFETY: this goes no further than the end of the bytes.
        Self { start: unsafe { self.start.add(skipped) }, len: self.len - skipped }
    }

    /// The first `len` bytes, or all of them if there are fewer.
    #[inline]
    #[must_use]
    pub fn take(self, len: usize) -> Self {
        Self { len: len.min(self.len), ..self }
    }
}

/// Where the bytes of a slice really are.
#[derive(Clone, Copy)]
pub(crate) enum AddressSpace {
    Ram,
    Flash,
}

impl AddressSpace {
    #[inline]
    pub fn read(self, byte: &u8) -> u8 {
        match self {
            Self::Ram => *byte,
            // SAFETY: the slice is the `const_bytes` of a `Flash`.
            Self::Flash => unsafe { read_flash(byte) },
        }
    }
}

impl core::fmt::Debug for Flash {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "Flash({} bytes)", self.len())
    }
}
