//! Packed fonts, and setting their glyphs in a row. `docs/formats.md` describes the bytes.

mod accents;
mod cells;
mod compact;
mod encoding;
mod fit;
mod header;
pub(crate) mod list;
mod lookup;
#[cfg(feature = "shaping")]
mod numbered;
mod pen;
mod small_cells;
mod stand_in;

pub(crate) use accents::starts_with_accent;
pub use fit::{Fit, fit};
pub(crate) use list::listed;
pub(crate) use lookup::{after_first, decode};
#[cfg(feature = "shaping")]
pub(crate) use numbered::{Numbered, Target};
pub(crate) use pen::{Controls, Pen, Window};
pub(crate) use small_cells::pour as pour_small;
pub(crate) use stand_in::degree_letter;

use ks0108_bus::Flash;
use ks0108_bus::raster::LIMIT;

use crate::Content;
use crate::text::Typeset;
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
/// hyphens and zero-width characters take no room.
#[derive(Clone, Copy)]
pub struct Font {
    packed: Flash,
    /// Where the glyphs begin in `packed`.
    glyphs: usize,
    height: u8,
    cell_width: u8,
    first_ascii: u8,
    ascii_count: u8,
    /// Whether it has only ASCII, in cells of one page.
    pub(crate) is_small: bool,
    /// The entries in the table of accents at the end of `packed`.
    accents: u16,
    // Chosen at compile time, so that firmware links only the decoders that its fonts need.
    set: Setter,
    /// The first glyph of a text that is not plain ASCII, and what follows it.
    other_glyph: for<'a> fn(&Font, &'a [u8]) -> (u16, &'a [u8]),
}

type Setter = for<'a> fn(&Font, &mut Pen, &mut Window<'_>, &'a [u8]) -> &'a [u8];

impl Font {
    /// The macro calls this at compile time, where a panic is a build error.
    #[doc(hidden)]
    pub const fn __from_packed(packed: &'static [u8]) -> Self {
        let header = Header::parse(packed);
        let is_small = header.encoding == header::CELLS
            && header.ranges == 0
            && packed[header::HEIGHT] <= 8
            && packed[header::CELL_WIDTH] > 0;
        Self {
            packed: Flash::from_progmem(packed),
            glyphs: header.glyphs_at(),
            height: packed[header::HEIGHT],
            cell_width: packed[header::CELL_WIDTH],
            first_ascii: packed[header::FIRST_ASCII],
            ascii_count: packed[header::ASCII_COUNT],
            set: match (header.encoding, if header.pairs > 0 { header.number_size() } else { 0 }) {
                (header::CELLS, _) if is_small => small_cells::set,
                (header::CELLS, _) => cells::set,
                (header::PLAIN, 0) => pen::set::<Plain, 0>,
                (header::PLAIN, 1) => pen::set::<Plain, 1>,
                (header::PLAIN, _) => pen::set::<Plain, 2>,
                (_, 0) => pen::set::<Compact, 0>,
                (_, 1) => pen::set::<Compact, 1>,
                (_, _) => pen::set::<Compact, 2>,
            },
            is_small,
            accents: 0,
            other_glyph: match header.ranges {
                // Its setter asks for none, and only the search for an ellipsis is left.
                0 if is_small => |_, _| (lookup::MISSING, &[]),
                0 => stand_in::in_ascii,
                _ => stand_in::in_ranges,
            },
        }
    }

    /// For a font with accented letters, whose bytes the macro has followed with a table of them.
    #[doc(hidden)]
    pub const fn __with_accents(self, entries: u16) -> Self {
        Self { accents: entries, other_glyph: accents::composed, ..self }
    }

    /// The height of a line in pixels. All ink lies within it.
    pub const fn height(&self) -> u32 {
        self.height as u32
    }

    /// The rows above the baseline. To line up two fonts, offset them by the difference.
    pub fn ascent(&self) -> u32 {
        self.byte(header::ASCENT).into()
    }

    /// The pixels that one line of `content` takes: its advances with kerning, and any ink that
    /// hangs out at either end.
    pub fn width(&self, content: impl Content) -> u32 {
        Typeset { content, font: self }.width()
    }

    /// Whether the font has a glyph for `character`.
    pub fn contains(&self, character: char) -> bool {
        self.is_real(lookup::glyph_of(self, character.into()))
    }

    /// False for the mark of a missing character, and for a gap in the ASCII run.
    fn is_real(&self, glyph: u16) -> bool {
        glyph != lookup::MISSING && !header::shares_offset_with_mark(self, glyph)
    }

    /// `…`, or three dots if the font lacks that.
    pub(crate) fn ellipsis(&self) -> &'static str {
        if (self.other_glyph)(self, "…".as_bytes()).0 == lookup::MISSING { "..." } else { "…" }
    }

    #[inline]
    const fn accents_at(&self) -> usize {
        self.packed.len() - self.accents as usize * accents::ENTRY_SIZE
    }

    #[inline]
    pub(crate) const fn rows(&self) -> i16 {
        self.height as i16
    }

    #[inline]
    const fn pages(&self) -> u8 {
        self.height.wrapping_add(7) / 8
    }

    /// The next tab stop right of `x`. Stops are four spaces apart.
    pub(crate) fn tab_stop(&self, x: i16) -> i16 {
        let (step, mut stop) = ((4 * self.pen_after(b" ").x).max(1), 0);
        while stop <= x {
            stop += step;
        }
        stop
    }

    /// Where a short text leaves a pen that starts at 0.
    #[inline]
    pub(crate) fn pen_after(&self, text: &[u8]) -> Pen {
        let mut pen = Pen::at(0);
        self.advance(&mut pen, text, LIMIT, Controls::Mark);
        pen
    }

    /// Sets all of `text`, so that more can follow it, even past the window.
    pub(crate) fn set_all(&self, pen: &mut Pen, window: &mut Window<'_>, text: &[u8]) {
        let rest = self.set(pen, window, text);
        if !rest.is_empty() {
            self.advance(pen, rest, LIMIT, Controls::Mark);
        }
    }

    /// Moves the pen over the glyphs that end at or before `limit`, and returns the rest.
    #[inline(never)]
    pub(crate) fn advance<'a>(
        &self,
        pen: &mut Pen,
        text: &'a [u8],
        limit: i16,
        controls: Controls,
    ) -> &'a [u8] {
        // Where flash is short, measuring does not link the setter, nor the setter measuring.
        if usize::BITS <= 16 && self.is_small {
            return small_cells::advance(self, pen, text, limit, controls);
        }
        self.set(pen, &mut Window { page: 0, x: limit, columns: &mut [], controls }, text)
    }

    /// Adds to `window` the ink that falls in it, and advances the pen as far as its right edge.
    /// Returns the text that is left.
    #[inline]
    pub(crate) fn set<'a>(
        &self,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &'a [u8],
    ) -> &'a [u8] {
        (self.set)(self, pen, window, text)
    }

    #[inline]
    fn byte(&self, at: usize) -> u8 {
        self.packed.byte(at)
    }

    #[inline]
    fn word(&self, at: usize) -> u16 {
        u16::from_le_bytes([self.byte(at), self.byte(at + 1)])
    }
}

impl core::fmt::Debug for Font {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "Font({} rows, {} bytes)", self.height, self.accents_at())
    }
}
