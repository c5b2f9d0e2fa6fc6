use core::mem::{MaybeUninit, replace};
use core::ops::Range;

use crate::draw::Blend;

/// The columns rendered at a time, on the stack.
pub const CHUNK: usize = if usize::BITS <= 16 { 64 } else { 128 };
/// The most unchanged bytes that a run goes through. To skip one takes a strobe too.
pub const BRIDGE: u8 = 1;

#[inline]
pub fn blank(chunk: &mut MaybeUninit<[u8; CHUNK]>) -> &mut [u8; CHUNK] {
    chunk.write([0; CHUNK])
}

/// Draws `ink` on `bytes`, or all ink if it is empty. Sets `mark` in `changed` for each byte that
/// changes, and returns it if any does.
#[inline]
pub fn blend(bytes: &mut [u8], changed: &mut [u8], ink: &[u8], blend: &Blend, mark: u8) -> u8 {
    let mut any = 0;
    // With no store skipped, a large CPU does many bytes at once.
    let mut put = |byte: &mut u8, changed: &mut u8, ink| {
        let flips = blend.flips(*byte, ink);
        let mark = if flips == 0 { 0 } else { mark };
        (*byte, *changed, any) = (*byte ^ flips, *changed | mark, any | mark);
    };
    let columns = bytes.iter_mut().zip(changed);
    match ink {
        [] => columns.for_each(|(byte, changed)| put(byte, changed, 0xFF)),
        _ => columns.zip(ink).for_each(|((byte, changed), ink)| put(byte, changed, *ink)),
    }
    any
}

/// Unmarks and returns the first run of `mark`s in `columns`. It is empty, at their end, if there
/// is none.
#[inline]
pub fn take_run(changed: &mut [u8; 64], mark: u8, columns: Range<u8>) -> Range<u8> {
    let mut run = columns.end..columns.end;
    for column in columns {
        let pages = &mut changed[usize::from(column % 64)];
        if replace(pages, *pages & !mark) != *pages {
            run = run.start.min(column)..column + 1;
        } else if column >= run.end + BRIDGE {
            break;
        }
    }
    run
}
