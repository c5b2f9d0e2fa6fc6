//! Reads the lines of a packed table of messages. `docs/formats.md` describes the bytes.

use ks0108_bus::Flash;

use crate::font::Numbered;

const ACROSS: u8 = 0xC0;
const DOWN: u8 = 0xE0;
const FAR_GLYPH: u8 = 0xF0;
const NUMBER: u8 = 0xF1;

const ALIGN_SHIFT: u32 = 12;
const HAS_NUMBER: u16 = 1 << 14;
const HAS_NEXT: u16 = 1 << 15;

/// Messages, and the glyphs that they share.
#[derive(Debug)]
pub struct Table {
    messages: Flash,
    pub(super) glyphs: Numbered,
}

impl Table {
    /// The macros call this at compile time.
    pub const fn __from_packed(packed: &'static [u8]) -> Self {
        let (messages, font) = packed.split_at(u16::from_le_bytes([packed[0], packed[1]]) as usize);
        Self { messages: Flash::from_progmem(messages), glyphs: Numbered::new(font) }
    }

    pub(super) fn lines(&self, message: u16) -> impl Iterator<Item = Line> {
        let start =
            Steps(self.messages.skip(usize::from(message).wrapping_add(1).wrapping_mul(2))).word();
        core::iter::successors(Some(Line::at(self.messages.skip(start.into()))), Line::next)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Line {
    head: u16,
    pub steps: Steps,
}

impl Line {
    fn at(bytes: Flash) -> Self {
        let mut steps = Steps(bytes);
        Self { head: steps.word(), steps }
    }

    #[inline(never)]
    fn next(&self) -> Option<Self> {
        (self.head & HAS_NEXT != 0).then(|| {
            let mut steps = self.steps;
            while steps.next().is_some() {}
            Self::at(steps.0)
        })
    }

    /// Where a number takes `number` columns.
    pub fn width(&self, number: i16) -> i16 {
        let own = (self.head % (1 << ALIGN_SHIFT)) as i16;
        if self.head & HAS_NUMBER == 0 { own } else { own + number }
    }

    /// How much of the room that it leaves is at its left.
    pub fn indent(&self, room: i16) -> i16 {
        (room * (self.head >> ALIGN_SHIFT & 3) as i16) >> 1
    }
}

pub(super) enum Step {
    /// Draws one, and moves the pen by its advance.
    Glyph(u16),
    Across(i8),
    /// Moves the next glyph alone.
    Down(i8),
    Number,
}

#[derive(Clone, Copy)]
pub(super) struct Steps(Flash);

impl Steps {
    fn byte(&mut self) -> Option<u8> {
        let byte = self.0.get(0);
        self.0 = self.0.skip(1);
        byte
    }

    #[inline(never)]
    fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.byte().unwrap_or(0), self.byte().unwrap_or(0)])
    }

    #[inline(never)]
    pub fn next(&mut self) -> Option<Step> {
        match self.byte()? {
            glyph @ ..ACROSS => Some(Step::Glyph(glyph.into())),
            step @ ACROSS..DOWN => Some(Step::Across((step - ACROSS) as i8 - 16)),
            step @ DOWN..FAR_GLYPH => Some(Step::Down((step - DOWN) as i8 - 8)),
            FAR_GLYPH => Some(Step::Glyph(self.word())),
            NUMBER => Some(Step::Number),
            _ => None,
        }
    }
}
