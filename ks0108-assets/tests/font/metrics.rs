//! Line height, tabular digits, letter spacing and the mark for a missing character.

use crate::support::{WEDGE, content, file, wedges};

#[test]
fn height_picks_the_largest_size_whose_ink_fits() {
    for name in ["dejavu.ttf", "inter.otf"] {
        let job = || file(name).chars("Åg(0");
        let sizes: Vec<_> = (4..40).map(|size| job().size(size).read()).collect();
        for rows in [8, 11, 16, 24] {
            let font = job().int("height", rows).read();
            let largest = sizes.iter().rfind(|font| font.ink_rows() <= rows).unwrap();
            assert_eq!((font.height, &font.glyphs), (rows, &largest.glyphs), "{name} {rows}");
        }
    }
}

#[test]
fn a_height_that_cannot_hold_the_ink_is_refused() {
    file("9x15.bdf").int("height", 8).assert_refused("needs 14 rows, not 8");
    file("dejavu.ttf").int("height", 2).assert_refused("rows, not 2");
}

#[test]
fn a_line_holds_all_the_ink() {
    let font = file("dejavu.ttf").size(12).chars("gjÅ").read();
    assert_eq!(font.height, font.ink_rows());

    let outside = wedges("ISO10646-1", [65]).replace("BBX 3 2 0 -1", "BBX 3 2 -2 -11");
    let font = content(outside).read();
    assert_eq!(font.glyphs[&'A'].ink, WEDGE.map(|(x, y)| (x - 2, y + 10)));
    assert_eq!((font.ascent, font.height), (6, 17));
}

#[test]
fn tabular_digits_are_centred_in_one_advance_and_not_kerned() {
    let job = file("inter.otf").size(32).chars("0147.A");
    let (before, after) = (job.read(), job.flag("tabular", true).read());
    let widest = "0147".chars().map(|digit| before.glyphs[&digit].advance).max().unwrap();
    assert!("0147".chars().all(|digit| after.glyphs[&digit].advance == widest));

    let one = &before.glyphs[&'1'];
    let margin = (widest - one.advance) / 2;
    let moved: Vec<_> = one.ink.iter().map(|&(x, y)| (x + margin, y)).collect();
    assert!(margin > 0 && after.glyphs[&'1'].ink == moved);
    assert_eq!(after.glyphs[&'A'], before.glyphs[&'A']);

    let has_digit = |(left, right): &(char, char)| left.is_numeric() || right.is_numeric();
    assert!(before.kerning.keys().any(has_digit) && !after.kerning.keys().any(has_digit));
}

#[test]
fn spacing_moves_the_pen_and_not_the_ink() {
    let before = file("helvR08.bdf").read();
    for spacing in [-16, -1, 3] {
        let after = file("helvR08.bdf").int("spacing", spacing).read();
        for (before, after) in before.glyphs.values().zip(after.glyphs.values()) {
            assert_eq!(
                (after.advance, &after.ink),
                ((before.advance + spacing).max(0), &before.ink)
            );
        }
    }
}

#[test]
fn the_mark_is_a_hollow_box_as_tall_as_a_digit() {
    let mark = file("5x8.bdf").read().mark;
    let row = |y| (0..5).map(|x| if mark.ink.contains(&(x, y)) { '#' } else { '.' }).collect();
    let art: Vec<String> = (-7..1).map(row).collect();
    assert_eq!(art, [".....", ".###.", ".#.#.", ".#.#.", ".#.#.", ".#.#.", ".###.", "....."]);
}
