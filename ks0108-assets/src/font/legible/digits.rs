//! Which digit some pixels read as. A wrong letter is seen to be wrong, and a wrong digit is not.
//!
//! The pixels are compared with the font's designs of all ten, by what the eye tells digits by.

use super::Designs;
use super::outline::{Outline, X, Y};
use super::plain_digits;
use super::topology::Topology;
use crate::font::glyph::Glyph;

/// By how much a digit must be nearer to its own design than to any other.
const CLEAR: f32 = 0.5;
/// Or by what share of the distance between the two designs, if they are much alike.
const CLEAR_SHARE: f32 = 0.42;
/// The rows in which a design is drawn to be measured.
const DESIGN_ROWS: usize = 64;

// The weights of the traits.
const OPENING: f32 = 0.8;
const WAIST: f32 = 0.6;
const HOLE: f32 = 0.7;
const SECOND_HOLE: f32 = 0.4;
const SHADES: f32 = 0.9;

/// The upper and the lower half, as shares of the height, in which openings are sought.
type Halves = [(f32, f32); 2];
const HALVES: Halves = [(0.0, 0.45), (0.55, 1.0)];
/// A few rows cannot put an opening just where the design has it, so a design allows anything
/// between what these two give.
const NARROW_HALVES: Halves = [(0.2, 0.4), (0.6, 0.8)];
const WIDE_HALVES: Halves = [(0.05, 0.5), (0.5, 0.95)];

pub(in crate::font) struct Digits(Vec<Digit>);

struct Digit {
    character: char,
    least: Vec<f32>,
    most: Vec<f32>,
}

impl Digits {
    pub fn new(designs: &impl Designs) -> Self {
        let digit = |character| {
            let (large, holes) = enlarged(&designs.design(character)?.outline)?;
            let [least, most] = [NARROW_HALVES, WIDE_HALVES].map(|it| traits(&large, holes, it));
            Some(Digit { character, least, most })
        };
        Self(('0'..='9').filter_map(digit).collect())
    }

    /// The other digit that the glyph of `digit` may be taken for.
    pub fn misreading(&self, digit: char, glyph: &Glyph) -> Option<char> {
        let own = self.0.iter().find(|it| it.character == digit).filter(|_| !glyph.is_blank())?;
        let traits = traits(glyph, Topology::of_glyph(glyph).holes, HALVES);
        let lead = |other: &Digit, traits: &[f32]| other.distance(traits) - own.distance(traits);
        let is_too_near = |other: &&Digit| {
            let designed = lead(other, &own.least).min(lead(other, &own.most));
            lead(other, &traits) < CLEAR.min(designed * CLEAR_SHARE)
        };
        let rivals = self.0.iter().filter(|it| it.character != digit).filter(is_too_near);
        let nearest = rivals.min_by(|a, b| a.distance(&traits).total_cmp(&b.distance(&traits)));
        // A plain form is read rightly, however unlike the design it is.
        nearest.map(|rival| rival.character).filter(|_| !plain_digits::is_one(digit, glyph))
    }
}

impl Digit {
    fn distance(&self, traits: &[f32]) -> f32 {
        let outside = |n: usize| (self.least[n] - traits[n]).max(traits[n] - self.most[n]).max(0.0);
        (0..traits.len()).map(|n| outside(n).powi(2)).sum()
    }
}

/// With the number of its holes, which leaves out the specks in a sharp notch.
fn enlarged(outline: &Outline) -> Option<(Glyph, usize)> {
    let [xs, ys] = [X, Y].map(|axis| outline.bounds(axis));
    if outline.is_blank() || !(0.01..2.0).contains(&(xs.len() / ys.len())) {
        return None;
    }
    let step = ys.len() / DESIGN_ROWS as f32;
    let mut columns = vec![0; (xs.len() / step) as usize + 2];
    let rows = outline.scan(X, ys.from + step / 2.0, step, DESIGN_ROWS);
    for (y, spans) in rows.iter().enumerate() {
        for span in spans {
            let [from, to] = [span.from, span.to].map(|x| ((x - xs.from) / step).round() as usize);
            for column in columns.iter_mut().take(to.max(from + 1)).skip(from) {
                *column |= 1 << (DESIGN_ROWS - 1 - y);
            }
        }
    }
    let glyph = Glyph::from_columns(0, 0, 0, &columns);
    (!glyph.is_blank()).then(|| (glyph, Topology::of_lines(&rows, step).holes))
}

