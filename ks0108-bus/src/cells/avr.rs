//! The loop in assembly. The compiler spills most of its values.

#![allow(unsafe_code)]

use core::arch::asm;
use core::ops::Range;

use super::Cells;

#[inline(always)] // It is all of `Cells::copy`.
pub fn copy<'a>(cells: Cells, codes: &'a [u8], x: &mut i16, columns: &mut [u8]) -> &'a [u8] {
    let Some(columns) = columns.get_mut((*x).max(0) as usize..) else { return codes };
    if cells.width == 0 {
        return codes;
    }
    let Range { start: mut next, end } = codes.as_ptr_range();
    // SAFETY: it reads only `codes` and flash, and leaves `next` within `codes` or at their end.
    // Each store is first taken off `room`. `r1`, which `mul` sets, is 0 again afterwards.
    unsafe {
        asm!(
            "rjmp 7f",
            // The cell starts before the columns.
            "2: mov r0, {x:h}",
            "add {left}, {x:l}",
            "adc r0, r1",
            "brne 6f",
            "tst {left}",
            "breq 6f",
            "sub r30, {x:l}",
            "sbc r31, {x:h}",
            "rjmp 4f",
            // The code has no cell of its own.
            "22: sbrc {left}, 7",
            "rjmp 9f",
            "subi {left}, 9",
            "cpi {left}, 5",
            "brlo 9f",
            "clr r0",
            "rjmp 33f",
            // The next code.
            "3: movw r30, {next}",
            "ld r0, Z",
            "mov {left}, r0",
            "sub r0, {first}",
            "cp r0, {count}",
            "brsh 22b",
            "inc r0",
            "33: mul r0, {width}",
            "movw r30, {table}",
            "add r30, r0",
            "adc r31, r1",
            "clr r1",
            "mov {left}, {width}",
            "sbrc {x:h}, 7",
            "rjmp 2b",
            "4: sub {room:l}, {left}",
            "sbc {room:h}, r1",
            "brlo 8f",
            "5: lpm r0, Z+",
            "st X+, r0",
            "dec {left}",
            "brne 5b",
            "6: add {x:l}, {width}",
            "adc {x:h}, r1",
            "adiw {next}, 1",
            "7: cp {next:l}, {end:l}",
            "cpc {next:h}, {end:h}",
            "brne 3b",
            "rjmp 9f",
            // It ends after them.
            "8: add {left}, {room:l}",
            "breq 9f",
            "88: lpm r0, Z+",
            "st X+, r0",
            "dec {left}",
            "brne 88b",
            "9:",
            table = in(reg_pair) cells.bytes.const_bytes().as_ptr().wrapping_add(cells.start),
            width = in(reg) cells.width,
            first = in(reg) cells.first,
            count = in(reg) cells.count,
            end = in(reg_pair) end,
            next = inout(reg_iw) next,
            x = inout(reg_pair) *x,
            room = inout(reg_pair) columns.len() => _,
            left = out(reg_upper) _,
            inout("X") columns.as_mut_ptr() => _,
            out("Z") _,
            options(nostack),
        );
        core::slice::from_raw_parts(next, end.offset_from_unsigned(next))
    }
}
