//! Scaling and cropping.

use ks0108_assets::Blame;

use crate::files::{grey, png};
use crate::support::{FLAG, Given, art, assert_refused, int, ints, noise};

fn enlarged(art: &[String], factor: usize) -> Vec<String> {
    let wide = |row: &String| row.chars().flat_map(|pixel| vec![pixel; factor]).collect();
    art.iter().flat_map(|row| vec![wide(row); factor]).collect()
}

fn size(width: u32, height: u32, given: Given) -> (usize, usize) {
    let art = art(&grey(width, height, |_, _| 0), given);
    assert!(!art.concat().contains('.'));
    (art[0].len(), art.len())
}

#[test]
fn pixel_art_scales_exactly_by_whole_factors() {
    let small = noise(&mut fastrand::Rng::with_seed(7), 13, 9);
    for factor in 2..=5 {
        let large = enlarged(&small, factor);
        assert_eq!(art(&png(&small), &[("width", int(13 * factor as i64))]), large);
        assert_eq!(art(&png(&large), &[("height", int(9))]), small);
    }
}

#[test]
fn a_new_pixel_is_ink_if_half_its_area_is() {
    assert_eq!(art(&png(&["##..#"]), &[("width", int(3))]), ["#.#"]);
    assert_eq!(art(&png(&[".#.##"]), &[("width", int(3))]), ["..#"]);
}

#[test]
fn the_aspect_is_kept() {
    assert_eq!(size(300, 100, &[("width", int(128))]), (128, 43));
    assert_eq!(size(300, 100, &[("height", int(16))]), (48, 16));
    assert_eq!(size(900, 1, &[("width", int(10))]), (10, 1));
    let panel = [("width", int(128)), ("height", int(64))];
    assert_eq!(size(300, 100, &panel), (128, 43));
    assert_eq!(size(100, 300, &panel), (21, 64));
}

#[test]
fn a_picture_larger_than_any_panel_needs_a_size() {
    assert_eq!(size(256, 128, &[]), (256, 128));
    for (width, height) in [(257, 8), (8, 129)] {
        let advice = format!("`width = 128, height = 64`, or keep its size with `width = {width}`");
        assert_refused(&grey(width, height, |_, _| 0), &[], &advice);
        let kept = size(width, height, &[("width", int(width.into()))]);
        assert_eq!(kept, (width as usize, height as usize));
    }
    assert_refused(&grey(1, 100, |_, _| 0), &[("width", int(100))], "would be 100x10000");
}

#[test]
fn crop_comes_before_scaling() {
    let crop = ("crop", ints([7, 1, 4, 2]));
    assert_eq!(art(&png(FLAG), std::slice::from_ref(&crop)), [".#..", ".###"]);
    let twice = ["..##....", "..##....", "..######", "..######"];
    assert_eq!(art(&png(FLAG), &[crop, ("width", int(8))]), twice);
}

#[test]
fn a_crop_that_keeps_nothing_or_overhangs_is_blamed() {
    for (crop, words) in [
        ([8, 0, 4, 1], "the picture is 11x5"),
        ([0, 5, 1, 1], "the picture is 11x5"),
        ([0, 0, 0, 1], "1 or more"),
        ([1, 4, 5, 1], "no ink"),
    ] {
        let error = assert_refused(&png(FLAG), &[("crop", ints(crop))], words);
        assert_eq!(error.blame(), &Blame::Value("crop".into()));
    }
}

#[test]
fn a_size_is_that_of_the_turned_picture() {
    let turn = ("rotate", int(90));
    assert_eq!(art(&png(&["#."]), &[turn.clone(), ("width", int(2))]), ["##", "##", "..", ".."]);
    let portrait = crate::files::grey(64, 200, |_, y| y as u8);
    assert_refused(&portrait, &[], "larger than any KS0108 panel");
    let turned = art(&portrait, &[turn]);
    assert_eq!((turned[0].len(), turned.len()), (200, 64));
    let error = assert_refused(&portrait, &[("rotate", int(45))], "0, 90, 180 or 270, not `45`");
    assert_eq!(error.blame(), &ks0108_assets::Blame::Value("rotate".into()));
}
