//! What a console does with its text, on any display.

use core::ops::ControlFlow;

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, Memory, solid};

use super::terminal::Terminal;
use crate::font::{LineBreak, Pen, Piece, Pieces, Position, Readable, Sink, after_first};
use crate::text::{Place, Typeset};

/// The rows that a start line turns.
pub(super) const RAM_ROWS: i16 = 64;
const BACKSPACE: u8 = 0x08;

/// Where a console's next text goes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Caret {
    /// From the region's top left corner. The line may lie below the region until it gets text.
    pen: Pen,
    pub top: i16,
    /// The height of the line at hand, or 0 if nothing is on it yet.
    rows: i16,
    /// With no mirror to keep count: the row of the chips' RAM that is at the top of the screen.
    pub rolled: u8,
    /// Whether the pen has gone back on this line, so that text replaces what is there.
    overwrites: bool,
    /// The advances of the last four characters of a proportional font, the latest lowest.
    advances: u32,
    terminal: Terminal,
}

impl Caret {
    pub const HOME: Self = Self {
        pen: Pen::at(0),
        top: 0,
        rows: 0,
        rolled: 0,
        overwrites: false,
        advances: 0,
        terminal: Terminal::PLAIN,
    };

    pub fn print(&mut self, screen: &mut dyn Screen, area: Area, text: &Typeset<'_>) {
        text.read(0..usize::MAX, &mut Printer { caret: self, screen, area, text });
    }

    fn start_line(&mut self) {
        (self.pen, self.top) = (Pen::at(0), self.top + self.rows);
        (self.rows, self.overwrites, self.advances) = (0, false, 0);
    }
}

/// A canvas, and the way to scroll a console's region of it.
pub(super) trait Screen {
    fn canvas(&mut self) -> &mut dyn Canvas;

    fn roll(&mut self, rows: i16);
}

struct Printer<'a> {
    caret: &'a mut Caret,
    screen: &'a mut dyn Screen,
    area: Area,
    text: &'a Typeset<'a>,
}

impl Sink for Printer<'_> {
    fn take(&mut self, piece: &Piece<'_>) -> ControlFlow<()> {
        let mut text = piece.text;
        if text.is_empty() && piece.face.is_some() {
            self.caret.pen = Pen::at(self.caret.pen.right());
        }
        while let [first, rest @ ..] = text {
            let caret = &mut *self.caret;
            text = match *first {
                _ if caret.terminal.takes(*first) => rest,
                b'\r' | BACKSPACE => {
                    let last = piece.font.fixed_width().unwrap_or(caret.advances as u8);
                    let x = if *first == b'\r' { 0 } else { caret.pen.x - i16::from(last) };
                    caret.overwrites |= caret.pen.x > 0;
                    (caret.pen, caret.advances) = (Pen::at(x.max(0)), caret.advances >> 8);
                    rest
                }
                _ => self.write(piece, text),
            };
        }
        ControlFlow::Continue(())
    }
}

