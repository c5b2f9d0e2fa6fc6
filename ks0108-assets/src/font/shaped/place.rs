//! Moves shaped glyphs onto whole pixels.
//!
//! Plain rounding would open joins and push marks into their letters. Each glyph may go to any pixel
//! within one of its true place, and takes that at which it meets its neighbours as it was designed to.

use std::ops::RangeInclusive;

use super::ink::{are_joined, bridge, contacts, moved};
use super::layout::{Piece, Placement};
use super::options::Direction;
use super::shaper::Shaped;
use crate::font::glyph::Glyph;

// What faults cost, where a pixel of uneven spacing costs 1.
const OPEN_JOIN: f32 = 3.0;
const TOUCHING_LETTERS: f32 = 4.0;
const OVERLAPPING_BITMAPS: f32 = 100.0;
const MERGED_MARK: f32 = 8.0;
const PIXEL_OFF: f32 = 0.3;

/// How many glyphs to either side a mark may meet.
const NEIGHBOURS: usize = 4;

struct Item<'a> {
    shaped: &'a Shaped,
    /// Its true place.
    exact: [f32; 2],
    at: Option<[i32; 2]>,
}

impl Item<'_> {
    fn is_mark(&self) -> bool {
        self.shaped.advance == 0.0
    }

    fn ink(&self, at: [i32; 2]) -> Glyph {
        moved(&self.shaped.drawing.glyph, at)
    }

    fn placed_ink(&self) -> Option<Glyph> {
        self.at.map(|at| self.ink(at))
    }

    fn in_column(&self, x: i32) -> [i32; 2] {
        [x, self.exact[1].round() as i32]
    }

    fn places(&self) -> impl Iterator<Item = [i32; 2]> + use<> {
        let [xs, ys] = self.exact.map(within_a_pixel);
        xs.flat_map(move |x| ys.clone().map(move |y| [x, y]))
    }

    /// Whether the outlines meet.
    fn meets(&self, other: &Self) -> bool {
        let (own, others) = (&self.shaped.drawing, &other.shaped.drawing);
        let apart =
            [0, 1].map(|axis| ((other.exact[axis] - self.exact[axis]) * own.zoom).round() as i32);
        let both = own.large.as_ref().zip(others.large.as_ref());
        self.shaped.face == other.shaped.face
            && both.is_some_and(|(a, b)| contacts(a, &moved(b, apart)) > 0)
    }

    fn joins(&self, next: &Self) -> bool {
        self.shaped.may_join && self.meets(next)
    }
}

/// `glyphs` run from left to right.
pub(super) fn place(glyphs: &[Shaped]) -> Piece {
    let (mut items, mut pen) = (Vec::new(), 0.0);
    for shaped in glyphs {
        items.push(Item { shaped, exact: [pen + shaped.offset[0], shaped.offset[1]], at: None });
        pen += shaped.advance;
    }
    let (marks, letters): (Vec<_>, Vec<_>) = (0..items.len()).partition(|&it| items[it].is_mark());
    let columns = choose_columns(&items, &letters);
    for (&index, x) in letters.iter().zip(columns) {
        items[index].at = Some(items[index].in_column(x));
    }
    // A mark comes after what it stands on, in the order of the text.
    let (forwards, backwards): (Vec<usize>, Vec<_>) =
        marks.iter().partition(|&&index| glyphs[index].direction == Direction::LeftToRight);
    let marks: Vec<_> = forwards.into_iter().chain(backwards.into_iter().rev()).collect();
    for (order, &index) in marks.iter().enumerate() {
        let stacked = marks.get(order + 1).filter(|next| next.abs_diff(index) == 1);
        // It must leave room for a mark on top of it.
        let places = mark_places(&items, &letters, index).into_iter().map(|(at, cost)| {
            items[index].at = Some(at);
            let next = stacked.and_then(|&next| cheapest(mark_places(&items, &letters, next)));
            (at, cost + next.map_or(0.0, |(_, cost)| cost))
        });
        items[index].at = cheapest(places).map(|(at, _)| at);
    }

    let bridges = letters.windows(2).filter_map(|pair| {
        let (left, right) = (&items[pair[0]], &items[pair[1]]);
        let (a, b) = (left.placed_ink()?, right.placed_ink()?);
        (!are_joined(&a, &b) && left.joins(right)).then(|| bridge(&a, &b))?
    });
    let ink = items.iter().filter_map(Item::placed_ink).chain(bridges);
    let end = letters.last().and_then(|&index| {
        let Item { shaped, at, .. } = items[index];
        Some(at?[0] + (shaped.advance + shaped.hinting - shaped.offset[0]).round() as i32)
    });
    let placements = items.iter().filter_map(|Item { shaped, at, .. }| {
        at.map(|[x, y]| Placement { font: shaped.face, glyph: shaped.id.to_u32(), x, y })
    });
    Piece::new(ink.collect(), end.unwrap_or(0), placements.collect())
}

