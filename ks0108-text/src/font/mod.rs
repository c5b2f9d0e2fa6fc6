//! Packed fonts, and setting their glyphs in a row. `docs/formats.md` describes the bytes.

mod accents;
mod compact;
mod encoding;
mod fit;
mod header;
mod line_box;
pub(crate) mod list;
mod lookup;
mod misfit;
#[cfg(feature = "shaping")]
mod numbered;
mod pen;
mod pieces;
mod plain_letters;
mod stand_in;
mod walk;

pub(crate) use accents::starts_with_accent;
pub use fit::{Fit, fit};
pub use line_box::LineBox;
pub(crate) use list::listed;
pub(crate) use lookup::{after_first, decode, first_character};
pub use misfit::{MISFIT_WORDS, Misfit};
#[cfg(feature = "shaping")]
pub(crate) use numbered::{Numbered, Target};
pub(crate) use pen::Pen;
pub use pieces::Pieces;
pub(crate) use pieces::{Face, Piece, Readable, Sink, read as read_unjoined};
pub(crate) use walk::{LineBreak, Position, Stage, Walk};

use core::ops::Range;

use ks0108_bus::Flash;

use compact::Compact;
use encoding::Plain;
use header::Header;

/// Packs a font file into a [`Font`] at compile time.
///
/// The path is relative to the calling crate's `Cargo.toml`, and editing the file rebuilds the
/// crate. The file may be TTF, OTF, TTC, WOFF, WOFF2, BDF, PCF, PSF, Unifont's hex, C source, a
/// picture of glyphs or a packed `.bin`. The manual's page on fonts has the details.
///
/// | option | meaning |
/// |---|---|
/// | `size = 10` | Pixels per em. An outline font needs this or `height`. |
/// | `height = 16` | Rows in a line: picks the largest size whose ink fits. |
/// | `chars = [' '..='~', "°µ", file("de.po")]` | What to pack. By default printable ASCII, or all of a C font or a picture. |
/// | `fallback = ["cjk.bdf", font("a.ttf", size = 9)]` | Fonts for the characters that this one lacks. |
/// | `icons = [wifi]` | Glyphs by name, with [`include_icons!`](crate::include_icons). |
/// | `hinting = legible` | `font` (the default), `auto`, `none`, or `legible` for 7 to 12 pixels. |
/// | `threshold = 96` | What makes a pixel ink, with `hinting = none` or in a picture. Below 128 is bolder. |
/// | `weight = 700` | The weight of a variable font. |
/// | `index = 1` | Which font of a collection. |
/// | `charset = cp1251` | What the font's codes mean, or `raw` for mere numbers. |
/// | `array = "font5x7"` | Which font of a C file. |
/// | `cell = [6, 8]` | The size of each glyph in a picture or a plain C table. |
/// | `glyphs = ['0'..='9', ":."]` | The characters that it shows, in order. |
/// | `layout = vertical_lsb` | How a plain table's bytes hold a glyph. |
/// | `ink = light` | What shows in a picture: `dark`, `light`, `alpha` or `auto`. |
/// | `proportional = true` | Trims each glyph to its ink and one blank column. |
/// | `kerning = false` | Leaves the kerning pairs out. |
/// | `tabular = true` | Gives all digits one width. |
/// | `figures = tabular` | The font's own digits of one height (`lining`), or of one width too. |
/// | `spacing = 1` | Pixels added to every advance. |
/// | `plain = true` | Never compresses: more flash, faster drawing. |
///
/// ```
/// use ks0108_text::{Font, include_font};
///
/// static BODY: Font = include_font!("../fonts/DejaVuSans.ttf", size = 10, chars = [' '..='~', "°µ€"]);
///
/// assert!(BODY.contains('€'));
/// assert!(BODY.width("WWW") > BODY.width("iii"));
/// ```
#[macro_export]
macro_rules! include_font {
    ($($arguments:tt)*) => {
        $crate::__private::include_font!($crate; $($arguments)*)
    };
}

/// Packs a font as [`include_font!`] does, with the glyphs that `icons` names.
///
/// It declares `FONT`, and for each icon a `&str` in capitals that draws it, so give it a module.
///
/// ```
/// mod icons {
///     ks0108_text::include_icons!("../fonts/DejaVuSans.ttf", size = 12, icons = [heart, "musicalnote"]);
/// }
///
/// assert_eq!(icons::HEART, "♥");
/// assert!(icons::FONT.width(icons::MUSICALNOTE) > 0);
/// ```
#[macro_export]
macro_rules! include_icons {
    ($($arguments:tt)*) => {
        $crate::__private::include_icons! { $crate; $($arguments)* }
    };
}

/// Glyphs in flash, at one size. [`include_font!`] makes one.
///
/// A character that the font lacks shows as a look-alike, such as `-` for `−`, or else as a hollow
/// box. A letter with combining accents shows as the accented letter, if the font has that. Soft
/// hyphens, direction marks and the other characters that are not meant to be seen take no room.
#[derive(Clone, Copy)]
pub struct Font {
    packed: Flash,
    /// Where the offsets and the glyphs begin in `packed`.
    offsets: usize,
    glyphs: usize,
    offset_size: u8,
    height: u8,
    ascent: u8,
    /// The most columns by which a glyph's ink lies left of the pen.
    reach: u8,
    cell_width: u8,
    space_width: u8,
    first_ascii: u8,
    ascii_count: u8,
    has_plain_letters: bool,
    /// The entries in the table of accents at the end of `packed`.
    accents: u16,
    // These are chosen at compile time, so that firmware links only what its fonts need.
    read: fn(&Font, &dyn Readable, Range<usize>, &mut dyn Sink),
    put: encoding::Put,
    kerning: Option<fn(&Font, u16, u16) -> i8>,
    /// The first glyph of a text that is not plain ASCII, and what follows it.
    other_glyph: for<'a> fn(&Font, &'a [u8]) -> (u16, &'a [u8]),
}

