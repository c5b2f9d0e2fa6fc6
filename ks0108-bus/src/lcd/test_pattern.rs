//! A picture for bringing up a panel.

use super::{Lcd, Sent};
use crate::canvas::{Area, Source, Tile, paint};
use crate::chip::Chips;
use crate::interface::Interface;
use crate::{Error, Mode};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Initialises the panel, and shows a picture on which wiring faults are plain to see.
    ///
    /// One frame goes round the screen, and each chip shows:
    ///
    /// - its number, counting up from the left and the right way round;
    /// - a wedge in its top left corner;
    /// - a solid box in its top right corner, which stays hollow if the selects' polarity is wrong;
    /// - eight steps down to the right, one for each data line.
    pub fn show_test_pattern(&mut self) -> Result<(), Error<I::Error>> {
        // With the wrong polarity, selecting every chip selects none, and nothing would show.
        let panel = self.panel;
        self.panel = panel.one_chip_at_a_time();
        let screen = panel.area();
        let drawn = self.init().and_then(|()| {
            self.stream(|stream| paint(stream, screen, 0, Mode::Opaque, &mut Pattern { screen }))
        });
        self.panel = panel;
        drawn?;
        self.stream(|stream| stream.send_all(Self::fill_boxes))
    }

    /// Uses only strobes that go to every chip at once, where the panel allows those.
    fn fill_boxes(&mut self) -> Sent<I> {
        let (all, turned) = (Chips::all(CHIPS), self.panel.orientation);
        self.seek(all, turned.page(1), turned.column(50).min(turned.column(57)))?;
        self.registers.forget_address();
        self.repeat(all, 0xFF, 8)
    }
}

struct Pattern {
    screen: Area,
}

impl Pattern {
    fn is_ink(&self, x: i16, y: i16) -> bool {
        let Area { right, bottom, .. } = self.screen;
        let chip = y / 64 * (right / 64) + x / 64;
        let on_frame = x == 0 || y == 0 || x == right - 1 || y == bottom - 1;
        let (x, y) = (x % 64, y % 64);
        on_frame
            || match (x, y) {
                (3..19, 3..19) => x + y < 22,
                (23..41, 10..40) => digit(chip) >> ((y - 10) / 6 * 3 + (x - 23) / 6) & 1 != 0,
                (50..58, 8..16) => matches!(x, 50 | 57) || matches!(y, 8 | 15),
                (4..60, 48..56) => (x - 4) / 7 == y - 48,
                _ => false,
            }
    }
}

/// The chip's number in 3x5 pixels: the top row in the lowest bits, and the left pixel lowest.
const fn digit(chip: i16) -> u16 {
    match chip {
        0 => 0b111_010_010_011_010,
        1 => 0b111_001_111_100_111,
        2 => 0b111_100_110_100_111,
        _ => 0b100_100_111_101_101,
    }
}

impl Source for Pattern {
    fn render(&mut self, tile: &mut Tile) {
        let left = tile.area().left;
        for (y, columns) in tile.pages() {
            for (column, x) in columns.iter_mut().zip(left..) {
                *column = (0..8).fold(0, |ink, row| ink | u8::from(self.is_ink(x, y + row)) << row);
            }
        }
    }
}
