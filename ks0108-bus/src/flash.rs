/// Bytes that stay in program memory.
///
/// On most targets this is a plain slice. AVR keeps its flash in an address space of its own,
/// which a slice cannot read, so assets are read through this type everywhere.
#[derive(Clone, Copy)]
pub struct Flash(&'static [u8]);

impl Flash {
    /// On AVR, `bytes` must be in a `.progmem` section, or reads give unrelated flash bytes.
    #[doc(hidden)]
    pub const fn from_progmem(bytes: &'static [u8]) -> Self {
        Self(bytes)
    }

    /// The slice itself, which on AVR only constant evaluation can read.
    #[doc(hidden)]
    pub const fn const_bytes(self) -> &'static [u8] {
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
        (index < self.len()).then(|| self.byte(index))
    }

    /// The bytes in order.
    #[inline]
    pub fn iter(self) -> impl ExactSizeIterator<Item = u8> + Clone {
        (0..self.len()).map(move |index| self.byte(index))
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

/// Where the bytes of a slice really are.
#[derive(Clone, Copy)]
pub(crate) enum Memory {
    Ram,
    Flash,
}

impl Memory {
    #[inline(always)] // Part of a leaf.
    pub fn read(self, byte: &u8) -> u8 {
        match self {
            Self::Ram => *byte,
            Self::Flash => read_flash(byte),
        }
    }
}

impl core::fmt::Debug for Flash {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "Flash({} bytes)", self.len())
    }
}

/// Reads for inner loops, where the caller knows that the bytes are there. If they are not, the
/// result is unspecified, but nothing worse happens.
#[doc(hidden)]
#[cfg(not(target_arch = "avr"))]
impl Flash {
    #[inline(always)]
    pub fn byte(self, index: usize) -> u8 {
        self.0.get(index).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub fn copy(self, start: usize, buffer: &mut [u8]) {
        let Some(bytes) = self.0.get(start..start.wrapping_add(buffer.len())) else { return };
        match bytes.len() {
            // Two overlapping words copy a small glyph faster than a call does.
            len @ 4..=8 if usize::BITS == 64 => {
                buffer[..4].copy_from_slice(&bytes[..4]);
                buffer[len - 4..].copy_from_slice(&bytes[len - 4..]);
            }
            _ => buffer.copy_from_slice(bytes),
        }
    }
}

#[cfg(not(target_arch = "avr"))]
const fn read_flash(byte: &u8) -> u8 {
    *byte
}

#[cfg(target_arch = "avr")]
#[allow(unsafe_code)]
#[inline(always)]
fn read_flash(address: *const u8) -> u8 {
    let byte;
    // SAFETY: `lpm` only reads flash, which does not change, and is defined for every address.
    unsafe {
        core::arch::asm!(
            "lpm {}, Z",
            out(reg) byte,
            in("Z") address.addr(),
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    byte
}

#[doc(hidden)]
#[cfg(target_arch = "avr")]
#[allow(unsafe_code)]
impl Flash {
    #[inline(always)]
    pub fn byte(self, index: usize) -> u8 {
        read_flash(self.0.as_ptr().wrapping_add(index))
    }

    #[inline(always)]
    pub fn copy(self, start: usize, buffer: &mut [u8]) {
        if buffer.is_empty() {
            return;
        }
        // SAFETY: as above, and the stores fill exactly `buffer`.
        unsafe {
            core::arch::asm!(
                "2: lpm {byte}, Z+",
                "st X+, {byte}",
                "sbiw r24, 1",
                "brne 2b",
                byte = out(reg) _,
                inout("r25r24") buffer.len() => _,
                inout("X") buffer.as_mut_ptr() => _,
                inout("Z") self.0.as_ptr().addr().wrapping_add(start) => _,
                options(nostack),
            );
        }
    }
}
