//! The `tImage` of lcd-image-converter. A comment at the head of the file gives the directions in
//! which the picture was scanned, but not whether that was in bands, nor the order of the bits.

use super::super::Notes;
use super::super::notes::SpareBits;
use super::descriptor::Descriptor;
use super::looks::Looks;
use crate::bitmap::geometry::Size;
use crate::c_source::CSource;
use crate::order::Order;
use crate::{Error, Options, Picture};

/// How the pixels of the lines, which are rows or columns, fill the values.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Filling {
    /// Each line starts a value.
    Lines,
    /// A line goes on in the value where the last one ended.
    Unbroken,
    /// One value's worth of every line, and then the next.
    Bands,
}

#[derive(Clone, Copy)]
struct Scan {
    size: Size,
    bits: usize,
    is_by_columns: bool,
    starts_at_last_line: bool,
    is_backward: bool,
    filling: Filling,
    is_low_bit_first: bool,
}

pub(super) fn recognises(descriptor: Descriptor) -> bool {
    descriptor.own.has_word("tImage")
}

pub(super) fn decode(
    descriptor: Descriptor,
    size: Size,
    source: &CSource,
    options: &Options,
    notes: &mut Notes,
) -> Result<Picture, Error> {
    let setting = |name| setting(descriptor, source, name);
    if setting("RLE compression enabled:") == Some("yes") {
        return Err(descriptor.refuse("it is compressed; start from its image file"));
    }
    if setting("bits per pixel:").is_some_and(|bits| bits != "1") {
        return Err(descriptor.refuse("it has colours or greys; start from its image file"));
    }
    let is_long = descriptor.pixels.has_word("uint32_t");
    let bits = if is_long { 32 } else { super::value_bits(descriptor.pixels) };
    let values = descriptor.pixels.elements(bits as u32)?;
    let direction = setting("main scan direction:").unwrap_or("top_to_bottom");
    let usual = Scan {
        size,
        bits,
        is_by_columns: matches!(direction, "left_to_right" | "right_to_left"),
        starts_at_last_line: matches!(direction, "bottom_to_top" | "right_to_left"),
        is_backward: setting("line scan direction:") == Some("backward"),
        filling: Filling::Lines,
        is_low_bit_first: false,
    };
    let fillings = match setting("split to rows:") {
        Some("yes") => &[Filling::Lines, Filling::Bands][..],
        Some(_) => &[Filling::Unbroken, Filling::Bands],
        None => &[Filling::Lines, Filling::Unbroken, Filling::Bands],
    };

    let scans = [false, true].into_iter().flat_map(|is_low_bit_first| {
        fillings.iter().map(move |&filling| Scan { filling, is_low_bit_first, ..usual })
    });
    let mut scans: Vec<_> = scans.filter(|scan| scan.length() == values.len()).collect();
    let is_even = |scan: &Scan| scan.spare(&values).are_even();
    if scans.iter().any(is_even) {
        scans.retain(is_even);
    }
    let mut readings: Vec<(Scan, Picture, Looks)> = Vec::new();
    for scan in scans {
        let picture = scan.unpack(&values);
        if readings.iter().all(|(_, known, _)| *known != picture) {
            let looks = Looks::of(&picture);
            readings.push((scan, picture, looks));
        }
    }
    let Some(&(_, _, first)) = readings.first() else {
        let (expected, name, found) = (usual.length(), descriptor.pixels.name, values.len());
        let cause = format!("{size} pixels take {expected} values, but `{name}` has {found}");
        return Err(descriptor.refuse(cause));
    };
    // Rows with the high bit first are the program's default. Whoever scans by columns has a
    // display that wants bands, as often as not.
    if usual.is_by_columns || readings.iter().any(|(.., looks)| looks.beats(first)) {
        readings.order_by_key(|(.., looks)| looks.roughness);
        let is_plain = readings[1..].iter().all(|it| readings[0].2.plainly_beats(it.2));
        if !is_plain && options.get("size").is_none() {
            notes.warn(format!(
                "the file does not say the order of its bits; give `size = [{}, {}]` to keep this \
                 result, or name its `layout`",
                size.width, size.height
            ));
        }
    }
    let (scan, picture, _) = readings.swap_remove(0);
    notes.spare_bits(scan.spare(&values), size);
    Ok(picture)
}

/// The word after `name`, in the last comment before the struct that has it.
fn setting<'a>(descriptor: Descriptor, source: &CSource<'a>, name: &str) -> Option<&'a str> {
    let before = source.comments.iter().rev().filter(|it| it.line <= *descriptor.own.lines.start());
    before.filter_map(|comment| comment.text.split_once(name)?.1.split_whitespace().next()).next()
}

impl Scan {
    /// How many lines there are, and the pixels in each.
    fn lines(self) -> (usize, usize) {
        let Size { width, height } = self.size;
        if self.is_by_columns { (width, height) } else { (height, width) }
    }

    /// How many values the picture takes.
    fn length(self) -> usize {
        let (lines, pixels) = self.lines();
        match self.filling {
            Filling::Unbroken => (lines * pixels).div_ceil(self.bits),
            Filling::Lines | Filling::Bands => lines * pixels.div_ceil(self.bits),
        }
    }

    fn unpack(self, values: &[u32]) -> Picture {
        let mut picture = Picture::new(self.size.width, self.size.height);
        for (point, bit) in self.bits(values) {
            point.into_iter().for_each(|(x, y)| picture.set(x, y, bit));
        }
        picture
    }

    fn spare(self, values: &[u32]) -> SpareBits {
        SpareBits::count(
            self.bits(values).filter_map(|(point, bit)| point.is_none().then_some(bit)),
        )
    }

    /// Each bit with its pixel, if it has one.
    fn bits(self, values: &[u32]) -> impl Iterator<Item = (Option<(usize, usize)>, bool)> {
        (0..values.len() * self.bits).map(move |at| {
            let place = at % self.bits;
            let shift = if self.is_low_bit_first { place } else { self.bits - 1 - place };
            (self.point(at), values[at / self.bits] >> shift & 1 == 1)
        })
    }

    fn point(self, at: usize) -> Option<(usize, usize)> {
        let (lines, pixels) = self.lines();
        let (value, padded) = (at / self.bits, pixels.next_multiple_of(self.bits));
        let (line, pixel) = match self.filling {
            Filling::Lines => (at / padded, at % padded),
            Filling::Unbroken => (at / pixels, at % pixels),
            Filling::Bands => (value % lines, value / lines * self.bits + at % self.bits),
        };
        if line >= lines || pixel >= pixels {
            return None;
        }
        let line = if self.starts_at_last_line { lines - 1 - line } else { line };
        let pixel = if self.is_backward { pixels - 1 - pixel } else { pixel };
        Some(if self.is_by_columns { (line, pixel) } else { (pixel, line) })
    }
}
