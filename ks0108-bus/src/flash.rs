/// Bytes that stay in program memory.
///
/// On most targets this is a plain slice. AVR keeps its flash in an address space of its own,
/// which a slice cannot read, so assets are read through this type everywhere.
#[derive(Clone, Copy)]
pub struct Flash(&'static [u8]);

impl Flash {
    /// On AVR, `bytes` must be in a `.progmem` section, or reads give unrelated flash bytes.
    #[doc(hidden)]
    pub const fn __new(bytes: &'static [u8]) -> Self {
        Self(bytes)
    }

    /// The slice itself, which on AVR only constant evaluation can read.
    #[doc(hidden)]
    pub const fn __raw(self) -> &'static [u8] {
        self.0
    }

    /// The bytes as a slice, for DMA and the like. Not available on AVR.
    #[cfg(not(target_arch = "avr"))]
    pub const fn as_slice(self) -> &'static [u8] {
        self.0
    }

    /// The number of bytes.
    pub const fn len(self) -> usize {
        self.0.len()
    }

    /// Whether there are no bytes.
    pub const fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    /// The byte at `index`, if there is one.
    #[inline]
    pub fn get(self, index: usize) -> Option<u8> {
        self.0.get(index).map(load)
    }

    /// The bytes in order.
    #[inline]
    pub fn iter(self) -> impl ExactSizeIterator<Item = u8> + Clone {
        self.0.iter().map(load)
    }

    /// The bytes from `start` on: none, if that is past the end.
    #[inline]
    #[must_use]
    pub fn skip(self, start: usize) -> Self {
        Self(self.0.get(start..).unwrap_or_default())
    }

    /// The first `len` bytes, or all of them if there are fewer.
    #[inline]
    #[must_use]
    pub fn take(self, len: usize) -> Self {
        Self(self.0.get(..len).unwrap_or(self.0))
    }
}

impl core::fmt::Debug for Flash {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "Flash({} bytes)", self.len())
    }
}

#[cfg(not(target_arch = "avr"))]
#[inline(always)]
fn load(byte: &u8) -> u8 {
    *byte
}

#[cfg(target_arch = "avr")]
#[inline(always)]
#[allow(unsafe_code)]
fn load(address: &u8) -> u8 {
    let byte;
    // SAFETY: `lpm` only reads flash, which does not change, and is defined for every address.
    unsafe {
        core::arch::asm!(
            "lpm {}, Z",
            out(reg) byte,
            in("Z") core::ptr::from_ref(address).addr(),
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    byte
}
