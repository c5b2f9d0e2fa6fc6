//! An AVR. `portable` says what each item is for.

#![allow(unsafe_code, reason = "assembly")]

use core::arch::asm;

use crate::Flash;

pub const TILE_BYTES: u8 = 32;
pub const IS_SHORT_OF_RAM: bool = true;

/// Keeps a constant array of bytes in program memory, and gives a [`Flash`] of it.
#[macro_export]
macro_rules! flash {
    ($bytes:expr) => {
        const {
            // The linker drops unused data a section at a time.
            #[allow(unsafe_code, reason = "program memory")]
            #[unsafe(link_section = concat!(".progmem.gcc.", module_path!(), line!()))]
            static PACKED: [u8; $bytes.len()] = $bytes;
            $crate::Flash::from_progmem(&PACKED)
        }
    };
}

#[inline]
pub const fn bit(index: u8) -> u8 {
    const BITS: &[u8; 8] = &[1, 2, 4, 8, 16, 32, 64, 128];
    BITS[index as usize % 8]
}

#[inline]
pub unsafe fn read_flash(address: *const u8) -> u8 {
    let byte;
    // SAFETY: `lpm` only reads flash, which does not change, and is defined for every address.
    unsafe {
        asm!(
            "lpm {}, Z",
            out(reg) byte,
            in("Z") address.addr(),
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    byte
}

/// Copies as many of the bytes as `buffer` holds.
#[inline]
pub fn readable(bytes: Flash, buffer: &mut [u8]) -> &[u8] {
    buffer.iter_mut().zip(bytes.iter()).for_each(|(copy, byte)| *copy = byte);
    buffer.get(..bytes.len()).unwrap_or(buffer)
}
