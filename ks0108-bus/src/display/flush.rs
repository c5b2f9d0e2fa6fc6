//! The blocking carrier.

use super::budget::{Budgeted, Stop};
use super::{Budget, Display, Due, Progress};
use crate::interface::Interface;
use crate::lcd::{Blocking, Sent, Wakefulness};
use crate::{Error, Lcd};

impl<I: Interface, const CHIPS: usize> Display<I, CHIPS> {
    /// Resets the panel, and shows what has been drawn so far: at first, nothing.
    ///
    /// The first flush does this if it has not been done, whatever its budget.
    pub fn init(&mut self) -> Result<(), Error<I::Error>> {
        self.restart();
        self.flush()
    }

    /// Sends everything that has changed.
    #[inline(never)] // A program flushes in many places.
    pub fn flush(&mut self) -> Result<(), Error<I::Error>> {
        let sent = self.prepare().and_then(|()| self.plan(&mut Blocking));
        self.finish(sent)
    }

    /// Sends as much as `budget` allows. The next flush goes on from there.
    ///
    /// You may draw in between. Every part of the screen gets its turn, even while another part
    /// changes faster than it can be sent.
    pub fn flush_within(&mut self, budget: Budget) -> Result<Progress, Error<I::Error>> {
        let sent = self.prepare().and_then(|()| {
            match self.plan(&mut Budgeted::new::<CHIPS>(Blocking, budget)) {
                Ok(()) => Ok(Progress::Done),
                Err(Stop::Spent) => Ok(Progress::Pending),
                Err(Stop::Carrier(error)) => Err(error),
            }
        });
        self.finish(sent)
    }

    /// Sends the whole picture and every register, to restore a panel that noise has reset or
    /// scrambled. The screen does not blank.
    pub fn resync(&mut self) -> Result<(), Error<I::Error>> {
        self.invalidate();
        self.flush()
    }

    /// Drops the mirror. [`Lcd::release`] then gives the interface back.
    ///
    /// The start lines stay as scrolling left them, until [`Lcd::init`].
    pub fn release(mut self) -> Lcd<I, CHIPS> {
        // A flush may have stopped half-way.
        self.lcd.registers.forget_address();
        self.lcd.registers.have_view = false;
        self.lcd.check_select_lines();
        self.lcd
    }

    /// Wakes the panel and starts over, if either is due.
    #[inline]
    fn prepare(&mut self) -> Sent<I> {
        if self.due == Due::Everything {
            if self.lcd.state != Wakefulness::Awake {
                self.lcd.check_select_lines();
                self.lcd.wake()?;
                self.lcd.count_as_awake();
            }
            self.start_over();
        }
        Ok(())
    }

    #[inline]
    fn finish<T>(&mut self, sent: Result<T, I::Error>) -> Result<T, Error<I::Error>> {
        self.lcd.finish(sent).inspect_err(|_| self.invalidate())
    }
}
