//! The ways in which a table may be meant.

use super::labels::{self, Codes, Label};
use super::layout::{Format, Layout, Start};
use super::text::Table;
use crate::font::c::has_ink;
use crate::font::cells::{Cell, Legend};
use crate::font::charset::Charset;
use crate::font::glyph::Glyph;
use crate::font::limits::MAX_CHARS;
use crate::{Error, Options};

/// The glyphs of a table that is known by its length alone.
const USUAL_COUNTS: [usize; 5] = [95, 96, 128, 224, 256];
/// Of a glyph whose size no option gives.
const MAX_GUESSED_BYTES: usize = 512;

/// What the options say of a table.
pub(super) struct Given {
    pub cell: Option<Cell>,
    pub legend: Option<Legend>,
    pub layout: Option<Layout>,
    charset: Option<Charset>,
}

impl Given {
    pub fn read(options: &Options) -> Result<Self, Error> {
        Ok(Self {
            cell: Cell::given(options)?,
            legend: Legend::given(options)?,
            layout: options.word("layout").and_then(Layout::named),
            charset: options.word("charset").and_then(Charset::named),
        })
    }

    /// Under a charset of single bytes, a label such as `Ж` stands for that letter's byte.
    fn encode(&self, label: Label) -> Label {
        let decode = |code| self.charset?.decode(code).ok()?.map(u32::from);
        match label {
            Label::Code(code @ 256..) if self.charset.is_some() && decode(code) != Some(code) => {
                (128..256)
                    .find(|&byte| decode(byte) == Some(code))
                    .map_or(Label::Absent, Label::Code)
            }
            _ => label,
        }
    }
}

/// How the characters of the glyphs are known.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Basis {
    /// By `glyphs`, or by a label on most of them.
    Named,
    /// By the space and the `!` after it, or by a few labels.
    Place,
}

#[derive(Clone)]
pub(super) struct Reading {
    pub format: Format,
    /// Each with the number of its glyph.
    pub codes: Vec<(u32, usize)>,
    /// The numbers of the glyphs whose code is in doubt.
    pub guessed: Vec<usize>,
    pub basis: Basis,
}

impl Reading {
    pub fn glyph(&self, table: &Table, number: usize) -> Glyph {
        let length = self.format.length();
        self.format.glyph(&table.bytes[number * length..][..length])
    }
}

/// Every reading that accounts for all the bytes and has a blank space, the likeliest first.
pub(super) fn candidates(table: &Table, given: &Given) -> Result<Vec<Reading>, Error> {
    let formats = formats(table, given);
    if formats.is_empty() {
        let (length, advice) = (table.bytes.len(), "as in `cell = [5, 8]`");
        return Err(match given.cell {
            Some(Cell { width, height }) => {
                Error::new(format!("its {length} bytes are not whole cells of {width}x{height}"))
                    .on_value("cell")
            }
            None => Error::new(format!("nothing gives the size of a glyph; name it, {advice}")),
        });
    }
    let (mut readings, mut failure) = (Vec::new(), None);
    let mut known: Vec<(usize, Start, Vec<Reading>)> = Vec::new();
    for format in formats {
        let key = (format.length(), format.start);
        if known.iter().all(|it| (it.0, it.1) != key) {
            let found = with_codes(table, given, format);
            let found = found.map_err(|error| _ = failure.get_or_insert(error)).unwrap_or_default();
            known.push((key.0, key.1, found));
        }
        let found = known.iter().filter(|it| (it.0, it.1) == key).flat_map(|it| &it.2);
        readings.extend(found.map(|reading| Reading { format, ..reading.clone() }));
    }
    failure.filter(|_| readings.is_empty()).map_or(Ok(readings), Err)
}

