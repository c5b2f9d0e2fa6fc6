//! The README's picture: four modules.

use std::collections::HashMap;
use std::io::Cursor;

use image::{ImageFormat, RgbaImage, imageops};
use ks0108_examples::Wiring;
use ks0108_fonts::legible::BODY;
use ks0108_sim::Look;
use ks0108_text::{ShapedText, include_text, prelude::*};

use crate::gallery::{Gallery, SCALE, shoot};
use crate::text::WORLD;

const GAP: u32 = 12;

static LOGO: Bitmap = include_bitmap!("assets/logo.png");
static RIGHT_TO_LEFT: ShapedText =
    include_text!("assets/DejaVuSans.ttf", size = 13, text = "مرحبا بالعالم שלום");

pub fn draw(gallery: &mut Gallery) {
    let pages: HashMap<_, _> = crate::supply::pages().into_iter().collect();
    let modules = [
        (shoot(|display| display.bitmap(&LOGO, Point::new(8, 12), Mode::Opaque)), Look::GREEN),
        (pages["output"].clone(), Look::BLUE),
        (shoot(scripts), Look::BLUE),
        (pages["plot"].clone(), Look::GREEN),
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

fn scripts(display: &mut Display<Wiring>) {
    let line = |text, font| Label::new(text, font).align(Align::Center);
    line("Grüß dich, Привет", &BODY).draw(display, Point::new(64, 2));
    line("Γεια σου κόσμε", &BODY).draw(display, Point::new(64, 16));
    RIGHT_TO_LEFT.label().align(Align::Center).draw(display, Point::new(64, 31));
    line("こんにちは世界", &WORLD).draw(display, Point::new(64, 49));
}
