//! Keeps the reading of a table whose glyphs look most like their characters.

use super::layout::{Format, Layout};
use super::likeness::likeness;
use super::reading::{Basis, Given, Reading, unknown_characters};
use super::text::Table;
use crate::Error;
use crate::font::glyph::Glyph;

/// The mean likeness of plain letters that are read rightly is above this, and of torn ones below.
const LEGIBLE: f32 = 0.45;
/// Fewer letters than this can look right or wrong by chance.
const FEWEST_LETTERS: usize = 3;
/// Two readings whose likeness is this close are equally good.
const TIE: f32 = 0.02;

/// There is at least one reading, and the likeliest comes first.
pub(super) fn choose(table: &Table, given: &Given, readings: &[Reading]) -> Result<Reading, Error> {
    let mut best: Option<(Letters, &Reading)> = None;
    for reading in readings {
        let letters = Letters::of(table, reading, |glyph| glyph);
        let is_better = best.as_ref().is_none_or(|(best, _)| letters.outweigh(best));
        if is_better && letters.bear_out(reading.basis) {
            best = Some((letters, reading));
        }
    }
    // Many letters are much like their mirror images, which a layout that we lack can give.
    let best = best.filter(|(letters, reading)| {
        [mirrored, upside_down]
            .iter()
            .all(|&turn| !Letters::of(table, reading, turn).outweigh(letters))
    });
    if let Some((_, reading)) = best {
        return Ok(reading.clone());
    }

    let first = &readings[0];
    if given.layout.is_some() && given.cell.is_some() && first.basis == Basis::Named {
        Ok(first.clone())
    } else if Letters::of(table, first, |glyph| glyph).0.concat().len() >= FEWEST_LETTERS {
        Err(Error::new(
            "its glyphs do not look like the characters that they seem to be; describe it with \
             `glyphs`, `cell` and `layout`",
        ))
    } else if first.basis == Basis::Place && !starts_as_ascii(table, first) {
        Err(unknown_characters(table.bytes.len() / first.format.length()))
    } else if is_evident(table, given, first.format) {
        Ok(first.clone())
    } else {
        Err(Error::new(
            "it has too few letters to show how its bytes are laid out; describe it with `cell` \
             and `layout`",
        ))
    }
}

/// The likeness of each digit, of each capital and of each small letter.
struct Letters([Vec<f32>; 3]);

impl Letters {
    fn of(table: &Table, reading: &Reading, turn: fn(Glyph) -> Glyph) -> Self {
        Self(['0'..='9', 'A'..='Z', 'a'..='z'].map(|group| {
            let own = reading.codes.iter().filter_map(|&(code, number)| {
                let character = char::from_u32(code).filter(|it| group.contains(it))?;
                likeness(character, &turn(reading.glyph(table, number)))
            });
            own.collect()
        }))
    }

    fn bear_out(&self, basis: Basis) -> bool {
        let is_few = |letters: &[f32]| letters.len() < FEWEST_LETTERS;
        let is_legible =
            |letters: &[f32]| letters.iter().sum::<f32>() >= LEGIBLE * letters.len() as f32;
        let all = self.0.concat();
        // A table that skips some of ASCII has one group right and the next wrong.
        let has_no_skip = || self.0.iter().all(|group| is_few(group) || is_legible(group));
        !is_few(&all) && is_legible(&all) && (basis == Basis::Named || has_no_skip())
    }

    /// Many letters weigh more than few that are as good.
    fn outweigh(&self, other: &Self) -> bool {
        let weight = |all: Vec<f32>| all.iter().sum::<f32>() / (all.len() + FEWEST_LETTERS) as f32;
        weight(self.0.concat()) > weight(other.0.concat()) + TIE
    }
}

fn mirrored(mut glyph: Glyph) -> Glyph {
    glyph.columns.reverse();
    glyph
}

fn upside_down(glyph: Glyph) -> Glyph {
    let columns: Vec<_> = glyph.columns.iter().map(|column| column.reverse_bits()).collect();
    Glyph::from_columns(0, 0, 0, &columns)
}

/// Whether the glyph after the space is a narrow stroke over a dot.
fn starts_as_ascii(table: &Table, reading: &Reading) -> bool {
    let mark = reading.codes.iter().find(|&&(code, _)| code == u32::from(b'!'));
    mark.map(|&(_, number)| reading.glyph(table, number)).is_some_and(|mark| {
        let rows = mark.columns.iter().fold(0, |rows, column| rows | column);
        2 * mark.width() < mark.height
            && 2 * rows.trailing_ones() as i32 >= mark.height - 1
            && (rows.count_ones() as i32) < mark.height
    })
}

/// Whether a format needs no letters to bear it out: the options or the generator's comment give
/// it, or it is one page of columns. Seven or eight bytes may as well be rows.
fn is_evident(table: &Table, given: &Given, format: Format) -> bool {
    let is_one_page = format.layout == Layout::VerticalLsb && format.cell.height == 8;
    match given.cell {
        Some(cell) => given.layout.is_some() || is_one_page && cell.width != 8,
        None if table.written_lengths().first() != Some(&format.length()) => false,
        None if given.layout.is_some() => format.length() <= 8,
        None => table.is_mikroe || is_one_page && format.cell.width < 7,
    }
}
