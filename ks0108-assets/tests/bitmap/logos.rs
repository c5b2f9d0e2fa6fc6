//! Logos in colour, and the option `ink`.

use image::ImageFormat::{Jpeg, Png};
use image::{DynamicImage, Rgba, RgbaImage, imageops};
use ks0108_assets::options::Value::Bool;

use crate::files::{BLACK, WHITE, grey, paint, save};
use crate::support::{FLAG, Given, art, assert_refused, frames, int, ints, warnings, word};

type Colour = [u8; 4];
/// The left, top, right and bottom.
type Area = [u32; 4];

const CLEAR: Colour = [0; 4];
const ORANGE: Colour = [0xFF, 0x99, 0, 255];
const YELLOW: Colour = [0xFF, 0xFF, 0, 255];
const RED: Colour = [0xE0, 0x20, 0x20, 255];
const BLUE: Colour = [0x20, 0x60, 0xE0, 255];
const SKY: Colour = [0x41, 0xBD, 0xF5, 255];

const A: Area = [2, 2, 14, 14];
const B: Area = [18, 2, 30, 14];
const HOLE: Area = [6, 6, 10, 10];

fn has([left, top, right, bottom]: Area, x: u32, y: u32) -> bool {
    (left..right).contains(&x) && (top..bottom).contains(&y)
}

fn drawing(background: Colour, parts: &[(Area, Colour)]) -> RgbaImage {
    RgbaImage::from_fn(32, 16, |x, y| {
        Rgba(parts.iter().rfind(|part| has(part.0, x, y)).map_or(background, |part| part.1))
    })
}

fn logo(background: Colour, parts: &[(Area, Colour)]) -> Vec<u8> {
    save(drawing(background, parts), Png)
}

/// Each area swaps ink and blank.
fn showing(areas: &[Area]) -> Vec<String> {
    let pixel = |x, y| ['.', '#'][areas.iter().filter(|&&area| has(area, x, y)).count() % 2];
    (0..16).map(|y| (0..32).map(|x| pixel(x, y)).collect()).collect()
}

fn with_ink(file: &[u8], ink: &str) -> Vec<String> {
    let options = [("ink", word(ink))];
    assert_eq!(warnings(file, &options), "");
    art(file, &options)
}

#[test]
fn a_logo_that_loses_a_part_keeps_its_bytes_and_warns() {
    for (parts, usual, all, colour, ink) in [
        ([(A, ORANGE), (B, BLACK)], B, [A, B], "#FF9900", "dark"),
        ([(A, WHITE), (B, [0xE0, 0, 0, 255])], B, [A, B], "#FFFFFF", "dark"),
        ([(A, SKY), (HOLE, WHITE)], A, [A, HOLE], "#FFFFFF", "alpha"),
    ] {
        let file = logo(CLEAR, &parts);
        assert_eq!(art(&file, &[]), showing(&[usual]));
        let warning = warnings(&file, &[]);
        for words in ["\"logo.jpg\"", colour, "`ink = auto`", &format!("`ink = {ink}`")] {
            assert!(warning.contains(words), "{words:?} is not in {warning:?}");
        }
        assert_eq!(with_ink(&file, ink), showing(&[usual]));
        assert_eq!(with_ink(&file, "auto"), showing(&all));
    }
}

#[test]
fn a_logo_that_would_be_all_ink_or_none_comes_out_right() {
    for file in [logo(BLACK, &[(A, BLUE), (B, RED)]), logo(WHITE, &[(A, YELLOW), (B, YELLOW)])] {
        assert_eq!((art(&file, &[]), warnings(&file, &[])), (showing(&[A, B]), "".into()));
        assert_eq!(art(&file, &[("invert", Bool(true))]), showing(&[[0, 0, 32, 16], A, B]));
    }
    let solid = logo(BLACK, &[(A, BLUE), (B, RED)]);
    assert_eq!(with_ink(&solid, "dark"), showing(&[[0, 0, 32, 16]]));
}

#[test]
fn a_logo_that_shows_whole_gives_no_warning() {
    for file in [
        logo(WHITE, &[(A, BLUE), (B, RED), (HOLE, YELLOW)]),
        logo(CLEAR, &[(A, BLACK), (HOLE, WHITE)]),
        logo(BLACK, &[(A, WHITE), (B, YELLOW)]),
        logo(CLEAR, &[(A, BLACK), ([20, 4, 21, 5], YELLOW)]),
    ] {
        assert_eq!(warnings(&file, &[]), "");
    }
}

