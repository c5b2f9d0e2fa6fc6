//! A walk through every screen, for the test, the emulator and the manual. A product needs none.

use ks0108_text::menu::Key;

use crate::{Card, Printer};

/// Each stop's name, and the way to it: `u`p, `d`own, `s`elect, `b`ack, and `.` for a second.
const STOPS: [(&str, &str); 15] = [
    ("idle", ""),
    ("files", "sdsddd"),
    ("last-file", "uuuu."),
    ("confirm", "sd"),
    ("status", "s...."),
    ("main", "sd"),
    ("settings", "ddsdsusdsuuusdsdddds"),
    ("german", "ddsds"),
    ("name", "dsuuusuu"),
    ("date", "ssdsusdsdssu"),
    ("address", "ssdsdsssu"),
    ("finished", "ss......."),
    ("material", "suuuuuusus"),
    ("reset", "uuuuus"),
    ("home", "sbb"),
];

/// Calls `show` after each key and each second, with the name of the stop if that is one.
pub fn play(mut show: impl FnMut(&mut Printer<'_>, Option<&'static str>)) {
    let card = Card::with_files(500);
    let mut printer = Printer::new(&card);
    for (name, way) in STOPS {
        for step in way.bytes() {
            match step {
                b'u' => printer.press(Key::Up),
                b'd' => printer.press(Key::Down),
                b's' => printer.press(Key::Select),
                b'b' => printer.press(Key::Back),
                _ => (0..10).for_each(|_| printer.tick()),
            }
            show(&mut printer, None);
        }
        show(&mut printer, Some(name));
    }
}
