//! The colours that a logo is made of, and which of them is its background.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::colour::{Colour, DISTINCT};
use super::samples::{self, Sample};
use crate::bitmap::raster::Raster;
use crate::order::Order;

const MAX_COLOURS: usize = 48;

pub(in crate::bitmap) struct Palette {
    /// The background comes first.
    pub(super) colours: Vec<Colour>,
}

/// Like pixels, counted.
#[derive(Clone, Copy)]
struct Tally {
    colour: Colour,
    pixels: usize,
    /// Those with three others of their colour in a square.
    solid: usize,
    /// Those at the picture's edge.
    outer: usize,
}

impl Palette {
    /// `None` for a photograph, or a picture of one colour.
    pub fn of(rasters: &[Raster]) -> Option<Self> {
        let samples = samples::take(rasters);
        let mut tallies = tally(&samples);
        let background = tallies.remove(background(&tallies)).colour;
        let figure: usize = tallies.iter().map(|tally| tally.pixels).sum();
        let (solid, mut thin): (Vec<_>, Vec<_>) =
            tallies.into_iter().partition(|tally| tally.solid * 400 > figure);

        let mut colours = vec![background];
        colours.extend(solid.iter().map(|tally| tally.colour));
        // A colour that only thin lines have must be told from the mixtures along their edges.
        thin.order_by_key(|tally| Reverse(tally.colour.distance(background)));
        for Tally { colour, pixels, .. } in thin {
            let is_new = colours.iter().all(|&one| {
                colour.distance(one) >= 3 * DISTINCT
                    && !colours.iter().any(|&other| colour.is_between(one, other))
            });
            if colours.len() == 1 || (is_new && pixels * 100 > figure) {
                colours.push(colour);
            }
        }

        (colours.len() > 1 && samples::are_drawn(&samples, &colours)).then_some(Self { colours })
    }

    /// The index of the nearest colour.
    pub(super) fn nearest(&self, colour: Colour) -> u8 {
        let indices = 0..self.colours.len();
        let nearest = indices.min_by_key(|&index| {
            let known = self.colours[index];
            (known.distance(colour), known == Colour::Transparent)
        });
        nearest.unwrap_or(0) as u8
    }
}

/// Gathers the samples round their commonest colours. There is at least one.
fn tally(samples: &[Sample]) -> Vec<Tally> {
    let mut bins = BTreeMap::new();
    for sample in samples {
        let colour = sample.colour;
        let key = match colour {
            Colour::Transparent => u32::MAX,
            Colour::Opaque([r, g, b]) => u32::from_be_bytes([0, r >> 2, g >> 2, b >> 2]),
        };
        let bin = bins.entry(key).or_insert(Tally { colour, pixels: 0, solid: 0, outer: 0 });
        bin.pixels += 1;
        bin.solid += usize::from(sample.is_solid());
        bin.outer += usize::from(sample.is_outer());
    }
    let mut bins: Vec<_> = bins.into_values().collect();
    bins.order_by_key(|bin| Reverse((bin.solid, bin.pixels)));

    let mut tallies = Vec::<Tally>::new();
    for bin in bins {
        let has_room = tallies.len() < MAX_COLOURS || bin.colour == Colour::Transparent;
        match tallies.iter_mut().find(|tally| tally.colour.distance(bin.colour) < DISTINCT) {
            Some(tally) => {
                tally.pixels += bin.pixels;
                tally.solid += bin.solid;
                tally.outer += bin.outer;
            }
            None if has_room => tallies.push(bin),
            None => {}
        }
    }
    tallies
}

/// Transparent if more than a speck is, or else what has most of the picture's edge. White needs
/// less of it, since a logo that is cut close takes much of the edge itself.
fn background(tallies: &[Tally]) -> usize {
    let all: usize = tallies.iter().map(|tally| tally.pixels).sum();
    let claim = |tally: &Tally| match tally.colour {
        Colour::Transparent if 1000 * tally.pixels > all => usize::MAX,
        colour if colour.distance(Colour::WHITE) < DISTINCT => 3 * tally.outer,
        _ => tally.outer,
    };
    (0..tallies.len()).max_by_key(|&index| claim(&tallies[index])).unwrap_or(0)
}
