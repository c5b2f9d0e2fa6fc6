//! Which pixels become ink.

use image::ImageFormat::Png;
use ks0108_assets::options::Value::Bool;

use crate::files::{BLACK, WHITE, grey, paint, png, save};
use crate::support::{FLAG, art, assert_refused, int, word};

const DITHERS: [&str; 3] = ["floyd_steinberg", "atkinson", "ordered"];

fn coverage(art: &[String]) -> f64 {
    art.concat().matches('#').count() as f64 / art.concat().len() as f64
}

#[test]
fn the_darker_half_is_ink() {
    let ramp = grey(256, 1, |x, _| x as u8);
    assert_eq!(art(&ramp, &[]), ["#".repeat(128) + &".".repeat(128)]);
    for threshold in 1..=255 {
        let expected = "#".repeat(256 - threshold) + &".".repeat(threshold);
        assert_eq!(art(&ramp, &[("threshold", int(threshold as i64))]), [expected]);
    }
}

#[test]
fn transparent_is_blank_whatever_lies_under_it() {
    for under in [[0, 0, 0, 0], [255, 255, 255, 0], [90, 0, 200, 0], [0, 0, 0, 100]] {
        assert_eq!(art(&save(paint(FLAG, BLACK, under), Png), &[]), FLAG);
    }
}

#[test]
fn a_light_logo_on_transparent_shows_its_shape() {
    for ink in [WHITE, [255, 220, 0, 255], [255, 255, 255, 200]] {
        for under in [[0, 0, 0, 0], [255, 255, 255, 0], [0, 0, 0, 40]] {
            assert_eq!(art(&save(paint(FLAG, ink, under), Png), &[]), FLAG);
        }
    }
}

#[test]
fn white_inside_a_darker_logo_stays_blank() {
    let logo = |ink: [u8; 4]| {
        save(image::RgbaImage::from_raw(3, 1, [ink, WHITE, [0; 4]].concat()).unwrap(), Png)
    };
    assert_eq!(art(&logo(BLACK), &[]), ["#.."]);
    let yellow = logo([255, 220, 0, 255]);
    assert_eq!(art(&yellow, &[]), ["##."]);
    assert_eq!(art(&yellow, &[("threshold", int(20))]), ["#.."]);
}

#[test]
fn invert_swaps_every_pixel() {
    let file = save(paint(&["#..", "##."], BLACK, [0; 4]), Png);
    assert_eq!(art(&file, &[("invert", Bool(true))]), [".##", "..#"]);
}

#[test]
fn dithering_leaves_black_and_white_alone() {
    for dither in DITHERS {
        for threshold in [1, 128, 255] {
            let options = [("dither", word(dither)), ("threshold", int(threshold))];
            assert_eq!(art(&png(FLAG), &options), FLAG, "{dither} at {threshold}");
        }
    }
}

#[test]
fn dithering_keeps_the_tone() {
    for luma in [32, 64, 100, 128, 192, 224] {
        let file = grey(64, 64, |_, _| luma);
        for dither in ["floyd_steinberg", "ordered"] {
            let coverage = coverage(&art(&file, &[("dither", word(dither))]));
            let darkness = 1.0 - f64::from(luma) / 255.0;
            assert!((coverage - darkness).abs() < 0.015, "{dither} of {luma}: {coverage}");
        }
    }
}

#[test]
fn each_dither_has_its_known_pattern() {
    let dithered = |luma: u8, name| art(&grey(6, 2, |_, _| luma), &[("dither", word(name))]);
    assert_eq!(dithered(127, "floyd_steinberg"), ["#.#.#.", ".#.#.#"]);
    assert_eq!(dithered(127, "atkinson"), ["#..##.", ".##..#"]);
    assert_eq!(dithered(191, "ordered"), ["#.#.#.", "......"]);
}

#[test]
fn a_lower_threshold_darkens_a_dithered_picture() {
    for dither in DITHERS {
        let options = [("dither", word(dither)), ("threshold", int(64))];
        let coverage = coverage(&art(&grey(64, 64, |_, _| 191), &options));
        assert!((coverage - 0.5).abs() < 0.02, "{dither}: {coverage}");
    }
}

#[test]
fn no_ink_is_an_error_whose_advice_works() {
    let pale = save(paint(FLAG, [200, 200, 200, 255], WHITE), Png);
    assert_refused(&pale, &[("ink", word("dark"))], "try `threshold = 28`");
    assert_eq!(art(&pale, &[("threshold", int(28))]), FLAG);

    assert_refused(&png(&[".."]), &[], "`invert = true`");
    assert_eq!(art(&png(&[".."]), &[("invert", Bool(true))]), ["##"]);
    assert_refused(&png(&["##"]), &[("invert", Bool(true))], "all ink before `invert`");
    assert_refused(&save(paint(FLAG, [0; 4], [0; 4]), Png), &[], "no ink");
}
