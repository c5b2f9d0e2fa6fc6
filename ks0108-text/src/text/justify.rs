//! Widens the spaces of a line, so that it meets both edges.

use core::ops::ControlFlow;

use ks0108_bus::canvas::LIMIT;

use super::Typeset;
use crate::font::{Face, Piece, Pieces, Readable, Walk};

pub(super) struct Justified<'a> {
    line: &'a Typeset<'a>,
    /// The pixels to share out among the gaps between words.
    slack: i16,
    gaps: i16,
}

impl<'a> Justified<'a> {
    /// `None` if the line has no gaps to widen, or if tabs place its words.
    pub fn new(line: &'a Typeset<'a>, width: i16) -> Option<Self> {
        let (mut gaps, mut has_tab, mut last) = (0, false, b' ');
        line.read(0..usize::MAX, &mut |piece: &Piece<'_>| {
            for &byte in piece.text {
                gaps = LIMIT.min(gaps + i16::from(byte == b' ' && last != b' '));
                (has_tab, last) = (has_tab || byte == b'\t', byte);
            }
            ControlFlow::Continue(())
        });
        let slack = width - line.width_within(width)?;
        (gaps > 0 && !has_tab).then_some(Self { line, slack, gaps })
    }
}

impl Readable for Justified<'_> {
    fn read(&self, out: &mut Pieces<'_>) {
        // The slack that is due and less than a pixel, times the number of gaps.
        let (mut owed, mut last) = (0, b' ');
        self.line.read(0..usize::MAX, &mut |piece: &Piece<'_>| {
            let mut rest = piece.text;
            loop {
                let is_gap = matches!(rest, [b' ', ..]) && last != b' ';
                let word = rest.iter().skip(1).take_while(|byte| **byte != b' ').count();
                let text = rest.split_off(..if is_gap { 1 } else { 1 + word }).unwrap_or_default();
                let mut widened = Widened { face: piece.face, columns: 0 };
                owed += if is_gap { self.slack } else { 0 };
                while owed >= self.gaps {
                    (owed, widened.columns) = (owed - self.gaps, widened.columns + 1);
                }
                let face = if is_gap { Some(&widened as &dyn Face) } else { piece.face };
                out.put(&Piece { text, face, ..*piece })?;
                last = text.last().copied().unwrap_or(last);
                if rest.is_empty() {
                    return ControlFlow::Continue(());
                }
            }
        });
    }
}

struct Widened<'a> {
    face: Option<&'a dyn Face>,
    columns: i16,
}

impl Face for Widened<'_> {
    fn set(&self, walk: &mut Walk<'_>, piece: &Piece<'_>) {
        // A span's style spends the stretch itself, so as to underline or invert it too.
        let before = *walk.reached;
        walk.stretch = self.columns;
        walk.set(&Piece { face: self.face, ..*piece });
        walk.pen.skip(core::mem::take(&mut walk.stretch));
        // The space counts as passed only together with its stretch.
        *walk.reached = before;
    }
}
