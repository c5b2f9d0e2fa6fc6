//! Messages that share their glyphs and the height of their lines.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::encode::{Encoded, encode};
use super::fonts::Fonts;
use super::layout::{Line, Message, Placement};
use super::options::{Frame, MAX_SIDE};
use super::wrap::Setter;
use crate::bitmap::PackedBitmap;
use crate::font::glyph::Glyph;
use crate::font::limits::{MAX_ROWS, MAX_SIZE, MIN_SIZE};
use crate::font::source::Sizes;
use crate::font::{raster, sizing};
use crate::{Error, Files, Options, Picture, Warning};

const USUAL_DIGITS: i32 = 3;
/// The memory that laid-out text may take, in bytes.
const MAX_WEIGHT: usize = 128 << 20;

/// One text or many, packed. It prints as a line about itself.
pub struct Table {
    layout: Layout,
    size: u16,
    encoded: Encoded,
    warnings: Vec<Warning>,
}

pub(super) struct Layout {
    pub messages: Vec<Vec<Line>>,
    /// Empty unless a message has a place.
    pub numerals: BTreeMap<char, Glyph>,
    pub rows: raster::Line,
    declared: Option<raster::Line>,
    /// Why messages could not be set. Each such has no lines.
    faults: Vec<Error>,
}

impl Layout {
    fn new(fonts: &Fonts, size: u16, messages: &[Message], digits: i32) -> Result<Self, Error> {
        let mut setter = Setter::new(fonts, size)?;
        let (mut numerals, mut faults) = (BTreeMap::new(), Vec::new());
        if let Some(first) = messages.iter().find(|message| !message.places.is_empty()) {
            let formats = messages.iter().flat_map(|it| &it.places).map(|place| place.format);
            match setter.numerals(formats) {
                Ok(glyphs) => numerals = glyphs,
                Err(error) => faults.push(first.blame(error)),
            }
        }
        let widest = numerals.range('0'..='9').map(|(_, digit)| digit.advance).max();
        (setter.digits, setter.digit_width) = (digits, widest.unwrap_or(0));
        let (mut set, mut weight) = (Vec::new(), 0);
        for message in messages {
            let lines = setter.set(message).map_err(|error| faults.push(message.blame(error)));
            let lines = lines.unwrap_or_default();
            weight += lines.iter().map(Line::weight).sum::<usize>();
            if weight > MAX_WEIGHT {
                return Err(Error::new(
                    "there is too much text at this size; split it among several tables",
                ));
            }
            set.push(lines);
        }
        let ink = set.iter().flatten().flat_map(Line::ink).chain(numerals.values());
        let rows = ink.fold(raster::Line::default(), raster::Line::holding);
        Ok(Self { messages: set, numerals, rows, declared: setter.declared_line(), faults })
    }

    /// Gives a line the rows asked for, or its font's, or else a blank row to keep it from the next.
    fn pad(&mut self, height: Option<i32>) -> Result<(), Error> {
        let needed = self.rows.height();
        match height {
            Some(rows) if needed > rows => return Err(sizing::too_tall(needed, rows)),
            Some(rows) => self.rows = self.rows.padded(rows),
            None if needed == 0 => {
                let message = "every glyph is blank; colour fonts cannot be packed, and a thin \
                               font may need a lower `threshold`";
                return Err(Error::new(message));
            }
            None if let Some(raster::Line { ascent, descent }) = self.declared => {
                self.rows.ascent = self.rows.ascent.max(ascent);
                self.rows.descent = self.rows.descent.max(descent);
            }
            None => self.rows.descent += i32::from(self.messages.iter().any(|it| it.len() > 1)),
        }
        match self.rows.height() {
            ..=MAX_ROWS => Ok(()),
            rows => Err(Error::new(format!("a line is {rows} rows high; the limit is {MAX_ROWS}"))),
        }
    }
}