impl Printer<'_> {
    /// Prints as much of `text` as goes on one line and holds no code, and returns the rest.
    fn write<'t>(&mut self, piece: &Piece<'_>, text: &'t [u8]) -> &'t [u8] {
        let is_streamed = self.screen.canvas().memory() == Memory::None;
        let has_come_in = self.make_room(is_streamed);
        let (caret, area, font) = (&mut *self.caret, self.area, self.text.font);
        if is_streamed || caret.overwrites || caret.terminal.is_inverse {
            // What has been drawn cannot take more ink.
            caret.pen = Pen::at(caret.pen.right());
        }
        let is_code = |byte: &u8| matches!(byte, 0x07..=b'\r' | 0x1B);
        let (mut run, from) = (Piece { text, ..*piece }, Position { offset: 0, pen: caret.pen });
        // Only what fits is searched for a code, or each line would cost all the rest of the text.
        let (end, fitting, rest) = loop {
            let end = self.text.with(&run).reach(from, area.width(), LineBreak::Stops).position;
            let Some((fitting, rest)) = text.split_at_checked(end.offset) else { return &[] };
            run.text = fitting.split(is_code).next().unwrap_or_default();
            if run.text.len() == fitting.len() {
                break (end, fitting, rest);
            }
        };
        self.draw(&run, has_come_in, is_streamed);

        let caret = &mut *self.caret;
        caret.pen = end.pen;
        match text {
            _ if !fitting.is_empty() => {
                self.remember_advances(&run);
                return rest;
            }
            [b'\t', ..] => {
                caret.pen = Pen::at(font.tab_stop(end.pen.right()).min(self.area.width()))
            }
            // What does not fit goes on the next line, unless it is wider than the whole region.
            [b'\n'..=b'\x0C', ..] => caret.start_line(),
            _ if end.pen.x == 0 => caret.start_line(),
            _ => {
                caret.start_line();
                return text;
            }
        }
        after_first(text)
    }

    /// Scrolls the line at hand into sight. Returns whether that took new rows, which may hold
    /// anything.
    fn make_room(&mut self, is_streamed: bool) -> bool {
        let (caret, height) = (&mut *self.caret, self.area.height());
        let (top, old_rows) = (caret.top.min(height), caret.rows);
        caret.rows = old_rows.max(self.text.line.rows);
        let hidden = (top + caret.rows - height).max(0);
        caret.top = top - hidden;
        if hidden == 0 {
            return false;
        }
        self.screen.roll(hidden);
        caret.rolled = caret.rolled.wrapping_add(if is_streamed { hidden as u8 } else { 0 });
        if old_rows > 0 {
            // A line that has grown keeps what is on it.
            let top = (self.area.bottom - hidden).max(self.area.top);
            solid(self.screen.canvas(), Area { top, ..self.area }, Mode::Erase);
        }
        old_rows == 0
    }

    fn draw(&mut self, run: &Piece<'_>, has_come_in: bool, is_streamed: bool) {
        let (Caret { pen, rows, rolled, overwrites, terminal, .. }, area) =
            (*self.caret, self.area);
        let (mut top, mut clip) = (area.top + self.caret.top, area);
        if is_streamed {
            top = (top + i16::from(rolled)) & (RAM_ROWS - 1);
        }
        (clip.top, clip.bottom) = (top.max(area.top), top + rows);
        // Proportional glyphs do not cover those before them, so the rest of the line goes.
        let wipes =
            has_come_in || overwrites && run.font.fixed_width().is_none() && !run.text.is_empty();
        let mode = match () {
            () if terminal.is_inverse => Mode::Inverted,
            () if wipes || overwrites => Mode::Opaque,
            () => Mode::Transparent,
        };
        if is_streamed || mode.is_opaque() && !has_come_in {
            clip.left += pen.x;
        }
        let canvas = self.screen.canvas();
        if wipes && terminal.is_inverse {
            solid(canvas, clip, Mode::Erase);
        }
        let margin = if wipes && !terminal.is_inverse { i16::MAX } else { 0 };
        let place = Place { left: area.left, top, clip, mode, margin };
        self.text.with(run).draw(canvas, &place, &Position { offset: 0, pen });
    }

    /// Notes how far backspaces would have to go.
    fn remember_advances(&mut self, run: &Piece<'_>) {
        let mut tail = run.text.get(run.text.len().saturating_sub(12)..).unwrap_or_default();
        while run.font.fixed_width().is_none()
            && let Some(last @ [_, ..]) = tail.split_off(..run.font.glyph_len(tail))
        {
            if let advance @ 1.. =
                run.font.advance(&Piece { text: last, face: None, ..*run }).x as u8
            {
                self.caret.advances = self.caret.advances << 8 | u32::from(advance);
            }
        }
    }
}

impl Readable for Piece<'_> {
    fn read(&self, out: &mut Pieces<'_>) {
        let _ = out.put(self);
    }
}
