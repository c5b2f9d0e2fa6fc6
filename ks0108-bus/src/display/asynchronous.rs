//! The carriers that await: an async bus, and slices of the blocking flush.

use core::future::poll_fn;
use core::mem::replace;
use core::task::Poll;

use embedded_hal_async::delay::DelayNs;

use super::budget::{Budgeted, Stop};
use super::queue::Queue;
use super::{Budget, Display, Due, Progress};
use crate::Error;
use crate::interface::{AsyncInterface, Interface};
use crate::lcd::{Full, Wakefulness};

/// For an async bus. After an error or a dropped future, the next flush sends the whole picture.
impl<I: AsyncInterface, const CHIPS: usize> Display<I, CHIPS> {
    /// As [`init`](Self::init).
    pub async fn init_async(&mut self) -> Result<(), Error<I::Error>> {
        self.restart();
        self.flush_async().await
    }

    /// As [`flush`](Self::flush).
    pub async fn flush_async(&mut self) -> Result<(), Error<I::Error>> {
        // No panel needs as many strobes.
        self.flush_within_async(Budget::strobes(u16::MAX)).await.map(drop)
    }

    /// As [`flush_within`](Self::flush_within), so that you can draw in between.
    pub async fn flush_within_async(
        &mut self,
        budget: Budget,
    ) -> Result<Progress, Error<I::Error>> {
        if !self.lcd.panel.fits_lines(I::SELECT_LINES) {
            return Err(Error::TooFewSelectLines);
        }
        let sent = self.send_async(budget).await;
        let if_flushed = replace(&mut self.due, Due::Everything);
        let flushed = self.lcd.interface.flush().await;
        let progress = sent.and_then(|sent| flushed.map(|()| sent)).map_err(Error::Interface)?;
        self.due = if_flushed;
        Ok(progress)
    }

    /// At each `await` everything is due, since the future may never be polled again.
    async fn send_async(&mut self, budget: Budget) -> Result<Progress, I::Error> {
        if self.due == Due::Everything && self.lcd.state == Wakefulness::Awake {
            self.start_over();
        } else if self.due == Due::Everything {
            self.lcd.state = Wakefulness::NeedsInit;
            self.lcd.interface.reset().await?;
            self.lcd.state = Wakefulness::Awake;
            self.start_switched_off();
        }
        let mut queue = Budgeted::new::<CHIPS>(Queue::EMPTY, budget);
        loop {
            let planned = self.plan(&mut queue);
            let if_sent = replace(&mut self.due, Due::Everything);
            for (to, register, byte) in queue.carrier.take() {
                self.lcd.interface.write(*to, *register, *byte).await?;
            }
            self.due = if_sent;
            match planned {
                Ok(()) => return Ok(Progress::Done),
                Err(Stop::Spent) => return Ok(Progress::Pending),
                Err(Stop::Carrier(Full)) => {}
            }
        }
    }
}

/// For pins and ports, whose waits are too short to await. A dropped future loses nothing.
impl<I: Interface, const CHIPS: usize> Display<I, CHIPS> {
    /// As [`init`](Self::init), in the manner of [`flush_yielding`](Self::flush_yielding).
    pub async fn init_yielding(
        &mut self,
        slice: Budget,
        timer: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error>> {
        self.restart();
        self.flush_yielding(slice, timer).await
    }

    /// As [`flush`](Self::flush), but it lets other tasks run after each `slice`. If the module
    /// has yet to start, it awaits that on `timer`.
    pub async fn flush_yielding(
        &mut self,
        slice: Budget,
        timer: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error>> {
        if self.lcd.state != Wakefulness::Awake {
            let startup_ms = self.lcd.begin_waking()?;
            timer.delay_ms(startup_ms.into()).await;
            self.lcd.end_waking()?;
        }
        while self.flush_within(slice)? == Progress::Pending {
            yield_now().await;
        }
        Ok(())
    }
}

async fn yield_now() {
    let mut has_yielded = false;
    poll_fn(|context| {
        if replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
