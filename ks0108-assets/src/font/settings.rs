//! The font options.

use super::c::table::Layout;
use super::limits::{MAX_FALLBACKS, MAX_ROWS, MAX_SIZE, MIN_SIZE};
use crate::options::{Kind, Spec, Value};
use crate::{Error, Options};

const SIZE: Spec = Spec::new(
    "size",
    Kind::Int(MIN_SIZE as i32, MAX_SIZE as i32),
    "Pixels per em; a bitmap or pixel font needs none",
);
const INDEX: Spec =
    Spec::new("index", Kind::Int(0, 0xFFFF), "Which font of a collection, from 0 [default: 0]");
const WEIGHT: Spec = Spec::new(
    "weight",
    Kind::Int(1, 1000),
    "The weight of a variable font: 400 is regular, 700 bold",
);
const HINTING: Spec = Spec::new(
    "hinting",
    Kind::Word(&["font", "auto", "none", "legible"]),
    "How outlines are fitted to pixels [default: font]",
);
const THRESHOLD: Spec = Spec::new(
    "threshold",
    Kind::Int(1, 255),
    "Without hinting, the coverage that makes a pixel ink; lower is bolder [default: 128]",
);
const CHARSET: Spec = Spec::new(
    "charset",
    Kind::Name,
    "What the font's codes mean, such as cp1251, or raw for mere numbers [default: the font's]",
);
const ARRAY: Spec = Spec::new("array", Kind::Name, "Which font of a C source file");
const CELL: Spec = Spec::new(
    "cell",
    Kind::Ints(&["width", "height"]),
    "The size of each glyph in a picture or a plain C table",
);
const GLYPHS: Spec = Spec::new(
    "glyphs",
    Kind::Sequence,
    "The characters that a picture or a plain C table shows, in order",
);
const LAYOUT: Spec =
    Spec::new("layout", Kind::Word(Layout::NAMES), "How a plain C table's bytes hold a glyph");
const INK: Spec = Spec::new(
    "ink",
    Kind::Word(&["auto", "dark", "light", "alpha"]),
    "What shows in a picture of glyphs",
);
const CHARS: Spec =
    Spec::new("chars", Kind::Chars, "The characters to pack [default: printable ASCII]");

/// The options of `include_font!` and of `ks0108-assets font`.
pub const OPTIONS: &[Spec] = &[
    SIZE,
    Spec::new(
        "height",
        Kind::Int(1, MAX_ROWS),
        "Rows in a line; picks the largest size whose ink fits",
    ),
    INDEX,
    WEIGHT,
    HINTING,
    THRESHOLD,
    CHARSET,
    ARRAY,
    CELL,
    GLYPHS,
    LAYOUT,
    INK,
    CHARS,
    Spec::new("icons", Kind::Names, "Glyphs to pack, by the names that the `icons` command lists"),
    Spec::new(
        "fallback",
        Kind::Fonts,
        "Fonts to try, in order, for the characters that this one lacks",
    ),
    Spec::new("kerning", Kind::Bool, "Pack the kerning pairs [default: true]"),
    Spec::new("proportional", Kind::Bool, "Trim each glyph to its ink and one blank column"),
    Spec::new("tabular", Kind::Bool, "Give all digits one width"),
    Spec::new(
        "figures",
        Kind::Word(&["lining", "tabular"]),
        "The font's own digits of one height, or of one height and width",
    ),
    Spec::new("spacing", Kind::Int(-16, 64), "Pixels added to every advance [default: 0]"),
    Spec::new("plain", Kind::Bool, "Never compress: more flash, faster drawing"),
];

/// What `font(..)` takes in a list of fallbacks.
const FALLBACK_OPTIONS: &[Spec] =
    &[SIZE, INDEX, WEIGHT, HINTING, THRESHOLD, CHARSET, ARRAY, CELL, GLYPHS, LAYOUT, INK, CHARS];

/// The options of `ks0108-assets icons`.
#[cfg(feature = "cli")]
pub const CATALOG_OPTIONS: &[Spec] =
    &[SIZE, INDEX, WEIGHT, HINTING, THRESHOLD, CHARSET, ARRAY, CELL, GLYPHS, LAYOUT, INK];

/// The options that concern the font as a whole rather than one of its files.
pub(super) struct Settings {
    pub height: Option<i32>,
    pub fallbacks: Vec<(String, Options)>,
    pub kerning: bool,
    pub proportional: bool,
    pub tabular: bool,
    pub figures: Option<Figures>,
    pub spacing: i32,
    pub plain: Option<bool>,
}

impl Settings {
    pub fn read(options: &Options) -> Result<Self, Error> {
        let height = options.int("height");
        if height.is_some() && options.get("size").is_some() {
            let message = "`height` picks the size; give `size` or `height`, not both";
            return Err(Error::new(message).on_name("height"));
        }
        let fallbacks = options.items("fallback").unwrap_or_default();
        if fallbacks.len() > MAX_FALLBACKS {
            let message = format!("there are more than {MAX_FALLBACKS} fallback fonts");
            return Err(Error::new(message).on_value("fallback"));
        }
        let fallbacks = fallbacks.iter().enumerate().map(|(item, value)| {
            read_fallback(value).map_err(|error| error.on_item("fallback", item))
        });
        let figures = options.word("figures").map(|word| match word {
            "lining" => Figures::Lining,
            _ => Figures::Tabular,
        });
        Ok(Self {
            height,
            figures,
            fallbacks: fallbacks.collect::<Result<_, _>>()?,
            kerning: options.flag("kerning").unwrap_or(true),
            proportional: options.flag("proportional").unwrap_or(false),
            tabular: options.flag("tabular").unwrap_or(figures == Some(Figures::Tabular)),
            spacing: options.int("spacing").unwrap_or(0),
            plain: options.flag("plain"),
        })
    }
}

fn read_fallback(value: &Value) -> Result<(String, Options), Error> {
    let mut accepted = Options::new(FALLBACK_OPTIONS);
    match value {
        Value::Str(path) => Ok((path.clone(), accepted)),
        Value::Call { name, path, options } if name == "font" => {
            for (name, value) in options {
                accepted.set(name, value.clone())?;
            }
            Ok((path.clone(), accepted))
        }
        _ => Err(Error::new(format!(
            "a fallback is a path or `font(\"icons.ttf\", size = 8)`, not `{value}`"
        ))),
    }
}

/// Which of a font's other digits are taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Figures {
    Lining,
    Tabular,
}

/// How outlines become pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hinting {
    Font,
    Auto,
    Legible,
    None { threshold: u8 },
}

impl Hinting {
    pub fn read(options: &Options) -> Result<Self, Error> {
        match (options.word("hinting"), options.int("threshold")) {
            (Some("none"), threshold) => Ok(Self::None { threshold: threshold.unwrap_or(128) }),
            (_, Some(_)) => {
                let message = "`threshold` needs `hinting = none`: hinted glyphs have no grey";
                Err(Error::new(message).on_name("threshold"))
            }
            (Some("auto"), None) => Ok(Self::Auto),
            (Some("legible"), None) => Ok(Self::Legible),
            _ => Ok(Self::Font),
        }
    }
}
