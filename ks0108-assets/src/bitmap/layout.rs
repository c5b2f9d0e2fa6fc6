//! Which parts of the file become frames, and at what size.

use std::ops::Range;

use super::decode::Source;
use super::geometry::{Rect, Size, scale};
use super::orientation::Orientation;
use super::shades::Shades;
use super::{MAX_FRAMES, MAX_SIDE};
use crate::{Error, Options};

pub(super) const MAX_RESULT_PIXELS: usize = MAX_SIDE * MAX_SIDE;
/// Four chips side by side are this wide, and two by two this tall.
const LARGEST_PANEL: Size = Size::new(256, 128);
/// A drawing gets about this many pixels, over all frames, when more are wanted than it will have.
const MAX_DETAIL_PIXELS: usize = 1 << 20;

/// The result is each of `parts` of each of `frames`.
#[derive(Clone)]
pub(super) struct Layout {
    pub frames: Range<usize>,
    /// All of one size.
    pub parts: Vec<Rect>,
    /// How many units of `parts` make a pixel of the file. A drawing can be trimmed between pixels.
    pub grain: usize,
    is_drawing: bool,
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
        if frames.len() > MAX_FRAMES {
            let message =
                format!("{} frames are too many: the limit is {MAX_FRAMES}", frames.len());
            return Err(Error::new(message).on_value("frames"));
        }
        Ok(Self { frames, parts, grain: 1, is_drawing: source.is_drawing() })
    }

    /// The size of each frame of the result, before it is turned.
    pub fn size(&self, options: &Options) -> Result<Size, Error> {
        let orientation = Orientation::new(options)?;
        let size = size(orientation.size(self.parts[0].size), self.grain, options)?;
        let count = self.count();
        if count * size.area() > MAX_RESULT_PIXELS {
            let message = format!(
                "{count} frames of {size} are too many: the limit is {MAX_FRAMES} frames \
                 and {MAX_RESULT_PIXELS} pixels in all"
            );
            return Err(Error::new(message).on_value("frames"));
        }
        Ok(orientation.size(size))
    }

    /// The size of a frame at the scale that gives a frame of `other` this `size`.
    pub fn size_beside(&self, other: &Self, size: Size) -> Size {
        let own = self.parts[0].size.times(other.grain);
        own.at_width(scale(own.width, size.width, other.parts[0].size.width * self.grain))
    }

    /// `size` enlarged by `factor`, or by less if that would be too many pixels.
    pub fn magnified(&self, size: Size, factor: usize) -> Size {
        size.times((MAX_DETAIL_PIXELS / self.count() / size.area()).isqrt().clamp(1, factor))
    }

    /// The size at which to look for a frame's ink, before the size of the result is known.
    pub fn survey_size(&self) -> Size {
        let part = self.parts[0].size;
        let side = (MAX_DETAIL_PIXELS / self.count()).isqrt().max(1);
        match part.width.max(part.height) {
            longer if longer <= side => part.times(side / longer),
            longer if longer == part.width => part.at_width(side),
            _ => part.at_height(side),
        }
    }

    /// Without the margin in which no frame has a shade of `faintest` or more.
    pub fn trimmed(&self, frames: impl Iterator<Item = Shades>, faintest: u8) -> Self {
        let part = self.parts[0].size;
        let grain =
            if self.is_drawing { (self.survey_size().width / part.width).max(1) } else { 1 };
        let inked = frames.filter_map(|Shades { size, values }| {
            let bounds = size.bounds(|x, y| values[y * size.width + x] >= faintest)?;
            Some(bounds.scaled(size, part.times(grain)))
        });
        let Some(kept) = inked.reduce(Rect::union) else { return self.clone() };
        let moved =
            |part: &Rect| Rect { x: part.x * grain + kept.x, y: part.y * grain + kept.y, ..kept };
        Self { parts: self.parts.iter().map(moved).collect(), grain, ..self.clone() }
    }

    fn count(&self) -> usize {
        self.frames.len() * self.parts.len()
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

fn size(part: Size, grain: usize, options: &Options) -> Result<Size, Error> {
    let natural = Size::new(scale(part.width, 1, grain), scale(part.height, 1, grain));
    let (size, option) = match (options.int("width"), options.int("height")) {
        (Some(width), Some(height)) if part.at_width(width).height > height => {
            (part.at_height(height), "height")
        }
        (Some(width), _) => (part.at_width(width), "width"),
        (None, Some(height)) => (part.at_height(height), "height"),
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
