use core::mem::MaybeUninit;

use crate::Mode;
use crate::draw::{Blend, Piece, bit, next_page};

/// The columns rendered at a time, on the stack.
pub const CHUNK: usize = if usize::BITS <= 16 { 64 } else { 128 };

#[inline]
pub fn blank(chunk: &mut MaybeUninit<[u8; CHUNK]>) -> &mut [u8; CHUNK] {
    chunk.write([0; CHUNK])
}

/// Rotates up to 64 bytes left by `bits`.
#[inline]
pub fn rotate(bytes: &mut [u8], bits: u8) {
    // Vector units have no rotation of bytes.
    let factor = u16::from(bit(bits));
    for byte in bytes {
        let product = u16::from(*byte) * factor;
        *byte = product as u8 | (product >> 8) as u8;
    }
}

/// Draws a piece on a chip's `pages`, and sets the bit of its page in `changed` for each byte that
/// changes. Returns all those bits.
#[inline]
pub fn draw(pages: &mut [[u8; 64]; 8], changed: &mut [u8; 64], piece: &Piece<'_>) -> u8 {
    if usize::BITS >= 64
        && let Some(mark) = draw_block(pages, changed, piece)
    {
        return mark;
    }
    draw_pages(pages, changed, piece)
}

/// Draws a piece as one word if it is eight whole bytes of ink, as most of a turned picture is.
#[inline(always)] // Most pieces fail the first test.
fn draw_block(pages: &mut [[u8; 64]; 8], changed: &mut [u8; 64], piece: &Piece<'_>) -> Option<u8> {
    const LOW_BITS: u64 = u64::from_ne_bytes([0x7F; 8]);
    let Piece { left, right, top, bottom, mode, .. } = *piece;
    if right.wrapping_sub(left) != 8 || top % 8 != 0 || bottom.wrapping_sub(top) != 8 {
        return None;
    }
    let (page, left) = (top / 8 % 8, usize::from(left));
    let bytes = pages[usize::from(page)].get_mut(left..)?.first_chunk_mut()?;
    let marks = changed.get_mut(left..)?.first_chunk_mut()?;
    let [old, ink] = [*bytes, *piece.ink.first_chunk()?].map(u64::from_ne_bytes);
    let new = match mode {
        Mode::Transparent => old | ink,
        Mode::Opaque => ink,
        Mode::Inverted => !ink,
        Mode::Xor => old ^ ink,
        Mode::Erase => old & !ink,
    };
    let flips = old ^ new;
    *bytes = new.to_ne_bytes();
    // Adding carries into the top bit of each byte that has a lower one set.
    let flipped = (((flips & LOW_BITS) + LOW_BITS) | flips) & !LOW_BITS;
    *marks = (u64::from_ne_bytes(*marks) | flipped >> (7 - page)).to_ne_bytes();
    Some(if flips == 0 { 0 } else { bit(page) })
}

#[inline(never)] // In its caller, the loops would spill.
fn draw_pages(pages: &mut [[u8; 64]; 8], changed: &mut [u8; 64], piece: &Piece<'_>) -> u8 {
    let columns = usize::from(piece.left)..usize::from(piece.right);
    let Some(changed @ [_, ..]) = changed.get_mut(columns.clone()) else { return 0 };
    let ink = piece.ink.get(..changed.len()).unwrap_or(&[0xFF; 64]);
    let (mut rows, mut changed_pages) = (piece.top..piece.bottom, 0);
    while let Some((page, rows)) = next_page(&mut rows)
        && let Some(bytes) = pages[usize::from(page % 8)].get_mut(columns.clone())
    {
        changed_pages |= blend(bytes, changed, ink, piece.mode, rows, bit(page));
    }
    changed_pages
}

/// Returns `mark` if any byte changes.
#[inline]
fn blend(bytes: &mut [u8], changed: &mut [u8], ink: &[u8], mode: Mode, rows: u8, mark: u8) -> u8 {
    let len = bytes.len();
    let (Some(changed), Some(ink)) = (changed.get_mut(..len), ink.get(..len)) else { return 0 };
    let any = match (mode, len) {
        _ if usize::BITS < 64 => blend_bytes((bytes, changed, ink), &Blend::new(mode, rows), mark),
        (Mode::Opaque, 16..) => replace_wide::<16>(bytes, changed, ink, rows, mark),
        (Mode::Opaque, 8..) => replace_wide::<8>(bytes, changed, ink, rows, mark),
        _ => blend_wide(bytes, changed, ink, mode, rows, mark),
    };
    if any { mark } else { 0 }
}

/// The commonest blend, of `N` bytes or more. It may take a byte twice, so it needs no tail.
#[inline]
fn replace_wide<const N: usize>(
    bytes: &mut [u8],
    changed: &mut [u8],
    ink: &[u8],
    rows: u8,
    mark: u8,
) -> bool {
    let (blend, mut flipped) = (&Blend::new(Mode::Opaque, rows), [0; N]);
    if let (Some(bytes), Some(changed), Some(ink)) =
        (bytes.last_chunk_mut(), changed.last_chunk_mut(), ink.last_chunk())
    {
        blend_group((bytes, changed, ink), blend, mark, &mut flipped);
    }
    let start = bytes.split_last_mut().map_or(&mut [][..], |(_, start)| start);
    blend_groups((start, changed, ink), blend, mark, &mut flipped);
    flipped != [0; N]
}

#[inline(never)] // The commonest blend would pay for its setup too.
fn blend_wide(
    bytes: &mut [u8],
    changed: &mut [u8],
    ink: &[u8],
    mode: Mode,
    rows: u8,
    mark: u8,
) -> bool {
    let (blend, mut long, mut short) = (&Blend::new(mode, rows), [0; 16], [0; 8]);
    let rest = blend_groups((bytes, changed, ink), blend, mark, &mut long);
    let rest = blend_groups(rest, blend, mark, &mut short);
    blend_bytes(rest, blend, mark) | (long != [0; 16]) | (short != [0; 8])
}

#[inline]
fn blend_bytes((bytes, changed, ink): Columns<'_>, blend: &Blend, mark: u8) -> bool {
    let mut any = false;
    for ((byte, changed), ink) in bytes.iter_mut().zip(changed).zip(ink) {
        if let flips @ 1.. = blend.flips(*byte, *ink) {
            (*byte, *changed, any) = (*byte ^ flips, *changed | mark, true);
        }
    }
    any
}

/// Bytes, their marks and their ink.
type Columns<'a> = (&'a mut [u8], &'a mut [u8], &'a [u8]);

/// Takes groups of a size that a large CPU does at once, and returns the rest.
#[inline(always)]
fn blend_groups<'a, const N: usize>(
    (bytes, changed, ink): Columns<'a>,
    blend: &Blend,
    mark: u8,
    flipped: &mut [u8; N],
) -> Columns<'a> {
    let (bytes, changed, ink) = (bytes.as_chunks_mut(), changed.as_chunks_mut(), ink.as_chunks());
    for ((bytes, changed), ink) in bytes.0.iter_mut().zip(changed.0).zip(ink.0) {
        blend_group((bytes, changed, ink), blend, mark, flipped);
    }
    (bytes.1, changed.1, ink.1)
}

#[inline(always)] // A few vector instructions.
fn blend_group<const N: usize>(
    (bytes, changed, ink): (&mut [u8; N], &mut [u8; N], &[u8; N]),
    blend: &Blend,
    mark: u8,
    flipped: &mut [u8; N],
) {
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
