//! Glyphs against FreeType's monochrome output. `--nocapture` shows the figures.

use crate::reader::Glyph;
use crate::support::{data_text, file};

/// Accents stand apart: FreeType 2.13 leaves those of a composite glyph between two columns, while
/// we move them to a whole pixel, as FreeType 2.14 does.
const SCRIPTS: [&str; 4] = ["Latin", "Greek", "Cyrillic", "accented Greek"];

/// Each character in the order of the reference, with its place in `SCRIPTS`.
fn characters() -> impl Iterator<Item = (char, usize)> {
    let greek = ('\u{391}'..='\u{3C9}').filter(|&c| c != '\u{3A2}');
    let latin = (' '..='~').map(|c| (c, 0));
    let greek = greek.map(|c| (c, if ('Ϊ'..='ΰ').contains(&c) { 3 } else { 1 }));
    latin.chain(greek).chain(('А'..='я').map(|c| (c, 2)))
}

/// As in `make_data.py`.
pub fn fingerprint(glyph: &Glyph) -> String {
    let numbers = glyph.ink.iter().flat_map(|&(x, y)| [x as u8, y as u8]);
    let mix = |digest: u32, number| (digest ^ u32::from(number)).wrapping_mul(0x0100_0193);
    format!("{:04x}", numbers.fold(0x811C_9DC5, mix) >> 16)
}

/// Whether each glyph is identical, with its script. Advances must be equal, and no glyph blank.
fn compare(name: &str, option: &str) -> Vec<(bool, usize)> {
    let mut results = Vec::new();
    for line in data_text("freetype.txt").lines() {
        let words: Vec<_> = line.split(' ').collect();
        if (words[0], words[2]) != (name, option) {
            continue;
        }
        let (size, expected) = (words[1].parse().unwrap(), &words[3..]);
        let chars: String = characters().take(expected.len()).map(|(c, _)| c).collect();
        let job = file(name).chars(&chars).flag("kerning", false);
        let job = if size > 0 { job.size(size) } else { job };
        let font = match option.split_once('=') {
            Some(("weight", weight)) => job.int("weight", weight.parse().unwrap()).read(),
            Some((name, word)) => job.text(name, word).read(),
            None => job.read(),
        };
        for ((character, script), expected) in characters().zip(expected) {
            let (advance, print) = expected.split_once(':').unwrap();
            let glyph = &font.glyphs[&character];
            let place = (name, size, character);
            assert_eq!(glyph.advance.to_string(), advance, "{place:?}");
            assert_eq!(glyph.ink.is_empty(), character == ' ', "{place:?}");
            results.push((fingerprint(glyph) == print, script));
        }
    }
    assert!(!results.is_empty(), "{name} {option} has no reference");
    results
}

fn percent(results: &[(bool, usize)], script: Option<usize>) -> f64 {
    let chosen = results.iter().filter(|(_, own)| script.is_none_or(|script| script == *own));
    100.0 * chosen.clone().filter(|(same, _)| *same).count() as f64 / chosen.count() as f64
}

#[test]
fn outlines_at_8_to_16_pixels_match() {
    let families = [
        "dejavu.ttf",
        "dejavu-serif.ttf",
        "noto.ttf",
        "open-sans.ttf",
        "roboto.ttf",
        "inter.otf",
        "cantarell.otf",
    ];
    let results = std::thread::scope(|scope| {
        families.map(|name| scope.spawn(move || compare(name, "-"))).map(|run| run.join().unwrap())
    });
    let all = results.concat();
    let rows = families.into_iter().zip(&results);
    for (name, results) in rows.chain([("all", &all)]) {
        let least = match name {
            "all" => 95.0,
            // It has no hints of its own, and the two autohinters differ a little.
            "roboto.ttf" => 85.0,
            _ => 90.0,
        };
        let scripts = [0, 1, 2, 3].map(|script| percent(results, Some(script)));
        let whole = percent(results, None);
        println!("{name}: {whole:.1}% of {}; {SCRIPTS:?} {scripts:.1?}", results.len());
        assert!(whole >= least && scripts[..3].iter().all(|&share| share >= least), "{name}");
    }
}

#[test]
fn variable_weights_and_forced_autohinting_match() {
    for (name, option) in [
        ("variable.ttf", "weight=300"),
        ("variable.ttf", "weight=800"),
        ("dejavu.ttf", "hinting=auto"),
    ] {
        let share = percent(&compare(name, option), None);
        println!("{name} {option}: {share:.1}%");
        assert!(share >= 90.0, "{name} {option}");
    }
}

#[test]
fn pixel_fonts_strikes_and_bdf_are_exact() {
    let bdfs = crate::flash::X11.map(|(name, _)| name);
    for name in bdfs.into_iter().chain(["strikes.otb", "pixel.otf"]) {
        assert_eq!(percent(&compare(name, "-"), None), 100.0, "{name}");
    }
}
