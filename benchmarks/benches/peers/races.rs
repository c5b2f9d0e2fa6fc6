//! The same pictures, drawn by us and by the peers.

use std::io::Cursor;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_5X8};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use embedded_text::TextBox;
use ks0108_text::{
    Bitmap, Font, FullScreen, Label, Mode, Paragraph, Surface, include_bitmap, include_font,
};
use u8g2_fonts::FontRenderer;
use u8g2_fonts::fonts::u8g2_font_5x8_tr;
use u8g2_fonts::types::{FontColor, VerticalPosition};

use crate::job::Job;

pub static FONT: Font = include_font!("../fonts/5x8.bdf");
const MONO_FONT: MonoTextStyle<BinaryColor> = MonoTextStyle::new(&FONT_5X8, BinaryColor::On);
const U8G2_FONT: FontRenderer = FontRenderer::new::<u8g2_font_5x8_tr>();
/// The last row above the baseline, by which u8g2-fonts places text.
const BASELINE: Point = Point::new(0, 7);

/// Each wraps into eight lines.
pub const PROSE: [&str; 2] = [
    "The boiler holds 71 degrees and the pump is running. Water pressure is normal. The next \
     service is due in 40 days, so please book a visit before the cold season starts.",
    "Filter two is blocked and air flow has dropped by a third. Open the side panel, lift the \
     frame out and rinse it under a tap. Let it dry fully before you put it back in place.",
];

pub struct Race {
    pub ours: Job,
    /// Each with the factor by which we mean to beat it.
    pub peers: Vec<(Job, u32)>,
}

pub fn all() -> Vec<Race> {
    vec![
        Race {
            ours: labels("text/ks0108", 0),
            peers: vec![
                (u8g2_labels("text/u8g2-fonts", 0), 15),
                (mono_labels("text/embedded-graphics", 0), 25),
            ],
        },
        Race {
            ours: labels("off-grid/ks0108", 3),
            peers: vec![(u8g2_labels("off-grid/u8g2-fonts", 3), 8)],
        },
        paragraph(),
        bitmap(),
    ]
}

/// Two screens with as many lines of 21 characters as fit below row `top`.
fn screens(top: i32) -> [Vec<(String, Point)>; 2] {
    let line = |n: i32| (0..21).map(|k| char::from(33 + ((n + 3 * k) % 94) as u8)).collect();
    [0, 40].map(|first| {
        (0..(64 - top) / 8).map(|n| (line(first + n), Point::new(0, top + 8 * n))).collect()
    })
}

fn labels(name: &str, top: i32) -> Job {
    let screens = screens(top);
    Job::ours(name, move |display, picture| {
        for (line, at) in &screens[picture] {
            Label::new(line.as_str(), &FONT).mode(Mode::Opaque).draw(display, *at);
        }
    })
}

fn u8g2_labels(name: &str, top: i32) -> Job {
    let screens = screens(top);
    Job::peer(name, move |frame, picture| {
        let Ok(()) = frame.clear(BinaryColor::Off);
        for (line, at) in &screens[picture] {
            let color = FontColor::Transparent(BinaryColor::On);
            U8G2_FONT
                .render(line.as_str(), *at + BASELINE, VerticalPosition::Baseline, color, frame)
                .expect("the font has all of ASCII");
        }
    })
}

fn mono_labels(name: &str, top: i32) -> Job {
    let screens = screens(top);
    Job::peer(name, move |frame, picture| {
        let Ok(()) = frame.clear(BinaryColor::Off);
        for (line, at) in &screens[picture] {
            let Ok(_) = Text::with_baseline(line, *at, MONO_FONT, Baseline::Top).draw(frame);
        }
    })
}

fn paragraph() -> Race {
    let ours = Job::ours("paragraph/ks0108", |display, picture| {
        Paragraph::new(PROSE[picture], &FONT).mode(Mode::Opaque).draw(display, FullScreen);
    });
    let peer = Job::peer("paragraph/embedded-text", |frame, picture| {
        let Ok(()) = frame.clear(BinaryColor::Off);
        let Ok(_) = TextBox::new(PROSE[picture], frame.bounding_box(), MONO_FONT).draw(frame);
    });
    Race { ours, peers: vec![(peer, 10)] }
}

/// Noise and its negative, so that every byte changes.
fn bitmap() -> Race {
    static BITMAPS: [Bitmap; 2] = [
        include_bitmap!("../examples/firmware/scenes/noise.png"),
        include_bitmap!("../examples/firmware/scenes/noise.png", invert = true),
    ];
    let ours = Job::ours("bitmap/ks0108", |display, picture| {
        display.bitmap(&BITMAPS[picture], Point::zero(), Mode::Opaque);
    });

    // The rows of a one-bit PNG are what `ImageRaw` takes, but a set bit is white there.
    let file = Cursor::new(include_bytes!("../../../examples/firmware/scenes/noise.png"));
    let mut white = [0; 1024];
    let decoded = png::Decoder::new(file).read_info().and_then(|mut r| r.next_frame(&mut white));
    decoded.expect("noise.png has 128x64 pixels of one bit");
    let rows = [white.map(|byte| !byte), white];
    let peer = Job::peer("bitmap/ImageRaw", move |frame, picture| {
        let raw = ImageRaw::<BinaryColor>::new(&rows[picture], 128);
        let Ok(()) = Image::new(&raw, Point::zero()).draw(frame);
    });
    Race { ours, peers: vec![(peer, 50)] }
}
