//! What a console does with its text, on any display.

use core::ops::ControlFlow;

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, Memory, solid};

use super::terminal::Terminal;
use crate::font::{Font, LineBreak, Pen, Piece, Pieces, Position, Readable, Sink, after_first};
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
        let is_streamed = screen.canvas().memory() == Memory::None;
        text.read(0..usize::MAX, &mut Printer { caret: self, screen, is_streamed, area, text });
    }

    fn start_line(&mut self) {
        self.pen.move_to(0);
        (self.top, self.rows) = (self.top + self.rows, 0);
        (self.overwrites, self.advances) = (false, 0);
    }

    /// Obeys a byte that is no text, and returns whether it is such.
    #[inline(never)] // Its locals would lie on the stack under the drawing.
    fn obeys(&mut self, byte: u8, font: &Font) -> bool {
        let x = match byte {
            _ if self.terminal.takes(byte) => return true,
            b'\r' => 0,
            BACKSPACE => self.pen.x - i16::from(font.fixed_width().unwrap_or(self.advances as u8)),
            _ => return false,
        };
        (self.overwrites, self.advances) = (self.overwrites || self.pen.x > 0, self.advances >> 8);
        self.pen.move_to(x.max(0));
        true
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
    is_streamed: bool,
    area: Area,
    text: &'a Typeset<'a>,
}

impl Sink for Printer<'_> {
    fn take(&mut self, piece: &Piece<'_>) -> ControlFlow<()> {
        let mut text = piece.text;
        if text.is_empty() && piece.face.is_some() {
            self.caret.pen.move_to(self.caret.pen.right());
        }
        while let [first, rest @ ..] = text {
            text = if self.caret.obeys(*first, piece.font) {
                rest
            } else {
                self.write(&mut Piece { text, ..*piece })
            };
        }
        ControlFlow::Continue(())
    }
}

impl Printer<'_> {
    /// Prints as much of a piece as goes on one line and holds no code, and returns the rest.
    #[inline]
    fn write<'t>(&mut self, run: &mut Piece<'t>) -> &'t [u8] {
        let (text, has_come_in) = (run.text, self.make_room());
        let start = &mut { Position::START };
        self.measure(run, start);
        let place = &mut Place::within(self.area, self.area.left, 0, Mode::Transparent);
        self.prepare(place, run, start.pen.x, has_come_in);
        self.text.with(run).draw(self.screen.canvas(), place, start);
        self.move_on(run, text)
    }

    /// Cuts `run` down to what can be printed, and moves the pen over that from `start`.
    #[inline(never)] // Its locals would lie on the stack under the drawing.
    fn measure(&mut self, run: &mut Piece<'_>, start: &mut Position) {
        let caret = &mut *self.caret;
        if self.is_streamed || caret.overwrites || caret.terminal.is_inverse {
            // What has been drawn cannot take more ink.
            caret.pen.move_to(caret.pen.right());
        }
        let is_code = |byte: &u8| matches!(byte, 0x07..=b'\r' | 0x1B);
        start.pen = caret.pen;
        // Only what fits is searched for a code, or each line would cost all the rest of the text.
        loop {
            let end = &mut { *start };
            self.text.with(run).advance(end, self.area.width(), LineBreak::Stops);
            let fitting = run.text.get(..end.offset).unwrap_or_default();
            (run.text, caret.pen) = (fitting.split(is_code).next().unwrap_or_default(), end.pen);
            if run.text.len() == fitting.len() {
                return;
            }
        }
    }

    /// Goes past the `run` that `text` starts with, or else past what stopped it. Returns the rest.
    #[inline(never)] // Its locals would lie on the stack under the drawing.
    fn move_on<'t>(&mut self, run: &Piece<'_>, text: &'t [u8]) -> &'t [u8] {
        if !run.text.is_empty() {
            self.remember_advances(run);
            return text.get(run.text.len()..).unwrap_or_default();
        }
        let (had_text, caret) = (self.caret.pen.x != 0, &mut *self.caret);
        if let [b'\t', rest @ ..] = text {
            caret.pen.move_to(self.text.font.tab_stop(caret.pen.right()).min(self.area.width()));
            return rest;
        }
        caret.start_line();
        // What does not fit goes on the next line, unless it is wider than the whole region.
        if had_text && !matches!(text, [b'\n'..=b'\x0C', ..]) { text } else { after_first(text) }
    }

    /// Scrolls the line at hand into sight. Returns whether that took new rows, which may hold
    /// anything.
    #[inline(never)] // Its locals would lie on the stack under the drawing.
    fn make_room(&mut self) -> bool {
        let (caret, height) = (&mut *self.caret, self.area.height());
        let (top, old_rows) = (caret.top.min(height), caret.rows);
        caret.rows = old_rows.max(self.text.line.rows);
        let hidden = (top + caret.rows - height).max(0);
        caret.top = top - hidden;
        if hidden == 0 {
            return false;
        }
        self.screen.roll(hidden);
        caret.rolled = caret.rolled.wrapping_add(if self.is_streamed { hidden as u8 } else { 0 });
        if old_rows > 0 {
            // A line that has grown keeps what is on it.
            let top = (self.area.bottom - hidden).max(self.area.top);
            solid(self.screen.canvas(), Area { top, ..self.area }, Mode::Erase);
        }
        old_rows == 0
    }

    /// Settles where and how a run is drawn from column `x` on, and blanks what it will not cover.
    #[inline(never)] // Its locals would lie on the stack under the drawing.
    fn prepare(&mut self, place: &mut Place, run: &Piece<'_>, x: i16, has_come_in: bool) {
        let Caret { top, rows, rolled, overwrites, terminal, .. } = *self.caret;
        place.top = self.area.top + top;
        if self.is_streamed {
            place.top = (place.top + i16::from(rolled)) & (RAM_ROWS - 1);
        }
        (place.clip.top, place.clip.bottom) = (place.top.max(self.area.top), place.top + rows);
        // Proportional glyphs do not cover those before them, so the rest of the line goes.
        let wipes =
            has_come_in || overwrites && run.font.fixed_width().is_none() && !run.text.is_empty();
        if terminal.is_inverse {
            place.mode = Mode::Inverted;
        } else if wipes || overwrites {
            (place.mode, place.margin) = (Mode::Opaque, if wipes { i16::MAX } else { 0 });
        }
        if self.is_streamed || place.mode.is_opaque() && !has_come_in {
            place.clip.left += x;
        }
        if wipes && terminal.is_inverse {
            solid(self.screen.canvas(), place.clip, Mode::Erase);
        }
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
