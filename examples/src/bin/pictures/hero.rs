//! The README's picture: four modules.

use std::io::Cursor;

use image::{ImageFormat, RgbaImage, imageops};
use ks0108_examples::{Wiring, area};
use ks0108_fonts::DIGITS;
use ks0108_fonts::icons::small::{BATTERY_HALF, WIFI};
use ks0108_fonts::legible::{BODY, SMALL};
use ks0108_sim::Look;
use ks0108_text::gauge::{Bar, BarChart, Dial, StripChart};
use ks0108_text::{
    Align, Bitmap, Display, Label, Mode, Number, Point, ShapedText, Surface, include_bitmap,
    include_text,
};

use crate::gallery::{Gallery, SCALE, shoot};
use crate::text::WORLD;

const GAP: u32 = 12;

static LOGO: Bitmap = include_bitmap!("assets/logo.png");
static RIGHT_TO_LEFT: ShapedText =
    include_text!("assets/DejaVuSans.ttf", size = 13, text = "مرحبا بالعالم שלום");

pub fn draw(gallery: &mut Gallery) {
    let modules = [
        (shoot(|display| display.bitmap(&LOGO, Point::new(8, 12), Mode::Opaque)), Look::GREEN),
        (shoot(thermostat), Look::BLUE),
        (shoot(scripts), Look::BLUE),
        (shoot(instruments), Look::GREEN),
    ];
    let modules = modules.map(|(screen, look)| {
        let png = screen.to_png(look.scale(SCALE));
        image::load_from_memory(&png).expect("the simulator writes PNG").into_rgba8()
    });
    let (across, down) = (modules[0].width() + GAP, modules[0].height() + GAP);
    let mut sheet = RgbaImage::new(2 * across - GAP, 2 * down - GAP);
    for (module, n) in modules.iter().zip(0..) {
        imageops::replace(&mut sheet, module, (n % 2 * across).into(), (n / 2 * down).into());
    }
    let mut png = Cursor::new(Vec::new());
    sheet.write_to(&mut png, ImageFormat::Png).expect("memory takes any bytes");
    gallery.add_png("hero", png.into_inner());
}

fn thermostat(display: &mut Display<Wiring>) {
    Label::new("Living room", &SMALL).draw(display, Point::new(2, 2));
    display.bitmap(&WIFI, Point::new(78, 2), Mode::Opaque);
    display.bitmap(&BATTERY_HALF, Point::new(90, 2), Mode::Opaque);
    Label::new("18:42", &SMALL).align(Align::Right).draw(display, Point::new(127, 2));
    display.fill(area(2, 12, 124, 1));
    let reading = Number::new(215).decimals(1).unit("°C");
    Label::new(reading, &DIGITS).align(Align::Center).draw(display, Point::new(64, 19));
    Label::new("Heat", &SMALL).draw(display, Point::new(2, 53));
    Bar::new(area(27, 51, 99, 11), 0..=100).segments(16).value(62).draw(display);
}

fn scripts(display: &mut Display<Wiring>) {
    let line = |text, font| Label::new(text, font).align(Align::Center);
    line("Grüß dich, Привет", &BODY).draw(display, Point::new(64, 2));
    line("Γεια σου κόσμε", &BODY).draw(display, Point::new(64, 16));
    RIGHT_TO_LEFT.label().align(Align::Center).draw(display, Point::new(64, 31));
    line("こんにちは世界", &WORLD).draw(display, Point::new(64, 49));
}

fn instruments(display: &mut Display<Wiring>) {
    Dial::new(area(1, 1, 59, 32), 0..=6000).ticks(6).value(4150).draw(display);
    let spectrum = [35, 60, 92, 78, 55, 66, 44, 30, 38, 18];
    BarChart::new(area(67, 1, 59, 32), 0..=100).values(spectrum).draw(display);
    let mut chart = StripChart::<121>::new(area(1, 37, 125, 26), -1000..=1000);
    // A damped spring, in whole numbers so that every host draws the same.
    let (mut position, mut speed) = (-950, 0);
    for _ in 0..121 {
        chart.push(position);
        speed -= position / 20 + speed / 28;
        position += speed;
    }
    chart.draw(display);
}
