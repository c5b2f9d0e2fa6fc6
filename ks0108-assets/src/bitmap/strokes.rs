//! Keeps the lines that scaling would lose, as lines of one pixel.

use super::geometry::Size;
use super::shades::Shades;
use crate::Picture;
use crate::order::Order;

/// The eight neighbours, clockwise from the one above.
const AROUND: [(isize, isize); 8] =
    [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

/// Adds to `picture` the thin lines of `shades`, of which it is a smaller copy: those of ink, and
/// the blank ones that cross solid ink.
pub(super) fn restore(picture: &Picture, shades: &Shades, threshold: u8) -> Picture {
    let (old, size) = (shades.size, Size::new(picture.width(), picture.height()));
    if old.width <= size.width {
        return picture.clone();
    }
    let ink = Picture::from_fn(old.width, old.height, |x, y| {
        shades.values[y * old.width + x] >= threshold
    });
    let blank = picture.inverted();
    let mut gaps = centre_lines(ink.inverted(), size);
    // Cutting anywhere else would eat the strokes of small lettering.
    for (point, gap) in size.points().zip(&mut gaps) {
        if *gap > 0 && around(&blank, point).count_ones() > 2 {
            *gap = 0;
        }
    }
    let lines = centre_lines(ink, size);
    // In a hatching both are thin, and the ink wins.
    let with_gaps = draw(blank, &gaps).inverted();
    draw(with_gaps, &lines)
}

/// For each pixel of a copy of `size`, how much of the middle of a thin line runs through it.
fn centre_lines(mut ink: Picture, size: Size) -> Vec<usize> {
    let old = Size::new(ink.width(), ink.height());
    let mut thin = thin_pixels(&ink, old.width.div_ceil(size.width));
    let point = |&at: &u32| (at as usize % old.width, at as usize / old.width);
    // Peeling from each side in turn leaves the middle.
    loop {
        let before = thin.len();
        for side in [0, 4, 2, 6] {
            let bare: Vec<_> =
                thin.iter().map(|at| !has_ink(&ink, point(at), AROUND[side])).collect();
            for (x, y) in thin.iter().zip(bare).filter(|it| it.1).map(|it| point(it.0)) {
                let around = around(&ink, (x, y));
                if around.count_ones() > 1 && is_dispensable(around) {
                    ink.set(x, y, false);
                }
            }
            thin.retain(|at| ink.get(point(at).0, point(at).1));
        }
        if thin.len() == before {
            break;
        }
    }
    let mut lengths = vec![0; size.area()];
    for at in &thin {
        lengths[size.under(point(at), old)] += 1;
    }
    lengths
}

/// The index of each pixel of ink that is in no solid square of this `side`. All of the largest
/// picture may be such, so an index is kept small.
fn thin_pixels(ink: &Picture, side: usize) -> Vec<u32> {
    let size = Size::new(ink.width(), ink.height());
    // The side of the largest solid square that ends at each pixel.
    let mut squares = vec![0u16; size.area()];
    let (width, side) = (size.width, side.min(u16::MAX.into()) as u16);
    for (at, (x, y)) in size.points().enumerate() {
        if ink.get(x, y) {
            let before = |back: usize| if x > 0 && y > 0 { squares[at - back] } else { 0 };
            squares[at] = (before(1).min(before(width)).min(before(width + 1)) + 1).min(side);
        }
    }
    // Backwards, how far each pixel still is from leaving a whole square.
    let mut thin = Vec::new();
    for at in (0..size.area()).rev() {
        let (x, y) = (at % width, at / width);
        if squares[at] < side {
            let (right, down) = (x + 1 < width, y + 1 < size.height);
            let after = |inside: bool, on: usize| if inside { squares[at + on] } else { 0 };
            let reach =
                after(right, 1).max(after(down, width)).max(after(right && down, width + 1));
            squares[at] = reach.saturating_sub(1);
        }
        if squares[at] == 0 && ink.get(x, y) {
            thin.push(at as u32);
        }
    }
    thin
}

/// Inks each pixel that a line runs through, but for those that would only thicken it.
fn draw(mut picture: Picture, lengths: &[usize]) -> Picture {
    let size = Size::new(picture.width(), picture.height());
    let mut added: Vec<_> = lengths.iter().copied().zip(size.points()).collect();
    added.retain(|&(length, (x, y))| length > 0 && !picture.get(x, y));
    added.order_by(Ord::cmp);
    for &(_, (x, y)) in &added {
        picture.set(x, y, true);
    }
    for (_, (x, y)) in added {
        let around = around(&picture, (x, y));
        let runs = |sides: [usize; 2]| {
            sides.map(|side| AROUND[side]).into_iter().any(|(right, down)| {
                (1..=2).all(|far| has_ink(&picture, (x, y), (far * right, far * down)))
            })
        };
        let is_step = around & 0b0001_0001 != 0 && around & 0b0100_0100 != 0;
        let is_junction = runs([0, 4]) && runs([2, 6]);
        if (is_step || around.count_ones() > 2) && !is_junction && is_dispensable(around) {
            picture.set(x, y, false);
        }
    }
    picture
}

fn has_ink(picture: &Picture, (x, y): (usize, usize), (right, down): (isize, isize)) -> bool {
    picture.get(x.wrapping_add_signed(right), y.wrapping_add_signed(down))
}

/// A bit for each of [`AROUND`] that is ink.
fn around(picture: &Picture, point: (usize, usize)) -> u8 {
    (0..8).fold(0, |bits, bit| bits | u8::from(has_ink(picture, point, AROUND[bit])) << bit)
}

/// Whether a pixel with these neighbours can go without cutting a line or opening a hole: Yokoi's
/// connectivity number is one.
fn is_dispensable(around: u8) -> bool {
    let starts = !around & (around.rotate_right(1) | around.rotate_right(2));
    (starts & 0b0101_0101).count_ones() == 1
}