impl Table {
    pub(super) fn new(
        path: &str,
        options: &Options,
        files: &mut Files,
        messages: &[Message],
    ) -> Result<Self, Error> {
        let fonts = Fonts::open(path, options, files)?;
        let size = choose_size(&fonts, messages)?;
        let mut layout =
            Layout::new(&fonts, size, messages, options.int("digits").unwrap_or(USUAL_DIGITS))?;
        if let Some(error) = Error::all(layout.faults.drain(..)) {
            return Err(error);
        }
        layout.pad(fonts.settings.height)?;
        for (message, lines) in messages.iter().zip(&layout.messages) {
            let rows = lines.len() as i32 * layout.rows.height();
            let limit = message.frame.rows.unwrap_or(MAX_SIDE).min(MAX_SIDE);
            if rows > limit {
                let fault = format!("the text takes {rows} rows, and the limit is {limit}");
                return Err(message.blame(Error::new(fault).on_value("box")));
            }
        }
        let encoded = encode(&layout, messages, fonts.settings.plain.unwrap_or(false))?;
        let warnings = fonts.faces.iter().filter_map(|face| face.warning.clone()).collect();
        Ok(Self { layout, size, encoded, warnings })
    }

    /// What the macro embeds. Only the `ks0108-text` of the same release reads it.
    pub fn bytes(&self) -> &[u8] {
        &self.encoded.bytes
    }

    /// What the macro embeds beside those, for messages that are filled in.
    pub fn parts(&self) -> &[u8] {
        &self.encoded.parts
    }

    /// What may not be as it was meant.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    pub(super) fn warn(&mut self, warnings: impl IntoIterator<Item = Warning>) {
        self.warnings.extend(warnings);
    }

    /// How many different glyphs are stored.
    pub fn glyph_count(&self) -> usize {
        self.encoded.glyphs
    }

    pub(super) fn line_count(&self, message: usize) -> usize {
        self.layout.messages[message].len()
    }

    /// The glyphs of each line of a message, from left to right.
    pub fn placements(&self, message: usize) -> Vec<Vec<Placement>> {
        let of = |line: &Line| line.pieces.iter().flat_map(|it| it.placements.clone()).collect();
        self.layout.messages[message].iter().map(of).collect()
    }

    /// A message as the panel will show it, with no values.
    pub fn picture(&self, message: usize) -> Picture {
        let (lines, rows) = (&self.layout.messages[message], self.layout.rows);
        let width = lines.iter().map(Line::width).max().unwrap_or(0).max(1);
        let mut picture = Picture::new(width as usize, lines.len() * rows.height() as usize);
        for (index, line) in (0..).zip(lines) {
            let baseline = index * rows.height() + rows.ascent;
            let mut start = (width - line.width()) * line.align as i32 / 2;
            for piece in &line.pieces {
                for glyph in &piece.ink {
                    for (x, column) in (start + glyph.left..).zip(&glyph.columns) {
                        for y in (0..glyph.height).filter(|y| column >> y & 1 == 1) {
                            picture.set(x as usize, (baseline + glyph.top + y) as usize, true);
                        }
                    }
                }
                start += piece.width;
            }
        }
        picture
    }

    /// The same for `include_bitmap!`.
    pub fn bitmap(&self, message: usize) -> PackedBitmap {
        PackedBitmap::new(vec![self.picture(message)], false)
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { encoded: Encoded { glyphs, bytes, .. }, size, .. } = self;
        let plural = if *glyphs == 1 { "" } else { "s" };
        write!(f, "{glyphs} glyph{plural}, size {size}, {} bytes", bytes.len())
    }
}

/// Shaping changes and stacks glyphs, so `height` must look at shaped text, not at characters.
fn choose_size(fonts: &Fonts, messages: &[Message]) -> Result<u16, Error> {
    let Some(rows) = fonts.settings.height.filter(|_| fonts.faces[0].source.sizes() == Sizes::Any)
    else {
        let chars: BTreeSet<_> = messages.iter().flat_map(|it| it.text.chars()).collect();
        return sizing::choose(&fonts.selection(chars.into_iter()), &fonts.settings);
    };
    let free = |message: &Message| Message { frame: Frame::default(), ..message.clone() };
    let messages: Vec<_> = messages.iter().map(free).collect();
    let measure =
        |size| Layout::new(fonts, size, &messages, 0).map(|it| (it.rows.height(), it.faults.len()));
    let trial = rows.clamp(12, 48);
    // A fault that any size has, such as a missing glyph, is told later with all the others.
    let (needed, usual_faults) = measure(trial as u16)?;
    let estimate = trial * (rows + 1) / (needed - 1).max(1);
    // Hinting makes the height jump about, so sizes are tried one by one.
    for size in (MIN_SIZE + 1..=estimate.min(MAX_SIZE.into()) as u16).rev() {
        if measure(size).is_ok_and(|(needed, faults)| needed <= rows && faults <= usual_faults) {
            return Ok(size);
        }
    }
    Ok(MIN_SIZE)
}
