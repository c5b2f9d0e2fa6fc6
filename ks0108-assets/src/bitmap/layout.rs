//! Which parts of the file become frames, and at what size.

use std::fmt;
use std::ops::Range;

use super::decode::Source;
use super::{MAX_FRAMES, MAX_SIDE};
use crate::{Error, Options};

pub(super) const MAX_RESULT_PIXELS: usize = MAX_SIDE * MAX_SIDE;
/// Four chips side by side are this wide, and two by two this tall.
const LARGEST_PANEL: Size = Size::new(256, 128);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Size {
    pub width: usize,
    pub height: usize,
}

impl Size {
    pub const fn new(width: usize, height: usize) -> Self {
        Self { width, height }
    }

    pub fn area(self) -> usize {
        self.width.saturating_mul(self.height)
    }

    fn fits(self, room: Self) -> bool {
        self.width <= room.width && self.height <= room.height
    }

    fn at_width(self, width: usize) -> Self {
        Self::new(width, scale(self.height, width, self.width))
    }

    fn at_height(self, height: usize) -> Self {
        Self::new(scale(self.width, height, self.height), height)
    }
}

/// To the nearest pixel, but never to nothing.
fn scale(length: usize, times: usize, over: usize) -> usize {
    let scaled = (length as u64 * times as u64 + over as u64 / 2) / over as u64;
    usize::try_from(scaled).unwrap_or(usize::MAX).max(1)
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.width, self.height)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Rect {
    pub x: usize,
    pub y: usize,
    pub size: Size,
}

/// The result is each of `parts` of each of `frames`, scaled to `size`.
pub(super) struct Layout {
    pub frames: Range<usize>,
    pub parts: Vec<Rect>,
    pub size: Size,
}

impl Layout {
    pub fn new(source: &Source, options: &Options) -> Result<Self, Error> {
        let kept = crop(source.size, options)?;
        let (frames, parts) = match options.ints("frames") {
            Some([columns, rows]) => {
                let cells = cells(kept, columns, rows)?;
                let chosen = choose(cells.len(), options)?;
                (0..1, cells[chosen].to_vec())
            }
            None if options.get("frames").is_some() && source.frames.is_none() => {
                let message = "the picture is not an animation; \
                               cut a sprite sheet with `frames = [columns, rows]`";
                return Err(Error::new(message).on_value("frames"));
            }
            None => (choose(source.frames.unwrap_or(1), options)?, vec![kept]),
        };
        let size = size(parts[0].size, options)?;
        let count = frames.len() * parts.len();
        if count > MAX_FRAMES || count * size.area() > MAX_RESULT_PIXELS {
            let message = format!(
                "{count} frames of {size} are too many: the limit is {MAX_FRAMES} frames \
                 and {MAX_RESULT_PIXELS} pixels in all"
            );
            return Err(Error::new(message).on_value("frames"));
        }
        Ok(Self { frames, parts, size })
    }
}

fn crop(whole: Size, options: &Options) -> Result<Rect, Error> {
    let [x, y, width, height] = options.ints("crop").unwrap_or([0, 0, whole.width, whole.height]);
    let size = Size::new(width, height);
    if size.area() == 0 {
        let message = "`crop = [x, y, width, height]` needs a width and a height of 1 or more";
        return Err(Error::new(message).on_value("crop"));
    }
    if !Size::new(x + width, y + height).fits(whole) {
        let message = format!("`crop` wants {size} at ({x}, {y}), but the picture is {whole}");
        return Err(Error::new(message).on_value("crop"));
    }
    Ok(Rect { x, y, size })
}

/// The cells of a sprite sheet, in reading order.
fn cells(sheet: Rect, columns: usize, rows: usize) -> Result<Vec<Rect>, Error> {
    let refuse = |message: String| Err(Error::new(message).on_value("frames"));
    if !(1..=MAX_FRAMES).contains(&(columns * rows)) {
        return refuse(format!("a sheet has 1 to {MAX_FRAMES} cells, not {columns} by {rows}"));
    }
    let size = Size::new(sheet.size.width / columns, sheet.size.height / rows);
    if Size::new(size.width * columns, size.height * rows) != sheet.size {
        return refuse(format!(
            "{} pixels do not divide into {columns} by {rows} equal cells; \
             `crop` can take a margin off first",
            sheet.size
        ));
    }
    let cell = |index| Rect {
        x: sheet.x + index % columns * size.width,
        y: sheet.y + index / columns * size.height,
        size,
    };
    Ok((0..columns * rows).map(cell).collect())
}

fn choose(count: usize, options: &Options) -> Result<Range<usize>, Error> {
    match options.int::<usize>("frame") {
        Some(frame) if frame < count => Ok(frame..frame + 1),
        Some(frame) => {
            let message = format!("there is no frame {frame}: the last is {}", count - 1);
            Err(Error::new(message).on_value("frame"))
        }
        None if options.get("frames").is_some() => Ok(0..count),
        None => Ok(0..1),
    }
}

fn size(natural: Size, options: &Options) -> Result<Size, Error> {
    let (size, option) = match (options.int("width"), options.int("height")) {
        (Some(width), Some(height)) if natural.at_width(width).height > height => {
            (natural.at_height(height), "height")
        }
        (Some(width), _) => (natural.at_width(width), "width"),
        (None, Some(height)) => (natural.at_height(height), "height"),
        (None, None) if options.get("crop").is_some() || natural.fits(LARGEST_PANEL) => {
            (natural, "crop")
        }
        (None, None) => return Err(larger_than_any_panel(natural)),
    };
    if !size.fits(Size::new(MAX_SIDE, MAX_SIDE)) {
        let message = format!(
            "the result would be {size}, and the limit is {MAX_SIDE} a side; \
             give both `width` and `height`"
        );
        return Err(Error::new(message).on_value(option));
    }
    Ok(size)
}

fn larger_than_any_panel(size: Size) -> Error {
    let mut message =
        format!("{size} is larger than any KS0108 panel; scale it with `width = 128, height = 64`");
    if size.fits(Size::new(MAX_SIDE, MAX_SIDE)) {
        message += &format!(", or keep its size with `width = {}`", size.width);
    }
    Error::new(message)
}
