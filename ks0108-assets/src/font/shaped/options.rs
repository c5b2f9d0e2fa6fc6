//! The options that shaped text adds to those of a font.

use crate::options::{Kind, Spec};
use crate::{Error, Options, font};

/// Of a whole text, either way.
pub(super) const MAX_SIDE: i32 = 4095;

const WIDTH: Spec = Spec::new("width", Kind::Int(1, MAX_SIDE), "Wrap to this many columns");
const LINES: Spec = Spec::new("lines", Kind::Int(1, 255), "Fail if it takes more lines");
const ALIGN: Spec = Spec::new(
    "align",
    Kind::Word(&["left", "center", "right"]),
    "How lines sit under one another [default: where they start]",
);

/// The options of `include_text!` and of `ks0108-assets text`.
pub const TEXT_OPTIONS: &[Spec] = &with_font_options::<{ 7 + SHARED }>(&[
    Spec::new("text", Kind::Text, "The text to shape"),
    WIDTH,
    LINES,
    Spec::new(
        "box",
        Kind::Ints(&["width", "height"]),
        "Wrap to a box, and fail if it is too small",
    ),
    ALIGN,
    Spec::new("language", Kind::Name, "Such as fa or sr, for its letter forms and its direction"),
    Spec::new(
        "direction",
        Kind::Word(&["ltr", "rtl"]),
        "The way that lines run [default: the language's, or the first letter's]",
    ),
]);

/// The options of `include_translations!`.
pub const TRANSLATION_OPTIONS: &[Spec] = &with_font_options::<{ 6 + SHARED }>(&[
    Spec::new("languages", Kind::Names, "The .po files, one for each language"),
    WIDTH,
    LINES,
    ALIGN,
    Spec::new("digits", Kind::Int(1, 20), "The digits to leave room for in a limit [default: 3]"),
    Spec::new(
        "untranslated",
        Kind::Word(&["deny", "warn", "allow"]),
        "Whether the original may stand in for a missing or fuzzy message [default: deny]",
    ),
]);

/// All of a font's options but `chars` and `icons`: the text chooses the glyphs.
const SHARED: usize = font::OPTIONS.len() - 2;

const fn with_font_options<const N: usize>(own: &[Spec]) -> [Spec; N] {
    let (mut table, mut count, mut index) = ([WIDTH; N], 0, 0);
    while index < own.len() + font::OPTIONS.len() {
        let spec = if index < own.len() { own[index] } else { font::OPTIONS[index - own.len()] };
        if index < own.len() || !matches!(spec.kind, Kind::Chars | Kind::Names) {
            table[count] = spec;
            count += 1;
        }
        index += 1;
    }
    assert!(count == N);
    table
}

/// What comes of a message that is missing, empty or fuzzy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Untranslated {
    Deny,
    Warn,
    Allow,
}

impl Untranslated {
    pub fn read(options: &Options) -> Self {
        match options.word("untranslated") {
            Some("warn") => Self::Warn,
            Some("allow") => Self::Allow,
            _ => Self::Deny,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    LeftToRight,
    RightToLeft,
}

/// What is known of a text beside its characters.
#[derive(Clone, Default)]
pub(super) struct Writing {
    pub language: Option<String>,
    /// Without one, each paragraph runs as its first letter does.
    pub direction: Option<Direction>,
}

impl Writing {
    pub fn read(options: &Options) -> Self {
        let usual = options.word("language").map(Self::of).unwrap_or_default();
        let given = options.word("direction").map(|word| match word {
            "rtl" => Direction::RightToLeft,
            _ => Direction::LeftToRight,
        });
        Self { direction: given.or(usual.direction), ..usual }
    }

    /// For a code such as `fa` or `pt_BR`.
    pub fn of(language: &str) -> Self {
        const RIGHT_TO_LEFT: [&str; 12] =
            ["ar", "ckb", "dv", "fa", "he", "iw", "ps", "sd", "syr", "ug", "ur", "yi"];
        let language = language.to_ascii_lowercase().replace(['_', '@'], "-");
        let is_listed = language.split('-').next().is_some_and(|it| RIGHT_TO_LEFT.contains(&it));
        Self { direction: is_listed.then_some(Direction::RightToLeft), language: Some(language) }
    }
}

/// The values are the halves of a line's spare room that go to its left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Align {
    Left = 0,
    Center = 1,
    Right = 2,
}

/// The room that a text has.
#[derive(Clone, Copy, Default)]
pub(super) struct Frame {
    pub width: Option<i32>,
    pub lines: Option<usize>,
    pub rows: Option<i32>,
    pub align: Option<Align>,
}

impl Frame {
    pub fn read(options: &Options) -> Result<Self, Error> {
        let sides = options.ints("box").map(|sides: [usize; 2]| sides.map(|side| side as i32));
        if sides.is_some() && options.get("width").is_some() {
            let message = "`box` has a width; give `width` or `box`, not both";
            return Err(Error::new(message).on_name("box"));
        }
        Ok(Self {
            width: options.int("width").or(sides.map(|[width, _]| width)),
            lines: options.int("lines"),
            rows: sides.map(|[_, rows]| rows),
            align: options.word("align").map(|word| match word {
                "left" => Align::Left,
                "center" => Align::Center,
                _ => Align::Right,
            }),
        })
    }

    /// The option that set the width.
    pub fn width_option(&self) -> &'static str {
        if self.rows.is_some() { "box" } else { "width" }
    }
}
