//! What an application's screens are written with. It goes together with the prelude of
//! embedded-graphics, and leaves out the wiring and names as common as `Error`.
//!
//! ```
//! use ks0108_text::prelude::*;
//!
//! static FONT: Font = include_font!("../fonts/5x8.bdf");
//!
//! fn draw(screen: &mut impl Surface, percent: i32) {
//!     let [name, level] = split_columns(rect(0, 0, 128, 8), [Pixels(30), Rest]);
//!     Label::new("Tank", &FONT).draw_in(screen, name);
//!     Bar::new(level, 0..=100).value(percent).draw(screen);
//! }
//! ```

#[doc(no_inline)]
pub use crate::{
    Align, Bitmap, Columns, Console, Content, Display, Font, Frame, FullScreen, Label, Marquee,
    Mode, Number, Panel, Paragraph, Point, Rectangle, Region, Size, Span, Surface, TabStop, Ticker,
    VerticalAlign, Viewport, assert_fits,
    gauge::{Axes, Bar, BarChart, Dial, LabelledBar, Readout, StripChart},
    include_bitmap, include_font,
    interface::Interface,
    layout::Length::{Pixels, Rest},
    layout::{rect, split_columns, split_rows},
    menu::{
        Browser, DigitEditor, Encoder, Field, Key, PopUp, Row, Rows, Stroke, Tabs, TextView, View,
    },
};
