//! Paints the lines of a message.
//!
//! Widgets cut and resume text at its bytes, so a message poses as a word with one letter for each
//! of its upright slices. A glyph belongs to the slice that a reader comes to last, and is never cut.

use core::ops::ControlFlow;

use super::table::{Step, Table};
use crate::font::{Face, Piece, Readable, Target, Walk};
use crate::text::number::as_plain;

const SLICES: u8 = 16;
/// So that a line stays within the coordinates.
const WIDEST_NUMBER: i16 = 1024;

pub(super) struct Block<'a> {
    pub table: &'a Table,
    pub message: u16,
    pub number: &'a dyn Readable,
}

impl Block<'_> {
    pub fn word() -> [u8; SLICES as usize] {
        core::array::from_fn(|slice| b'a' + slice as u8)
    }

    /// Returns the columns that the number takes.
    fn put_number(&self, [x, top]: [i16; 2], target: &mut Target<'_>) -> i16 {
        let (glyphs, mut width) = (&self.table.glyphs, 0);
        glyphs.font.read(self.number, 0..usize::MAX, &mut |piece: &Piece<'_>| {
            for &byte in as_plain(piece) {
                width += match byte {
                    _ if width >= WIDEST_NUMBER => 0,
                    0x80..0xC0 => 0,
                    b' ' => glyphs.put(glyphs.ascii(b'0'), [0, 0], &mut Target::nowhere()),
                    _ => glyphs.put(glyphs.ascii(byte), [x + width, top], target),
                };
            }
            ControlFlow::Continue(())
        });
        width
    }

    fn paint(&self, [left, mut top]: [i16; 2], [width, number]: [i16; 2], target: &mut Target<'_>) {
        let (glyphs, Some(area)) = (&self.table.glyphs, target.tile.as_ref().map(|it| it.area()))
        else {
            return;
        };
        for mut line in self.table.lines(self.message) {
            let (mut x, mut down) = (left + line.indent(width - line.width(number)), 0);
            let is_in_sight = top < area.bottom && top + glyphs.font.rows() > area.top;
            while is_in_sight && let Some(step) = line.steps.next() {
                match step {
                    Step::Glyph(glyph) => {
                        x += glyphs.put(glyph, [x, top + core::mem::take(&mut down)], target)
                    }
                    Step::Across(columns) => x += i16::from(columns),
                    Step::Down(rows) => down += i16::from(rows),
                    Step::Number => {
                        // All of it or none, since a part would read as another number.
                        if target.takes(x..x + number) {
                            let (tile, columns) = (target.tile.as_deref_mut(), i16::MIN..i16::MAX);
                            self.put_number(
                                [x, top],
                                &mut Target { tile, columns, ..Target::nowhere() },
                            );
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
    fn set(&self, walk: &mut Walk<'_>, piece: &Piece<'_>) {
        let (Some(first), Some(last)) = (piece.text.first(), piece.text.last()) else { return };
        let number = self.put_number([0, 0], &mut Target::nowhere());
        let width = self.table.lines(self.message).fold(0, |most, it| it.width(number).max(most));
        let slice = (width as u16).div_ceil(SLICES.into()) as i16;
        let start_of = |letter: u8| (i16::from(letter.wrapping_sub(b'a') % 32) * slice).min(width);
        let left = walk.pen.x - start_of(*first);
        let end_of = |letter: u8| left + start_of(letter.wrapping_add(1));

        if walk.tile.is_none() {
            for (passed, letter) in piece.text.iter().enumerate() {
                walk.pen.move_to(end_of(*letter));
                walk.settle(piece.text.len() - passed - 1, 0);
            }
            return;
        }
        // A glyph may reach over several slices, so each tile takes the piece as a whole.
        let columns = walk.left + walk.pen.x..walk.left + end_of(*last);
        let corner = [walk.left + left, walk.top_of(self.table.glyphs.font.ascent() as i16)];
        let is_right_to_left = self.table.is_right_to_left(self.message);
        let target = &mut Target { tile: walk.tile.as_deref_mut(), columns, is_right_to_left };
        self.paint(corner, [width, number], target);
        walk.pen.move_to(end_of(*last));
    }
}
