//! Text and gauges on another display, through its own driver: `cargo run --example ssd1306`.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use ks0108_examples::Oled;
use ks0108_fonts::{BOLD, SMALL, meter};
use ks0108_text::{Adapter, prelude::*};
use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};

fn main() {
    let bus = Oled::default(); // On a board, the I2C bus comes from its HAL.
    let interface = I2CDisplayInterface::new(bus.clone());
    let mut oled = Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    oled.init().expect("the display answers");

    let [title, body] = split_rows(oled.bounding_box(), [Pixels(16), Rest]);
    let [left, right] = split_columns(body, [Pixels(48), Rest]);
    let mut screen = Adapter::new(&mut oled, BinaryColor::On, BinaryColor::Off);
    Label::new("Spindle", &BOLD).align(Align::Center).draw_in(&mut screen, title);
    let load = Dial::new(left, 0..=100).sweep(360).ring(5).value(64);
    load.show(&mut screen, "64 %", &SMALL);
    screen.finish().expect("the driver's buffer takes any pixel");

    // A target that is cropped, clipped or translated does as well.
    let mut pane = oled.cropped(&right);
    let mut screen = Adapter::new(&mut pane, BinaryColor::On, BinaryColor::Off);
    Readout::within(FullScreen, &meter::SMALL).value(12_000).draw(&mut screen);
    screen.finish().expect("the driver's buffer takes any pixel");

    oled.flush().expect("the display answers");
    print!("{}", bus.screen().to_half_blocks());
}
