//! Compiled, the search is twice as large, and puts a scroll over the Uno's ceiling.

#![allow(unsafe_code, reason = "assembly")]

use core::arch::asm;
use core::ops::Range;

/// As in `portable.rs`.
#[inline]
pub fn take_run(marks: &mut [u8; 64], mark: u8, columns: Range<u8>, bridge: u8) -> Range<u8> {
    let Range { start, end: last } = columns;
    if start >= last || last > 64 {
        return last..last;
    }
    // The columns from the run's start to `last`, and those from its end.
    let (mut from_start, mut from_end) = (0_u8, 0_u8);
    // SAFETY: it touches only `columns` of `marks`, which `left` counts down.
    unsafe {
        asm!(
            "2: ld {bits}, X+",
            "and {bits}, {mark}",
            "brne 3f",
            "dec {left}",
            "brne 2b",
            "rjmp 8f",
            "3: sbiw r26, 1",
            "mov {from_start}, {left}",
            // Within the run.
            "4: ld {old}, X",
            "mov {bits}, {old}",
            "and {bits}, {others}",
            "st X+, {bits}",
            "cp {bits}, {old}",
            "breq 5f",
            "dec {left}",
            "brne 4b",
            "clr {from_end}",
            "rjmp 8f",
            // At its end, unless another mark is near.
            "5: mov {from_end}, {left}",
            "mov {old}, {bridge}",
            "6: dec {left}",
            "breq 8f",
            "ld {bits}, X",
            "and {bits}, {mark}",
            "brne 4b",
            "adiw r26, 1",
            "dec {old}",
            "brne 6b",
            "8:",
            bridge = in(reg) bridge,
            mark = in(reg) mark,
            others = in(reg) !mark,
            left = inout(reg) last - start => _,
            from_start = inout(reg) from_start,
            from_end = inout(reg) from_end,
            old = out(reg) _,
            bits = out(reg) _,
            inout("X") marks.as_mut_ptr().wrapping_add(start.into()) => _,
            options(nostack),
        );
    }
    last - from_start..last - from_end
}
