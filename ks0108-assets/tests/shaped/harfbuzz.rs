//! FriBiDi orders each phrase and HarfBuzz shapes its runs. Ours must be their glyphs, in their places.

use std::collections::HashSet;
use std::fs;

use ks0108_judges::{Judge, Question};

use crate::{LATIN, noto, phrases, string, try_shape};

static JUDGES: Judge = Judge::new("tests/shaped/harfbuzz.answers");

const SIZES: [i64; 2] = [11, 16];
/// HarfBuzz is asked for lengths in these parts of an em.
const EM: i64 = 100_000;

fn answer(question: Question, text: &str) -> String {
    String::from_utf8(question.stdin(format!("{text}\n")).printed()).unwrap()
}

fn hb_shape(font: &str, options: &[&str], text: &str) -> String {
    let (font, size) = (fs::read(noto(font)).unwrap(), format!("--font-size={EM}"));
    let usual = ["font.ttf", &size, "--text-file=-", "--no-glyph-names", "--no-clusters"];
    answer(JUDGES.ask("hb-shape", &[&usual, options].concat()).file("font.ttf", font), text)
}

fn lacking(font: &str, text: &str) -> HashSet<char> {
    let chars: Vec<_> = text.chars().filter(|it| !it.is_whitespace()).map(String::from).collect();
    let shaped = hb_shape(font, &["--no-positions"], &chars.join("\n"));
    let pairs = text.chars().filter(|it| !it.is_whitespace()).zip(shaped.lines());
    pairs.filter(|(_, glyphs)| *glyphs == "[0]").map(|(character, _)| character).collect()
}

/// The font, glyph, x and y of each glyph from left to right, in ems.
fn reference(
    fonts: [&str; 2],
    lacking: &HashSet<char>,
    language: &str,
    text: &str,
) -> Vec<(usize, u32, f64, f64)> {
    let chars: Vec<_> = text.chars().collect();
    let mut font_of = Vec::new();
    for character in &chars {
        let before = font_of.last().copied().filter(|_| *character == ' ' || *character == '°');
        font_of.push(if lacking.contains(character) { 1 } else { before.unwrap_or(0) });
    }
    let base = if ["ar", "fa", "he"].contains(&language) { "--rtl" } else { "--ltr" };
    let options = [base, "--nopad", "--novisual", "--vtol", "--levels"];
    let bidi = answer(JUDGES.ask("fribidi", &options), text);
    let numbers: Vec<usize> = bidi.split_whitespace().map(|it| it.parse().unwrap()).collect();
    let (order, levels) = numbers.split_at(chars.len());

    let (mut glyphs, mut pen) = (Vec::new(), 0.0);
    for places in order.chunk_by(|&a, &b| (levels[a], font_of[a]) == (levels[b], font_of[b])) {
        let (first, font) = (*places.iter().min().unwrap(), font_of[places[0]]);
        let own: String = chars[first..first + places.len()].iter().collect();
        let direction = ["--direction=ltr", "--direction=rtl"][levels[first] % 2];
        let options = [direction, "--remove-default-ignorables", &format!("--language={language}")];
        // Each is `glyph@x,y+advance`, or `glyph+advance`.
        for glyph in hb_shape(fonts[font], &options, &own).trim_matches(['[', ']', '\n']).split('|')
        {
            let (glyph, advance) = glyph.split_once('+').unwrap();
            let (id, offset) = glyph.split_once('@').unwrap_or((glyph, "0,0"));
            let (x, y) = offset.split_once(',').unwrap();
            let [x, y, advance] = [x, y, advance].map(|it| it.parse::<f64>().unwrap() / EM as f64);
            glyphs.push((font, id.parse().unwrap(), pen + x, -y));
            pen += advance;
        }
    }
    glyphs
}

#[test]
fn every_phrase_has_harfbuzzs_glyphs_within_a_pixel() {
    assert_eq!(phrases().filter(|it| it.lines.len() >= 10).count(), 8);
    for phrases in phrases() {
        let (text, fonts) = (phrases.lines.join("\n"), [phrases.font, LATIN]);
        let lacking = lacking(phrases.font, &text);
        let language = [("language", string(phrases.language))];
        let ours = SIZES
            .map(|size| try_shape(phrases.font, size, &text, &language).unwrap().placements(0));
        for (index, phrase) in phrases.lines.iter().enumerate() {
            let theirs = reference(fonts, &lacking, phrases.language, phrase);
            for (size, lines) in SIZES.into_iter().zip(&ours) {
                let glyphs: Vec<_> = lines[index].iter().map(|it| (it.font, it.glyph)).collect();
                assert_eq!(
                    glyphs,
                    theirs.iter().map(|it| (it.0, it.1)).collect::<Vec<_>>(),
                    "{phrase}"
                );
                for (ours, (.., x, y)) in lines[index].iter().zip(&theirs) {
                    let off = [(ours.x, x), (ours.y, y)]
                        .map(|(a, b)| (f64::from(a) - b * size as f64).abs());
                    assert!(
                        off[0].max(off[1]) < 1.001,
                        "{phrase} at {size}: {ours:?} is off by {off:?}"
                    );
                }
            }
        }
    }
}
