//! `hinting = legible`, against the default, which is FreeType's output. `benchmarks/legibility.py`
//! measures it on other families, and with OCR.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use crate::reader::{Font, Glyph};
use crate::support::{Job, file};

type Ink = BTreeSet<(i32, i32)>;

const FAMILIES: [&str; 4] = ["dejavu-serif.ttf", "open-sans.ttf", "roboto.ttf", "cantarell.otf"];
const SIDES: [(i32, i32); 4] = [(1, 0), (-1, 0), (0, 1), (0, -1)];
const CORNERS: [(i32, i32); 4] = [(1, 1), (-1, 1), (1, -1), (-1, -1)];

struct Case {
    name: (&'static str, i32),
    usual: Font,
    legible: Font,
}

static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let names = FAMILIES.into_iter().flat_map(|family| [8, 10, 12].map(|size| (family, size)));
    let case = |name @ (family, size)| Case {
        name,
        usual: file(family).size(size).read(),
        legible: legible(family, size).read(),
    };
    names.map(case).collect()
});

fn legible(family: &str, size: i32) -> Job {
    file(family).size(size).text("hinting", "legible")
}

/// The number of regions, by flooding each.
fn regions(mut pixels: Ink, steps: &[(i32, i32)]) -> usize {
    let mut count = 0;
    while let Some(start) = pixels.pop_first() {
        let mut front = vec![start];
        while let Some((x, y)) = front.pop() {
            front.extend(steps.iter().filter_map(|(dx, dy)| pixels.take(&(x + dx, y + dy))));
        }
        count += 1;
    }
    count
}

fn parts_and_holes(glyph: &Glyph) -> (usize, usize) {
    let ink: Ink = glyph.ink.iter().copied().collect();
    let (top, bottom) = rows(glyph);
    let xs = glyph.ink[0].0 - 1..=glyph.ink[glyph.ink.len() - 1].0 + 1;
    let frame = xs.flat_map(|x| (top - 1..=bottom + 1).map(move |y| (x, y)));
    let blank = frame.filter(|pixel| !ink.contains(pixel)).collect();
    (regions(ink, &[SIDES, CORNERS].concat()), regions(blank, &SIDES) - 1)
}

fn rows(glyph: &Glyph) -> (i32, i32) {
    let ys = || glyph.ink.iter().map(|&(_, y)| y);
    (ys().min().unwrap(), ys().max().unwrap())
}

/// The ink, wherever its bearing puts it.
fn shape(ink: &[(i32, i32)]) -> Ink {
    ink.iter().map(|&(x, y)| (x - ink[0].0, y)).collect()
}

fn touching(font: &Font) -> Vec<(char, char)> {
    let letters = || font.glyphs.iter().filter(|(character, _)| character.is_alphanumeric());
    let mut pairs = Vec::new();
    for (&a, left) in letters() {
        let around = |&(x, y): &(i32, i32)| {
            SIDES.into_iter().chain(CORNERS).chain([(0, 0)]).map(move |(dx, dy)| (x + dx, y + dy))
        };
        let near: Ink = left.ink.iter().flat_map(around).collect();
        for (&b, right) in letters() {
            let touch = |pen| right.ink.iter().any(|&(x, y)| near.contains(&(x + pen, y)));
            if touch(left.advance)
                || font.kerning.get(&(a, b)).is_some_and(|by| touch(left.advance + by))
            {
                pairs.push((a, b));
            }
        }
    }
    pairs
}

#[test]
fn under_half_as_many_glyphs_are_broken() {
    let (mut usual, mut ours) = (0, 0);
    for cases in CASES.chunk_by(|a, b| a.name.0 == b.name.0) {
        let large = file(cases[0].name.0).size(40).flag("kerning", false).read();
        for character in '!'..='~' {
            let design = parts_and_holes(&large.glyphs[&character]);
            let is_broken = |font: &Font| {
                let (parts, holes) = parts_and_holes(&font.glyphs[&character]);
                parts > design.0 || holes < design.1
            };
            usual += cases.iter().filter(|case| is_broken(&case.usual)).count();
            ours += cases.iter().filter(|case| is_broken(&case.legible)).count();
        }
    }
    assert!(ours * 2 < usual, "{ours} against {usual}");
}

#[test]
fn no_letters_or_digits_touch() {
    assert!(touching(&CASES[0].usual).len() > 100);
    for case in CASES.iter() {
        assert_eq!(touching(&case.legible), [], "{:?}", case.name);
    }
}

#[test]
fn lines_grow_by_at_most_8_percent() {
    let text = "Check the oil level before starting, then hold Enter for 30 seconds.";
    for case in CASES.iter() {
        let width = |font: &Font| text.chars().map(|c| font.glyphs[&c].advance).sum::<i32>();
        assert!(width(&case.legible) * 100 <= width(&case.usual) * 108, "{:?}", case.name);
    }
}

