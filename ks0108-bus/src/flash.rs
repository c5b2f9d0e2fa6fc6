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

/// A table of cells of one width: one that stands for any other ASCII, then those of a run of codes.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Cells {
    pub start: usize,
    /// At least 1.
    pub width: u8,
    pub first: u8,
    pub count: u8,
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

    /// Copies the cells of `codes` side by side into `columns`, from column `x` on, which may lie
    /// before them. It stops at a tab, a line break, what is not ASCII, and a cell that is cut off
    /// on the right. Returns the codes from there on, and moves `x` there.
    #[inline(always)]
    pub fn copy_cells<'a>(
        self,
        cells: Cells,
        mut codes: &'a [u8],
        x: &mut i16,
        columns: &mut [u8],
    ) -> &'a [u8] {
        let (table, width) = (self.skip(cells.start), i16::from(cells.width));
        while let [code, rest @ ..] = codes
            && !matches!(code, b'\t'..=b'\r' | 0x80..)
        {
            let end = *x + width;
            if end > 0 {
                let Some(room) = columns.get_mut((*x).max(0) as usize..) else { break };
                if *x >= 0
                    && let count @ 1.. = table.copy_whole_cells(cells, codes, room)
                {
                    (codes, *x) =
                        (codes.get(count..).unwrap_or_default(), *x + count as i16 * width);
                    continue;
                }
                let hidden = (-*x).max(0) as usize;
                let shown = room.len().min((width as usize).wrapping_sub(hidden));
                let index = code.wrapping_sub(cells.first);
                let index = if index < cells.count { usize::from(index) + 1 } else { 0 };
                table.copy(index * width as usize + hidden, &mut room[..shown]);
                if end as usize > columns.len() {
                    break;
                }
            }
            (codes, *x) = (rest, end);
        }
        codes
    }

    /// The usual case: codes of the run, whose cells fit. Returns how many those were.
    #[inline(never)] // Alone, the loop has all its values in registers.
    fn copy_whole_cells(self, cells: Cells, codes: &[u8], mut columns: &mut [u8]) -> usize {
        let width = usize::from(cells.width);
        let run = self.skip(width).take(usize::from(cells.count) * width).0;
        let mut copy = |code: u8| {
            let start = usize::from(code.wrapping_sub(cells.first)) * width;
            Self(run.get(start..start + width)?).copy(0, columns.split_off_mut(..width)?);
            Some(())
        };
        codes.iter().take_while(|code| copy(**code).is_some()).count()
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

    #[inline(always)]
    pub fn copy_cells<'a>(
        self,
        cells: Cells,
        codes: &'a [u8],
        x: &mut i16,
        columns: &mut [u8],
    ) -> &'a [u8] {
        let Some(columns) = columns.get_mut((*x).max(0) as usize..) else { return codes };
        let (mut next, 1..) = (codes.as_ptr(), cells.width) else { return codes };
        let end = codes.as_ptr_range().end;
        // SAFETY: it reads only `codes` and flash, and leaves `next` within `codes` or at their end.
        // Each store is first taken off `room`. `r1`, which `mul` sets, is 0 again afterwards.
        unsafe {
            core::arch::asm!(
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
                table = in(reg_pair) self.0.as_ptr().wrapping_add(cells.start),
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
}
