//! Windows icons, which hold one picture in several sizes.

use std::io::Cursor;

use image::codecs::ico::IcoDecoder;

use super::{Notes, cut_short, damaged, still};
use crate::bitmap::geometry::Size;
use crate::bitmap::orientation::Orientation;
use crate::bitmap::raster::Raster;
use crate::{Error, Options};

const FORMAT: &str = "ICO";

/// A row of the file's directory.
struct Entry<'a>(&'a [u8; 16]);

/// The picture that was drawn for the size of the result, or else the largest.
pub(super) fn decode(bytes: &[u8], options: &Options, notes: &mut Notes) -> Result<Raster, Error> {
    let (&[.., low, high], rest) =
        bytes.split_first_chunk::<6>().ok_or_else(|| cut_short(FORMAT))?;
    let count = usize::from(u16::from_le_bytes([low, high]));
    let directory = rest.as_chunks().0.get(..count).ok_or_else(|| cut_short(FORMAT))?;
    let orientation = Orientation::new(options)?;
    let entry = directory.iter().map(Entry).max_by_key(|entry| {
        let [width, height] = entry.size();
        (entry.needs_no_scaling(orientation, options), width * height, entry.bits_per_pixel())
    });
    let entry = entry.ok_or_else(|| damaged(FORMAT, "it has no pictures"))?;
    if count > 1 {
        let [width, height] = entry.size();
        notes.remark(format!("of its {count} pictures, only one of {width}x{height} is read"));
    }
    let content = bytes.get(entry.number(12)..).and_then(|rest| rest.get(..entry.number(8)));
    let content = content.ok_or_else(|| cut_short(FORMAT))?;
    if content.starts_with(b"\x89PNG") {
        return still::png(content);
    }
    // The decoder makes its own choice, so it gets a file of this picture alone.
    let alone = [b"\0\0\x01\0\x01\0", &entry.0[..12], &22u32.to_le_bytes(), content].concat();
    still::decode(FORMAT, IcoDecoder::new(Cursor::new(&alone[..])))
}

impl Entry<'_> {
    fn size(&self) -> [usize; 2] {
        [self.0[0], self.0[1]].map(|side| if side == 0 { 256 } else { side.into() })
    }

    fn bits_per_pixel(&self) -> u8 {
        self.0[6]
    }

    fn number(&self, at: usize) -> usize {
        u32::from_le_bytes([self.0[at], self.0[at + 1], self.0[at + 2], self.0[at + 3]]) as usize
    }

    fn needs_no_scaling(&self, orientation: Orientation, options: &Options) -> bool {
        let [width, height] = self.size();
        let Size { width, height } = orientation.size(Size::new(width, height));
        let room = |name| options.int(name).unwrap_or(usize::MAX);
        let is_whole = ["crop", "frames", "trim"].iter().all(|name| options.get(name).is_none());
        is_whole
            && (width <= room("width") && height <= room("height"))
            && (width == room("width") || height == room("height"))
    }
}
