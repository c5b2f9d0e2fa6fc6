//! The loops in assembly. The compiler has only two pointer registers to give, and unrolls nothing
//! when it optimises for size. `portable` says what each does.

#![allow(unsafe_code)]

use core::arch::asm;
use core::mem::MaybeUninit;

use crate::draw::{Blend, Piece, bit};

pub const CHUNK: usize = 64;

pub fn blank(chunk: &mut MaybeUninit<[u8; CHUNK]>) -> &mut [u8; CHUNK] {
    // SAFETY: the stores fill exactly `chunk`, and `r1` is always 0.
    unsafe {
        asm!(
            "2:",
            ".rept 8",
            "st X+, r1",
            ".endr",
            "dec {rounds}",
            "brne 2b",
            rounds = inout(reg) (CHUNK / 8) as u8 => _,
            inout("X") chunk.as_mut_ptr() => _,
            options(nostack),
        );
        chunk.assume_init_mut()
    }
}

#[inline(always)]
pub fn rotate(bytes: &mut [u8], bits: u8) {
    // SAFETY: it touches at most `len` bytes. `r1`, which `mul` sets, is 0 again afterwards.
    unsafe {
        asm!(
            "rjmp 3f",
            "2: ld r0, X",
            "mul r0, {factor}",
            "or r0, r1",
            "st X+, r0",
            "3: subi {len}, 1",
            "brcc 2b",
            "clr r1",
            factor = in(reg) bit(bits),
            len = inout(reg_upper) bytes.len() as u8 => _,
            inout("X") bytes.as_mut_ptr() => _,
            options(nostack),
        );
    }
}

#[inline(always)]
pub fn draw(pages: &mut [[u8; 64]; 8], changed: &mut [u8; 64], piece: &Piece<'_>) -> u8 {
    let Piece { left, right, top, bottom, mode, .. } = *piece;
    if left >= right || right > 64 || top >= bottom {
        return 0;
    }
    let (width, page, mut changed_pages) = (right - left, top / 8 % 8, 0);
    let has_ink = piece.ink.len() >= width.into();
    let Blend { replaces, light, .. } = Blend::new(mode, 0xFF);
    // Where all is ink, only ink counts.
    let is_opaque = has_ink && mode.is_opaque();
    // SAFETY: it goes back over `width` bytes of the ink, if it has them, and over the columns from
    // `right` to `left` of `changed` and of a page. After page 7 comes page 0. Y is restored.
    unsafe {
        asm!(
            "push r28",
            "push r29",
            "movw r28, {changed}",
            // `next_page`
            "2: ori {top}, 7",
            "inc {top}",
            "cp {bottom}, {top}",
            "brsh 3f",
            "and {rows}, {last_rows}",
            "3: mov {count}, {width}",
            "sbrc {is_opaque}, 0",
            "rjmp 6f",
            // `Blend::flips` where only ink counts.
            "4: sbrc {has_ink}, 0",
            "ld {ink}, -X",
            "ld {old}, -Z",
            "ld {marks}, -Y",
            "mov r0, {old}",
            "and r0, {replaces}",
            "eor r0, {inverts}",
            "and r0, {ink}",
            "and r0, {rows}",
            "breq 5f",
            "eor {old}, r0",
            "or {marks}, {mark}",
            "st Z, {old}",
            "st Y, {marks}",
            "or {changed_pages}, {mark}",
            "5: dec {count}",
            "brne 4b",
            "rjmp 8f",
            // The same for opaque ink.
            "6: ld r0, -X",
            "ld {old}, -Z",
            "ld {marks}, -Y",
            "eor r0, {old}",
            "eor r0, {inverts}",
            "and r0, {rows}",
            "breq 7f",
            "eor {old}, r0",
            "or {marks}, {mark}",
            "st Z, {old}",
            "st Y, {marks}",
            "or {changed_pages}, {mark}",
            "7: dec {count}",
            "brne 6b",
            // On to the next page.
            "8: add r26, {width}",
            "adc r27, r1",
            "add r28, {width}",
            "adc r29, r1",
            "add r30, {width}",
            "adc r31, r1",
            "subi r30, -64",
            "sbci r31, -1",
            "ldi {rows}, 0xFF",
            "lsl {mark}",
            "brcc 9f",
            "inc {mark}",
            "subi r31, 2",
            "9: cp {top}, {bottom}",
            "brlo 2b",
            "pop r29",
            "pop r28",
            changed = in(reg_pair) changed.as_mut_ptr().wrapping_add(right.into()),
            width = in(reg) width,
            bottom = in(reg) bottom,
            last_rows = in(reg) bit(bottom) - 1,
            has_ink = in(reg) u8::from(has_ink),
            is_opaque = in(reg) u8::from(is_opaque),
            replaces = in(reg) replaces,
            inverts = in(reg) if is_opaque { light } else { !light },
            top = inout(reg_upper) top => _,
            rows = inout(reg_upper) bit(top).wrapping_neg() => _,
            mark = inout(reg) bit(page) => _,
            ink = inout(reg) 0xFF_u8 => _,
            changed_pages = inout(reg) changed_pages,
            count = out(reg) _,
            old = out(reg) _,
            marks = out(reg) _,
            inout("X") piece.ink.as_ptr().wrapping_add(width.into()) => _,
            inout("Z") pages.as_mut_ptr().cast::<u8>().wrapping_add(64 * usize::from(page) + usize::from(right)) => _,
        );
    }
    changed_pages
}
