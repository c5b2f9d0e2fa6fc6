//! The chips, without a buffer.

mod address;
mod read;
mod roll;
mod self_test;
mod send;
mod stream;
mod test_pattern;
mod transfer;

pub use roll::roll_to;
pub use self_test::Verdict;
pub use stream::Stream;

pub(crate) use address::{ANY, Registers};
pub(crate) use transfer::Transfer;

use crate::instruction::Setting;
use crate::interface::{Interface, Register};
use crate::{Chip, Error, Instruction, Panel, Power, Region, Status, Strip, Surface};
use address::only;

/// A panel with no frame buffer: what is drawn goes straight to the chips.
///
/// It remembers each chip's registers, and sends no command that would change nothing. After an
/// error it assumes nothing of them; draw again to put the glass right. [`Display`](crate::Display)
/// adds a mirror of the panel's RAM.
///
/// ```
/// use ks0108_bus::{Bitmap, Error, Lcd, Mode, Panel, Point, Surface, interface::Interface};
///
/// fn splash<I: Interface>(interface: I, logo: &Bitmap) -> Result<Lcd<I>, Error<I::Error>> {
///     let mut lcd = Lcd::new(interface, Panel::STANDARD_128X64);
///     lcd.init()?;
///     lcd.stream(|screen| screen.bitmap(logo, Point::new(8, 16), Mode::Opaque))?;
///     Ok(lcd)
/// }
/// ```
#[derive(Debug)]
pub struct Lcd<I, const CHIPS: usize = 2> {
    pub(crate) registers: [Registers; CHIPS],
    pub(crate) panel: Panel<CHIPS>,
    /// Whether the chips have been reset and found to answer.
    pub(crate) awake: bool,
    pub(crate) interface: I,
}

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Touches no pin. Call [`init`](Self::init) next.
    pub const fn new(interface: I, panel: Panel<CHIPS>) -> Self {
        Self { registers: [Registers::UNKNOWN; CHIPS], panel, awake: false, interface }
    }

    /// Resets the panel, clears it and turns it on.
    pub fn init(&mut self) -> Result<(), Error<I::Error>> {
        self.wake()?;
        self.clear()?;
        let sent = self.show([0; CHIPS], Power::On);
        self.finish(sent)
    }

    /// Blanks the chips' RAM.
    pub fn clear(&mut self) -> Result<(), Error<I::Error>> {
        let sent = self.write_screen(None);
        self.finish(sent)
    }

    /// Draws with no buffer: bitmaps and text go from flash to the chips. See [`Stream`] for what
    /// that rules out.
    #[inline]
    pub fn stream(
        &mut self,
        draw: impl FnOnce(&mut Stream<'_, I, CHIPS>),
    ) -> Result<(), Error<I::Error>> {
        let mut stream = Stream::new(self);
        draw(&mut stream);
        let sent = stream.end();
        self.finish(sent)
    }

    /// Draws any picture through one [`Strip`], as [`Surface::redraw`] does. The pages that
    /// `region` touches are replaced over their full height.
    pub fn redraw(
        &mut self,
        region: impl Region,
        draw: impl FnMut(&mut Strip),
    ) -> Result<(), Error<I::Error>> {
        self.stream(|stream| stream.redraw(region, draw))
    }

    /// Sends one instruction to one chip, unless the chip has that setting already.
    ///
    /// Addresses and bits are the chip's own, however the panel is mounted. Drawing takes the
    /// start line to be 0, so it moves with one that is set here.
    pub fn execute(&mut self, chip: Chip, instruction: Instruction) -> Result<(), Error<I::Error>> {
        let chip = Self::index(chip)?;
        let mut set = |setting, value| self.set(setting, only(chip, value, ANY));
        let sent = match instruction {
            Instruction::SetPower(power) => set(Setting::Power, power as u8),
            Instruction::SetColumn(column @ ..64) => set(Setting::Column, column),
            Instruction::SetPage(page @ ..8) => set(Setting::Page, page),
            Instruction::SetStartLine(line @ ..64) => set(Setting::StartLine, line),
            Instruction::WriteData(byte) => self.write_data(only(chip, Some(byte), None)),
            _ => return Err(Error::OutOfRange),
        };
        self.finish(sent)
    }

    /// Gives the interface back. The panel keeps its picture.
    pub fn release(self) -> I {
        self.interface
    }

    fn index(chip: Chip) -> Result<usize, Error<I::Error>> {
        Some(chip as usize).filter(|index| *index < CHIPS).ok_or(Error::OutOfRange)
    }

    /// Resets the chips and leaves them off, so that the noise in their RAM is never seen.
    pub(crate) fn wake(&mut self) -> Result<(), Error<I::Error>> {
        self.reset()?;
        let sent = self.set(Setting::Power, [Power::Off as u8; CHIPS]);
        let sent = sent.and_then(|()| self.check_presence());
        self.finish(sent)?;
        self.awake = true;
        Ok(())
    }

    fn reset(&mut self) -> Result<(), Error<I::Error>> {
        self.awake = false;
        self.forget();
        if u32::from(self.panel.lines_used()).unbounded_shr(I::SELECT_LINES.into()) != 0 {
            return Err(Error::TooFewSelectLines);
        }
        self.interface.reset().map_err(Error::Interface)
    }

    /// A bus that floats low reads as ready, but never as switched off.
    fn check_presence(&mut self) -> Result<(), Error<I::Error>> {
        self.wait_for_all()?;
        for chip in 0..CHIPS {
            let select = self.panel.select(chip);
            let status = self
                .interface
                .read(select, Register::Command)
                .map_err(Error::Interface)?
                .map(Status);
            if status.is_some_and(|status| status.power() == Power::On) {
                return Err(Error::NoAnswer(Chip::nth(chip)));
            }
        }
        Ok(())
    }

    pub(crate) fn show(
        &mut self,
        start_lines: [u8; CHIPS],
        power: Power,
    ) -> Result<(), Error<I::Error>> {
        self.set(Setting::StartLine, start_lines)?;
        self.set(Setting::Power, [power as u8; CHIPS])
    }

    /// Ends every operation: sends what is queued, and after an error forgets the registers.
    #[inline]
    pub(crate) fn finish<T>(
        &mut self,
        result: Result<T, Error<I::Error>>,
    ) -> Result<T, Error<I::Error>> {
        let flushed = self.interface.flush().map_err(Error::Interface);
        let result = result.and_then(|value| flushed.map(|()| value));
        if result.is_err() {
            self.forget();
        }
        result
    }
}
