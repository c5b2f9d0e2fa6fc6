//! The kinds of file that hold a font.

use crate::support::{content, data, file};

const FEW: &str = " 0123456789AVTWaegos.";

#[test]
fn web_fonts_and_collections_give_the_bytes_of_the_plain_file() {
    let bytes = |name, index| content(data(name)).size(11).chars(FEW).int("index", index).bytes();
    for name in ["few.woff", "few.woff2", "collection.ttc"] {
        assert_eq!(bytes(name, 0), bytes("few.ttf", 0), "{name}");
    }
    assert_eq!(bytes("collection.ttc", 1), bytes("inter.otf", 0));
    assert_ne!(bytes("collection.ttc", 1), bytes("few.ttf", 0));
}

#[test]
fn a_strike_is_used_at_its_size_unless_hinting_is_chosen() {
    let both = || file("outlines-and-strikes.ttf").chars(FEW);
    let outlines = || file("few.ttf").chars(FEW);
    assert_eq!(both().size(10).read().glyphs, file("6x10.bdf").chars(FEW).read().glyphs);
    assert_eq!(both().size(11).bytes(), outlines().size(11).bytes());
    let [with, without] = [both(), outlines()].map(|job| job.size(10).text("hinting", "auto"));
    assert_eq!(with.bytes(), without.bytes());
}

#[test]
fn a_bitmap_font_has_only_its_own_sizes() {
    assert_eq!(file("6x10.bdf").size(10).bytes(), file("6x10.bdf").bytes());
    file("6x10.bdf").size(12).assert_refused("has the size 10, not 12; leave `size` out");
    file("strikes.otb").assert_refused("a `size` of 10 or 15");
    file("strikes.otb").size(12).assert_refused("10 or 15, not 12");
    assert_eq!(file("strikes.otb").int("height", 16).read().glyphs, file("9x15.bdf").read().glyphs);
}

#[test]
fn options_that_do_not_suit_the_file_are_refused() {
    let ttf = || file("few.ttf").size(10);
    file("few.ttf").assert_refused("needs `size`");
    ttf().int("index", 1).assert_refused("not a collection");
    ttf().int("weight", 700).assert_refused("needs a variable font");
    ttf().int("threshold", 100).assert_refused("needs `hinting = none`");
    ttf().int("height", 8).assert_refused("not both");
    file("collection.ttc").size(10).int("index", 2).assert_refused("the fonts 0 to 1");
    file("variable.ttf").size(10).int("weight", 950).assert_refused("from 100 to 900");
    file("5x8.bdf").text("hinting", "auto").assert_refused("pixels already");
    file("strikes.otb").size(10).text("hinting", "auto").assert_refused("only bitmaps");
}

#[test]
fn without_hinting_the_threshold_sets_the_weight() {
    let ink = |threshold| {
        let job = file("few.ttf").size(24).chars("g").text("hinting", "none");
        job.int("threshold", threshold).read().glyphs[&'g'].ink.clone()
    };
    for [bold, light] in [20, 128, 235].map(ink).array_windows() {
        assert!(light.len() < bold.len() && light.iter().all(|pixel| bold.contains(pixel)));
    }
}

#[test]
fn without_hinting_whole_pixels_stay_where_they_are() {
    let job = file("pixel.otf").size(16);
    assert_eq!(job.bytes(), job.text("hinting", "none").bytes());
}

#[test]
fn a_bin_file_passes_through() {
    let packed = file("few.ttf").size(12).bytes();
    assert_eq!(content(&packed).bytes(), packed);
    content(&packed).size(12).assert_refused("packed already");
}
