//! The console, the ticker and the marquee, each caught on its way.

use ks0108_examples::{Wiring, area};
use ks0108_fonts::{BODY, BOLD, DIGITS, FIXED_5X8, SMALL};
use ks0108_text::{
    Align, Console, Display, FullScreen, Label, Marquee, Mode, Point, Ticker, VerticalAlign,
};

use crate::gallery::Gallery;

pub fn draw(gallery: &mut Gallery) {
    gallery.draw("console", console);
    gallery.draw("ticker", ticker);
    gallery.draw("marquee", marquee);
}

fn console(display: &mut Display<Wiring>) {
    let mut console = Console::new(&FIXED_5X8, FullScreen);
    let log = [
        "reset",
        "clock\t16 MHz",
        "flash\tok",
        "sensor\t21 °C",
        "supply\t4980 mV",
        "pump\tidle",
        "valve\tclosed",
        "radio\tjoined",
        "ready",
    ];
    for (line, time) in log.iter().zip((2..).step_by(37)) {
        console.print(display, format_args!("[{time:04}]\t{line}\n"));
    }
}

fn ticker(display: &mut Display<Wiring>) {
    let header =
        Label::new("Weather", &BOLD).align(Align::Center).vertical_align(VerticalAlign::Middle);
    header.mode(Mode::Inverted).draw_in(display, area(0, 0, 128, 13));
    let text = "Clear at first, with frost in the valleys. Cloud will spread from the west by noon, bringing showers and a fresh breeze.";
    let mut ticker = Ticker::new(text, &BODY, area(0, 14, 128, 50)).align(Align::Center);
    let _ = ticker.step(display, 44);
}

fn marquee(display: &mut Display<Wiring>) {
    Label::new("Living room", &SMALL).align(Align::Center).draw(display, Point::new(64, 4));
    Label::new("21.5°C", &DIGITS).align(Align::Center).draw(display, Point::new(64, 18));
    let mut marquee = Marquee::new("Filter change due in 12 days", &BODY, area(0, 50, 128, 14))
        .mode(Mode::Inverted);
    marquee.step(62);
    marquee.draw(display);
}
