//! A table as it is written: its bytes, and what its declaration and comments suggest.

use std::collections::HashMap;

use super::labels::Label;
use crate::Error;
use crate::c_source::{Array, CSource, Comment, Item, Value};
use crate::font::c::{comments_inside, mikroe};
use crate::font::cells::Cell;

/// As much as the largest font that can be packed.
const MAX_BYTES: usize = 2 << 20;
/// As much as the largest glyph.
const MAX_ROW_BYTES: usize = 4096;

pub(super) struct Table<'a> {
    pub bytes: Vec<u8>,
    /// The line of each byte.
    lines: Vec<usize>,
    first_line: usize,
    comments: &'a [Comment<'a>],
    /// The bytes within each pair of inner braces, or the last dimension.
    row: Option<usize>,
    /// From a name such as `font5x7`, or from MikroElektronika's comment.
    pub named_cell: Option<Cell>,
    pub is_mikroe: bool,
}

impl<'a> Table<'a> {
    pub fn read(array: &Array, source: &'a CSource) -> Result<Self, Error> {
        let mut bytes = array.bytes()?;
        let inner = array.dimensions.get(1..).filter(|inner| !inner.is_empty());
        let declared = inner.and_then(|it| it.iter().try_fold(1usize, |n, &d| n.checked_mul(d?)));
        let mut rows = array
            .items
            .iter()
            .map(|item| matches!(item.value, Value::List(_)).then(|| length(item)));
        let written = rows.next().flatten().filter(|&first| rows.all(|it| it == Some(first)));
        let row = declared.or(written).filter(|row| (1..=MAX_ROW_BYTES).contains(row));

        let too_large = || Error::new(format!("it has more than {} MiB", MAX_BYTES >> 20));
        if bytes.len() > MAX_BYTES {
            return Err(too_large());
        }
        let (all, mut lines) = (std::mem::take(&mut bytes), Vec::new());
        let mut rest = &all[..];
        for item in &array.items {
            bytes.extend(rest.split_off(..length(item)).unwrap_or_default());
            add_lines(item, &mut lines);
            // C fills a row that is written short with zeros.
            if let (Value::List(_), Some(row)) = (&item.value, row) {
                bytes.resize(bytes.len().next_multiple_of(row), 0);
                lines.resize(bytes.len(), lines.last().copied().unwrap_or(item.line));
            }
            if bytes.len() > MAX_BYTES {
                return Err(too_large());
            }
        }
        let mikroe = mikroe::cell(array, source);
        let mikroe =
            mikroe.map(|(width, height)| Cell { width: width.into(), height: height.into() });
        Ok(Self {
            bytes,
            lines,
            first_line: *array.lines.start(),
            comments: comments_inside(array, source),
            row,
            named_cell: mikroe.or_else(|| cell_in_name(array.name)),
            is_mikroe: mikroe.is_some(),
        })
    }

    /// The bytes of a glyph, as the way of writing suggests. The likeliest come first.
    pub fn written_lengths(&self) -> Vec<usize> {
        let line_starts = (1..self.lines.len()).filter(|&at| self.lines[at - 1] != self.lines[at]);
        let place = |comment: &Comment| self.lines.partition_point(|&line| line <= comment.line);
        let headings =
            self.comments.iter().filter(|it| self.lines.binary_search(&it.line).is_err());
        let steps = [
            usual_step(self.comments.iter().map(place).collect()),
            usual_step(headings.map(place).collect()),
            usual_step(line_starts.collect()),
        ];
        [self.row].into_iter().chain(steps).flatten().collect()
    }

    /// The line on which a byte stands.
    pub fn line(&self, at: usize) -> usize {
        self.lines[at]
    }

    /// One for each glyph of `length` bytes. Glyphs that share a line have none.
    pub fn labels(&self, length: usize) -> Vec<Label> {
        let label = |start: usize| {
            let (first, last) = (self.lines[start], self.lines[start + length - 1]);
            let before = start.checked_sub(1).map(|at| self.lines[at]);
            if before == Some(first) || self.lines.get(start + length) == Some(&last) {
                return Label::Absent;
            }
            let from = |line| self.comments.partition_point(|it| it.line < line);
            let above = from(before.unwrap_or(self.first_line) + 1).min(from(first))..from(first);
            let above = self.comments[above].last();
            let beside = &self.comments[from(first)..from(last + 1)];
            // Beside a glyph of many lines, the comments may draw it.
            let beside = beside.iter().filter(|_| beside.len() <= 2);
            let labels: Vec<_> = beside.chain(above).map(|it| Label::read(it.text)).collect();
            let known = labels.iter().find(|label| label.code().is_some());
            known.or(labels.first()).copied().unwrap_or(Label::Absent)
        };
        (0..self.bytes.len()).step_by(length).map(label).collect()
    }
}

fn length(item: &Item) -> usize {
    match &item.value {
        Value::List(items) => items.iter().map(length).sum(),
        Value::String(bytes) => bytes.len(),
        _ => 1,
    }
}

fn add_lines(item: &Item, lines: &mut Vec<usize>) {
    match &item.value {
        Value::List(items) => items.iter().for_each(|item| add_lines(item, lines)),
        _ => lines.resize(lines.len() + length(item), item.line),
    }
}

/// The distance that most of these ascending places have from the one before.
fn usual_step(mut places: Vec<usize>) -> Option<usize> {
    places.insert(0, 0);
    let mut counts = HashMap::<_, usize>::new();
    for step in places.array_windows().map(|[a, b]| b - a).filter(|&step| step > 0) {
        *counts.entry(step).or_default() += 1;
    }
    counts.into_iter().map(|(step, count)| (count, step)).max().map(|(_, step)| step)
}

fn cell_in_name(name: &str) -> Option<Cell> {
    name.match_indices(['x', 'X']).find_map(|(at, _)| {
        let is_other = |c: char| !c.is_ascii_digit();
        let width: u8 = name[..at].rsplit(is_other).next()?.parse().ok()?;
        let height: u8 = name[at + 1..].split(is_other).next()?.parse().ok()?;
        (width.min(height) > 0).then_some(Cell { width: width.into(), height: height.into() })
    })
}
