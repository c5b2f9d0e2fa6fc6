//! Reads the lines of a packed table of messages. `docs/formats.md` describes the bytes.

use ks0108_bus::Flash;

use crate::font::Numbered;

const ACROSS: u8 = 0xC0;
const DOWN: u8 = 0xE0;
const FAR_GLYPH: u8 = 0xF0;
const NUMBER: u8 = 0xF1;
const END_RIGHT_TO_LEFT: u8 = 0xF3;

const ALIGN_SHIFT: u32 = 12;
const HAS_NUMBER: u16 = 1 << 14;
const HAS_NEXT: u16 = 1 << 15;

// The steps of a script, beside the number of a value.
const PART: u8 = 0xF0;
const NEW_LINE: u8 = 0xF1;

/// In a table of scripts, the message that is a number and nothing else.
pub(super) const LONE_NUMBER: u16 = 0;

/// Messages or scripts, behind their offsets.
#[derive(Clone, Copy, Debug)]
pub struct Entries {
    bytes: Flash,
    /// An offset counts units of `1 << shift` bytes.
    shift: u8,
}

impl Entries {
    /// The macros call this at compile time.
    pub const fn __from_packed(packed: &'static [u8]) -> Self {
        Self { bytes: Flash::from_progmem(packed), shift: packed[0] }
    }

    fn get(&self, index: u16) -> Flash {
        let offset =
            Steps(self.bytes.skip(usize::from(index).wrapping_mul(2).wrapping_add(3))).word();
        self.bytes.skip(usize::from(offset).wrapping_shl(self.shift.into()))
    }
}

/// Messages, and the glyphs that they share.
#[derive(Debug)]
pub struct Table {
    entries: Entries,
    pub(super) glyphs: Numbered,
}

impl Table {
    /// The macros call this at compile time.
    pub const fn __from_packed(packed: &'static [u8]) -> Self {
        let units = u16::from_le_bytes([packed[1], packed[2]]) as usize;
        let (entries, font) = packed.split_at(units << packed[0]);
        Self { entries: Entries::__from_packed(entries), glyphs: Numbered::new(font) }
    }

    /// Other entries, in the same glyphs.
    pub const fn __with(&self, entries: Entries) -> Self {
        Self { entries, glyphs: self.glyphs }
    }

    pub(super) fn lines(&self, message: u16) -> impl Iterator<Item = Line> {
        core::iter::successors(Some(Line::at(self.entries.get(message))), Line::next)
    }

    /// Whether the message starts at its right.
    pub fn is_right_to_left(&self, message: u16) -> bool {
        let mut steps = Line::at(self.entries.get(message)).steps;
        loop {
            let step = steps.0.get(0);
            if steps.next().is_none() {
                return step == Some(END_RIGHT_TO_LEFT);
            }
        }
    }

    pub(super) fn script(&self, index: u16) -> Script {
        Script(Steps(self.entries.get(index)))
    }
}

/// How a message is put together from its parts and its values.
pub(super) struct Script(Steps);

pub(super) enum ScriptStep {
    /// A message of the same table.
    Part(u16),
    /// Which of them, and its format.
    Value(u8, [u8; 3]),
    NewLine,
}

impl Script {
    pub fn next(&mut self) -> Option<ScriptStep> {
        let bytes = &mut self.0;
        match bytes.byte()? {
            index @ ..PART => {
                Some(ScriptStep::Value(index, [bytes.byte()?, bytes.byte()?, bytes.byte()?]))
            }
            PART => Some(ScriptStep::Part(bytes.word())),
            NEW_LINE => Some(ScriptStep::NewLine),
            _ => None,
        }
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

    fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.byte().unwrap_or(0), self.byte().unwrap_or(0)])
    }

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
