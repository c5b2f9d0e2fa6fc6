//! Animations and sprite sheets.

use crate::files::{self, png};
use crate::support::{art, assert_refused, frames, int, ints, pack, word};

const SHEET: &[&str] = &["#..#..", "##..#."];

fn growing_bar() -> Vec<u8> {
    files::gif(4, 1, &[(0, &["...."]), (0, &["#"]), (1, &["##"])])
}

#[test]
fn gif_frames_are_drawn_over_one_another() {
    assert_eq!(frames(&growing_bar(), &[("frames", word("all"))]), [["...."], ["#..."], ["###."]]);
    assert_eq!(art(&growing_bar(), &[("frame", int(2))]), ["###."]);
    assert_refused(&growing_bar(), &[("frame", int(3))], "the last is 2");
}

#[test]
fn each_frame_is_cropped_and_scaled() {
    let options = [("frames", word("all")), ("crop", ints([2, 0, 2, 1])), ("height", int(2))];
    assert_eq!(frames(&growing_bar(), &options)[2], ["##..", "##.."]);
}

#[test]
fn an_animated_png_has_frames_too() {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 2, 1);
    encoder.set_animated(2, 0).unwrap();
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(&[0, 255]).unwrap();
    writer.write_image_data(&[255, 0]).unwrap();
    writer.finish().unwrap();
    assert_eq!(frames(&file, &[("frames", word("all"))]), [["#."], [".#"]]);
    assert_eq!(art(&file, &[]), ["#."]);
}

#[test]
fn a_sheet_is_cut_in_reading_order() {
    let grid = ("frames", ints([3, 2]));
    let cells = [["#."], [".#"], [".."], ["##"], [".."], ["#."]];
    assert_eq!(frames(&png(SHEET), std::slice::from_ref(&grid)), cells);
    assert_eq!(art(&png(SHEET), &[grid, ("frame", int(3))]), ["##"]);
    let second_row = [("crop", ints([0, 1, 6, 1])), ("frames", ints([3, 1]))];
    assert_eq!(frames(&png(SHEET), &second_row), cells[3..]);
}

#[test]
fn the_options_decide_between_one_bitmap_and_an_array() {
    let one_frame = files::gif(1, 1, &[(0, &["#"])]);
    assert!(pack(&one_frame, &[("frames", word("all"))]).unwrap().is_array());
    let two_frames = files::gif(1, 1, &[(0, &["#"]), (0, &["."])]);
    assert!(!pack(&two_frames, &[]).unwrap().is_array());
    assert!(!pack(&png(SHEET), &[("frames", ints([3, 2])), ("frame", int(0))]).unwrap().is_array());
}

#[test]
fn frames_that_do_not_suit_the_picture_are_refused() {
    assert_refused(&png(SHEET), &[("frames", ints([4, 1]))], "6x2 pixels do not divide");
    assert_refused(&png(SHEET), &[("frames", ints([12, 1]))], "do not divide");
    assert_refused(&png(SHEET), &[("frames", ints([0, 1]))], "1 to 1024 cells");
    assert_refused(&png(SHEET), &[("frames", word("all"))], "not an animation");
    assert_refused(&png(SHEET), &[("frames", ints([6, 2])), ("width", int(4096))], "too many");
}
