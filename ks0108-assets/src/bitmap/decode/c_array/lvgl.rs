//! LVGL's images of up to eight bits a pixel: a palette if they are indexed, then rows of samples
//! with the leftmost in the high bits.

use super::super::Notes;
use super::super::notes::SpareBits;
use super::descriptor::Descriptor;
use crate::Error;
use crate::bitmap::geometry::Size;
use crate::bitmap::raster::{Pixel, Raster};
use crate::c_source::{Item, Value};

/// Where a header without names has its width and height, from version 6 to version 9.
const SIZE_IN_HEADER: usize = 3;

#[derive(Clone, Copy)]
enum Sample {
    Index,
    Alpha,
    Grey,
}

pub(super) fn recognises(descriptor: Descriptor) -> bool {
    descriptor.own.has_word("lv_img_dsc_t") || descriptor.own.has_word("lv_image_dsc_t")
}

pub(super) fn size(descriptor: Descriptor) -> Result<Size, Error> {
    let sides = header(descriptor).get(SIZE_IN_HEADER..).unwrap_or_default();
    descriptor.size_among(sides).ok_or_else(|| descriptor.refuse("it has no `w` and `h`"))?
}

pub(super) fn decode(descriptor: Descriptor, notes: &mut Notes) -> Result<Raster, Error> {
    let texts = || descriptor.own.items.iter().chain(header(descriptor)).map(|item| item.text);
    let (sample, depth) = texts().find_map(colour_format).ok_or_else(|| {
        descriptor
            .refuse("only indexed, alpha and grey formats are read; start from its image file")
    })?;
    if texts().any(|text| text.contains("LV_IMAGE_FLAGS_COMPRESSED")) {
        return Err(descriptor.refuse("it is compressed; start from its image file"));
    }
    let size = size(descriptor)?;
    let row_bits = size.width * depth;
    let stride = stated_stride(descriptor).unwrap_or(0).max(row_bits.div_ceil(8));
    let palette_bytes = if matches!(sample, Sample::Index) { 4 << depth } else { 0 };
    let bytes = descriptor.pixels.bytes()?;
    let expected = stride.saturating_mul(size.height).saturating_add(palette_bytes);
    if bytes.len() != expected {
        let (name, found) = (descriptor.pixels.name, bytes.len());
        let cause = format!("{size} pixels take {expected} bytes, but `{name}` has {found}");
        return Err(descriptor.refuse(cause));
    }

    let (palette, rows) = bytes.split_at(palette_bytes);
    let (palette, most) = (palette.as_chunks().0, u8::MAX >> (8 - depth));
    let pixels = size.points().map(|(x, y)| {
        let value = rows[y * stride + x * depth / 8] >> (8 - depth - x * depth % 8) & most;
        match sample {
            Sample::Index => {
                let [blue, green, red, alpha] = palette[usize::from(value)];
                Pixel::rgba(red, green, blue, alpha)
            }
            Sample::Alpha => Pixel::rgba(0, 0, 0, value * (u8::MAX / most)),
            Sample::Grey => Pixel::grey(value),
        }
    });
    let spare = |row: usize| {
        (row_bits..8 * stride).map(move |at| rows[row * stride + at / 8] << (at % 8) >= 0x80)
    };
    notes.spare_bits(SpareBits::count((0..size.height).flat_map(spare)), size);
    Ok(Raster { size, pixels: pixels.collect() })
}

/// The header's items, if it has braces of its own.
fn header<'a>(descriptor: Descriptor<'a>) -> &'a [Item<'a>] {
    let mut lists = descriptor.own.items.iter().filter_map(|item| match &item.value {
        Value::List(items) => Some(&items[..]),
        _ => None,
    });
    lists.next().unwrap_or_default()
}

/// The bytes from one row to the next, which version 9 may give.
fn stated_stride(descriptor: Descriptor) -> Option<usize> {
    match descriptor.field(&["stride"]) {
        Some(field) => field.number?.try_into().ok(),
        None => header(descriptor).get(SIZE_IN_HEADER + 2)?.number("a stride").ok(),
    }
}

/// What a sample is and its bits, from `LV_IMG_CF_INDEXED_1BIT` or version 9's `LV_COLOR_FORMAT_I1`.
fn colour_format(name: &str) -> Option<(Sample, usize)> {
    let name = name.strip_prefix("LV_IMG_CF_").or(name.strip_prefix("LV_COLOR_FORMAT_"))?;
    let (kind, depth) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let depth = depth.trim_end_matches("BIT").parse().ok()?;
    let sample = match (kind, depth) {
        ("INDEXED_" | "I", 1 | 2 | 4 | 8) => Sample::Index,
        ("ALPHA_" | "A", 1 | 2 | 4 | 8) => Sample::Alpha,
        ("L", 8) => Sample::Grey,
        _ => return None,
    };
    Some((sample, depth))
}
