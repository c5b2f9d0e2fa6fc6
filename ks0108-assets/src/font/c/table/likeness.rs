//! Whether some pixels look like the character that they are said to be.
//!
//! This is no reader of text. Over many letters it tells a table that is read rightly from one that
//! is turned, torn or shifted by a glyph.

use std::sync::LazyLock;

use crate::font::glyph::Glyph;

const COLUMNS: usize = 5;
const ROWS: usize = 7;

/// Characters, over their plainest forms. Those that are little more than a stroke have too many
/// forms, and are left out.
const MODELS: [(&str, &str); 4] = [
    (
        "023456789ABCDEF",
        ".###. .###. ####. ...#. ##### .###. ##### .###. .###. ..#.. ####. .#### ####. ##### #####
         #...# #...# ....# ..##. #.... #.... ....# #...# #...# .#.#. #...# #.... #...# #.... #....
         #...# ....# ....# .#.#. ####. #.... ...#. #...# #...# #...# #...# #.... #...# #.... #....
         #...# ...#. .###. #..#. ....# ####. ...#. .###. .#### #...# ####. #.... #...# ####. ####.
         #...# ..#.. ....# ##### ....# #...# ..#.. #...# ....# ##### #...# #.... #...# #.... #....
         #...# .#... ....# ...#. #...# #...# ..#.. #...# ....# #...# #...# #.... #...# #.... #....
         .###. ##### ####. ...#. .###. .###. .#... .###. .###. #...# ####. .#### ####. ##### #....",
    ),
    (
        "GHJKLMNOPQRSTUV",
        ".#### #...# ....# #...# #.... #...# #...# .###. ####. .###. ####. .#### ##### #...# #...#
         #.... #...# ....# #..#. #.... ##.## ##..# #...# #...# #...# #...# #.... ..#.. #...# #...#
         #.... #...# ....# #.#.. #.... ##.## ##..# #...# #...# #...# #...# #.... ..#.. #...# #...#
         #..## ##### ....# ##... #.... #.#.# #.#.# #...# ####. #...# ####. .###. ..#.. #...# .#.#.
         #...# #...# ....# #.#.. #.... #.#.# #..## #...# #.... #...# #..#. ....# ..#.. #...# .#.#.
         #...# #...# #...# #..#. #.... #...# #..## #...# #.... .###. #...# ....# ..#.. #...# .#.#.
         .#### #...# .###. #...# ##### #...# #...# .###. #.... ...## #...# ####. ..#.. .###. ..#..",
    ),
    (
        "WXYZbdfghkpqty",
        "#...# #...# #...# ##### #.... ....# ..### .#### #.... #.... ####. .#### .#... #...#
         #...# .#.#. #...# ....# #.... ....# .#... #...# #.... #.... #...# #...# .#... #...#
         #.#.# .#.#. .#.#. ...#. ####. .#### ####. #...# ####. #...# #...# #...# ####. #...#
         #.#.# ..#.. ..#.. ..#.. #...# #...# .#... #...# #...# #..#. #...# #...# .#... .#.##
         #.#.# .#.#. ..#.. .#... #...# #...# .#... .#### #...# ###.. ####. .#### .#... ..##.
         ##.## .#.#. ..#.. #.... #...# #...# .#... ....# #...# #..#. #.... ....# .#... ...#.
         .#.#. #...# ..#.. ##### ####. .#### .#... .###. #...# #...# #.... ....# ..### ###..",
    ),
    (
        "acemnorsuvwxz",
        ".###. .#### .###. ####. ####. .###. #.### .#### #...# #...# #...# #...# #####
         ....# #.... #...# #.#.# #...# #...# ##... #.... #...# #...# #.#.# .#.#. ...#.
         .#### #.... ##### #.#.# #...# #...# #.... .###. #...# .#.#. #.#.# ..#.. ..#..
         #...# #.... #.... #.#.# #...# #...# #.... ....# #...# .#.#. #.#.# .#.#. .#...
         .#### .#### .#### #.#.# #...# .###. #.... ####. .#### ..#.. .#.#. #...# #####",
    ),
];

/// From 1 for a glyph that has its character's plainest form, down to about 0 for any other.
/// `None` if that says nothing: the character has no model, or the glyph no ink.
pub(super) fn likeness(character: char, glyph: &Glyph) -> Option<f32> {
    let plain = model(character).filter(|_| !glyph.is_blank())?;
    let own = Shades::of(glyph);
    // Small fonts draw small letters as capitals.
    let capital = model(character.to_ascii_uppercase()).map_or(0.0, |it| own.correlation(it));
    Some(own.correlation(plain).max(capital))
}

fn model(character: char) -> Option<&'static Shades> {
    static SHADES: LazyLock<Vec<(char, Shades)>> = LazyLock::new(|| {
        let mut shades = Vec::new();
        for (chars, picture) in MODELS {
            for (place, character) in chars.chars().enumerate() {
                let rows = picture.lines().filter_map(|row| row.split_whitespace().nth(place));
                let mut columns = [0; COLUMNS];
                for (y, row) in rows.enumerate() {
                    row.match_indices('#').for_each(|(x, _)| columns[x] |= 1 << y);
                }
                shades.push((character, Shades::of(&Glyph::from_columns(0, 0, 0, &columns))));
            }
        }
        shades
    });
    SHADES.iter().find(|(own, _)| *own == character).map(|(_, shades)| shades)
}

/// A glyph's box as a coarse grid, with how much more ink each place has than the mean.
struct Shades([[f32; ROWS]; COLUMNS]);

impl Shades {
    fn of(glyph: &Glyph) -> Self {
        let (width, height) = (glyph.columns.len(), glyph.height as usize);
        // A pixel is shared among the places near its centre, which blurs the strokes' positions.
        let weight = |pixel: usize, pixels: usize, place: usize, places: usize| {
            let centre = (pixel as f32 + 0.5) * places as f32 / pixels as f32;
            let reach = 0.8 + 0.5 * places as f32 / pixels as f32;
            (1.0 - (centre - place as f32 - 0.5).abs() / reach).max(0.0)
        };
        let mean = |values: &dyn Fn(usize) -> f32, pixels: usize, place: usize, places: usize| {
            let (mut sum, mut total) = (0.0, 0.0);
            for pixel in 0..pixels {
                let weight = weight(pixel, pixels, place, places);
                (sum, total) = (sum + weight * values(pixel), total + weight);
            }
            sum / total
        };
        let shrink = |column: &u128| -> [f32; ROWS] {
            std::array::from_fn(|row| mean(&|y| (column >> y & 1) as f32, height, row, ROWS))
        };
        let columns: Vec<_> = glyph.columns.iter().map(shrink).collect();
        let mut grid: [[f32; ROWS]; COLUMNS] = std::array::from_fn(|column| {
            std::array::from_fn(|row| mean(&|x| columns[x][row], width, column, COLUMNS))
        });
        let level = grid.as_flattened().iter().sum::<f32>() / (COLUMNS * ROWS) as f32;
        grid.as_flattened_mut().iter_mut().for_each(|shade| *shade -= level);
        Self(grid)
    }

    fn correlation(&self, other: &Self) -> f32 {
        let dot = |a: &Self, b: &Self| -> f32 {
            a.0.as_flattened().iter().zip(b.0.as_flattened()).map(|(a, b)| a * b).sum()
        };
        dot(self, other) / (dot(self, self) * dot(other, other)).sqrt().max(0.01)
    }
}
