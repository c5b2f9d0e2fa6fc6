//! Sets glyphs in a row. Measuring and drawing share this one loop, so they cannot disagree.

use ks0108_bus::__private::LIMIT;

use super::Font;
use super::encoding::Glyph;
use super::header::{Header, REACH};
use super::lookup::{INVISIBLE, MISSING, kerning};

/// A place in a line of text, and on the screen.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen<'a> {
    /// The UTF-8 that is still to be set.
    pub text: &'a [u8],
    x: i16,
    /// How far ink already set reaches past `x`.
    overhang: u8,
    /// How far `x` is from the line's start, up to 255. No ink is put left of that start.
    room: u8,
    previous: u16,
    /// Whether a tab or a line break stops the pen. Otherwise it is a missing character.
    stops_at_controls: bool,
}

impl<'a> Pen<'a> {
    /// A pen at the start of a line.
    #[inline]
    pub const fn at(x: i16, text: &'a [u8]) -> Self {
        Self { text, x, overhang: 0, room: 0, previous: MISSING, stops_at_controls: false }
    }

    #[inline]
    pub const fn stopping_at_controls(self) -> Self {
        Self { stops_at_controls: true, ..self }
    }

    /// The same place on the screen, with other text to follow.
    #[inline]
    pub const fn with(self, text: &[u8]) -> Pen<'_> {
        let Self { x, overhang, room, previous, stops_at_controls, .. } = self;
        Pen { text, x, overhang, room, previous, stops_at_controls }
    }

    #[inline]
    pub const fn x(&self) -> i16 {
        self.x
    }

    /// Where what has been set so far ends.
    #[inline]
    pub const fn right(&self) -> i16 {
        self.x + self.overhang as i16
    }

    /// Moves the whole line sideways.
    #[inline]
    pub const fn shift(&mut self, columns: i16) {
        self.x += columns;
    }
}

/// Some columns of one page of a line.
pub(crate) struct Window<'a> {
    pub page: u8,
    pub x: i16,
    pub columns: &'a mut [u8],
}

impl Window<'_> {
    #[inline]
    pub fn right(&self) -> i16 {
        self.x + self.columns.len() as i16
    }

    /// How many of the columns lie left of `x`.
    #[inline]
    pub fn columns_before(&self, x: i16) -> usize {
        (x.min(LIMIT) - self.x).max(0) as usize
    }
}

/// See [`Font::set`].
pub(super) fn set<G: Glyph, const KERNS: bool>(
    font: &Font,
    pen: &mut Pen<'_>,
    window: &mut Window<'_>,
) {
    let header = Header::read(font);
    let limit = window.right();
    let mut at = *pen;
    // Where the pen stood before the first glyph that went past the limit.
    let mut stop = None;
    while let [lead, tail @ ..] = at.text {
        let (number, text) = match font.ascii_glyph(*lead) {
            Some(number) => (number, tail),
            None if at.stops_at_controls && matches!(lead, b'\t'..=b'\r') => break,
            None => {
                let (number, taken) = font.other_glyph(*lead, tail);
                let text = tail.get(taken.into()..).unwrap_or_default();
                if number == INVISIBLE {
                    at.text = text;
                    continue;
                }
                (number, text)
            }
        };
        let glyph = G::load(font, header, number);
        let metrics = glyph.metrics();
        let mut next = Pen { text, x: at.x + i16::from(metrics.advance), ..at };
        let mut left = at.x;
        if G::OVERHANGS {
            let kern = if KERNS { kerning(font, header, at.previous, number) } else { 0 };
            let nudge = i16::from(kern).max(-i16::from(at.room) - i16::from(metrics.left.min(0)));
            left += nudge + i16::from(metrics.left);
            next.x += nudge;
            let right = at.right().max(left + i16::from(metrics.width));
            next.overhang = (right - next.x).clamp(0, 255) as u8;
            next.room = (i16::from(at.room) + next.x - at.x).clamp(0, 255) as u8;
            next.previous = number;
        }
        let (first, end) = (left.max(window.x), limit.min(left + i16::from(metrics.width)));
        if first < end
            && let Some(columns) =
                window.columns.get_mut((first - window.x) as usize..(end - window.x) as usize)
        {
            glyph.draw(window.page, (first - left) as u8, columns);
        }
        if !G::OVERHANGS {
            if next.x > limit {
                break;
            }
        } else if next.right() > limit {
            stop = stop.or(Some(at));
            // Later glyphs may still reach back into the window.
            if window.columns.is_empty() || next.x - i16::from(font.byte(REACH)) >= limit {
                break;
            }
        }
        at = next;
    }
    *pen = stop.unwrap_or(at);
}