fn within_a_pixel(exact: f32) -> RangeInclusive<i32> {
    (exact - 1.0).ceil() as i32..=(exact + 1.0).floor() as i32
}

/// The columns that cost least over the whole line.
fn choose_columns(items: &[Item], letters: &[usize]) -> Vec<i32> {
    /// The cheapest way to put a letter in a column.
    struct Way {
        x: i32,
        cost: f32,
        /// Among the ways of the letter before.
        after: usize,
    }
    let Some(first) = letters.first().map(|&index| &items[index]) else { return Vec::new() };
    let mut ways = vec![vec![Way { x: first.exact[0].round() as i32, cost: 0.0, after: 0 }]];
    for (index, pair) in letters.windows(2).enumerate() {
        let (left, right) = (&items[pair[0]], &items[pair[1]]);
        let cost = spacing_cost(left, &items[pair[0] + 1..pair[1]], right);
        let best = |x| {
            let off = PIXEL_OFF * (x as f32 - right.exact[0]).abs();
            let all = ways[index].iter().enumerate();
            all.map(|(after, way)| Way { x, cost: way.cost + off + cost(way.x, x), after })
                .min_by(|a, b| a.cost.total_cmp(&b.cost))
        };
        ways.push(within_a_pixel(right.exact[0]).filter_map(best).collect());
    }
    let last = ways[ways.len() - 1].iter().enumerate().min_by(|a, b| a.1.cost.total_cmp(&b.1.cost));
    let mut chosen = last.map_or(0, |(index, _)| index);
    let mut columns = vec![0; ways.len()];
    for (column, ways) in columns.iter_mut().zip(&ways).rev() {
        (*column, chosen) = (ways[chosen].x, ways[chosen].after);
    }
    columns
}

/// The cost of two letters' columns. The `marks` that come between them need room too.
fn spacing_cost(left: &Item, marks: &[Item], right: &Item) -> impl Fn(i32, i32) -> f32 {
    let even = right.exact[0] - left.exact[0] + left.shaped.hinting;
    let joins = left.joins(right);
    let is_bitmap = left.shaped.drawing.large.is_none();
    move |left_x, right_x| {
        // Bitmaps that were drawn to touch must not be pushed into each other to open other gaps.
        let is_squeezed = is_bitmap && (right_x - left_x) < even as i32;
        let (a, b) = (left.ink(left.in_column(left_x)), right.ink(right.in_column(right_x)));
        let fault = match joins {
            true if !are_joined(&a, &b) => OPEN_JOIN,
            false if is_squeezed && a.right() > b.left => OVERLAPPING_BITMAPS,
            false if contacts(&a, &b) > 0 => TOUCHING_LETTERS,
            _ => 0.0,
        };
        let has_no_room = |mark: &&Item| {
            let mut apart = vec![(left, &a), (right, &b)];
            apart.retain(|(letter, _)| !letter.meets(mark));
            mark.places().all(|at| apart.iter().any(|(_, ink)| contacts(ink, &mark.ink(at)) > 0))
        };
        let merged = MERGED_MARK * marks.iter().filter(has_no_room).count() as f32;
        fault + merged + ((right_x - left_x) as f32 - even).powi(2)
    }
}

fn cheapest(places: impl IntoIterator<Item = ([i32; 2], f32)>) -> Option<([i32; 2], f32)> {
    places.into_iter().min_by(|a, b| a.1.total_cmp(&b.1))
}

/// Where a mark may go, and at what cost among the glyphs that are placed.
fn mark_places(items: &[Item], letters: &[usize], index: usize) -> Vec<([i32; 2], f32)> {
    let mark = &items[index];
    let (before, after) = letters.split_at(letters.partition_point(|&letter| letter < index));
    let base = match mark.shaped.direction {
        Direction::LeftToRight => before.last(),
        Direction::RightToLeft => after.first(),
    };
    let base = base.map(|&letter| &items[letter]);
    let shift = base.and_then(|base| Some(base.at?[0] as f32 - base.exact[0])).unwrap_or(0.0);
    let near = &items[index.saturating_sub(NEIGHBOURS)..items.len().min(index + NEIGHBOURS + 1)];
    let near: Vec<_> =
        near.iter().filter_map(|it| Some((it.placed_ink()?, it.meets(mark)))).collect();
    let cost = |[x, y]: [i32; 2]| {
        let ink = mark.ink([x, y]);
        let faults = near.iter().map(|(other, meets)| match (contacts(other, &ink), meets) {
            (0, true) => OPEN_JOIN,
            (count @ 1.., false) => MERGED_MARK + count as f32,
            _ => 0.0,
        });
        let off = (x as f32 - mark.exact[0] - shift).powi(2) + (y as f32 - mark.exact[1]).powi(2);
        faults.sum::<f32>() + off
    };
    mark.places().map(|at| (at, cost(at))).collect()
}
