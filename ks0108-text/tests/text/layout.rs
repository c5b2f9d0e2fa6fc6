//! Dividing a rectangle.

use fastrand::Rng;
use ks0108_text::layout::Length::{self, Pixels, Rest};
use ks0108_text::layout::{split_columns, split_rows};

use crate::common::area;

/// Deals the pixels out one at a time: to the fixed parts in order, and then round the others.
fn dealt(mut pixels: u32, lengths: [Length; 5]) -> [u32; 5] {
    let mut hands = [0; 5];
    for (hand, length) in hands.iter_mut().zip(lengths) {
        while pixels > 0 && matches!(length, Pixels(wanted) if *hand < wanted) {
            (*hand, pixels) = (*hand + 1, pixels - 1);
        }
    }
    let sharers: Vec<_> = (0..5).filter(|index| lengths[*index] == Rest).collect();
    sharers.iter().cycle().take(pixels as usize).for_each(|index| hands[*index] += 1);
    hands
}

#[test]
fn parts_follow_each_other_and_share_the_rest() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..2_000 {
        let lengths = [(); 5].map(|()| if rng.bool() { Rest } else { Pixels(rng.u32(..50)) });
        let (mut start, total) = (rng.i32(-20..20), rng.u32(..130));
        let columns = split_columns(area(start, 3, total, 7), lengths);
        let rows = split_rows(area(3, start, 7, total), lengths);
        for (index, length) in dealt(total, lengths).into_iter().enumerate() {
            assert_eq!(columns[index], area(start, 3, length, 7), "{lengths:?} of {total}");
            assert_eq!(rows[index], area(3, start, 7, length), "{lengths:?} of {total}");
            start += length as i32;
        }
    }
}

#[test]
fn extreme_lengths_do_not_overflow() {
    let (most, end) = (u32::MAX, i32::MAX);
    assert_eq!(
        split_columns(area(0, 0, most, 1), [Pixels(most), Rest, Pixels(most)]),
        [area(0, 0, most, 1), area(end, 0, 0, 1), area(end, 0, 0, 1)]
    );
    assert_eq!(split_rows(area(0, 0, 1, 1), []), []);
}
