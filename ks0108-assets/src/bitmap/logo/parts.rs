//! Cuts a picture into its connected areas of one colour.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::colour::{Colour, DISTINCT};
use super::palette::Palette;
use crate::bitmap::geometry::Size;
use crate::bitmap::raster::Raster;

/// Each part, and each claim to a pixel on an edge, takes memory. No logo comes near these.
const MAX_PARTS: usize = 1 << 17;
const MAX_CLAIMS: usize = 1 << 21;

pub(super) struct Part {
    pub colour: Colour,
    pub area: usize,
    /// The length of its border with each other part.
    pub borders: BTreeMap<usize, usize>,
    /// The length of its border with the picture's edge.
    pub outer: usize,
}

/// The parts, and the index of each pixel's part, unless the picture is too intricate.
pub(super) fn split(raster: &Raster, palette: &Palette) -> Option<(Vec<Part>, Vec<u32>)> {
    let size = raster.size;
    let colours: Vec<_> = raster.pixels.iter().copied().map(Colour::of).collect();
    let labels = label(size, &colours, palette)?;
    let mut groups = Groups((0..size.area() as u32).collect());
    for_pairs(size, |a, b| {
        if labels[a] == labels[b] {
            groups.join(a, b);
        }
    });
    if (0..size.area()).filter(|&at| groups.first(at) == at).count() > MAX_PARTS {
        return None;
    }
    join_gradients(size, &colours, &mut groups);
    drop(colours);

    let mut parts = Vec::new();
    let mut owners = vec![0; size.area()];
    for (at, (x, y)) in size.points().enumerate() {
        let first = groups.first(at);
        if first == at {
            let colour = palette.colours[usize::from(labels[at])];
            owners[at] = parts.len() as u32;
            parts.push(Part { colour, area: 0, borders: BTreeMap::new(), outer: 0 });
        }
        owners[at] = owners[first];
        let part = &mut parts[owners[at] as usize];
        if labels[at] == 0 {
            // A gradient that passes through the background's colour is background.
            part.colour = palette.colours[0];
        }
        part.area += 1;
        part.outer += usize::from(x == 0 || y == 0 || x + 1 == size.width || y + 1 == size.height);
    }
    for_pairs(size, |a, b| {
        let (a, b) = (owners[a] as usize, owners[b] as usize);
        if a != b {
            *parts[a].borders.entry(b).or_default() += 1;
            *parts[b].borders.entry(a).or_default() += 1;
        }
    });
    Some((parts, owners))
}

/// Gives each pixel a colour of the palette. One on a smoothed edge joins the side that it is more
/// like: by its own colour it might be taken for a third part, as orange between red and yellow.
fn label(size: Size, colours: &[Colour], palette: &Palette) -> Option<Vec<u8>> {
    let width = size.width;
    let mut last = (palette.colours[0], 0);
    let pure = size.points().enumerate().map(|(at, (x, y))| {
        let colour = colours[at];
        let is_mixed = |step: usize| colour.is_between(colours[at - step], colours[at + step]);
        if (x > 0 && x + 1 < width && is_mixed(1))
            || (y > 0 && y + 1 < size.height && is_mixed(width))
        {
            return None;
        }
        if colour != last.0 {
            last = (colour, palette.nearest(colour));
        }
        Some(last.1)
    });
    let mut labels: Vec<_> = pure.collect();

    let claim = |at: usize, label: u8| {
        Reverse((colours[at].distance(palette.colours[usize::from(label)]), at, label))
    };
    let mut claims = BinaryHeap::new();
    for_pairs(size, |a, b| match (labels[a], labels[b]) {
        _ if claims.len() > MAX_CLAIMS => {}
        (Some(label), None) => claims.push(claim(b, label)),
        (None, Some(label)) => claims.push(claim(a, label)),
        _ => {}
    });
    while let Some(Reverse((_, at, label))) = claims.pop() {
        if claims.len() >= MAX_CLAIMS {
            return None;
        }
        if labels[at].is_none() {
            labels[at] = Some(label);
            let (x, y) = (at % width, at / width);
            let around = [(x.wrapping_sub(1), y), (x + 1, y), (x, y.wrapping_sub(1)), (x, y + 1)];
            for (x, y) in around {
                if x < width && y < size.height && labels[y * width + x].is_none() {
                    claims.push(claim(y * width + x, label));
                }
            }
        }
    }
    Some(labels.into_iter().map(Option::unwrap_or_default).collect())
}

/// The bands into which the palette cuts a gradient have no visible border, and are one part.
fn join_gradients(size: Size, colours: &[Colour], groups: &mut Groups) {
    let mut sharpness = BTreeMap::<_, i64>::new();
    for_pairs(size, |a, b| {
        let (one, other) = (groups.first(a), groups.first(b));
        if one != other {
            let step = colours[a].distance(colours[b]);
            let border = sharpness.entry((one.min(other), one.max(other))).or_default();
            *border += if step < DISTINCT / 3 { -1 } else { 1 };
        }
    });
    for ((one, other), _) in sharpness.into_iter().filter(|&(_, sharpness)| sharpness < 0) {
        groups.join(one, other);
    }
}

/// Visits the indices of every two pixels that share a side.
fn for_pairs(size: Size, mut visit: impl FnMut(usize, usize)) {
    for at in 0..size.area() {
        if at % size.width > 0 {
            visit(at - 1, at);
        }
        if at >= size.width {
            visit(at - size.width, at);
        }
    }
}

/// Disjoint sets of pixels. Each pixel names an earlier one of its set, or itself.
struct Groups(Vec<u32>);

impl Groups {
    fn first(&mut self, mut at: usize) -> usize {
        let earlier = &mut self.0[..];
        while earlier[at] as usize != at {
            earlier[at] = earlier[earlier[at] as usize];
            at = earlier[at] as usize;
        }
        at
    }

    fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.first(a), self.first(b));
        self.0[a.max(b)] = a.min(b) as u32;
    }
}