/// Where it is open to each side, whether each side has a waist, its holes, and its shades.
fn traits(glyph: &Glyph, holes: usize, halves: Halves) -> Vec<f32> {
    let (width, height) = (glyph.width() as f32, glyph.height as f32);
    let within = |(from, to): (f32, f32)| {
        (0..glyph.height as usize)
            .filter(move |&y| (from..=to).contains(&((y as f32 + 0.5) / height)))
    };
    let mut traits = Vec::new();
    let mirrored: Vec<_> = glyph.columns.iter().rev().copied().collect();
    for columns in [&glyph.columns, &mirrored] {
        let inset = |y| columns.iter().position(|column| column >> y & 1 == 1);
        let insets: Vec<_> =
            (0..glyph.height).map(|y| inset(y).map_or(1.0, |x| x as f32 / width)).collect();
        let deepest = |half| within(half).map(|y| insets[y]).fold(0.0, f32::max);
        // A round corner or a waist is no opening: that reaches the middle.
        traits.extend(halves.map(|half| OPENING * ramp(deepest(half), 0.25, 0.6)));
        let outermost = |rows: &[f32]| rows.iter().copied().fold(1.0, f32::min);
        let dent = |y: usize| insets[y] - outermost(&insets[..=y]).max(outermost(&insets[y..]));
        traits.push(WAIST * ramp(within((0.25, 0.75)).map(dent).fold(0.0, f32::max), 0.0, 0.12));
    }
    let rows = if holes > 0 { enclosed_rows(glyph) } else { 0 };
    let top = rows.trailing_zeros() as f32 / height;
    let bottom = (u128::BITS - rows.leading_zeros()) as f32 / height;
    traits.extend([
        HOLE * ramp(top, 0.5, 0.15),
        HOLE * ramp(bottom, 0.5, 0.85),
        HOLE * f32::from(holes > 0),
        SECOND_HOLE * f32::from(holes > 1),
    ]);
    traits.extend(shades(glyph).map(|shade| SHADES * shade));
    traits
}

/// From 0 at `from` to 1 at `to`, and level beyond them.
fn ramp(value: f32, from: f32, to: f32) -> f32 {
    ((value - from) / (to - from)).clamp(0.0, 1.0)
}

/// A bit for each row that has a pixel of a hole.
fn enclosed_rows(glyph: &Glyph) -> u128 {
    let all = u128::MAX >> (u128::BITS - glyph.height as u32);
    let mut enclosed: Vec<_> = glyph.columns.iter().map(|column| all & !column).collect();
    loop {
        let before = enclosed.clone();
        for x in 0..enclosed.len() {
            let held = |x: usize| enclosed.get(x).map_or(0, |blank| blank | glyph.columns[x]);
            enclosed[x] &= held(x.wrapping_sub(1)) & held(x + 1) & held(x) << 1 & held(x) >> 1;
        }
        if enclosed == before {
            return enclosed.iter().fold(0, |rows, column| rows | column);
        }
    }
}

/// How much more ink than the mean each of 3 by 5 zones has, scaled to a length of 1.
fn shades(glyph: &Glyph) -> [f32; 15] {
    let (width, height) = (glyph.width() as f32, glyph.height as f32);
    let ink_above = |column: u128, y: f32| {
        let below = column.unbounded_shr(y as u32);
        (column.count_ones() - below.count_ones()) as f32 + y.fract() * (below & 1) as f32
    };
    let zones: [f32; 15] = std::array::from_fn(|zone| {
        let [left, right] = [0, 1].map(|end| (zone % 3 + end) as f32 * width / 3.0);
        let [top, bottom] = [0, 1].map(|end| (zone / 3 + end) as f32 * height / 5.0);
        let columns = glyph.columns.iter().enumerate().take(right as usize + 1).skip(left as usize);
        let ink = columns.map(|(x, &column)| {
            let share = (right.min(x as f32 + 1.0) - left.max(x as f32)).max(0.0);
            share * (ink_above(column, bottom) - ink_above(column, top))
        });
        ink.sum()
    });
    let mean = zones.iter().sum::<f32>() / 15.0;
    let length = zones.iter().map(|zone| (zone - mean).powi(2)).sum::<f32>().sqrt();
    zones.map(|zone| (zone - mean) / length.max(0.01))
}
