use core::fmt::Write;

use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use ks0108_text::graphics::FontStyle;
use ks0108_text::interface::Interface;
use ks0108_text::{
    Console, Content, Display, Font, FullScreen, Label, LineTicker, Marquee, Number, Paragraph,
    Rectangle, Region, Surface, Ticker,
};

use crate::{any, keep};

pub fn draw(surface: &mut impl Surface) {
    let font: &Font = any();
    keep((font.height(), font.ascent(), font.contains(any())));
    label(surface, any::<&str>());
    label(surface, Number::new(any()).decimals(any()).digits(any()).unit(any()));

    let paragraph = Paragraph::new(any(), any()).mode(any()).align(any()).vertical_align(any());
    let paragraph = paragraph.line_spacing(any());
    keep(paragraph.height(any()));
    keep(paragraph.draw(surface, any::<Rectangle>()));
    keep(paragraph.ellipsis().draw(surface, any::<Rectangle>()));

    let mut marquee = Marquee::new(any(), any(), any()).mode(any()).gap(any());
    while any() {
        marquee.step(any());
        marquee.draw(surface);
    }

    let mut style = FontStyle::new(font, any()).background(any());
    style.set_underline_color(any());
    style.set_strikethrough_color(any());
    keep(style.measure_string(any(), any(), any()));
    keep(style.draw_string(any(), any(), any(), surface));
    keep(style.draw_whitespace(any(), any(), any(), surface));
}

fn label(surface: &mut impl Surface, content: impl Content) {
    let label = Label::new(content, any()).mode(any()).align(any()).vertical_align(any());
    keep(any::<&Font>().width(content));
    for label in [label, label.scale(any())] {
        keep(label.size());
        label.draw(surface, any());
        label.draw_in(surface, any::<Rectangle>());
    }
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
