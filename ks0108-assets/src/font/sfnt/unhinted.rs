//! Fills an outline by how much of each pixel it covers.
//!
//! fontdue measures the coverage. It prepares every glyph of a font when it loads one, which
//! takes seconds in a macro, and it knows nothing of variable fonts. So it is handed a font of one
//! glyph: the outline that is already scaled, as a polygon.

use fontdue::{Font, FontSettings};

use super::contours::{self, Contour, Curve, ONE, Path, Point, Precision};
use crate::Error;
use crate::font::glyph::{Glyph, check_box};

const UNITS_PER_PIXEL: u16 = 64;
/// A curve is halved until its control points are this close to its chord.
const TOLERANCE: i64 = ONE as i64 / 64;

pub(super) fn fill(path: &Path, advance: i32, threshold: u8) -> Result<Glyph, Error> {
    let contours = contours::contours(path)?;
    if contours.is_empty() {
        return Ok(Glyph::blank(advance));
    }
    let [xs, ys] = [0, 1].map(|axis| {
        let (min, max) = contours::bounds(&contours, axis);
        0..(max - min) / ONE
    });
    check_box(&xs, &ys)?;

    let polygons: Vec<_> = contours.iter().map(polygon).collect();
    let font = one_glyph_font(&polygons).ok_or_else(|| Error::new("its outline is too complex"))?;
    let font = Font::from_bytes(font, FontSettings::default()).map_err(Error::new)?;
    let (size, coverage) = font.rasterize_indexed(0, 1.0);

    // The rim of the coverage may be too faint to be ink, so it does not count towards the limits.
    let is_ink = |x: usize, y: usize| coverage[y * size.width + x] >= threshold;
    let has_ink = |&y: &usize| (0..size.width).any(|x| is_ink(x, y));
    let first = (0..size.height).find(has_ink).unwrap_or(0);
    let end = (0..size.height).rfind(has_ink).map_or(0, |last| last + 1);
    let top = -(size.ymin + size.height as i32);
    Glyph::from_fn(
        advance,
        size.xmin..size.xmin + size.width as i32,
        top + first as i32..top + end as i32,
        |x, y| is_ink(x, first + y),
    )
}

fn polygon(contour: &Contour) -> Vec<[i16; 2]> {
    let mut points = Vec::new();
    for curve in contour {
        flatten(curve, &mut points);
    }
    let unit = ONE / i32::from(UNITS_PER_PIXEL);
    let to_units = |point: Point| point.map(|at| (at + unit / 2).div_euclid(unit) as i16);
    points.into_iter().map(to_units).collect()
}

fn flatten(curve: &Curve, points: &mut Vec<Point>) {
    let is_straight = |[a, b, c]: &[Point; 3]| {
        let bend = |axis: usize| i64::from(a[axis] - 2 * b[axis] + c[axis]).abs();
        bend(0).max(bend(1)) <= 2 * TOLERANCE
    };
    if curve.points().array_windows().all(is_straight) {
        points.push(curve.end());
    } else {
        for half in &curve.split(Precision::FINE) {
            flatten(half, points);
        }
    }
}

/// A TrueType file whose em is one pixel.
fn one_glyph_font(polygons: &[Vec<[i16; 2]>]) -> Option<Vec<u8>> {
    let glyf = glyf(polygons)?;
    let mut head = [0; 54];
    head[18..20].copy_from_slice(&UNITS_PER_PIXEL.to_be_bytes());
    head[51] = 1; // 32-bit offsets in `loca`
    let loca = [0, glyf.len() as u32].map(u32::to_be_bytes);
    let tables: [(&[u8; 4], &[u8]); 5] = [
        (b"glyf", &glyf),
        (b"head", &head),
        (b"hhea", &[0; 36]),
        (b"loca", loca.as_flattened()),
        (b"maxp", &[0, 0, 0x50, 0, 0, 1]), // version 0.5, one glyph
    ];
    let mut file = vec![0, 1, 0, 0, 0, tables.len() as u8, 0, 0, 0, 0, 0, 0];
    let mut offset = file.len() + 16 * tables.len();
    for (tag, table) in tables {
        file.extend(tag);
        let checksum_offset_length = [0, offset as u32, table.len() as u32];
        file.extend(checksum_offset_length.map(u32::to_be_bytes).as_flattened());
        offset += table.len();
    }
    for (_, table) in tables {
        file.extend(table);
    }
    Some(file)
}

fn glyf(polygons: &[Vec<[i16; 2]>]) -> Option<Vec<u8>> {
    const ON_CURVE: u8 = 1;
    let mut glyf = i16::try_from(polygons.len()).ok()?.to_be_bytes().to_vec();
    glyf.extend([0; 8]); // bounds, which fontdue works out itself
    let mut count = 0;
    for polygon in polygons {
        count += polygon.len();
        glyf.extend((u16::try_from(count).ok()? - 1).to_be_bytes());
    }
    glyf.extend([0; 2]); // no instructions
    glyf.resize(glyf.len() + count, ON_CURVE);
    for axis in [0, 1] {
        let mut previous = 0;
        for point in polygons.iter().flatten() {
            glyf.extend(point[axis].checked_sub(previous)?.to_be_bytes());
            previous = point[axis];
        }
    }
    Some(glyf)
}
