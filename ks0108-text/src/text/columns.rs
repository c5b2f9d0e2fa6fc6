//! Tab stops of the caller's choice.

use core::ops::ControlFlow;

use ks0108_bus::canvas::LIMIT;

use super::{Content, Cut, Typeset};
use crate::font::{Face, Font, LineBox, LineBreak, Pen, Piece, Pieces, Position, Readable, Walk};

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
    all.read(0..usize::MAX, &mut |piece: &Piece<'_>| {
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

impl Tab<'_> {
    /// The bytes of the cell, and those up to the end of the whole part of its first number.
    fn lengths(&self) -> (usize, Option<usize>) {
        let (mut len, mut whole, mut point, mut is_past, mut last) = (0usize, None, None, false, 0);
        self.all.read(self.cell..usize::MAX, &mut |piece: &Piece<'_>| {
            for &byte in piece.text {
                if ends_cell(byte) {
                    return ControlFlow::Break(());
                } else if byte.is_ascii_digit() && !is_past {
                    // In `1,234.5` the last separator is the point.
                    point = if matches!(last, b'.' | b',') { Some(len - 1) } else { point };
                    whole = Some(len + 1);
                } else {
                    is_past |= whole.is_some() && !matches!(byte, b'.' | b',');
                }
                (len, last) = (len + 1, byte);
            }
            ControlFlow::Continue(())
        });
        (len, point.or(whole))
    }

    fn pen_after(&self, len: usize) -> Pen {
        let cut = Cut::new(self.cell..self.cell.saturating_add(len), "");
        let part = cut.of(self.all);
        self.all.with(&part).reach(Position::START, LIMIT, LineBreak::IsMarked).position.pen
    }
}

impl Face for Tab<'_> {
    fn set(&self, walk: &mut Walk<'_>, piece: &Piece<'_>) {
        let (stop, before) = match (self.stop, self.lengths()) {
            (TabStop::Left(stop), _) => (stop, 0),
            (TabStop::Decimal(stop), (_, Some(whole))) => (stop, self.pen_after(whole).x),
            (TabStop::Right(stop) | TabStop::Decimal(stop), (len, _)) => {
                (stop, self.pen_after(len).right())
            }
        };
        let (x, taken) = (stop.min(1_000) as i16 - before, walk.pen.right());
        let space = if taken > 0 { piece.font.advance(&" ").x } else { 0 };
        let x = if x >= taken { x } else { taken + space };
        // A span's style spends the stretch, so as to underline or invert the gap too.
        walk.stretch = x - taken;
        walk.set(&Piece { text: &[], face: self.face, ..*piece });
        (walk.pen, walk.stretch) = (Pen::at(x), 0);
    }
}
