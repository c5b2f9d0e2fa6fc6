//! `ks0108-sim replay --panel` takes the name of each of the driver's presets, and shows what the
//! driver drew. The command's other flags are pinned in `ks0108-sim/tests/replay/flags.rs`.

use std::io::Cursor;

use embedded_graphics::{Pixel, pixelcolor::BinaryColor, prelude::DrawTarget};
use ks0108_sim::replay::{self, Options};
use ks0108_sim::{Line, Screen};
use ks0108_text::interface::{Pins, WriteOnly};
use ks0108_text::{Display, Panel, Point};

fn is_set(x: usize, y: usize) -> bool {
    (x * x + 3 * y * y + x * y) % 251 < 100
}

macro_rules! presets {
    ($($name:ident: $selects:literal, $width:literal x $height:literal;)*) => {$({
        let model = replay::panel(stringify!($name)).unwrap();
        let sim = model.clone().traced().build();
        let [rs, e] = [Line::Rs, Line::E].map(|line| sim.pin(line));
        let cs: [_; $selects] = std::array::from_fn(|index| sim.pin(Line::SELECTS[index]));
        let pins = Pins { data: sim.data_pins(), rs, e, cs, reset: Some(sim.pin(Line::Rst)) };
        let mut display = Display::new(WriteOnly::new(pins, sim.delay()), Panel::$name);
        display.init().unwrap();
        let dots = (0..$width * $height).map(|index| (index % $width, index / $width));
        let dots = dots.filter(|&(x, y)| is_set(x, y)).map(|(x, y)| Point::new(x as i32, y as i32));
        display.draw_iter(dots.map(|dot| Pixel(dot, BinaryColor::On))).unwrap();
        display.flush().unwrap();

        let options = Options { model, ..Options::default() };
        let report = replay::replay(Cursor::new(sim.to_vcd()), &options, &mut drop).unwrap();
        assert!(report.findings.is_empty() && report.notes.is_empty(), "{report}");
        report.screen.assert_same(&Screen::from_fn($width, $height, is_set));
    })*};
}

#[test]
fn each_preset_is_replayed_by_its_name() {
    presets! {
        SINGLE_64X64: 1, 64 x 64;
        STANDARD_128X64: 2, 128 x 64;
        ACTIVE_LOW_128X64: 2, 128 x 64;
        ONE_LINE_128X64: 1, 128 x 64;
        ACTIVE_HIGH_192X64: 3, 192 x 64;
        ACTIVE_LOW_192X64: 3, 192 x 64;
        DECODED_CS1_MIDDLE_192X64: 2, 192 x 64;
        DECODED_CS2_MIDDLE_192X64: 2, 192 x 64;
        ACTIVE_HIGH_256X64: 4, 256 x 64;
        DECODED_256X64: 2, 256 x 64;
        ACTIVE_HIGH_128X128: 4, 128 x 128;
        DECODED_128X128: 2, 128 x 128;
    }
}
