//! Tab stops of the caller's choice.

use core::ops::ControlFlow;

use super::{Content, Cut, Typeset};
use crate::font::{Face, Font, LineBox, Pen, Piece, Pieces, Readable, Walk};

/// Where the text after a tab goes, in pixels from the start of the line: 1,000 at most.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TabStop {
    /// It starts there.
    Left(u16),
    /// It ends there.
    Right(u16),
    /// The whole part of its first number ends there, so that decimal points line up.
    Decimal(u16),
}

/// Content whose tabs go to stops of your choice, in a label, a paragraph, or a menu's row or title.
///
/// Text that would run into the column before it follows that after a space. Past the last stop,
/// tabs are four spaces apart, as they are in other content.
///
/// ```
/// use ks0108_text::{Columns, Font, Label, Number, Point, Surface, TabStop};
///
/// const STOPS: [TabStop; 2] = [TabStop::Decimal(60), TabStop::Right(128)];
///
/// fn row(surface: &mut impl Surface, font: &Font, millivolts: i32) {
///     let cells = ("CH1\t", Number::new(millivolts).decimals(3), " V\ton");
///     Label::new(Columns::new(cells, &STOPS), font).draw(surface, Point::zero());
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Columns<'a, C = &'a str> {
    content: C,
    stops: &'a [TabStop],
}

impl<'a, C: Content> Columns<'a, C> {
    /// The first tab of each line of `content` goes to the first of the `stops`, and so on.
    pub const fn new(content: C, stops: &'a [TabStop]) -> Self {
        Self { content, stops }
    }
}

impl<C: Content> Content for Columns<'_, C> {
    const JOINED: bool = true;

    fn pieces(&self, out: &mut Pieces<'_>) {
        tabulate(&self.content, self.stops, out);
    }

    fn line_box(&self, font: &Font) -> LineBox {
        self.content.line_box(font)
    }

    fn is_number(&self) -> bool {
        self.content.is_number()
    }
}

const fn ends_cell(byte: u8) -> bool {
    matches!(byte, b'\t'..=b'\r')
}

fn tabulate(content: &dyn Readable, stops: &[TabStop], out: &mut Pieces<'_>) {
    let all = Typeset { content, font: out.font(), line: LineBox::of(out.font()) };
    let (mut offset, mut unused) = (0usize, stops);
    all.scan(0, &mut |piece: &Piece<'_>| {
        let mut rest = piece.text;
        loop {
            let len = rest.iter().take_while(|byte| !ends_cell(**byte)).count().max(1);
            let text = rest.split_off(..len).unwrap_or_default();
            offset = offset.wrapping_add(text.len());
            match (text, unused) {
                ([b'\t'], [stop, later @ ..]) => {
                    unused = later;
                    let tab = Tab { all: &all, cell: offset, stop: *stop, face: piece.face };
                    out.put(&Piece { text, face: Some(&tab), ..*piece })?;
                }
                _ => {
                    unused = if matches!(text, [b'\n'..=b'\r']) { stops } else { unused };
                    out.put(&Piece { text, ..*piece })?;
                }
            }
            if rest.is_empty() {
                return ControlFlow::Continue(());
            }
        }
    });
}

struct Tab<'a> {
    all: &'a Typeset<'a>,
    /// The offset of the text that it places.
    cell: usize,
    stop: TabStop,
    /// That of the span which it stands in.
    face: Option<&'a dyn Face>,
}

impl TabStop {
    /// The column at which a cell starts that is `width` wide and begins at byte `cell` of `text`.
    /// If it would overlap what ends at column `taken`, a space in the font `spacing` parts them.
    pub(crate) fn place(
        self,
        text: &Typeset<'_>,
        cell: usize,
        width: i16,
        taken: i16,
        spacing: &Font,
    ) -> i16 {
        let (stop, before) = match self {
            Self::Left(stop) => (stop, 0),
            Self::Right(stop) => (stop, width),
            Self::Decimal(stop) => {
                let advance = |end| text.font.advance(&Cut::new(cell..end, "").of(text)).x;
                (stop, end_of_whole_part(text, cell).map_or(width, advance))
            }
        };
        match stop.min(1_000) as i16 - before {
            x if x >= taken => x,
            _ if taken > 0 => taken + spacing.advance(&" ").x,
            _ => taken,
        }
    }
}

/// The offset at which the whole part of a cell's first number ends.
fn end_of_whole_part(text: &Typeset<'_>, cell: usize) -> Option<usize> {
    let (mut at, mut whole, mut point, mut last) = (cell, None, None, 0);
    text.scan(cell, &mut |piece: &Piece<'_>| {
        for &byte in piece.text {
            if byte.is_ascii_digit() {
                // In `1,234.5` the last separator is the point.
                point = if matches!(last, b'.' | b',') { Some(at - 1) } else { point };
                whole = Some(at + 1);
            } else if ends_cell(byte) || whole.is_some() && !matches!(byte, b'.' | b',') {
                return ControlFlow::Break(());
            }
            (at, last) = (at + 1, byte);
        }
        ControlFlow::Continue(())
    });
    point.or(whole)
}

impl Tab<'_> {
    /// The offset at which its cell ends.
    fn cell_end(&self) -> usize {
        let mut end = self.cell;
        self.all.scan(self.cell, &mut |piece: &Piece<'_>| {
            let len = piece.text.iter().take_while(|byte| !ends_cell(**byte)).count();
            end = end.wrapping_add(len);
            if len < piece.text.len() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        end
    }
}

impl Face for Tab<'_> {
    fn set(&self, walk: &mut Walk<'_>, piece: &Piece<'_>) {
        let (all, taken) = (self.all, walk.pen.right());
        let width = match self.stop {
            TabStop::Left(_) => 0,
            _ => all.font.advance(&Cut::new(self.cell..self.cell_end(), "").of(all)).right(),
        };
        let x = self.stop.place(all, self.cell, width, taken, piece.font);
        // A span's style spends the stretch, so as to underline or invert the gap too.
        walk.stretch = x - taken;
        walk.set(&Piece { text: &[], face: self.face, ..*piece });
        (walk.pen, walk.stretch) = (Pen::at(x), 0);
    }
}
