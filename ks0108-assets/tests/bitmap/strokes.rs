//! Thin lines and wide margins, in a picture that is scaled down.

use ks0108_assets::options::Value::Bool;

use crate::files::{self, grey, png};
use crate::support::{FLAG, art, assert_refused, frames, int, ints, word};

fn drawing(side: u32, is_ink: impl Fn(f64, f64) -> bool) -> Vec<u8> {
    grey(side, side, |x, y| if is_ink(f64::from(x) + 0.5, f64::from(y) + 0.5) { 0 } else { 255 })
}

fn with_strokes(file: &[u8], width: i64) -> Vec<String> {
    art(file, &[("width", int(width)), ("strokes", Bool(true))])
}

/// How many areas of `pixel` there are. Ink holds together at corners, and blank does not.
fn areas(art: &[String], pixel: u8) -> usize {
    let mut rows: Vec<_> = art.iter().map(|row| row.as_bytes().to_vec()).collect();
    let mut count = 0;
    while let Some(at) = rows.concat().iter().position(|&it| it == pixel) {
        count += 1;
        let mut open = vec![(at % art[0].len(), at / art[0].len())];
        while let Some((x, y)) = open.pop() {
            let cell = rows.get_mut(y).and_then(|row| row.get_mut(x));
            let Some(cell) = cell.filter(|cell| **cell == pixel) else { continue };
            *cell = 0;
            let steps = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)];
            for (right, down) in steps.into_iter().take(if pixel == b'#' { 8 } else { 4 }) {
                open.push((x.wrapping_add_signed(right), y.wrapping_add_signed(down)));
            }
        }
    }
    count
}

#[test]
fn a_ring_of_three_pixels_stays_closed_and_thin() {
    let ring = drawing(512, |x, y| ((x - 256.0).hypot(y - 250.0) - 200.0).abs() < 1.5);
    let art = with_strokes(&ring, 64);
    assert_eq!((areas(&art, b'#'), areas(&art, b'.')), (1, 2));
    // A circle of radius 25 that is one pixel thick has 4 × 25 × √2 = 141.
    assert!((135..165).contains(&art.concat().matches('#').count()), "{}", art.join("\n"));
}

#[test]
fn a_line_is_one_pixel_thick_wherever_it_falls() {
    for top in 8..16 {
        let line = drawing(32, |_, y| (top..top + 3).contains(&(y as i32)));
        let mut rows = with_strokes(&line, 4);
        rows.retain(|row| row != "....");
        assert_eq!(rows, ["####"], "at {top}");
    }
}

#[test]
fn a_frame_keeps_its_corners_in_either_polarity() {
    let is_frame = |x: f64, y: f64| ((x - 28.0).abs().max((y - 28.0).abs()) - 16.0).abs() < 1.5;
    let frame = [".......", ".#####.", ".#...#.", ".#...#.", ".#...#.", ".#####.", "......."];
    let file = drawing(56, is_frame);
    assert_refused(&file, &[("width", int(7)), ("threshold", int(200))], "`strokes = true`");
    assert_eq!(with_strokes(&file, 7), frame);
    let negative = drawing(56, |x, y| !is_frame(x, y));
    let options = [("width", int(7)), ("strokes", Bool(true)), ("invert", Bool(true))];
    assert_eq!(art(&negative, &options), frame);
}

#[test]
fn solid_shapes_do_not_grow() {
    let disc = drawing(256, |x, y| (x - 125.0).hypot(y - 131.0) < 77.0);
    assert_eq!(with_strokes(&disc, 32), art(&disc, &[("width", int(32))]));
    assert_eq!(with_strokes(&png(FLAG), 11), FLAG);
}

#[test]
fn trim_comes_before_the_size_is_settled() {
    let is_ink = |x: u32, y: u32| {
        let row = FLAG.get(y.wrapping_sub(100) as usize);
        row.and_then(|row| row.as_bytes().get(x.wrapping_sub(37) as usize)) == Some(&b'#')
    };
    let trim = ("trim", Bool(true));
    for (ink, paper) in [(0, 255), (200, 255), (90, 10)] {
        let file = grey(300, 140, |x, y| if is_ink(x, y) { ink } else { paper });
        let auto = ("ink", word("auto"));
        assert_eq!(art(&file, &[trim.clone(), auto]), FLAG, "{ink} on {paper}");
        let twice = art(&png(FLAG), &[("height", int(10))]);
        assert_eq!(art(&file, &[trim.clone(), ("height", int(10))]), twice, "{ink} on {paper}");
    }
    assert_refused(&png(&["..."]), &[trim], "no ink");
}

#[test]
fn frames_are_trimmed_alike() {
    let file = files::gif(5, 1, &[(0, &[".#..."]), (1, &["..#"])]);
    assert_eq!(frames(&file, &[("frames", word("all")), ("trim", Bool(true))]), [["#.."], ["..#"]]);
    let sheet = png(&[".#....#.", "........"]);
    assert_eq!(frames(&sheet, &[("frames", ints([2, 1])), ("trim", Bool(true))]), [["#."], [".#"]]);
}
