//! A picture of glyphs in a grid, read from left to right and then down.

use super::bitmap_font::{BitmapFont, Origin};
use super::cells::{Cell, Legend};
use super::glyph::Glyph;
use super::limits;
use crate::{Error, Options, Picture, Warning, bitmap};

/// Beside `cell` and `glyphs`, and with the meaning that they have for an image.
pub(super) const IMAGE_OPTIONS: [&str; 2] = ["ink", "threshold"];

struct Grid {
    picture: Picture,
    cell: Cell,
    columns: usize,
    rows: usize,
}

pub(super) fn recognises(bytes: &[u8]) -> bool {
    let marks: [&[u8]; 4] = [b"\x89PNG", b"\xFF\xD8\xFF", b"GIF8", b"BM"];
    marks.iter().any(|mark| bytes.starts_with(mark)) && !bytes.starts_with(b"BMF\x03")
        || matches!(bytes, [b'P', b'1'..=b'6', b' ' | b'\t'..=b'\r' | b'#', ..])
        || bytes.get(8..12) == Some(b"WEBP")
}

pub(super) fn read(bytes: &[u8], options: &Options) -> Result<BitmapFont, Error> {
    let (Some(cell), Some(legend)) = (Cell::given(options)?, Legend::given(options)?) else {
        return Err(Error::new(
            "this is an image; as a sheet of glyphs it needs their size and their characters, as \
             in `cell = [6, 8]` and `glyphs = ' '..='~'`",
        ));
    };
    let (picture, mut doubt) = decode(bytes, options)?;
    let mut grid = Grid::new(picture, cell);
    limits::check_codes(grid.count())?;
    if options.get("ink").is_none() {
        doubt = doubt.or(grid.choose_ink(&legend));
    }
    grid.check_edges()?;
    let codes = legend.codes(grid.count(), &|number| grid.ink_in(number) > 0)?;
    if legend.space().is_some_and(|number| grid.ink_in(number) > 0) {
        let message = "the cell of the space has ink; check `cell` and `glyphs`, and take any \
                       lines of the grid out of the picture";
        return Err(Error::new(message).on_value("glyphs"));
    }
    let (width, height) = (cell.width as i32, cell.height as i32);
    let glyph = move |number| Glyph::from_fn(width, 0..width, 0..height, grid.pixels(number));
    let mut font = BitmapFont::of_cells(height, codes, glyph);
    (font.origin, font.doubt) = (Origin::Firmware, doubt);
    Ok(font)
}

fn decode(bytes: &[u8], options: &Options) -> Result<(Picture, Option<Warning>), Error> {
    let mut own = Options::new(bitmap::OPTIONS);
    for (name, value) in IMAGE_OPTIONS.iter().filter_map(|name| Some((name, options.get(name)?))) {
        own.set(name, value.clone())?;
    }
    let image = bitmap::from_content(bytes, &own)?;
    Ok((image.pictures()[0].clone(), image.warnings().first().cloned()))
}

impl Grid {
    fn new(picture: Picture, cell: Cell) -> Self {
        // Where a blank line parts the cells, the picture may end without the last.
        let count = |length: usize, side: usize| (length + usize::from(side > 2)) / side;
        let (columns, rows) =
            (count(picture.width(), cell.width), count(picture.height(), cell.height));
        Self { picture, cell, columns, rows }
    }

    fn count(&self) -> usize {
        self.columns * self.rows
    }

    fn pixels(&self, number: usize) -> impl Fn(usize, usize) -> bool {
        let (column, row) = (number % self.columns, number / self.columns);
        move |x, y| self.picture.get(column * self.cell.width + x, row * self.cell.height + y)
    }

    fn ink_in(&self, number: usize) -> usize {
        count_ink(self.cell.width, self.cell.height, &self.pixels(number))
    }

    /// Sheets are as often light on dark. The paper is what a space shows, or else most pixels.
    fn choose_ink(&mut self, legend: &Legend) -> Option<Warning> {
        let (width, height) = (self.picture.width(), self.picture.height());
        let space = legend.space().filter(|&number| number < self.count());
        let percent = match space {
            Some(number) => 100 * self.ink_in(number) / (self.cell.width * self.cell.height),
            None => {
                100 * count_ink(width, height, &|x, y| self.picture.get(x, y)) / (width * height)
            }
        };
        if percent > 50 {
            self.picture = self.picture.inverted();
        }
        let ink = if percent > 50 { "light" } else { "dark" };
        (42..=58).contains(&percent).then(|| {
            Warning::new(format!(
                "it is about half dark, and the glyphs are taken to be {ink}; confirm that with \
                 `ink = {ink}`, or name the other"
            ))
        })
    }

    fn check_edges(&self) -> Result<(), Error> {
        let (width, height) = (self.picture.width(), self.picture.height());
        let (right, bottom) = (self.columns * self.cell.width, self.rows * self.cell.height);
        let is_outside = |x, y| (x >= right || y >= bottom) && self.picture.get(x, y);
        // A last cell that lacks a line must be one of several, each with a blank line there.
        let is_between = |x: usize, y: usize| {
            let across = right > width && (x + 1).is_multiple_of(self.cell.width);
            let down = bottom > height && (y + 1).is_multiple_of(self.cell.height);
            (across || down) && self.picture.get(x, y)
        };
        if self.count() > 0
            && count_ink(width, height, &|x, y| is_outside(x, y) || is_between(x, y)) == 0
        {
            return Ok(());
        }
        let Cell { width: across, height: down } = self.cell;
        let message = format!("cells of {across}x{down} do not divide its {width}x{height} pixels");
        Err(Error::new(message).on_value("cell"))
    }
}

fn count_ink(width: usize, height: usize, is_ink: &dyn Fn(usize, usize) -> bool) -> usize {
    (0..height).map(|y| (0..width).filter(|&x| is_ink(x, y)).count()).sum()
}
