//! Sets glyphs in a row. Measuring and drawing share a loop, so they cannot disagree.

use core::ops::Range;

use super::Font;
use super::encoding::Glyph;
use super::header::{REACH, Tables};
use super::lookup::{INVISIBLE, MISSING, kerning};

/// Where the next glyph of a line goes.
#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub x: i16,
    /// How far ink already set reaches past `x`.
    overhang: u8,
    /// How far `x` is from the line's start, up to 255. No ink is put left of that start.
    room: u8,
    previous: u16,
}

impl Pen {
    /// A pen at the start of a line.
    #[inline]
    pub const fn at(x: i16) -> Self {
        Self { x, overhang: 0, room: 0, previous: MISSING }
    }

    /// Where the line starts, or a later column if no ink to come can reach further back.
    #[inline]
    pub const fn start(&self) -> i16 {
        self.x - self.room as i16
    }

    /// Leaves columns blank.
    #[inline]
    pub fn skip(&mut self, columns: i16) {
        self.x += columns;
        self.room = self.room.saturating_add(columns.min(255) as u8);
    }

    /// Where what has been set so far ends.
    #[inline]
    pub const fn right(&self) -> i16 {
        self.x + self.overhang as i16
    }
}

/// What a tab or a line break does to the pen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Controls {
    Stop,
    /// They show as missing characters.
    Mark,
}

/// Some columns of one page of a line.
pub struct Window<'a> {
    /// Nothing is drawn if the font has no such page.
    pub page: u16,
    pub x: i16,
    pub columns: &'a mut [u8],
    pub controls: Controls,
}

impl<'a> Window<'a> {
    #[inline]
    pub const fn new(page: u16, x: i16, columns: &'a mut [u8]) -> Self {
        Self { page, x, columns, controls: Controls::Mark }
    }

    #[inline]
    pub const fn right(&self) -> i16 {
        self.x + self.columns.len() as i16
    }

    /// The row of the line that is bit 0 of each column.
    #[inline]
    pub const fn top(&self) -> i16 {
        (self.page as i16).wrapping_mul(8)
    }

    /// The bits of a column that lie in some rows of the line.
    pub fn rows(&self, rows: Range<i16>) -> u8 {
        let above = |row: i16| (1u16 << (row - self.top()).clamp(0, 8)) - 1;
        (above(rows.end) & !above(rows.start)) as u8
    }

    /// Those of its columns that lie in a range of the screen's.
    pub fn between(&mut self, range: Range<i16>) -> &mut [u8] {
        let end = self.columns_before(range.end).min(self.columns.len());
        let start = self.columns_before(range.start);
        self.columns.get_mut(start..end).unwrap_or_default()
    }

    /// How many columns lie between the window's left edge and `x`.
    #[inline]
    pub fn columns_before(&self, x: i16) -> usize {
        x.saturating_sub(self.x).max(0) as usize
    }
}

/// [`Font::set`] for glyphs that have metrics of their own. `KERNED` is the bytes of a glyph number
/// in a kerning pair, or 0 if there are no pairs.
pub(super) fn set<'a, G: Glyph, const KERNED: usize>(
    font: &Font,
    pen: &mut Pen,
    window: &mut Window<'_>,
    mut text: &'a [u8],
) -> &'a [u8] {
    let tables = Tables::of(font);
    let limit = window.right();
    let draws = window.page < font.pages().into();
    let mut at = *pen;
    // The text from the first glyph that went past the limit. The pen stays before that.
    let (mut unfinished, mut is_past) = (text, false);
    while let Some((number, rest)) = font.next_glyph(text, window.controls) {
        if number != INVISIBLE {
            let glyph = G::load(font, tables, number);
            let metrics = glyph.metrics();
            let kern =
                if KERNED > 0 { kerning(font, tables, KERNED, at.previous, number) } else { 0 };
            let nudge = i16::from(kern).max(-i16::from(at.room) - i16::from(metrics.left.min(0)));
            let left = at.x + nudge + i16::from(metrics.left);
            let right = left + i16::from(metrics.width);
            let (first, end) = (left.max(window.x), right.min(limit));
            if first < end
                && draws
                && let Some(columns) =
                    window.columns.get_mut((first - window.x) as usize..(end - window.x) as usize)
            {
                glyph.draw(window.page as u8, (first - left) as u8, columns);
            }
            let step = nudge + i16::from(metrics.advance);
            let next = Pen {
                x: at.x + step,
                overhang: (at.right().max(right) - at.x - step).clamp(0, 255) as u8,
                room: (i16::from(at.room) + step).clamp(0, 255) as u8,
                previous: number,
            };
            if next.right() > limit {
                is_past = true;
                // Later glyphs may still reach back into the window.
                if window.columns.is_empty() || next.x - i16::from(font.byte(REACH)) >= limit {
                    break;
                }
            }
            at = next;
        }
        text = rest;
        if !is_past {
            (*pen, unfinished) = (at, text);
        }
    }
    unfinished
}
