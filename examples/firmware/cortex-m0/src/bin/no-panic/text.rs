use core::fmt::Write;

use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use ks0108_text::__private::Chars;
use ks0108_text::graphics::FontStyle;
use ks0108_text::interface::Interface;
use ks0108_text::{
    Console, Content, Display, Filled, Font, FullScreen, Label, Lcd, LineTicker, Marquee, Number,
    Paragraph, Rectangle, Region, ShapedText, Span, Surface, Ticker,
};

use crate::{any, keep};

pub fn draw(surface: &mut impl Surface) {
    let font: &Font = any();
    keep((font.height(), font.ascent(), font.contains(any())));
    label(surface, any::<&str>());
    label(surface, Number::new(any()).decimals(any()).digits(any()).unit(any()));
    label(surface, Number::of(any::<i64>()).hex().decimal_comma().pad(any()));
    label(surface, any::<ShapedText<Number>>());
    label(surface, any::<Filled<(i32, u32, Chars, &str)>>());
    let spans = (Span::new(any::<&str>()).font(any()).inverted().underlined(), Span::icon(any()));
    label(surface, spans);
    keep(
        Paragraph::of(spans, any()).starting_at(any()).ellipsis().draw(surface, any::<Rectangle>()),
    );

    let paragraph = Paragraph::new(any(), any()).mode(any()).align(any()).vertical_align(any());
    let paragraph = paragraph.line_spacing(any());
    keep(paragraph.height(any()));
    keep(paragraph.draw(surface, any::<Rectangle>()));
    keep(paragraph.ellipsis().draw(surface, any::<Rectangle>()));

    let mut marquee = Marquee::new(any(), any(), any()).mode(any()).gap(any());
    while any() {
        marquee.step(any());
        marquee.draw(surface);
        marquee.step_text(any::<&str>(), any());
        marquee.clone().still_if_fits().draw_text(surface, any::<&str>());
    }

    let mut style = FontStyle::new(font, any()).background(any());
    style.set_underline_color(any());
    style.set_strikethrough_color(any());
    keep(style.measure_string(any(), any(), any()));
    keep(style.draw_string(any(), any(), any(), surface));
    keep(style.draw_whitespace(any(), any(), any(), surface));
}

pub fn label(surface: &mut impl Surface, content: impl Content) {
    let label = Label::new(content, any()).mode(any()).align(any()).vertical_align(any());
    keep(any::<&Font>().width(content));
    for label in [label, label.scale(any())] {
        keep(label.size());
        label.draw(surface, any());
        label.draw_in(surface, any::<Rectangle>());
        label.ellipsis().draw_in(surface, any::<Rectangle>());
    }
}

pub fn stream(lcd: &mut Lcd<impl Interface>) {
    let mut console = Console::new(any(), FullScreen);
    while any() {
        keep(console.stream(lcd, any::<&str>()));
    }
    keep(console.end_stream(lcd));
}

pub fn scroll(display: &mut Display<impl Interface>) {
    scroll_in(display, FullScreen);
    scroll_in(display, any::<Rectangle>());
}

fn scroll_in(display: &mut Display<impl Interface>, region: impl Region) {
    let mut console = Console::new(any(), region).at_bottom();
    let mut lines = LineTicker::new(any(), region).align(any()).line_spacing(any());
    let mut ticker = Ticker::new(any(), any(), region).align(any()).line_spacing(any());
    if any() {
        ticker = ticker.looping();
        console.clear(display);
    }
    while any() {
        console.print(display, any::<&str>());
        keep(console.writer(display).write_str(any()));
        keep(lines.step(display, any::<&str>(), any()));
        keep(ticker.step(display, any()));
    }
}
