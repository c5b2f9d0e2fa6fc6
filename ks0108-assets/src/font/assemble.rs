//! Builds one font out of the main file and its fallbacks.

use std::collections::BTreeMap;

use super::face::Face;
use super::glyph::Glyph;
use super::limits::{self, MAX_COLUMNS, MAX_ROWS};
use super::raster::{Kerning, Line, RasterFont, cell_width};
use super::settings::Settings;
use super::supply::Supply;
use super::{sizing, spacing};
use crate::Error;

/// The characters that each file supplies. The main file comes first.
pub(super) struct Selection<'a> {
    pub parts: Vec<(&'a Face, Vec<char>)>,
}

impl<'a> Selection<'a> {
    pub fn new(faces: &'a [Face], supply: &Supply) -> Self {
        let mut parts: Vec<_> = faces.iter().map(|face| (face, Vec::new())).collect();
        for (&character, &index) in &supply.suppliers {
            parts[index].1.push(character);
        }
        Self { parts }
    }

    pub fn main(&self) -> &Face {
        self.parts[0].0
    }

    /// Draws every character, with the main file at `size`.
    pub fn assemble(&self, size: u16, settings: &Settings) -> Result<RasterFont, Error> {
        let (mut glyphs, mut kerning) = (BTreeMap::new(), Kerning::new());
        let mut declared = None;
        let mut pixels = 0;
        for (index, (face, chars)) in self.parts.iter().enumerate() {
            let size = sizing::of_face(face, size)?;
            pixels += chars.len() * usize::from(size).pow(2);
            limits::check_pixels(pixels).map_err(|error| error.on_value("chars"))?;
            let drawn = face.draw(chars, size)?;
            if settings.kerning {
                kerning.extend(face.kerning(&drawn.glyphs, size)?);
            }
            glyphs.extend(drawn.glyphs);
            if index == 0 {
                declared = drawn.line;
            }
        }
        if glyphs.values().all(Glyph::is_blank) && !glyphs.keys().all(|c| c.is_whitespace()) {
            let message = "every glyph is blank; colour fonts cannot be packed, and a thin font \
                           may need a lower `threshold`";
            return Err(self.main().blame(Error::new(message)));
        }
        spacing::adjust(&mut glyphs, &mut kerning, settings)?;

        let own_mark = self.main().mark()?;
        let line = choose_line(glyphs.values().chain(&own_mark), declared, settings.height)?;
        Ok(RasterFont {
            line,
            mark: own_mark.unwrap_or_else(|| mark(&glyphs, line)),
            glyphs,
            kerning,
        })
    }
}

fn choose_line<'a>(
    glyphs: impl Iterator<Item = &'a Glyph> + Clone,
    declared: Option<Line>,
    rows: Option<i32>,
) -> Result<Line, Error> {
    let ink = glyphs.clone().fold(Line::default(), Line::holding);
    let line = glyphs.fold(declared.unwrap_or_default(), Line::holding);
    match rows {
        Some(rows) if line.height() <= rows => Ok(line.padded(rows)),
        Some(rows) if ink.height() <= rows => Ok(ink.padded(rows)),
        Some(rows) => Err(sizing::too_tall(ink.height(), rows)),
        None if line.height() <= MAX_ROWS => Ok(line.padded(line.height().max(1))),
        None => Err(Error::new(format!(
            "a line of this font is {} rows high; the limit is {MAX_ROWS}",
            line.height()
        ))),
    }
}

/// A hollow box of the size of a digit or capital, within the line and within a cell.
fn mark(glyphs: &BTreeMap<char, Glyph>, line: Line) -> Glyph {
    let model = ['0', 'E'].iter().find_map(|c| glyphs.get(c));
    let model = model.filter(|glyph| glyph.height >= 3);
    let (bottom, height) = match model {
        Some(model) => (model.bottom(), model.height),
        None if line.ascent >= 3 => (0, line.ascent),
        None => (line.descent, line.height()),
    };
    let width = model.map_or(height * 2 / 3, Glyph::width);
    let width = width.clamp(3, MAX_COLUMNS - 2);
    match cell_width(glyphs.values()) {
        Some(cell) => {
            let width = width.min(if cell > 3 { cell - 1 } else { cell });
            let left = ((cell - width) / 2).min(i8::MAX.into());
            Glyph::hollow_box(cell, left, width, bottom, height)
        }
        None => {
            let left = model.map_or(0, |model| model.left.clamp(0, 1));
            Glyph::hollow_box(left + width + 1, left, width, bottom, height)
        }
    }
}