fn formats(table: &Table, given: &Given) -> Vec<Format> {
    let mut layouts = given.layout.map_or(Layout::ALL.into(), |layout| vec![layout]);
    if table.is_mikroe && given.layout.is_none() {
        layouts.insert(0, Layout::ColumnsLsb);
    }
    let ways = || {
        [Start::Pixels, Start::Width]
            .into_iter()
            .flat_map(|start| layouts.iter().map(move |&it| (it, start)))
    };
    let of_cell = |cell| ways().map(move |(layout, start)| Format::new(layout, start, cell));
    let of_length = |length: usize| {
        let ways = ways().filter(move |_| (2..=MAX_GUESSED_BYTES).contains(&length));
        ways.flat_map(move |(layout, start)| Format::of_length(layout, start, length))
    };
    let all: Vec<_> = match given.cell {
        Some(cell) => of_cell(cell).collect(),
        None => {
            let written = table.written_lengths();
            let named: Vec<_> = table.named_cell.into_iter().flat_map(of_cell).collect();
            let is_as_written = |format: &Format| written.first() == Some(&format.length());
            let counted = USUAL_COUNTS.map(|count| table.bytes.len() / count);
            let lengths = written.iter().copied().chain(counted);
            let agreed = named.iter().copied().filter(is_as_written);
            let first = written.iter().take(1).flat_map(|&length| of_length(length));
            agreed
                .chain(first)
                .chain(named.iter().copied())
                .chain(lengths.flat_map(of_length))
                .collect()
        }
    };
    let mut formats = Vec::new();
    for format in all {
        if !formats.contains(&format) && format.is_within_limits() && fits(format, &table.bytes) {
            formats.push(format);
        }
    }
    formats
}

fn fits(format: Format, bytes: &[u8]) -> bool {
    let mut glyphs = bytes.chunks(format.length());
    let holds_its_ink = |bytes: &[u8]| {
        usize::from(bytes[0]) <= format.cell.width && format.glyph(bytes).right() <= bytes[0].into()
    };
    bytes.len().is_multiple_of(format.length())
        && (1..=MAX_CHARS).contains(&glyphs.len())
        && (format.start == Start::Pixels || glyphs.all(holds_its_ink))
}

/// The characters that the glyphs may be, if they have this format's length.
fn with_codes(table: &Table, given: &Given, format: Format) -> Result<Vec<Reading>, Error> {
    let (length, skipped) = (format.length(), usize::from(format.start == Start::Width));
    let count = table.bytes.len() / length;
    let is_inked = |number: usize| has_ink(&table.bytes[number * length..][skipped..length]);
    let reading = |basis, codes, guessed| Reading { format, codes, guessed, basis };
    if let Some(legend) = &given.legend {
        let codes = legend.codes(count, &is_inked)?;
        if legend.space().is_some_and(is_inked) {
            let message = "the glyph that `glyphs` names as the space has ink";
            return Err(Error::new(message).on_value("glyphs"));
        }
        return Ok(vec![reading(Basis::Named, codes, Vec::new())]);
    }

    // The codes have no gaps, so those that the font lacks are blank.
    let numbered = |codes: Vec<u32>| -> Vec<_> {
        let is_drawn =
            |&(code, number): &(u32, usize)| matches!(code, 0x20 | 0xA0) || is_inked(number);
        codes.into_iter().zip(0..).filter(is_drawn).collect()
    };
    let mut labels = table.labels(length);
    let labelled = labels.iter().filter(|label| label.code().is_some()).count();
    for (number, label) in labels.iter_mut().enumerate() {
        // A blank is a space or a gap, and the `20` beside it may well be hexadecimal.
        let is_gap = !is_inked(number) && label.code() != Some(0x20);
        *label = if is_gap { Label::Absent } else { given.encode(*label) };
    }
    let mut readings = Vec::new();
    let basis = if 2 * labelled > count { Basis::Named } else { Basis::Place };
    if (basis == Basis::Named || labels[0].code().is_some())
        && let Some(Codes { codes, guessed }) = labels::codes(&labels)
    {
        readings.push(reading(basis, numbered(codes), guessed));
    }
    for (first, space) in [(32, 0), (0, 32)] {
        if space + 1 < count && !is_inked(space) && is_inked(space + 1) {
            let codes = numbered((first..).take(count).collect());
            readings.push(reading(Basis::Place, codes, Vec::new()));
        }
    }
    readings.retain(|it| it.codes.iter().all(|&(code, number)| code != 0x20 || !is_inked(number)));
    if readings.is_empty() {
        return Err(unknown_characters(count));
    }
    Ok(readings)
}

pub(super) fn unknown_characters(count: usize) -> Error {
    Error::new(format!(
        "nothing says which characters its {count} glyphs are; name them in order, as in \
         `glyphs = ['0'..='9', \":.\"]`"
    ))
}
