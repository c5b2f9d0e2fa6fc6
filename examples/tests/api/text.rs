use std::fmt::{self, Debug};

use embedded_graphics::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use ks0108_fonts::SMALL;
use ks0108_text::graphics::FontStyle;
use ks0108_text::{
    Align, Console, ConsoleWriter, Content, Display, Font, FullScreen, Label, LineTicker, Marquee,
    Mode, Number, Paragraph, Point, Progress, Rectangle, Size, Strip, Ticker, VerticalAlign,
    assert_fits,
};
#[expect(unused_imports, reason = "firmware needs no dependency on the bus")]
use ks0108_text::{
    Bitmap, Budget, Chip, Error, Flash, Instruction, Lcd, Panel, Power, Region, Status, Stream,
    Surface, Verdict, include_bitmap, interface,
};

use crate::interfaces::Port;

type Text = &'static str;
type Screen = Display<Port, 3>;
type Writer<'w> = ConsoleWriter<'w, 'static, FullScreen, Port, 3>;

signatures! {
    Font::ascent: fn(&Font) -> u32;
    Font::width: fn(&Font, Text) -> u32;
    Font::contains: fn(&Font, char) -> bool;

    Label::size: fn(&Label<'static, Text>) -> Size;
    Label::draw: fn(&Label<'static, Text>, &mut Strip, Point);
    Label::draw_in: fn(&Label<'static, Text>, &mut Strip, Rectangle);
    Paragraph::draw: fn(&Paragraph<'static, 'static>, &mut Strip, FullScreen) -> Text;
    Paragraph::height: fn(&Paragraph<'static, 'static>, u32) -> u32;

    Console::clear: fn(&mut Console<'static>, &mut Screen);
    Console::print: fn(&mut Console<'static>, &mut Screen, Number<'static>);
    Ticker::step: fn(&mut Ticker<'static>, &mut Screen, u8) -> Progress;
    LineTicker::step: fn(&mut LineTicker<'static>, &mut Screen, Text, u8) -> Progress;
    Marquee::step: fn(&mut Marquee<'static>, u8);
    Marquee::draw: fn(&Marquee<'static>, &mut Strip);
}

const _: for<'w> fn(&'w mut Console<'static>, &'w mut Screen) -> Writer<'w> =
    |console, display| console.writer(display);

implements! {
    &str, &String, Number<'_>, fmt::Arguments<'_>: [Content];
    Font, Label<'_, Text>, Number<'_>, Paragraph<'_, '_>: [Copy + Debug + Send + Sync];
    Console<'_>, LineTicker<'_>, Marquee<'_>, Ticker<'_>: [Clone + Debug + Send + Sync];
    Align, VerticalAlign: [Copy + Debug + Default + Eq];
    Writer<'_>: [fmt::Write];
    FontStyle<'_, Rgb565>: [TextRenderer<Color = Rgb565> + CharacterStyle<Color = Rgb565>];
}

assert_fits!(SMALL, "Settings", 64);

const AREA: Rectangle = Rectangle::zero();

const _: u32 = SMALL.height();
const _: Label<'_, Number<'_>> =
    Label::new(Number::new(1i32).decimals(1u8).digits(2u8).unit("V"), &SMALL)
        .mode(Mode::Xor)
        .align(Align::Center)
        .vertical_align(VerticalAlign::Middle)
        .scale(2u8);
const _: Paragraph<'_, '_> = Paragraph::new("", &SMALL)
    .mode(Mode::Xor)
    .align(Align::Justified)
    .vertical_align(VerticalAlign::Bottom)
    .line_spacing(-1i8)
    .ellipsis();
const _: VerticalAlign = VerticalAlign::Top;
const _: Console<'_, Rectangle> = Console::new(&SMALL, AREA).at_bottom();
const _: Ticker<'_, Rectangle> =
    Ticker::new("", &SMALL, AREA).align(Align::Left).line_spacing(1u8).looping();
const _: LineTicker<'_, Rectangle> =
    LineTicker::new(&SMALL, AREA).align(Align::Right).line_spacing(1u8);
const _: Marquee<'_> = Marquee::new("", &SMALL, AREA).mode(Mode::Inverted).gap(8u8);
const _: FontStyle<'_, BinaryColor> =
    FontStyle::new(&SMALL, BinaryColor::On).background(BinaryColor::Off);
