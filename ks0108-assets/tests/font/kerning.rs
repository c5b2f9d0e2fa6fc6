//! Kerning, against HarfBuzz.

use std::collections::BTreeMap;

use crate::reader::Font;
use crate::support::{data_text, file};

/// As in `make_data.py`.
const TEXT: &str = "AFLTVWYafovy17.,";

/// Whether ink of the two would lie side by side or corner to corner.
fn touch(font: &Font, (left, right): (char, char), shift: i32) -> bool {
    let (left, right) = (&font.glyphs[&left], &font.glyphs[&right]);
    right.ink.iter().any(|&(x, y)| {
        let x = x + left.advance + shift;
        let mut near = (x - 1..=x + 1).flat_map(|x| (y - 1..=y + 1).map(move |y| (x, y)));
        near.any(|pixel| left.ink.binary_search(&pixel).is_ok())
    })
}

#[test]
fn gpos_and_kern_tables_give_the_pairs_that_harfbuzz_finds() {
    let reference = data_text("harfbuzz.txt");
    assert!(reference.contains("\nkern-table.ttf 0 A"));
    for line in reference.lines().skip(1) {
        let words: Vec<_> = line.split_whitespace().collect();
        let job = file(words[0]).size(64).chars(TEXT);
        let font = match words[1].parse().unwrap() {
            0 => job.read(),
            weight => job.int("weight", weight).read(),
        };
        let mut expected = BTreeMap::new();
        for word in &words[2..] {
            let pair = (word.as_bytes()[0].into(), word.as_bytes()[1].into());
            let mut shift = word[2..].parse().unwrap();
            if let Some(touching) = (shift..0).rfind(|&shift| touch(&font, pair, shift)) {
                shift = touching + 1;
            }
            expected.extend((shift != 0).then_some((pair, shift)));
        }
        assert_eq!(font.kerning, expected, "{}", words[0]);
    }
}

#[test]
fn kerning_never_joins_two_small_letters() {
    for name in ["dejavu.ttf", "inter.otf"] {
        let font = file(name).size(9).read();
        assert!(font.kerning.values().any(|&shift| shift < 0));
        for (&pair, &shift) in &font.kerning {
            assert!(shift > 0 || !touch(&font, pair, shift), "{name} {pair:?}");
        }
    }
}

#[test]
fn kerning_can_be_turned_off() {
    let job = file("roboto.ttf").size(16).chars(TEXT);
    let (on, off) = (job.read(), job.flag("kerning", false).read());
    assert!(!on.kerning.is_empty() && off.kerning.is_empty());
    assert_eq!(on.glyphs, off.glyphs);
}
