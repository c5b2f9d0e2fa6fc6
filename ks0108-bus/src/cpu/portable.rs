//! Any CPU but an AVR.

#![allow(unsafe_code, reason = "`Flash` holds a raw pointer")]

use crate::Flash;

/// The size of a tile, which lies on the stack.
pub const TILE_BYTES: u8 = 128;
/// Whether RAM is so scarce that no strip is used where drawing can do without one.
pub const IS_SHORT_OF_RAM: bool = false;

/// Keeps a constant array of bytes in program memory, and gives a [`Flash`] of it.
///
/// AVR would copy an ordinary constant into its RAM.
///
/// ```
/// let steps = ks0108_bus::flash!([1, 2, 5, 10]);
/// assert_eq!(steps.get(2), Some(5));
/// ```
#[macro_export]
macro_rules! flash {
    ($bytes:expr) => {
        const { $crate::Flash::from_progmem(&const { $bytes }) }
    };
}

/// `1 << (index % 8)`
#[inline]
pub const fn bit(index: u8) -> u8 {
    1 << (index % 8)
}

/// # Safety
///
/// `address` must lie within a [`Flash`].
#[inline]
pub unsafe fn read_flash(address: *const u8) -> u8 {
    // SAFETY: a `Flash` is made from a `&'static [u8]`.
    unsafe { *address }
}

/// The bytes where a slice can read them: here, where they are.
#[inline]
pub fn readable(bytes: Flash, _buffer: &mut [u8]) -> &[u8] {
    bytes.as_slice()
}

impl Flash {
    /// The bytes as a slice, for DMA and the like. Not available on AVR.
    pub const fn as_slice(self) -> &'static [u8] {
        self.const_bytes()
    }
}
