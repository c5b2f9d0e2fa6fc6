//! A mock I2C bus with a 128x64 SSD1306 on it. The tests of `ks0108-text` use this file too.

use std::cell::RefCell;
use std::ops::RangeInclusive;
use std::rc::Rc;

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};
use ks0108_sim::Screen;

const ADDRESS: u8 = 0x3C;

/// A handle to the bus. The chip takes data in horizontal addressing only.
#[derive(Clone, Debug, Default)]
pub struct Oled(Rc<RefCell<Controller>>);

#[derive(Debug)]
struct Controller {
    pages: [[u8; 128]; 8],
    window: (RangeInclusive<u8>, RangeInclusive<u8>),
    /// The data bytes since the window was set.
    written: usize,
    is_horizontal: bool,
    is_on: bool,
}

impl Default for Controller {
    fn default() -> Self {
        let window = (0..=127, 0..=7);
        Self { pages: [[0; 128]; 8], window, written: 0, is_horizontal: false, is_on: false }
    }
}

impl Oled {
    /// What it shows, with a lit pixel as ink.
    pub fn screen(&self) -> Screen {
        let chip = self.0.borrow();
        Screen::from_fn(128, 64, |x, y| chip.is_on && chip.pages[y / 8][x] >> (y % 8) & 1 != 0)
    }
}

impl Controller {
    fn receive(&mut self, message: &[u8]) -> Result<(), ErrorKind> {
        match *message {
            [0x00, 0x20, mode] => self.is_horizontal = mode == 0,
            [0x00, 0x21, first, last] => (self.window.0, self.written) = (first..=last, 0),
            [0x00, 0x22, first, last] => (self.window.1, self.written) = (first..=last, 0),
            [0x00, power @ (0xAE | 0xAF)] => self.is_on = power == 0xAF,
            // The other commands set up the glass.
            [0x00, ..] => {}
            [0x40, ref data @ ..] if self.is_horizontal => {
                data.iter().for_each(|byte| self.store(*byte));
            }
            _ => return Err(ErrorKind::Other),
        }
        Ok(())
    }

    fn store(&mut self, byte: u8) {
        let (columns, pages) = &self.window;
        let column = usize::from(*columns.start()) + self.written % columns.len();
        let page = usize::from(*pages.start()) + self.written / columns.len() % pages.len();
        self.pages[page][column] = byte;
        self.written += 1;
    }
}

impl ErrorType for Oled {
    type Error = ErrorKind;
}

impl I2c for Oled {
    fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        match (address, parts) {
            (ADDRESS, [Operation::Write(message)]) => self.0.borrow_mut().receive(message),
            (ADDRESS, _) => Err(ErrorKind::Other),
            _ => Err(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address)),
        }
    }
}
