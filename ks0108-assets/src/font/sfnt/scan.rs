//! Fills an outline with one bit a pixel, by OpenType's rules for scan conversion.
//!
//! A pixel is ink if its centre is inside the outline or on it. Where a stroke passes between two
//! centres without covering either, *dropout control* inks one of them. Where the rules leave a
//! choice, this makes the one that FreeType's output shows.

use std::ops::Range;

use skrifa::DropoutControl;

use super::contours::{self, Contour, ONE, Path, Precision};
use super::edges::{self, Edge, ceil, floor};
use crate::Error;
use crate::font::glyph::{Glyph, check_box};

const ROWS: usize = 1;
const COLUMNS: usize = 0;

pub(super) fn fill(
    path: &Path,
    advance: i32,
    dropout: DropoutControl,
    precision: Precision,
) -> Result<Glyph, Error> {
    let mut contours = contours::contours(path)?;
    if contours.is_empty() {
        return Ok(Glyph::blank(advance));
    }
    if precision == Precision::FINE {
        contours.iter_mut().for_each(contours::restore_implied_points);
    }
    let mut canvas = Canvas::around(&contours, precision)?;
    let edges = [COLUMNS, ROWS].map(|axis| edges::trace(&contours, axis, precision));
    // A speck such as a full stop is all stubs, and may even miss every scan line.
    for dropout in [dropout, DropoutControl::SmartWithStubs] {
        if canvas.is_blank() {
            canvas.sweep(&edges[ROWS], ROWS, dropout);
            canvas.sweep(&edges[COLUMNS], COLUMNS, dropout);
        }
    }
    if canvas.is_blank() && contours.iter().any(|contour| contour.len() > 2) {
        canvas.columns[0] = 1;
    }
    let [xs, ys] = &canvas.pixels;
    let (left, top) = (xs.start, -ys.end);
    Ok(Glyph::from_columns(advance, left, top, &canvas.columns))
}

struct Canvas {
    /// The pixels on each axis.
    pixels: [Range<i32>; 2],
    columns: Vec<u128>,
    jitter: i32,
}

/// A place where a scan line is inside the outline.
struct Span {
    from: i32,
    to: i32,
    /// The indices of the edges that bound it.
    rising: usize,
    falling: usize,
}

impl Canvas {
    fn around(contours: &[Contour], precision: Precision) -> Result<Self, Error> {
        let pixels = [COLUMNS, ROWS].map(|axis| {
            let (min, max) = contours::bounds(contours, axis);
            let centres = ceil(min - ONE / 2)..floor(max - ONE / 2) + 1;
            let middle = floor((min + max) >> 1);
            if centres.is_empty() { middle..middle + 1 } else { centres }
        });
        check_box(&pixels[0], &pixels[1])?;
        let columns = vec![0; pixels[0].len()];
        Ok(Self { pixels, columns, jitter: precision.jitter })
    }

    fn is_blank(&self) -> bool {
        self.columns.iter().all(|&column| column == 0)
    }

    /// The column and the bit of pixel `at` on a scan line.
    fn locate(&self, axis: usize, line: i32, at: i32) -> Option<(usize, u128)> {
        let (x, y) = if axis == ROWS { (at, line) } else { (line, at) };
        let [xs, ys] = &self.pixels;
        let is_inside = xs.start <= x && x < xs.end && ys.start <= y && y < ys.end;
        is_inside.then(|| ((x - xs.start) as usize, 1 << (ys.end - 1 - y)))
    }

    fn set(&mut self, axis: usize, line: i32, at: i32) {
        if let Some((column, bit)) = self.locate(axis, line, at) {
            self.columns[column] |= bit;
        }
    }

    fn get(&self, axis: usize, line: i32, at: i32) -> bool {
        let pixel = self.locate(axis, line, at);
        pixel.is_some_and(|(column, bit)| self.columns[column] & bit != 0)
    }

    fn sweep(&mut self, edges: &[Edge], axis: usize, dropout: DropoutControl) {
        for line in self.pixels[axis].clone() {
            let spans = spans(edges, line);
            for span in &spans {
                self.fill_span(axis, line, span);
            }
            for span in spans.iter().filter(|span| ceil(span.from) > floor(span.to)) {
                if dropout.includes_stubs() || !is_stub(edges, line, span) {
                    self.mend_dropout(axis, line, span, dropout);
                }
            }
        }
    }

    fn fill_span(&mut self, axis: usize, line: i32, span: &Span) {
        let (first, mut last) = (ceil(span.from), floor(span.to));
        let (starts_on_centre, ends_on_centre) = (first * ONE == span.from, last * ONE == span.to);
        if axis == ROWS {
            if span.to - span.from <= ONE + self.jitter && !starts_on_centre && !ends_on_centre {
                last = last.min(first);
            }
            for at in first..=last {
                self.set(axis, line, at);
            }
            return;
        }
        // The rows have filled the inside; what they miss is a centre on a level edge.
        if starts_on_centre {
            self.set(axis, line, first);
        }
        if ends_on_centre {
            self.set(axis, line, last);
        }
    }

    fn mend_dropout(&mut self, axis: usize, line: i32, span: &Span, dropout: DropoutControl) {
        let (before, after) = (floor(span.to), ceil(span.from));
        if self.get(axis, line, before) || self.get(axis, line, after) {
            return;
        }
        let nearest = floor((span.from + span.to + ONE * 63 / 64) >> 1);
        let chosen = if dropout.is_smart() { nearest } else { before };
        let within = &self.pixels[1 - axis];
        self.set(axis, line, chosen.clamp(within.start, within.end - 1));
    }
}

/// Pairing the nth rising edge with the nth falling one fills by the non-zero winding rule.
fn spans(edges: &[Edge], line: i32) -> Vec<Span> {
    let (mut rising, mut falling) = (Vec::new(), Vec::new());
    for (index, edge) in edges.iter().enumerate() {
        match edge.crossing(line) {
            Some(at) if edge.rises => rising.push((at, index)),
            Some(at) => falling.push((at, index)),
            None => {}
        }
    }
    rising.sort_unstable();
    falling.sort_unstable();
    let span = |((a, rising), (b, falling)): ((i32, _), (i32, _))| Span {
        from: a.min(b),
        to: a.max(b),
        rising,
        falling,
    };
    rising.into_iter().zip(falling).map(span).collect()
}

/// Whether the span is the tip of a stroke that ends before the next scan line. A tip that is
/// half a pixel both wide and long is worth a pixel all the same.
fn is_stub(edges: &[Edge], line: i32, span: &Span) -> bool {
    let (rising, falling) = (&edges[span.rising], &edges[span.falling]);
    let is_wide = span.to - span.from >= ONE / 2;
    let is_top = rising.next == span.falling && line == rising.last_line();
    let is_bottom = falling.next == span.rising && line == rising.first_line();
    (is_top && !(is_wide && rising.overshoots_top()))
        || (is_bottom && !(is_wide && rising.overshoots_bottom()))
}