#[test]
fn letters_share_their_heights() {
    for case in CASES.iter() {
        for group in ["acemnorsuvwxz", "BCDEGHKLMNOPRSUZ", "bdhkl"] {
            let heights: BTreeSet<_> =
                group.chars().map(|c| rows(&case.legible.glyphs[&c])).collect();
            assert_eq!(heights.len(), 1, "{group} of {:?}", case.name);
            assert_eq!(heights.first().unwrap().1, -1, "{group} of {:?}", case.name);
        }
    }
}

#[test]
fn no_two_characters_are_twins() {
    for case in CASES.iter() {
        let shapes: BTreeSet<_> = case.legible.glyphs.values().map(|it| shape(&it.ink)).collect();
        assert_eq!(shapes.len(), 95, "{:?}", case.name);
    }
    for size in 7..=12 {
        let greek = legible("dejavu.ttf", size).chars("σο").read();
        assert_ne!(shape(&greek.glyphs[&'σ'].ink), shape(&greek.glyphs[&'ο'].ink), "{size}");
    }
}

#[test]
fn an_accented_letter_is_the_letter_with_its_accent_a_row_above() {
    let font = legible("dejavu.ttf", 9).chars("αάεέ").read();
    for (plain, accented) in [('α', 'ά'), ('ε', 'έ')] {
        let (plain, accented) = (&font.glyphs[&plain], &font.glyphs[&accented]);
        let top = rows(plain).0;
        let (body, accent): (Vec<_>, Vec<_>) = accented.ink.iter().partition(|(_, y)| *y >= top);
        assert_eq!((body, accented.advance), (plain.ink.clone(), plain.advance));
        assert_eq!(accent.iter().map(|&(_, y)| y).max(), Some(top - 2));
    }
}

#[test]
fn a_glyph_does_not_depend_on_the_others_packed() {
    let case = &CASES[3];
    for (character, glyph) in legible(case.name.0, case.name.1).chars("17Ise,").read().glyphs {
        assert_eq!(glyph, case.legible.glyphs[&character], "{character}");
    }
}

#[test]
fn digits_of_one_width_keep_one_width() {
    for case in CASES.iter().filter(|case| case.name.0 != "cantarell.otf") {
        let advances: BTreeSet<_> = ('0'..='9').map(|c| case.legible.glyphs[&c].advance).collect();
        assert_eq!(advances.len(), 1, "{:?}", case.name);
    }
}

/// The inner rows of each half that are blank up to the middle, from the left and from the right.
fn openings(glyph: &Glyph) -> [[bool; 2]; 2] {
    let (top, bottom) = rows(glyph);
    let sides = glyph.ink[0].0 + glyph.ink[glyph.ink.len() - 1].0;
    let middle = (top + bottom).div_euclid(2);
    [top + 1..middle + 1, middle + 1..bottom].map(|half| {
        let is_open =
            |side: i32, y| glyph.ink.iter().all(|it| it.1 != y || (2 * it.0 - sides) * side < 0);
        [-1, 1].map(|side| half.clone().any(|y| is_open(side, y)))
    })
}

#[test]
fn a_3_opens_to_the_left_a_5_to_the_right_and_an_8_has_a_waist() {
    for family in FAMILIES.into_iter().chain(["dejavu.ttf", "noto.ttf", "inter.otf"]) {
        for size in 7..=9 {
            let digits = legible(family, size).chars("358").read().glyphs;
            let ([upper, lower], [five, _]) = (openings(&digits[&'3']), openings(&digits[&'5']));
            assert!(!upper[1] && lower[0] && five[1], "{family} {size}");
            assert_eq!(parts_and_holes(&digits[&'3']), (1, 0), "{family} {size}");

            let (eight, (top, bottom)) = (&digits[&'8'].ink, rows(&digits[&'8']));
            let sides = [eight[0].0, eight[eight.len() - 1].0];
            let is_pinched = |x| (top + 2..bottom - 1).any(|y| !eight.contains(&(x, y)));
            assert!(sides.into_iter().all(is_pinched), "{family} {size}");
        }
    }
}

#[test]
fn a_digit_that_is_redrawn_keeps_its_advance_and_its_holes() {
    let digits = legible("dejavu-serif.ttf", 8).chars("034").read().glyphs;
    let facts = digits.values().map(|glyph| (glyph.advance, parts_and_holes(glyph).1));
    assert_eq!(facts.collect::<Vec<_>>(), [(4, 1), (4, 0), (4, 1)]);
}

#[test]
fn a_pixel_font_is_left_as_it_was_drawn() {
    assert_eq!(legible("pixel.otf", 16).bytes(), file("pixel.otf").size(16).bytes());
}

#[test]
fn the_smallest_and_large_sizes_work() {
    for size in [4, 5, 20, 21, 90] {
        let font = legible("roboto.ttf", size).chars("ftrn1 ").read();
        assert_eq!(touching(&font), [], "{size}");
        assert!(font.glyphs.iter().all(|(&c, glyph)| glyph.ink.is_empty() == (c == ' ')), "{size}");
    }
}
