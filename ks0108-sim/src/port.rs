//! Several of the host's pins behind one register.

use crate::{Error, Line, Pin, Simulator};

/// Up to eight pins that change together, from [`Simulator::port`].
///
/// A call costs and fails as one call of a [`Pin`] does, and the two share their state.
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use ks0108_sim::{Line::{self, *}, Model};
///
/// let sim = Model::new().build();
/// let (mut data, mut control) = (sim.port(&Line::DATA), sim.port(&[E, Rs, Cs1, Cs2]));
/// data.write(0x3F)?;
/// for levels in [0b0100, 0b0101, 0b0100] {
///     control.write(levels)?;
///     sim.delay().delay_ns(450);
/// }
/// assert!(sim.chip(0).on);
/// # Ok::<(), ks0108_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Port {
    pins: Pin,
    /// For each bit, the mask of its line, or 0.
    lines: [u16; 8],
}

impl Port {
    #[track_caller]
    pub(crate) fn new(sim: Simulator, wired: &[Line]) -> Self {
        assert!(wired.len() <= 8, "a port has at most 8 lines, not {}", wired.len());
        let mut lines = [0; 8];
        for (bit, line) in wired.iter().enumerate() {
            assert!(!lines.contains(&line.mask()), "{line} is wired to two pins");
            lines[bit] = line.mask();
        }
        Self { pins: Pin::new(sim, lines.iter().sum()), lines }
    }

    /// Sets all the lines. A line that changes with E gets no setup or hold time.
    pub fn write(&mut self, byte: u8) -> Result<(), Error> {
        self.pins.set_latch((0..8).map(|bit| self.lines[bit] * u16::from(byte >> bit & 1)).sum())
    }

    /// Samples all the lines. A bit without a line is 0.
    pub fn read(&mut self) -> Result<u8, Error> {
        let levels = self.pins.levels()?;
        Ok(self.lines.iter().rfold(0, |byte, line| byte << 1 | u8::from(levels & line != 0)))
    }

    /// As [`Pin::set_as_input`], for all the lines.
    pub fn set_as_input(&mut self) {
        self.pins.set_as_input();
    }

    /// As [`Pin::set_as_output`], for all the lines.
    pub fn set_as_output(&mut self) {
        self.pins.set_as_output();
    }
}
