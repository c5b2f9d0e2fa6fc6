//! Looks at a picture here and there, and tells a drawing from a photograph.

use super::colour::{Colour, DISTINCT, NOISE};
use crate::bitmap::geometry::Size;
use crate::bitmap::raster::Raster;

/// About this many pixels are looked at, over all frames.
const SAMPLES: usize = 160 * 160;
/// How far from an edge a JPEG has ripples.
const RIPPLES: isize = 5;

/// A pixel in its surroundings.
pub(super) struct Sample<'a> {
    pub colour: Colour,
    raster: &'a Raster,
    x: usize,
    y: usize,
}

/// On an even grid that includes the edges.
pub(super) fn take(rasters: &[Raster]) -> Vec<Sample<'_>> {
    let side = (SAMPLES / rasters.len()).isqrt().max(2);
    let spread = |length: usize| {
        let count = length.min(side);
        (0..count).map(move |index| index * (length - 1) / (count - 1).max(1))
    };
    let mut samples = Vec::new();
    for raster in rasters {
        for y in spread(raster.size.height) {
            samples.extend(spread(raster.size.width).map(|x| {
                let colour = Colour::of(raster.pixels[y * raster.size.width + x]);
                Sample { colour, raster, x, y }
            }));
        }
    }
    samples
}

impl Sample<'_> {
    pub fn is_outer(&self) -> bool {
        let Size { width, height } = self.raster.size;
        self.x == 0 || self.y == 0 || self.x == width - 1 || self.y == height - 1
    }

    /// Whether it is the corner of a square of one colour.
    pub fn is_solid(&self) -> bool {
        self.change(1, 0).max(self.change(0, 1)).max(self.change(1, 1)) <= NOISE / 2
    }

    /// To the left, right, top and bottom.
    fn changes(&self, steps: isize) -> [u8; 4] {
        [(-steps, 0), (steps, 0), (0, -steps), (0, steps)].map(|(x, y)| self.change(x, y))
    }

    /// How much the colour differs some steps away. In a large picture a step is several pixels:
    /// from close enough, a photograph is smooth too.
    fn change(&self, right: isize, down: isize) -> u8 {
        let Size { width, height } = self.raster.size;
        let step = (width.min(height) / 400).max(1) as isize;
        let x = self.x.saturating_add_signed(right * step).min(width - 1);
        let y = self.y.saturating_add_signed(down * step).min(height - 1);
        self.colour.distance(Colour::of(self.raster.pixels[y * width + x]))
    }
}

/// Whether all but the background, which is the first of `colours`, is nearly all those colours, or
/// else even gradients with sharp edges. A photograph has grain, or no sharp edge.
pub(super) fn are_drawn(samples: &[Sample], colours: &[Colour]) -> bool {
    let is_figure = |sample: &&Sample| sample.colour.distance(colours[0]) > NOISE;
    let outer = || samples.iter().filter(|sample| sample.is_outer());
    let is_on_plain_paper = colours[0] != Colour::Transparent
        && 4 * outer().filter(is_figure).count() < outer().count();
    let is_sharp = |changes: [u8; 4]| changes.iter().any(|&change| change >= 2 * DISTINCT);

    let (mut figure, mut edges, mut shaded, mut grainy) = (0, 0, 0, 0);
    for sample in samples.iter().filter(is_figure) {
        figure += 1;
        let is_within = |most: u8| colours.iter().any(|it| it.distance(sample.colour) <= most);
        let is_ripple =
            || is_on_plain_paper && is_within(DISTINCT) && is_sharp(sample.changes(RIPPLES));
        let changes @ [left, right, up, down] = sample.changes(1);
        if is_sharp(changes) {
            edges += 1;
        } else if !is_within(NOISE) && !is_ripple() {
            shaded += 1;
            grainy += usize::from(left.abs_diff(right).max(up.abs_diff(down)) > 1);
        }
    }
    let percent = |count: usize| 100 * count / figure.max(1);
    percent(shaded) < 15 || (percent(grainy) < 20 && percent(edges) > 0)
}
