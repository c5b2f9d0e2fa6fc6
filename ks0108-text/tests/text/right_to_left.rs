//! Right-to-left text loses its end, which is at the left, and runs to the right.

use std::sync::LazyLock;

use ks0108_sim::Screen;
use ks0108_text::{Align, Label, ShapedText, include_text};

use crate::common::area;
use crate::fonts::FIXED;
use crate::lines::{NO_VALUE, PADDING, glass, menu_row, placed, written};
use crate::typeface::Typeface;

static WITH_HEBREW: LazyLock<Typeface> =
    LazyLock::new(|| Typeface::parse(include_str!("../../../fonts/5x8.bdf")));
static HEBREW: ShapedText = include_text!("../fonts/5x8.bdf", text = "אבגדהוזחטיכלמנסעפצקרשת");
/// From left to right. Each cell is 5 columns wide.
const AS_SEEN: &str = "תשרקצפעסנמלכיטחזוהדגבא";

/// Where the first ink of a screen is, from the left.
fn first_ink(screen: &Screen) -> usize {
    (0..128).find(|x| (0..64).any(|y| screen.pixel(*x, y))).unwrap()
}

/// The screen must show an ellipsis, and then as many whole letters from the text's start as
/// nearly fill `room`.
#[track_caller]
fn assert_shortened(screen: &Screen, top: usize, room: usize) {
    let face = &*WITH_HEBREW;
    let left = first_ink(screen) - first_ink(&written(face, &[(0, 0, "…")]));
    let fitting = room / 5 - 1;
    // The text is cut in sixteenths of its width.
    let mut candidates = (fitting.saturating_sub(2)..=fitting).flat_map(|letters| {
        let kept: String = AS_SEEN.chars().skip(22 - letters).collect();
        let gaps = (0..=room - 5 - 5 * letters).take(8);
        let (x, y) = (left as i64, top as i64);
        gaps.map(move |gap| written(face, &[(x, y, "…"), (x + 5 + gap as i64, y, &kept)]))
    });
    assert!(candidates.any(|it| it == *screen), "in {room}:\n{screen:?}");
}

#[test]
fn a_label_keeps_its_start() {
    for room in (25..110).step_by(7) {
        for align in [Align::Left, Align::Right] {
            let label = Label::new(HEBREW, FIXED.font).ellipsis().align(align);
            assert_shortened(&glass(|it| label.draw_in(it, area(9, 3, room, 8))), 3, room as usize);
        }
    }
}

#[test]
fn a_row_keeps_its_start() {
    for width in [40, 77, 113] {
        let row = menu_row(FIXED.font, (HEBREW, NO_VALUE), width, 0);
        assert_shortened(&row, 4, width as usize - 2 * PADDING as usize);
    }
}

#[test]
fn the_highlighted_row_runs_to_the_right() {
    let face = &*WITH_HEBREW;
    let (shape, period) = (face.set(AS_SEEN), 110 + 24);
    for moved in [1, 9, 60, 133, 140] {
        // It stands still for the first 16 steps.
        let row = menu_row(FIXED.font, (HEBREW, NO_VALUE), 70, 16 + moved as u8);
        let x = 70 - PADDING - 110 + moved % period;
        let belt = placed(&[(x, 4, shape.clone()), (x - period, 4, shape.clone())]);
        let is_in_row = |x| (PADDING..70 - PADDING).contains(&(x as i64));
        row.assert_same(&Screen::from_fn(128, 64, |x, y| is_in_row(x) && belt.pixel(x, y)));
    }
}
