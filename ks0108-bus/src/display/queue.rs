//! The carrier that keeps strobes for an async bus.

use crate::Lcd;
use crate::chip::Chips;
use crate::interface::{AsyncInterface, Register, Select};
use crate::lcd::{Carrier, Full};

/// It lives in the flush's future, so it is short.
const CAPACITY: usize = 16;

type Strobe = (Select, Register, u8);

pub(super) struct Queue {
    strobes: [Strobe; CAPACITY],
    len: usize,
}

impl Queue {
    pub const EMPTY: Self = {
        let nobody = Select::new(0, Chips::NONE);
        Self { strobes: [(nobody, Register::Command, 0); CAPACITY], len: 0 }
    };

    /// Empties the queue, and returns what it held.
    pub fn take(&mut self) -> &[Strobe] {
        self.strobes.get(..core::mem::take(&mut self.len)).unwrap_or_default()
    }

    fn push(&mut self, strobe: Strobe) -> Result<(), Full> {
        *self.strobes.get_mut(self.len).ok_or(Full)? = strobe;
        self.len += 1;
        Ok(())
    }

    /// How many of `len` rounds of `width` strobes fit, if any do.
    fn fitting(&self, len: usize, width: usize) -> Result<usize, Full> {
        Some(len.min((CAPACITY - self.len) / width)).filter(|rounds| *rounds > 0).ok_or(Full)
    }
}

impl<I: AsyncInterface, const CHIPS: usize> Carrier<I, CHIPS> for Queue {
    type Stop = Full;

    const ALTERNATES: bool = I::ALTERNATE;
    const IS_QUICK: bool = false;

    fn command(&mut self, _: &mut Lcd<I, CHIPS>, to: Select, byte: u8) -> Result<(), Full> {
        self.push((to, Register::Command, byte))
    }

    fn data(&mut self, _: &mut Lcd<I, CHIPS>, to: Select, run: &[u8]) -> Result<u8, Full> {
        let len = self.fitting(run.len(), 1)?;
        run.iter().take(len).try_for_each(|byte| self.push((to, Register::Data, *byte)))?;
        Ok(len as u8)
    }

    fn by_turns(
        &mut self,
        lcd: &mut Lcd<I, CHIPS>,
        chips: Chips,
        runs: &[&[u8]; CHIPS],
        len: u8,
    ) -> Result<u8, Full> {
        let len = self.fitting(len.into(), CHIPS)?;
        for index in 0..len {
            for (chip, run) in runs.iter().enumerate().filter(|(chip, _)| chips.has(*chip)) {
                let byte = run.get(index).map_or(0, |byte| *byte);
                self.push((lcd.panel.select(chip), Register::Data, byte))?;
            }
        }
        Ok(len as u8)
    }
}
