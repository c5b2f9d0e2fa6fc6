//! Chooses the size in pixels per em.

use super::assemble::Selection;
use super::face::Face;
use super::limits::{self, MAX_ROWS, MAX_SIZE, MIN_SIZE};
use super::raster::Line;
use super::settings::Settings;
use super::source::Sizes;
use crate::{Error, Warning};

/// The size of the main file.
pub(super) fn choose(selection: &Selection, settings: &Settings) -> Result<u16, Error> {
    let main = selection.main();
    // A pixel font that fits at none of its own sizes is scaled like any other.
    let on_grid = |sizes, rows| {
        largest_fitting(selection, sizes, rows, &[]).or_else(|_| fit_outlines(selection, rows))
    };
    match (main.size, settings.height, main.source.sizes()) {
        (Some(size), _, _) => of_face(main, size),
        (None, None, Sizes::Grid(size)) => Ok(size),
        (None, _, Sizes::Only(sizes)) | (None, None, Sizes::Traced(sizes)) if sizes.len() == 1 => {
            Ok(sizes[0])
        }
        (None, Some(rows), Sizes::Only(sizes)) => largest_fitting(selection, sizes, rows, &[]),
        (None, Some(rows), Sizes::Grid(size)) => {
            on_grid((size..=MAX_SIZE).step_by(size.into()).collect(), rows)
        }
        (None, Some(rows), Sizes::Traced(sizes)) if sizes.iter().any(|&it| rows <= it.into()) => {
            on_grid(sizes, rows)
        }
        (None, Some(rows), _) => fit_outlines(selection, rows),
        (None, None, Sizes::Only(sizes) | Sizes::Traced(sizes)) => Err(main
            .blame(Error::new(format!("give `height`, or a `size` of {}", alternatives(&sizes))))),
        (None, None, Sizes::Any) => Err(main.blame(Error::new(
            "an outline font needs `size` (pixels per em) or `height` (rows); try `size = 10`",
        ))),
    }
}

/// The size of any file, when the main one is at `size`.
pub(super) fn of_face(face: &Face, size: u16) -> Result<u16, Error> {
    match (face.size, face.source.sizes()) {
        (Some(own), Sizes::Only(sizes)) if !sizes.contains(&own) => {
            let remedy = match sizes.len() {
                1 => "; leave `size` out",
                _ => "",
            };
            let sizes = alternatives(&sizes);
            let message = format!("this bitmap font has the size {sizes}, not {own}{remedy}");
            Err(face.blame(Error::new(message).on_value("size")))
        }
        (None, Sizes::Only(sizes)) => {
            let nearest = sizes.iter().rfind(|&&own| own <= size).or(sizes.first());
            Ok(nearest.copied().unwrap_or(size))
        }
        (own, _) => Ok(own.unwrap_or(size)),
    }
}

/// A word about each pixel font that is distorted, when the main file is at `size`.
pub(super) fn off_grid(selection: &Selection, size: u16) -> Vec<Warning> {
    let used = selection.parts.iter().filter(|(_, chars)| !chars.is_empty());
    let remarks = used.filter_map(|(face, _)| {
        let size = of_face(face, size).ok()?;
        let sizes = match face.source.sizes() {
            Sizes::Grid(own) if !size.is_multiple_of(own) => format!("{own} and its multiples"),
            Sizes::Traced(own) if !own.contains(&size) => alternatives(&own),
            _ => return None,
        };
        let message = format!("this pixel font is drawn for the size {sizes}; {size} distorts it");
        Some(face.blame(Warning::new(message)))
    });
    remarks.collect()
}

pub(super) fn too_tall(needed: i32, rows: i32) -> Error {
    let message = format!("the ink of these characters needs {needed} rows, not {rows}");
    Error::new(message).on_value("height")
}

fn alternatives(sizes: &[u16]) -> String {
    let sizes: Vec<_> = sizes.iter().map(u16::to_string).collect();
    match sizes.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => sizes.concat(),
    }
}

/// Hinting makes the height jump about as the size grows, so sizes are tried one by one, from
/// just above an estimate.
fn fit_outlines(selection: &Selection, rows: i32) -> Result<u16, Error> {
    let trial = (rows as u16).clamp(12, 48);
    let count: usize = selection.parts.iter().map(|(_, chars)| chars.len()).sum();
    limits::check_pixels(count * (rows * rows) as usize).map_err(|e| e.on_value("chars"))?;

    let mut ink = Line::default();
    let mut extremes = Vec::new();
    for (face, chars) in &selection.parts {
        if face.size.is_none() && !matches!(face.source.sizes(), Sizes::Only(_)) {
            let glyphs = face.sketch(chars, trial)?.glyphs;
            ink = glyphs.values().fold(ink, Line::holding);
            let highest = glyphs.iter().min_by_key(|(_, glyph)| glyph.top);
            let lowest = glyphs.iter().max_by_key(|(_, glyph)| glyph.bottom());
            extremes.extend(highest.into_iter().chain(lowest).map(|(&c, _)| c));
        }
    }
    if extremes.is_empty() {
        return Ok((rows as u16).max(MIN_SIZE));
    }
    let estimate = i32::from(trial) * (rows + 2) / (ink.height() - 2).max(1);
    let largest = estimate.clamp(MIN_SIZE.into(), MAX_SIZE.into()) as u16;
    largest_fitting(selection, (MIN_SIZE..=largest).collect(), rows, &extremes)
}

/// The `extremes` rule most sizes out before all characters are drawn.
fn largest_fitting(
    selection: &Selection,
    sizes: Vec<u16>,
    rows: i32,
    extremes: &[char],
) -> Result<u16, Error> {
    let mut failure = too_tall(MAX_ROWS, rows);
    for size in sizes.into_iter().rev() {
        let needed = ink_rows(selection, size, |c| extremes.contains(c)).and_then(|needed| {
            if needed > rows {
                return Ok(needed);
            }
            ink_rows(selection, size, |_| true)
        });
        match needed {
            Ok(needed) if needed <= rows => return Ok(size),
            Ok(needed) => failure = too_tall(needed, rows),
            // A glyph that is past a limit at this size may be within it at the next.
            Err(error) => failure = error,
        }
    }
    Err(failure)
}

fn ink_rows(selection: &Selection, size: u16, only: impl Fn(&char) -> bool) -> Result<i32, Error> {
    let mut ink = Line::default();
    for (face, chars) in &selection.parts {
        let chars: Vec<char> = chars.iter().copied().filter(&only).collect();
        let drawn = face.draw(&chars, of_face(face, size)?)?;
        ink = drawn.glyphs.values().fold(ink, Line::holding);
    }
    Ok(ink.height())
}
