use core::mem::{MaybeUninit, replace};
use core::ops::Range;

use crate::Mode;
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
    let ink = if ink.is_empty() { &[0xFF; 64] } else { ink };
    let len = bytes.len();
    let (Some(changed), Some(ink)) = (changed.get_mut(..len), ink.get(..len)) else { return 0 };
    // Given as a constant, the commonest blend comes down to a copy.
    let copy = Blend::new(Mode::Opaque, 0xFF);
    if usize::BITS == 64 && *blend == copy {
        return blend_all((bytes, changed, ink), &copy, mark);
    }
    blend_all((bytes, changed, ink), blend, mark)
}

#[inline(always)]
fn blend_all(mut rest: Columns<'_>, blend: &Blend, mark: u8) -> u8 {
    let mut any = false;
    if usize::BITS == 64 {
        rest = blend_groups::<16>(rest, blend, mark, &mut any);
        rest = blend_groups::<8>(rest, blend, mark, &mut any);
    }
    blend_groups::<1>(rest, blend, mark, &mut any);
    if any { mark } else { 0 }
}

/// Bytes, their marks and their ink.
type Columns<'a> = (&'a mut [u8], &'a mut [u8], &'a [u8]);

/// Takes groups of a size that a large CPU does at once, and returns the rest.
#[inline(always)]
fn blend_groups<'a, const N: usize>(
    (bytes, changed, ink): Columns<'a>,
    blend: &Blend,
    mark: u8,
    any: &mut bool,
) -> Columns<'a> {
    let (bytes, changed) = (bytes.as_chunks_mut::<N>(), changed.as_chunks_mut::<N>());
    let (ink, mut flipped) = (ink.as_chunks::<N>(), [0; N]);
    for ((bytes, changed), ink) in bytes.0.iter_mut().zip(changed.0).zip(ink.0) {
        // In two loops, as the compiler does not see that one would be safe to widen.
        let mut flips = *ink;
        for (flips, old) in flips.iter_mut().zip(&*bytes) {
            *flips = blend.flips(*old, *flips);
        }
        for at in 0..N {
            bytes[at] ^= flips[at];
            changed[at] |= if flips[at] == 0 { 0 } else { mark };
            flipped[at] |= flips[at];
        }
    }
    *any |= flipped != [0; N];
    (bytes.1, changed.1, ink.1)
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

/// Runs the body for each index below a constant of 8 at most.
macro_rules! each_index {
    ($count:expr, |$index:ident| $body:expr) => {
        #[allow(clippy::needless_range_loop, reason = "the bodies index several arrays")]
        for $index in 0..$count {
            $body;
        }
    };
}
pub(crate) use each_index;
