//! A logo as flat-coloured parts, each of which should stand out from those around it.

mod colour;
mod palette;
mod parts;
mod samples;

use std::cmp::Reverse;

use self::colour::Colour;
pub(super) use self::palette::Palette;
use self::parts::Part;
use super::HALF;
use super::geometry::Size;
use super::raster::Raster;
use super::shades::Shades;
use crate::Picture;
use crate::order::Order;

/// A part with fewer pixels of the result is a detail, which gets no outline and no warning.
const NOTABLE_AREA: usize = 9;

pub(super) struct Logo {
    size: Size,
    parts: Vec<Part>,
    /// The index of each pixel's part.
    owners: Vec<u32>,
    background: Colour,
    /// Whether each part is ink.
    inked: Vec<bool>,
}

impl Logo {
    /// A picture with more parts than fit in memory is looked at in less detail.
    pub fn new(raster: &Raster, palette: &Palette) -> Self {
        let Some((parts, owners)) = parts::split(raster, palette) else {
            let half = Size::new(raster.size.width.div_ceil(2), raster.size.height.div_ceil(2));
            return Self::new(&raster.sampled(half), palette);
        };
        let background = palette.colours[0];
        let inked = alternate(&parts, background);
        Self { size: raster.size, parts, owners, background, inked }
    }

    pub fn shades(&self) -> Shades {
        let values =
            self.owners.iter().map(|&part| if self.inked[part as usize] { 255 } else { 0 });
        Shades { size: self.size, values: values.collect() }
    }

    /// Draws a line between neighbours that came out alike, at the cost of the larger.
    pub fn separate(&self, picture: &Picture) -> Picture {
        let size = Size::new(picture.width(), picture.height());
        let is_notable = |part| self.is_notable(part, size) && self.is_thick(part, size);
        let is_notable: Vec<_> = self.parts.iter().map(is_notable).collect();
        let notable_at = |x: usize, y: usize| {
            let inside = x < size.width && y < size.height;
            let index = inside.then(|| self.owners[self.size.under((x, y), size)] as usize)?;
            let shows = picture.get(x, y) == self.inked[index];
            (shows && is_notable[index]).then_some(index)
        };
        let rank = |index: usize| {
            let part = &self.parts[index];
            (part.colour != self.background, part.area, index)
        };
        Picture::from_fn(size.width, size.height, |x, y| {
            let around = [(x.wrapping_sub(1), y), (x + 1, y), (x, y.wrapping_sub(1)), (x, y + 1)];
            let yields = notable_at(x, y).is_some_and(|own| {
                around.into_iter().filter_map(|(x, y)| notable_at(x, y)).any(|other| {
                    self.inked[own] == self.inked[other]
                        && self.parts[own].borders.contains_key(&other)
                        && rank(own) > rank(other)
                })
            });
            picture.get(x, y) != yields
        })
    }

    /// The colour of the largest part whose outline `shades` would hide for a fifth of its length
    /// or more, in a result of `size`.
    pub fn lost_in(&self, shades: &Shades, size: Size) -> Option<[u8; 3]> {
        let mut dark = vec![0; self.parts.len()];
        for (&part, point) in self.owners.iter().zip(self.size.points()) {
            let shade = shades.values[shades.size.under(point, self.size)];
            dark[part as usize] += usize::from(shade >= HALF);
        }
        let is_ink = |index: usize| 2 * dark[index] > self.parts[index].area;
        let lost = self.parts.iter().enumerate().filter(|&(index, part)| {
            let hides = |other: usize| {
                let neighbour = &self.parts[other];
                is_ink(other) == is_ink(index)
                    && (neighbour.area >= part.area || neighbour.colour == self.background)
            };
            let borders = || part.borders.iter();
            let hidden: usize = borders().filter(|it| hides(*it.0)).map(|it| it.1).sum();
            let outline = part.outer + borders().map(|it| it.1).sum::<usize>();
            let is_backdrop = part.colour == self.background && part.outer > 0;
            // A smoothed line is partly pale, and still shows.
            let is_even = self.is_thick(part, size) || [0, part.area].contains(&dark[index]);
            !is_backdrop && is_even && self.is_notable(part, size) && 5 * hidden >= outline
        });
        let opaque = lost.filter_map(|(_, part)| match part.colour {
            Colour::Opaque(rgb) => Some((part.area, rgb)),
            Colour::Transparent => None,
        });
        opaque.max().map(|(_, rgb)| rgb)
    }

    /// In a result of `size`.
    fn is_notable(&self, part: &Part, size: Size) -> bool {
        part.area.saturating_mul(size.area()) >= NOTABLE_AREA * self.size.area()
    }

    /// Whether it is more than a line, both here and in a result of `size`.
    fn is_thick(&self, part: &Part, size: Size) -> bool {
        // The area of a line of one pixel is half its outline.
        let outline: usize = part.borders.values().sum();
        8 * part.area * size.width.min(self.size.width) > 5 * outline * self.size.width
    }
}

/// Works inwards from the background, and makes each part ink unless it lies mostly in ink.
fn alternate(parts: &[Part], background: Colour) -> Vec<bool> {
    let is_paper = |part: &Part| {
        part.colour == Colour::Transparent || (part.colour == background && part.outer > 0)
    };
    let mut inked: Vec<_> = parts.iter().map(|part| is_paper(part).then_some(false)).collect();
    let is_outermost =
        |part: &Part| part.outer > 0 || part.borders.keys().any(|&other| is_paper(&parts[other]));
    let mut layer: Vec<_> = (0..parts.len()).filter(|&index| is_outermost(&parts[index])).collect();
    while !layer.is_empty() {
        layer.order_by_key(|&index| Reverse(parts[index].area));
        for index in std::mem::take(&mut layer) {
            if inked[index].is_some() {
                continue;
            }
            let part = &parts[index];
            let (mut blank, mut ink) = (part.outer, 0);
            for (&other, &length) in &part.borders {
                match inked[other] {
                    Some(true) => ink += length,
                    Some(false) => blank += length,
                    None => layer.push(other),
                }
            }
            inked[index] = Some(2 * blank >= ink);
        }
    }
    inked.into_iter().map(Option::unwrap_or_default).collect()
}

#[cfg(test)]
mod tests {
    use super::{Logo, Palette, Raster, Size};
    use crate::Picture;

    #[test]
    fn a_picture_of_too_many_parts_is_looked_at_in_less_detail() {
        let halves = Raster::from_picture(&Picture::from_fn(16, 16, |x, _| x < 8));
        let palette = Palette::of(&[halves]).unwrap();
        for (side, seen) in [(40, 40), (400, 200)] {
            let checks = Raster::from_picture(&Picture::from_fn(side, side, |x, y| x % 2 == y % 2));
            assert!(Logo::new(&checks, &palette).size == Size::new(seen, seen), "{side}");
        }
    }
}
