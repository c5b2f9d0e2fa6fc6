//! Paints the lines of a message.
//!
//! Widgets cut and resume text at its bytes, so a message poses as a word with one letter for each
//! of its upright slices. A glyph belongs to the slice in which it ends, and is never cut.

use super::table::{Step, Table};
use crate::font::{Pen, Target, Window};
use crate::text::face::{Face, Setting};

const SLICES: u8 = 16;
/// So that a line stays within the coordinates.
const WIDEST_NUMBER: i16 = 1024;

/// Gives the pieces of a number's text.
pub(super) type Pieces<'a> = &'a dyn Fn(&mut dyn FnMut(&[u8]));

pub(super) struct Block<'a> {
    pub table: &'a Table,
    pub message: u16,
    pub number: Pieces<'a>,
}

impl Block<'_> {
    pub fn word() -> [u8; SLICES as usize] {
        core::array::from_fn(|slice| b'a' + slice as u8)
    }

    /// Returns the columns that the number takes.
    #[inline(never)]
    fn put_number(&self, [x, top]: [i16; 2], target: &mut Target<'_, '_>) -> i16 {
        let mut width = 0;
        (self.number)(&mut |piece| self.put_digits(piece, [x, top], &mut width, target));
        width
    }

    // In the closure, it would be compiled twice.
    #[inline(never)]
    fn put_digits(
        &self,
        piece: &[u8],
        [x, top]: [i16; 2],
        width: &mut i16,
        target: &mut Target<'_, '_>,
    ) {
        let glyphs = &self.table.glyphs;
        for &byte in piece {
            if *width < WIDEST_NUMBER && !matches!(byte, 0x80..0xC0) {
                *width += match byte {
                    b' ' => measure(|nowhere| glyphs.put(glyphs.ascii(b'0'), [0, 0], nowhere)),
                    _ => glyphs.put(glyphs.ascii(byte), [x + *width, top], target),
                };
            }
        }
    }

    fn paint(
        &self,
        [left, mut top]: [i16; 2],
        [width, number]: [i16; 2],
        target: &mut Target<'_, '_>,
    ) {
        let glyphs = &self.table.glyphs;
        for mut line in self.table.lines(self.message) {
            let (mut x, mut down) = (left + line.indent(width - line.width(number)), 0);
            let is_in_sight = target.window.rows(top..top + glyphs.font.rows()) != 0;
            while is_in_sight && let Some(step) = line.steps.next() {
                match step {
                    Step::Glyph(glyph) => {
                        x += glyphs.put(glyph, [x, top + core::mem::take(&mut down)], target)
                    }
                    Step::Across(columns) => x += i16::from(columns),
                    Step::Down(rows) => down += i16::from(rows),
                    Step::Number => {
                        // All of it or none, since a part would read as another number.
                        let [after, by] = target.ends;
                        if after < x + number && x + number <= by {
                            let ends = [i16::MIN, i16::MAX];
                            self.put_number([x, top], &mut Target { window: target.window, ends });
                        }
                        x += number;
                    }
                }
            }
            top += glyphs.font.rows();
        }
    }
}

impl Face for Block<'_> {
    fn set<'a>(
        &self,
        setting: &Setting<'_>,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &'a [u8],
    ) -> &'a [u8] {
        let (Some(first), Some(last)) = (text.first(), text.last()) else { return text };
        let number = measure(|nowhere| self.put_number([0, 0], nowhere));
        let width = self.table.lines(self.message).fold(0, |most, it| it.width(number).max(most));
        let slice = (width as u16).div_ceil(SLICES.into()) as i16;
        let start_of = |letter: u8| (i16::from(letter.wrapping_sub(b'a') % 32) * slice).min(width);
        let left = pen.x - start_of(*first);
        let end_of = |letter: u8| left + start_of(letter.wrapping_add(1));

        let limit = window.right();
        if !window.columns.is_empty() && left < limit && window.x < end_of(*last) {
            let top = setting.line.ascent - self.table.glyphs.font.ascent() as i16;
            let ends = [pen.x, end_of(*last)];
            self.paint([left, top], [width, number], &mut Target { window, ends });
        }
        let mut rest = text;
        while let [letter, after @ ..] = rest
            && end_of(*letter) <= limit
        {
            (*pen, rest) = (Pen::at(end_of(*letter)), after);
        }
        rest
    }
}

fn measure(put: impl FnOnce(&mut Target<'_, '_>) -> i16) -> i16 {
    put(&mut Target { window: &mut Window::new(0, 0, &mut []), ends: [0, 0] })
}
