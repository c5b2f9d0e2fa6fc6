//! The fonts under test, each with its reference, and random text for them.

use std::sync::LazyLock;

use fastrand::Rng;
use ks0108_assets::font::{self, Encoding};
use ks0108_assets::{Files, Options, options::Value};
use ks0108_text::{Font, include_font};

use crate::typeface::Typeface;

pub struct Sample {
    pub name: &'static str,
    pub font: &'static Font,
    pub face: Typeface,
    pub encoding: Encoding,
}

impl Sample {
    /// A BDF is read as it is. An outline font has no pixels of its own, so its reference is the
    /// packer's export to BDF, which also supplies the mark for a missing character.
    fn new(
        name: &'static str,
        font: &'static Font,
        path: &str,
        settings: &[(&str, Value)],
    ) -> Self {
        let mut options = Options::new(font::OPTIONS);
        options
            .set(
                "chars",
                Value::List(vec![
                    Value::Range(' ', 'ÿ'),
                    Value::Range('Ж', 'Ж'),
                    Value::Range('ю', 'я'),
                    Value::Range('…', '…'),
                    Value::Range('\u{301}', '\u{301}'),
                    Value::Range('、', '龥'),
                    Value::Range('🌡', '🌡'),
                ]),
            )
            .unwrap();
        for (name, value) in settings {
            options.set(name, value.clone()).unwrap();
        }
        let packed = font::pack(path, &options, &mut Files::new(".")).unwrap();
        let mut face = Typeface::parse(&packed.to_bdf());
        if path.ends_with(".bdf") {
            let mut source = Typeface::parse(&std::fs::read_to_string(path).unwrap());
            source.glyphs.retain(|character, _| face.glyphs.contains_key(character));
            face = Typeface { mark: face.mark, ..source };
        }
        Self { name, font, face, encoding: packed.summary().encoding }
    }
}

macro_rules! samples {
    ($($name:ident: $path:literal $(, $option:ident = $kind:ident($value:literal))*;)*) => {
        $(pub static $name: LazyLock<Sample> = LazyLock::new(|| {
            static FONT: Font = include_font!($path, chars = [' '..='ÿ', 'Ж'..='Ж', 'ю'..='я', '…'..='…', '\u{301}'..='\u{301}', '、'..='龥', '🌡'..='🌡'] $(, $option = $value)*);
            Sample::new(stringify!($name), &FONT, $path, &[$((stringify!($option), Value::$kind($value))),*])
        });)*
        pub static ALL: &[&LazyLock<Sample>] = &[$(&$name),*];
    };
}

samples! {
    TINY: "../fonts/4x6.bdf";
    FIXED: "../fonts/5x8.bdf";
    SMALL: "../fonts/small.bdf";
    TALL_CELLS: "../fonts/6x10.bdf", plain = Bool(true);
    TERMINUS: "../fonts/ter-u16b.bdf";
    CJK: "../examples/assets/cjk.bdf";
    HANGING: "tests/text/data/hanging.bdf";
    HANGING_PLAIN: "tests/text/data/hanging.bdf", plain = Bool(true);
    SANS: "../fonts/DejaVuSans.ttf", size = Int(10);
    SANS_PLAIN: "../fonts/DejaVuSans.ttf", size = Int(13), plain = Bool(true);
    BOLD_LARGE: "../fonts/DejaVuSans-Bold.ttf", size = Int(30);
}

pub fn any(rng: &mut Rng) -> &'static Sample {
    ALL[rng.usize(..ALL.len())]
}

/// Pairs that kern, glyphs that hang, every length of UTF-8, and characters that no font has.
const PIECES: &[&str] = &[
    "A",
    "V",
    "AV",
    "VA",
    "V.",
    "To",
    "Aj",
    "Ay",
    "j",
    "f",
    "ff",
    "fa",
    "y",
    "a",
    "W",
    "0",
    "gjpqy",
    "Hello",
    "|",
    "~",
    "_",
    " ",
    " ",
    "-",
    "°",
    "Å",
    "ÿ",
    "Жя",
    "…",
    "中",
    "文。",
    "🌡",
    "a\u{301}",
    "\u{A0}",
    "\u{AD}",
    "\u{200B}",
    "\u{FEFF}",
    "\u{7F}",
    "\0",
    "\u{80}",
    "\u{E000}",
    "\u{10FFFF}",
];

/// Up to `most` pieces of text, some of them from `extra`.
pub fn text(rng: &mut Rng, most: usize, extra: &[&str]) -> String {
    let pieces: Vec<_> = PIECES.iter().chain(extra).collect();
    (0..rng.usize(..=most)).map(|_| *pieces[rng.usize(..pieces.len())]).collect()
}

/// A few characters, so that a whole line fits on the screen in most fonts.
pub fn word(rng: &mut Rng) -> String {
    (0..rng.usize(1..5))
        .map(|_| rng.choice("AVafjy0.".as_bytes()).map(|c| char::from(*c)).unwrap())
        .collect()
}
