//! Brings the chips into a known state, and keeps them there.

use super::strobe::{Fault, Patience};
use super::{Blocking, Lcd, Sent, Setting};
use crate::chip::{Chips, each_chip};
use crate::interface::{Interface, Register, Select};
use crate::{Error, Power, Status};

/// How often a chip that seems ready is told to switch off. That takes 50 ms at the least.
const STARTUP_TRIES: u16 = 25_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wakefulness {
    /// As other code may have left it.
    Untouched,
    /// A reset was begun, and has not led to a picture.
    NeedsInit,
    Awake,
}

/// What the chips are to show of their RAM.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Presentation<const CHIPS: usize> {
    pub start_lines: [u8; CHIPS],
    /// Each is a [`Power`].
    pub power: [u8; CHIPS],
}

impl<const CHIPS: usize> Presentation<CHIPS> {
    pub(super) const PLAIN: Self =
        Self { start_lines: [0; CHIPS], power: [Power::On as u8; CHIPS] };
}

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Resets the chips and leaves them off, so that the noise in their RAM is never seen.
    pub(crate) fn wake(&mut self) -> Sent<I> {
        self.reset()?;
        self.switch_all_off()
    }

    /// The part of [`wake`](Self::wake) before its wait. Returns that wait's milliseconds.
    #[cfg(feature = "async")]
    pub(crate) fn begin_waking(&mut self) -> Result<u16, Error<I::Error>> {
        self.state = Wakefulness::NeedsInit;
        self.check_select_lines();
        let begun = self.interface.begin_reset();
        self.finish(begun)
    }

    /// The part of [`wake`](Self::wake) after its wait.
    #[cfg(feature = "async")]
    pub(crate) fn end_waking(&mut self) -> Result<(), Error<I::Error>> {
        let ended = self.interface.end_reset().and_then(|()| self.switch_all_off());
        self.finish(ended).inspect(|()| self.state = Wakefulness::Awake)
    }

    #[inline]
    fn switch_all_off(&mut self) -> Sent<I> {
        self.patience = Patience::Startup;
        each_chip!(|chip| self.switch_off(self.panel.select_to_write(chip), Chips::only(chip))?);
        self.patience = Patience::Usual;
        Ok(())
    }

    /// A module that is still starting, or is not there, leaves the bus floating. That can read as
    /// ready, but never as ready and off.
    #[inline(never)] // Once for all chips.
    fn switch_off(&mut self, to: Select, chip: Chips) -> Sent<I> {
        for _ in 0..STARTUP_TRIES {
            let command = Setting::Power.command(Power::Off as u8);
            if self.strobe(to, Register::Command, command)? == Status::OFF {
                return Ok(());
            }
        }
        self.fault = Fault::Stuck(chip, Status(0));
        Ok(())
    }

    #[inline]
    pub(super) fn reset(&mut self) -> Sent<I> {
        self.state = Wakefulness::NeedsInit;
        self.registers.forget_address();
        self.registers.forget_view();
        self.interface.reset()
    }

    #[inline]
    pub(crate) fn count_as_awake(&mut self) {
        if self.fault == Fault::None {
            self.state = Wakefulness::Awake;
        }
    }

    /// Starts an operation that writes.
    #[inline]
    pub(super) fn init_if_needed(&mut self) -> Sent<I> {
        if self.state == Wakefulness::NeedsInit { self.start_up() } else { Ok(()) }
    }

    #[inline(never)] // Inlined, it would make every stream save its registers.
    fn start_up(&mut self) -> Sent<I> {
        self.view = Presentation::PLAIN;
        self.wake()?;
        self.send_blanks()?;
        self.show_view()?;
        self.interface.flush()?;
        self.count_as_awake();
        Ok(())
    }

    /// A stray pulse of E moves the address, so none is carried over from another operation.
    #[inline(never)] // Once for all streams.
    pub(super) fn begin_drawing(&mut self) -> Sent<I> {
        (self.drawn_pages, self.needs_buffer) = (0, false);
        self.registers.forget_address();
        self.init_if_needed()
    }

    /// A full redraw also undoes a reset of the panel.
    #[inline(never)] // Once for all streams.
    pub(super) fn end_drawing(&mut self, sent: Sent<I>) -> Result<(), Error<I::Error>> {
        if self.drawn_pages == 0xFF {
            self.registers.forget_view();
        }
        let sent = sent.and_then(|()| self.show_view());
        self.finish(sent)?;
        if self.needs_buffer { Err(Error::NeedsBuffer) } else { Ok(()) }
    }

    fn show_view(&mut self) -> Sent<I> {
        if !core::mem::replace(&mut self.registers.have_view, true) {
            self.send_view(&mut Blocking)?;
        }
        Ok(())
    }

    /// Ends every operation: sends what is queued, and after an error forgets the registers.
    #[inline]
    pub(crate) fn finish<T>(&mut self, sent: Result<T, I::Error>) -> Result<T, Error<I::Error>> {
        let flushed = self.interface.flush();
        match sent.and_then(|value| flushed.map(|()| value)) {
            Ok(value) if self.fault == Fault::None => Ok(value),
            sent => Err(self.fail(sent.err())),
        }
    }

    #[cold]
    fn fail(&mut self, error: Option<I::Error>) -> Error<I::Error> {
        self.registers.forget_address();
        self.registers.forget_view();
        let (Fault::Stuck(chip, status), false) = (self.fault, I::IS_WRITE_ONLY) else {
            return error.map_or(Error::TooFewSelectLines, Error::Interface);
        };
        self.fault = Fault::None;
        if status.is_ready() || !status.is_plausible() {
            Error::NoAnswer(chip.single())
        } else if status.is_in_reset() {
            Error::HeldInReset(chip.single())
        } else {
            Error::Busy(chip.single())
        }
    }
}