#[test]
fn dark_light_and_alpha_take_each_pixel_by_itself() {
    let file = logo(CLEAR, &[(A, BLACK), (B, WHITE)]);
    assert_eq!(with_ink(&file, "dark"), showing(&[A]));
    assert_eq!(with_ink(&file, "light"), showing(&[B]));
    assert_eq!(with_ink(&file, "alpha"), showing(&[A, B]));
    assert_refused(&logo(CLEAR, &[(A, BLACK)]), &[("ink", word("light"))], "black or transparent");
}

#[test]
fn parts_within_parts_alternate() {
    let inner = [4, 4, 12, 12];
    let file = logo(YELLOW, &[(A, RED), (inner, BLUE), (HOLE, BLACK)]);
    assert_eq!(with_ink(&file, "auto"), showing(&[A, inner, HOLE]));
}

#[test]
fn parts_that_touch_get_a_line_between_them() {
    let file = logo(CLEAR, &[(A, RED), ([14, 2, 30, 14], BLUE)]);
    assert!(warnings(&file, &[]).contains("#E02020"));
    assert_eq!(with_ink(&file, "auto"), showing(&[A, [15, 2, 30, 14]]));

    let (badge, small, large) = ([1, 1, 31, 15], [4, 4, 12, 12], [12, 4, 28, 12]);
    let file = logo(WHITE, &[(badge, BLACK), (small, YELLOW), (large, SKY)]);
    assert_eq!(with_ink(&file, "auto"), showing(&[badge, small, [13, 4, 28, 12]]));
}

#[test]
fn soft_edges_and_compression_make_no_parts() {
    // Orange is also what red and yellow give when they are mixed.
    let small = drawing(WHITE, &[(A, RED), (HOLE, YELLOW), (B, [0xF0, 0x90, 0x10, 255])]);
    let large = imageops::blur(&imageops::resize(&small, 256, 128, imageops::Nearest), 0.8);
    for file in [save(large.clone(), Png), save(DynamicImage::from(large).to_rgb8(), Jpeg)] {
        let options = [("ink", word("auto")), ("width", int(32))];
        assert_eq!(art(&file, &options), showing(&[A, HOLE, B]));
    }
}

#[test]
fn a_gradient_is_one_part() {
    let image = RgbaImage::from_fn(32, 16, |x, y| {
        Rgba(if has([2, 2, 30, 14], x, y) { [255, 60 + 5 * x as u8, 0, 255] } else { CLEAR })
    });
    assert_eq!(with_ink(&save(image, Png), "auto"), showing(&[[2, 2, 30, 14]]));
}

#[test]
fn lines_of_one_pixel_are_parts_too() {
    assert_eq!(art(&save(paint(FLAG, YELLOW, WHITE), Png), &[]), FLAG);
}

#[test]
fn a_lost_line_is_warned_of() {
    assert!(
        warnings(&logo(WHITE, &[(A, BLACK), ([18, 8, 30, 9], ORANGE)]), &[]).contains("#FF9900")
    );
}

#[test]
fn the_cells_of_a_sheet_share_one_background() {
    let file = logo(BLACK, &[([0, 0, 8, 16], BLUE), (HOLE, RED)]);
    let cells = frames(&file, &[("frames", ints([4, 1])), ("ink", word("auto"))]);
    assert_eq!((&cells[0][0][..], &cells[3][0][..]), ("########", "........"));
}

#[test]
fn a_photograph_stays_as_it_is() {
    let grain = |x: u32, y: u32| fastrand::Rng::with_seed(u64::from(y << 8 | x)).u8(..24);
    let scene = |x: u32, y: u32| (x + y) as u8 + if has([20, 20, 40, 40], x, y) { 60 } else { 0 };
    let day = grey(96, 64, |x, y| scene(x, y) + grain(x, y));
    let night = grey(96, 64, |x, y| scene(x, y) / 2 + grain(x, y));
    for (file, options) in [(&day, &[] as Given), (&day, &[("ink", word("auto"))]), (&night, &[])] {
        assert_eq!(
            (art(file, options), warnings(file, options)),
            (with_ink(file, "dark"), "".into())
        );
    }
}
