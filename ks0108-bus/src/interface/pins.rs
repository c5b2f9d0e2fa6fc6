use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::{Pacer, Register, Select};

/// The GPIO pins of a panel with `LINES` chip selects. Hand them over with E low.
///
/// Most HALs give each pin a type of its own, and a method such as `erase`, `degrade` or
/// `downgrade` that makes them alike.
#[derive(Debug)]
pub struct Pins<Data, Control = Data, const LINES: usize = 2> {
    /// D0 to D7.
    pub data: [Data; 8],
    /// RS, also called D/I.
    pub rs: Control,
    /// E, the strobe.
    pub e: Control,
    /// CS1, CS2 and so on.
    pub cs: [Control; LINES],
    /// RST, or `None` if the module resets itself.
    pub reset: Option<Control>,
}

/// Pins and their last levels, so that only those that differ are set.
#[derive(Debug)]
pub(super) struct Lines<Data, Control, const LINES: usize> {
    pub pins: Pins<Data, Control, LINES>,
    pub data: Levels,
    cs: Levels,
    rs: Levels,
}

impl<Data, Control, const LINES: usize> Lines<Data, Control, LINES>
where
    Data: OutputPin,
    Control: OutputPin<Error = Data::Error>,
{
    pub const fn new(pins: Pins<Data, Control, LINES>) -> Self {
        const { assert!(LINES <= 4, "a panel has at most 4 chip selects") };
        Self { pins, data: Levels::UNKNOWN, cs: Levels::UNKNOWN, rs: Levels::UNKNOWN }
    }

    pub fn address(&mut self, select: Select, register: Register) -> Result<(), Data::Error> {
        self.cs.set(&mut self.pins.cs, select.levels)?;
        self.rs.set(core::slice::from_mut(&mut self.pins.rs), register as u8)
    }

    pub fn write(
        &mut self,
        pacer: &mut Pacer<impl DelayNs>,
        to: Select,
        register: Register,
        byte: u8,
    ) -> Result<(), Data::Error> {
        self.address(to, register)?;
        self.data.set(&mut self.pins.data, byte)?;
        pacer.strobe(to, |level| self.pins.e.set_state(level))
    }

    pub fn reset(&mut self, pacer: &mut Pacer<impl DelayNs>) -> Result<(), Data::Error> {
        match &mut self.pins.reset {
            Some(pin) => pacer.pulse_reset(|level| pin.set_state(level))?,
            None => pacer.wait_for_startup(),
        }
        Ok(())
    }
}

/// The levels of up to eight pins, unless an error has left them in doubt.
#[derive(Debug)]
pub(super) struct Levels(Option<u8>);

impl Levels {
    pub const UNKNOWN: Self = Self(None);

    fn set<P: OutputPin>(&mut self, pins: &mut [P], levels: u8) -> Result<(), P::Error> {
        let changed = self.0.take().map_or(u8::MAX, |old| old ^ levels);
        for (bit, pin) in pins.iter_mut().enumerate() {
            if changed >> bit & 1 != 0 {
                pin.set_state(PinState::from(levels >> bit & 1 != 0))?;
            }
        }
        self.0 = Some(levels);
        Ok(())
    }
}
