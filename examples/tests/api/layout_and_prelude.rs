//! The prelude, rectangles in few words, and a marquee of any content in any region.

use core::fmt::Debug;

use ks0108_fonts::SMALL;
use ks0108_text::layout::{Length, rect, split_columns, split_rows};
use ks0108_text::{FullScreen, Marquee, Number, Rectangle};

signatures! {
    rect: fn(i32, i32, u32, u32) -> Rectangle;
    split_rows: fn(Rectangle, [Length; 2]) -> [Rectangle; 2];
    split_columns: fn(Rectangle, [Length; 3]) -> [Rectangle; 3];
}

implements! {
    Length: [Copy + Debug + Eq + Send + Sync];
    Marquee<'_, FullScreen, Number<'_>>: [Clone + Debug + Send + Sync];
}

const ROWS: [Rectangle; 2] = split_rows(rect(0, 0, 128, 64), [Length::Pixels(8u32), Length::Rest]);
const _: [Rectangle; 4] = split_columns(ROWS[1], [Length::Rest; 4]);
const _: Marquee<'_, Rectangle> = Marquee::within("", &SMALL, ROWS[0]).gap(8);
const _: Marquee<'_, FullScreen, Number<'_>> = Marquee::within(Number::new(1), &SMALL, FullScreen);

/// An import through the globs fails if two of them give its name to different things.
#[expect(unused_imports)]
mod prelude {
    mod globs {
        pub use embedded_graphics::prelude::*;
        pub use ks0108_text::{gauge::*, interface::*, menu::*, prelude::*, *};
    }

    macro_rules! has {
        ($($name:ident)*) => {
            $(use {globs::$name, ks0108_text::prelude::$name as _};)*
        };
    }

    has! {
        Align Axes Bar BarChart Bitmap Browser Columns Console Content Dial DigitEditor Display
        Encoder Field Font Frame FullScreen Interface Key Label LabelledBar Marquee Mode Number
        Panel Paragraph Pixels Point PopUp Readout Rectangle Region Rest Row Rows Size Span
        StripChart Stroke Surface TabStop Tabs TextView Ticker VerticalAlign View Viewport
        assert_fits include_bitmap include_font rect split_columns split_rows
    }
}
