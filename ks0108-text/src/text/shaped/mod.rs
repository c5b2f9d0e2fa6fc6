//! Text that was shaped at compile time.

mod block;
mod filled;
mod table;

pub use filled::{Chars, Filled};
pub use table::{Entries, Table};

use crate::font::{LineBox, Pieces};
use crate::{Content, Font, Label};
use block::Block;

/// Shapes a text of any script at compile time, and gives a [`ShapedText`].
///
/// It takes a font with the options of [`include_font!`](crate::include_font) but `chars` and
/// `icons`, and these:
///
/// | option | meaning |
/// |---|---|
/// | `text = ".."` | the text; `\n` starts a line |
/// | `width = 128` | wrap to this many columns |
/// | `lines = 2` | the most lines that it may take |
/// | `box = [128, 32]` | wrap to this width, and take no more than this height |
/// | `align = left` | or `center` or `right`, for lines under one another; by default where they start |
/// | `language = "fa"` | for its own letter forms, and its direction |
/// | `direction = rtl` | or `ltr`; by default the language's, or else that of the first letter |
///
/// ```
/// use ks0108_text::{Align, FullScreen, ShapedText, Surface, include_text};
///
/// static WELCOME: ShapedText = include_text!("../fonts/DejaVuSans.ttf", size = 12, text = "مرحبا بك");
///
/// fn show(surface: &mut impl Surface) {
///     WELCOME.label().align(Align::Right).draw_in(surface, FullScreen);
/// }
/// ```
///
/// The build fails if a glyph is missing, or if the text does not fit:
///
/// ```compile_fail
/// # use ks0108_text::{ShapedText, include_text};
/// static WELCOME: ShapedText =
///     include_text!("../fonts/DejaVuSans.ttf", size = 12, text = "مرحبا بك", box = [30, 12]);
/// ```
#[macro_export]
macro_rules! include_text {
    ($($arguments:tt)*) => {
        $crate::__private::include_text!($crate; $($arguments)*)
    };
}

/// Shapes the messages of gettext's `.po` files, one file for each language, into one table.
///
/// It declares these, so give it a module:
///
/// - `Language`, with `ALL`, `code()`, `text(Message)` and `fill(Template, number)`;
/// - a method of `Language` for each message that has places or plural forms, which gives a
///   [`Filled`]: `fill_page_of(i32, i32)` for `Page %d of %d`;
/// - `Message`, with a variant for each other message;
/// - `Template`, with one for each whose only place may hold a number, if there are such.
///
/// It takes a font with the options of [`include_font!`](crate::include_font) but `chars` and
/// `icons`, and these:
///
/// | option | meaning |
/// |---|---|
/// | `languages = ["app.pot", "de.po"]` | the files; a `.pot` file stands for the originals |
/// | `width = 128` | the most columns of a message, unless it has a comment `#. max-size:60` |
/// | `lines = 2` | lets every message wrap, to this many lines |
/// | `align = left` | or `center` or `right`, for lines under one another; by default where they start |
/// | `digits = 4` | how many digits wide a value counts in a limit; 3 by default |
/// | `untranslated = deny` | or `warn` or `allow`, which show the original of a missing or fuzzy message, and declare `Language::untranslated()` to count those |
///
/// ```
/// use ks0108_text::{Point, Surface};
///
/// mod ui {
///     ks0108_text::include_translations!(
///         "../fonts/DejaVuSans.ttf",
///         size = 11,
///         languages = ["../examples/po/boiler.pot", "../examples/po/ar.po"],
///     );
/// }
///
/// fn show(surface: &mut impl Surface, language: ui::Language, days: i32) {
///     language.text(ui::Message::Settings).label().draw(surface, Point::zero());
///     language.fill_days_left(days).label().draw(surface, Point::new(0, 16));
/// }
///
/// assert_eq!(ui::Language::ALL.map(ui::Language::code), ["en", "ar"]);
/// ```
#[macro_export]
macro_rules! include_translations {
    ($($arguments:tt)*) => {
        $crate::__private::include_translations! { $crate; $($arguments)* }
    };
}

/// Lines whose glyphs and places were settled by [`include_text!`] or [`include_translations!`].
///
/// It is [`Content`] that brings its own glyphs. `N` is the number that a message holds, if any.
#[derive(Clone, Copy, Debug)]
pub struct ShapedText<N = &'static str> {
    table: &'static Table,
    message: u16,
    number: N,
}

impl<N: Content> ShapedText<N> {
    #[doc(hidden)]
    #[inline]
    pub const fn __new(table: &'static Table, message: u16, number: N) -> Self {
        Self { table, message, number }
    }

    /// A label of it that needs no other font.
    #[inline]
    pub const fn label(self) -> Label<'static, Self> {
        Label::new(self, &self.table.glyphs.font)
    }
}

impl<N: Content> Content for ShapedText<N> {
    fn pieces(&self, out: &mut Pieces<'_>) {
        let block = Block { table: self.table, message: self.message, number: &self.number };
        out.with_face(&block, &Block::word());
    }

    fn is_right_to_left(&self) -> bool {
        self.table.is_right_to_left(self.message)
    }

    fn line_box(&self, font: &Font) -> LineBox {
        let line = LineBox::of(&self.table.glyphs.font);
        let rows = self.table.lines(self.message).fold(0, |rows, _| rows + line.rows);
        LineBox { rows, ..line }.union(LineBox::of(font))
    }
}
