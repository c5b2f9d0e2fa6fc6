//! A walk through every page, for the test, the benchmark and the manual. A product needs none.

use ks0108_text::menu::Key;

use crate::Supply;
use crate::menus::Settings;

/// What the QR code says.
pub const LINK: &str = "https://example.com/ps305";

/// What a board would read from its EEPROM.
pub const SETTINGS: Settings = Settings {
    limits: [1_200, 200],
    presets: [
        [180, 25],
        [330, 50],
        [500, 100],
        [900, 150],
        [1_200, 200],
        [1_500, 120],
        [1_950, 330],
        [2_400, 500],
    ],
    trip_degrees: 60,
    fan: 1,
};

/// Each stop's name, and the way to it: `u`p, `d`own, `l`eft, `r`ight, `s`elect, `b`ack, and `.`
/// for a second.
const STOPS: [(&str, &str); 8] = [
    ("output", "surruuuuu..."),
    ("presets", "ssrddddsru"),
    ("pop-up", "ssss"),
    ("plot", "l.s.s..dd..brr"),
    ("settings", "rsdd"),
    ("help", "srd"),
    ("link", "r"),
    ("alarm", "r................"),
];

/// Calls `show` at each stop, with its name.
pub fn play(supply: &mut Supply, mut show: impl FnMut(&mut Supply, &'static str)) {
    for (name, way) in STOPS {
        follow(supply, way);
        show(supply, name);
    }
}

/// Takes the keys and seconds of one way.
pub fn follow(supply: &mut Supply, way: &str) {
    for step in way.bytes() {
        match step {
            b'u' => supply.press(Key::Up),
            b'd' => supply.press(Key::Down),
            b'l' => supply.press(Key::Left),
            b'r' => supply.press(Key::Right),
            b's' => supply.press(Key::Select),
            b'b' => supply.press(Key::Back),
            _ => (0..10).for_each(|_| supply.tick()),
        }
    }
}
