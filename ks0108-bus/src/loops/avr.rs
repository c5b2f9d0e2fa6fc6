//! The loops in assembly. The compiler has only two pointer registers to give, and unrolls nothing
//! when it optimises for size. `portable` says what each does.

#![allow(unsafe_code)]

use core::arch::asm;
use core::mem::MaybeUninit;
use core::ops::Range;

use crate::Mode;
use crate::draw::Blend;

pub const CHUNK: usize = 64;
/// Beginning another run takes as long as several strobes.
pub const BRIDGE: u8 = 2;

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
pub fn blend(
    bytes: &mut [u8],
    changed: &mut [u8],
    ink: Option<&[u8]>,
    mode: Mode,
    rows: u8,
    mark: u8,
) -> u8 {
    let (blend, len, mut any) = (Blend::new(mode, rows), bytes.len(), 0);
    if len as u8 == 0 || changed.len() < len || ink.is_some_and(|ink| ink.len() < len) {
        return 0;
    }
    // SAFETY: it touches at most `len` bytes of each slice. Y is restored.
    unsafe {
        asm!(
            "push r28",
            "push r29",
            "movw r28, {changed}",
            "2: cpse {has_ink}, r1",
            "ld {ink}, X+",
            // `Blend::flips`
            "ld {old}, Z",
            "mov r0, {old}",
            "and r0, {replaces}",
            "eor r0, {ink}",
            "eor r0, {light}",
            "or {ink}, {opaque}",
            "and r0, {ink}",
            "and r0, {rows}",
            "ld {marks}, Y",
            "breq 3f",
            "eor {old}, r0",
            "or {marks}, {mark}",
            "mov {any}, {mark}",
            "3: st Z+, {old}",
            "st Y+, {marks}",
            "dec {len}",
            "brne 2b",
            "pop r29",
            "pop r28",
            changed = in(reg_pair) changed.as_mut_ptr(),
            has_ink = in(reg) u8::from(ink.is_some()),
            rows = in(reg) blend.rows,
            replaces = in(reg) blend.replaces,
            light = in(reg) blend.light,
            opaque = in(reg) blend.opaque,
            mark = in(reg) mark,
            any = inout(reg) any,
            len = inout(reg) len as u8 => _,
            old = out(reg) _,
            marks = out(reg) _,
            ink = inout(reg) 0xFF_u8 => _,
            inout("X") ink.map_or(core::ptr::null(), <[u8]>::as_ptr) => _,
            inout("Z") bytes.as_mut_ptr() => _,
        );
    }
    any
}

#[inline(always)]
pub fn take_run(changed: &mut [u8; 64], mark: u8, columns: Range<u8>) -> Range<u8> {
    let Range { mut start, end: last } = columns;
    if start >= last || last > 64 {
        return last..last;
    }
    let end;
    // SAFETY: it touches only `columns` of `changed`.
    unsafe {
        asm!(
            "2: ld r0, X+",
            "and r0, {mark}",
            "brne 3f",
            "inc {start}",
            "cp {start}, {last}",
            "brlo 2b",
            "mov {end}, {last}",
            "rjmp 7f",
            "3: sbiw r26, 1",
            "mov {column}, {start}",
            "4: inc {column}",
            "ld r0, X",
            "mov {gap}, r0",
            "and {gap}, {mark}",
            "breq 5f",
            "eor r0, {mark}",
            "st X+, r0",
            "mov {end}, {column}",
            "6: cp {column}, {last}",
            "brlo 4b",
            "rjmp 7f",
            "5: adiw r26, 1",
            "mov {gap}, {column}",
            "sub {gap}, {end}",
            "cpi {gap}, {BRIDGE} + 1",
            "brlo 6b",
            "7:",
            BRIDGE = const BRIDGE,
            mark = in(reg) mark,
            last = in(reg) last,
            start = inout(reg) start,
            end = out(reg) end,
            column = out(reg) _,
            gap = out(reg_upper) _,
            inout("X") changed.as_mut_ptr().wrapping_add(start.into()) => _,
            options(nostack),
        );
    }
    start..end
}

/// Unrolled: here a loop is larger than its copies, and several times slower.
macro_rules! each_index {
    ($count:expr, |$index:ident| $body:expr) => {
        $crate::loops::each_index!($count, $index, $body, 0 1 2 3 4 5 6 7)
    };
    ($count:expr, $index:ident, $body:expr, $($value:literal)*) => {{
        $(if const { $value < $count } {
            let $index = const { if $value < $count { $value } else { 0 } };
            $body;
        })*
    }};
}
pub(crate) use each_index;
