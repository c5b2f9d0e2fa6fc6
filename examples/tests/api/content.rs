//! Spans, numbers of every type, and content in the widgets that wrap and move.

use core::fmt::Debug;

use ks0108_fonts::SMALL;
use ks0108_text::{
    Bitmap, Content, FlashStr, FullScreen, Icon, Integer, Label, Marquee, Number, Paragraph,
    Rectangle, Span, Strip, Ticker, flash_str,
};

type Text = &'static str;

signatures! {
    Number::of: fn(u8) -> Number<'static>;
    Number::of: fn(u32) -> Number<'static>;
    Number::of: fn(i64) -> Number<'static, u64>;
    Span::icon: fn(&'static Bitmap) -> Span<'static, Icon<'static>>;
    Marquee::restart: fn(&mut Marquee<'static>);
    Marquee::step_text: fn(&mut Marquee<'static>, Number<'static>, u8);
    Marquee::draw_text: fn(&Marquee<'static>, &mut Strip, Number<'static>);
}

implements! {
    u8, i8, u16, i16, u32, i32, u64, i64, usize, isize: [Integer];
    Span<'_>, Span<'_, Icon<'_>>, Number<'_, u64>, FlashStr: [Content + Debug + Send + Sync];
    [Span<'_>; 3], (Text, Number<'_>), (Text, Text, Text, Text, Text, Text, Text, Text): [Content];
}

const TITLE: FlashStr = flash_str!("Boiler");

const _: Label<'_, Text, true> = Label::new("", &SMALL).ellipsis().scale(2u8);
const _: Number<'_> = Number::new(1).hex().decimal_comma().pad(4u8);
const _: Span<'_> = Span::new("").font(&SMALL).inverted().underlined();
const _: Ticker<'_, FullScreen, FlashStr> = Ticker::of(TITLE, &SMALL, FullScreen).looping();
const _: Marquee<'_> = Marquee::without_text(&SMALL, Rectangle::zero()).still_if_fits();
const _: fn(&mut Strip) -> Option<usize> =
    |strip| Paragraph::of(TITLE, &SMALL).starting_at(0usize).ellipsis().draw(strip, FullScreen);
