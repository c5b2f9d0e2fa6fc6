//! The chips, without a buffer.

mod carrier;
mod command;
mod fills;
mod page;
mod read;
mod registers;
mod run;
mod self_test;
mod stream;
mod strobe;
mod test_pattern;
mod wake;

pub use self_test::Verdict;
pub use stream::Stream;

pub(crate) use carrier::{Blocking, Carrier, Full};
pub(crate) use registers::Setting;
pub(crate) use wake::Wakefulness;

use crate::chip::Chips;
use crate::interface::Interface;
use crate::{Chip, Error, Frame, Instruction, Mode, Panel, Point, Region, Strip, Surface};
use registers::Registers;
use strobe::{Fault, Patience};
use wake::Presentation;

/// The outcome of sending, as far as the interface knows.
pub(crate) type Sent<I> = Result<(), <I as Interface>::Error>;

/// A panel with no frame buffer: what is drawn goes straight to the chips.
///
/// Each operation sends its addresses afresh, and one that draws on all eight pages sends the
/// start line and the power too. So a full redraw heals whatever noise has done to the panel.
/// After an error, draw again. [`Display`](crate::Display) adds a mirror of the panel's RAM.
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
#[repr(C)] // The interface comes last, so that the rest is within reach of AVR's short offsets.
pub struct Lcd<I, const CHIPS: usize = 2> {
    pub(crate) panel: Panel<CHIPS>,
    pub(crate) registers: Registers<CHIPS>,
    pub(crate) view: Presentation<CHIPS>,
    pub(crate) state: Wakefulness,
    fault: Fault,
    patience: Patience,
    /// A bit for each page that the stream under way has drawn on.
    drawn_pages: u8,
    /// Whether it has had to leave something out.
    needs_buffer: bool,
    pub(crate) interface: I,
}

impl<I, const CHIPS: usize> Lcd<I, CHIPS> {
    /// An `Lcd` whose select lines have yet to be checked.
    #[inline]
    pub(crate) const fn unchecked(interface: I, panel: Panel<CHIPS>) -> Self {
        Self::with_fault(interface, panel, Fault::None)
    }

    #[inline]
    const fn with_fault(interface: I, panel: Panel<CHIPS>, fault: Fault) -> Self {
        Self {
            panel,
            registers: Registers::UNKNOWN,
            view: Presentation::PLAIN,
            state: Wakefulness::Untouched,
            fault,
            patience: Patience::Usual,
            drawn_pages: 0,
            needs_buffer: false,
            interface,
        }
    }
}

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Touches no pin. Call [`init`](Self::init) next.
    #[inline]
    pub const fn new(interface: I, panel: Panel<CHIPS>) -> Self {
        let is_wired = panel.fits_lines(I::SELECT_LINES);
        Self::with_fault(
            interface,
            panel,
            if is_wired { Fault::None } else { Fault::TooFewSelectLines },
        )
    }

    #[inline]
    pub(crate) const fn check_select_lines(&mut self) {
        if !self.panel.fits_lines(I::SELECT_LINES) {
            self.fault = Fault::TooFewSelectLines;
        }
    }

    /// Waits for the panel to start, resets it, clears it and turns it on.
    ///
    /// If this fails, the next operation that writes tries again first.
    #[inline]
    pub fn init(&mut self) -> Result<(), Error<I::Error>> {
        self.state = Wakefulness::NeedsInit;
        self.stream(|_| {})
    }

    /// Blanks the chips' RAM.
    pub fn clear(&mut self) -> Result<(), Error<I::Error>> {
        self.stream(|stream| stream.send_all(Self::send_blanks_quickly))
    }

    /// Sends the start line and the power again, to a panel that noise has reset. There is no
    /// mirror to restore the picture from: draw it again.
    pub fn resync(&mut self) -> Result<(), Error<I::Error>> {
        self.registers.forget_view();
        self.stream(|_| {})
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
        stream.end()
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

    /// Sends all of a frame, to the top left corner. A [`Display`](crate::Display) would send only
    /// what has changed.
    pub fn show<const COLUMNS: usize, const PAGES: usize>(
        &mut self,
        frame: &Frame<COLUMNS, PAGES>,
    ) -> Result<(), Error<I::Error>> {
        self.stream(|stream| frame.draw(stream, Point::zero(), Mode::Opaque))
    }

    /// Sends one instruction to one chip, unless the chip has that setting already.
    ///
    /// Addresses and bits are the chip's own, however the panel is mounted. Drawing takes the
    /// start line to be 0, so it moves with one that is set here.
    pub fn execute(&mut self, chip: Chip, instruction: Instruction) -> Result<(), Error<I::Error>> {
        let chip = Self::index(chip)?;
        match instruction {
            Instruction::SetColumn(64..)
            | Instruction::SetPage(8..)
            | Instruction::SetStartLine(64..) => Err(Error::OutOfRange),
            _ => {
                let sent = self.init_if_needed().and_then(|()| self.obey(chip, instruction));
                self.finish(sent)
            }
        }
    }

    fn obey(&mut self, chip: usize, instruction: Instruction) -> Sent<I> {
        let (setting, value) = match instruction {
            Instruction::SetColumn(column) => (Setting::Column, column),
            Instruction::SetPage(page) => (Setting::Page, page),
            Instruction::SetStartLine(line) => {
                self.view.start_lines[chip % CHIPS] = line;
                (Setting::StartLine, line)
            }
            Instruction::SetPower(power) => {
                self.view.power[chip % CHIPS] = power as u8;
                (Setting::Power, power as u8)
            }
            Instruction::WriteData(byte) => {
                self.registers.column(chip).advance();
                return self.repeat(Chips::only(chip), byte, 1);
            }
        };
        self.set(Chips::only(chip), setting, value)
    }

    /// Gives the interface back. The panel keeps its picture.
    pub fn release(self) -> I {
        self.interface
    }

    fn index(chip: Chip) -> Result<usize, Error<I::Error>> {
        Some(chip as usize).filter(|index| *index < CHIPS).ok_or(Error::OutOfRange)
    }
}