impl Font {
    /// The macro calls this at compile time, where a panic is a build error.
    #[doc(hidden)]
    pub const fn __from_packed(packed: &'static [u8]) -> Self {
        let header = Header::parse(packed);
        let font = Self {
            packed: Flash::from_progmem(packed),
            offsets: header.offset_at(0),
            glyphs: header.glyphs_at(),
            offset_size: header.offset_size,
            height: packed[header::HEIGHT],
            ascent: packed[header::ASCENT],
            reach: packed[header::REACH],
            cell_width: packed[header::CELL_WIDTH],
            space_width: 0,
            first_ascii: packed[header::FIRST_ASCII],
            ascii_count: packed[header::ASCII_COUNT],
            has_plain_letters: false,
            accents: 0,
            read: pieces::read,
            put: match header.encoding {
                header::CELLS => encoding::put_cell,
                header::PLAIN => encoding::put::<Plain>,
                _ => encoding::put::<Compact>,
            },
            kerning: match (header.pairs, header.number_size()) {
                (0, _) => None,
                (_, 1) => Some(lookup::kerning::<1>),
                (_, _) => Some(lookup::kerning::<2>),
            },
            other_glyph: if header.ranges == 0 { stand_in::in_ascii } else { stand_in::in_ranges },
        };
        Self { space_width: fit::space_width(&font), ..font }
    }

    /// For a font with accented letters, whose bytes the macro has followed with a table of them.
    #[doc(hidden)]
    pub const fn __with_accents(self, entries: u16) -> Self {
        Self {
            accents: entries,
            read: accents::read_joined,
            other_glyph: accents::composed,
            ..self
        }
    }

    /// The same font, which draws a Latin letter that it lacks without its accents: `Łódź` as
    /// `Lodz`, and `Straße` as `Strasse`.
    ///
    /// ```
    /// # use ks0108_text::{Font, include_font};
    /// static ASCII: Font = include_font!("../fonts/DejaVuSans.ttf", size = 10).with_plain_letters();
    /// assert_eq!(ASCII.width("Łódź"), ASCII.width("Lodz"));
    /// ```
    #[must_use]
    pub const fn with_plain_letters(self) -> Self {
        Self { has_plain_letters: true, other_glyph: plain_letters::plain, ..self }
    }

    /// The height of a line in pixels. All ink lies within it.
    pub const fn height(&self) -> u32 {
        self.height as u32
    }

    /// The rows above the baseline. To line up two fonts, offset them by the difference.
    pub const fn ascent(&self) -> u32 {
        self.ascent as u32
    }

    /// Whether the font has a glyph for `character`.
    pub fn contains(&self, character: char) -> bool {
        self.is_real(lookup::glyph_of(self, character.into()))
    }

    /// Hands a sink the pieces that lie in a range of a text's bytes.
    #[inline]
    pub(crate) fn read(&self, content: &dyn Readable, bytes: Range<usize>, sink: &mut dyn Sink) {
        (self.read)(self, content, bytes, sink);
    }

    /// The bytes of `text` that its first glyph takes: less than a character, if that becomes two.
    pub(crate) fn glyph_len(&self, text: &[u8]) -> usize {
        text.len().wrapping_sub((self.other_glyph)(self, text).1.len())
    }

    /// `…`, or three dots if the font lacks that.
    pub(crate) fn ellipsis(&self) -> &'static str {
        if (self.other_glyph)(self, "…".as_bytes()).0 == lookup::MISSING { "..." } else { "…" }
    }

    /// The width of all its glyphs, if they have but one.
    #[inline]
    pub(crate) const fn fixed_width(&self) -> Option<u8> {
        if self.cell_width == 0 { None } else { Some(self.cell_width) }
    }

    #[inline]
    pub(crate) const fn rows(&self) -> i16 {
        self.height as i16
    }

    /// Tab stops are four spaces apart.
    #[inline]
    pub(crate) const fn tab_pitch(&self) -> i16 {
        if self.space_width == 0 { 1 } else { 4 * self.space_width as i16 }
    }

    /// The next tab stop right of `x`. Small CPUs have no divider.
    pub(crate) fn tab_stop(&self, x: i16) -> i16 {
        let mut stop = 0;
        while stop <= x {
            stop += self.tab_pitch();
        }
        stop
    }

    #[inline]
    const fn pages(&self) -> u8 {
        self.height.wrapping_add(7) / 8
    }

    #[inline]
    const fn accents_at(&self) -> usize {
        self.packed.len() - self.accents as usize * accents::ENTRY_SIZE
    }

    #[inline]
    fn byte(&self, at: usize) -> u8 {
        self.packed.get(at).unwrap_or(0)
    }

    #[inline(never)] // It has many callers.
    fn word(&self, at: usize) -> u16 {
        u16::from_le_bytes([self.byte(at), self.byte(at + 1)])
    }
}

impl core::fmt::Debug for Font {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "Font({} rows, {} bytes)", self.height, self.accents_at())
    }
}
