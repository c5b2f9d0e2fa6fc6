//! Drawings.

use ks0108_assets::options::Value::Bool;

use crate::support::{art, assert_refused, frames, int, ints, warnings, word};

const CORNER: &str = r#"<path d="M0 0H4V1H1V2H0z"/>"#;

fn svg(attributes: &str, body: &str) -> Vec<u8> {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {attributes}>{body}</svg>"#).into()
}

fn small(body: &str) -> Vec<u8> {
    svg(r#"viewBox="0 0 4 2""#, body)
}

#[test]
fn a_drawing_has_its_own_size() {
    assert_eq!(art(&small(CORNER), &[]), ["####", "#..."]);
    assert_eq!(art(&small(&format!(r#"<g fill="white">{CORNER}</g>"#)), &[]), ["####", "#..."]);
}

#[test]
fn it_is_drawn_at_the_size_of_the_result() {
    let slope = small(r#"<path d="M0 0H4L0 2z"/>"#);
    assert_eq!(art(&slope, &[("width", int(8))]), ["#######.", "#####...", "###.....", "#......."]);
    let vast = svg(r#"width="4000000" height="2000000" viewBox="0 0 4 2""#, CORNER);
    assert_refused(&vast, &[], "larger than any KS0108 panel");
    assert_eq!(art(&vast, &[("width", int(4))]), ["####", "#..."]);
}

#[test]
fn it_can_be_cropped_and_cut() {
    assert_eq!(art(&small(CORNER), &[("crop", ints([1, 0, 2, 2]))]), ["##", ".."]);
    assert_eq!(frames(&small(CORNER), &[("frames", ints([2, 1]))]), [["##", "#."], ["##", ".."]]);
}

#[test]
fn it_is_trimmed_between_its_pixels() {
    let corner = small(&format!(r#"<g transform="translate(1.25 0.5) scale(0.25)">{CORNER}</g>"#));
    assert_eq!(art(&corner, &[("trim", Bool(true)), ("width", int(4))]), ["####", "#..."]);
}

#[test]
fn its_hairlines_and_pale_parts_can_be_kept() {
    let line = small(r#"<path d="M0 0.5H4" stroke="black" stroke-width="0.25"/>"#);
    assert_eq!(art(&line, &[("strokes", Bool(true))]), ["####", "...."]);
    let two = r#"<path d="M1 1h4v4h-4z" fill="orange"/><path d="M6 1h4v4h-4z"/>"#;
    let two = svg(r#"viewBox="0 0 11 6""#, two);
    assert!(warnings(&two, &[]).contains("#FFA500"));
    assert_eq!(art(&two, &[("ink", word("auto"))])[2], ".####.####.");
}

#[test]
fn what_cannot_be_drawn_is_refused() {
    assert_refused(&small("<text><tspan>Hi</tspan></text>"), &[], "convert it to paths");
    assert_refused(&small(r#"<image href="logo.png"/>"#), &[], "another image");
    assert_refused(&small("<g>"), &[], "cannot decode the SVG");
    assert_eq!(art(&small(&format!("<text> </text>{CORNER}")), &[]), ["####", "#..."]);
}

#[test]
fn deep_nesting_is_refused() {
    for depth in [100, 100_000] {
        let body = "<g>".repeat(depth) + CORNER + &"</g>".repeat(depth);
        assert_refused(&small(&body), &[], "cannot decode the SVG");
    }
}

#[test]
fn a_pattern_is_drawn_unless_its_tile_is_gigantic() {
    let striped = |tile: u32| {
        small(&format!(
            r#"<pattern id="p" width="{tile}" height="{tile}" patternUnits="userSpaceOnUse">
               <rect width="1" height="2"/></pattern><rect width="4" height="2" fill="url(#p)"/>"#
        ))
    };
    assert_eq!(art(&striped(2), &[]), ["#.#.", "#.#."]);
    assert_refused(&striped(30_000), &[], "patterns are too large");
}

#[test]
fn what_only_a_browser_shows_is_warned_of() {
    for (part, words) in [
        (r#"<use href="icons.svg#a"/>"#, "a part from another file on line 2 is left out"),
        ("<foreignObject><p>Hi</p></foreignObject>", "the HTML on line 2 is left out"),
    ] {
        assert!(warnings(&small(&format!("{CORNER}\n{part}")), &[]).contains(words), "{part}");
    }
}

#[test]
fn a_small_file_that_asks_for_gigabytes_is_refused() {
    let path = format!(r#"<path id="a" d="M0 0{}"/>"#, "h1v1".repeat(2000));
    assert_refused(&small(&(path + &r##"<use href="#a"/>"##.repeat(2000))), &[], "too many");

    let entity = format!(r#"<!DOCTYPE svg [<!ENTITY a "{}">]>"#, "x".repeat(9000));
    let uses = small(&format!("<desc>{}</desc>", "&a;".repeat(9000)));
    assert_refused(&[entity.as_bytes(), &uses].concat(), &[], "entities");

    let dashed =
        r#"<path d="M0 1H4" stroke="red" stroke-dasharray="1e-5" stroke-linecap="round"/>"#;
    assert_refused(&small(dashed), &[], "too many");

    let layer = format!(r#"<g opacity=".9">{CORNER}"#);
    let layers = small(&(layer.repeat(20) + &"</g>".repeat(20)));
    assert_eq!(art(&layers, &[]), ["####", "#..."]);
    assert_refused(&layers, &[("width", int(4096))], "layers");
    assert_refused(&small(&" ".repeat(8 << 20)), &[], "larger than 8 MiB");
}
