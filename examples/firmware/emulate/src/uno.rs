//! An Arduino Uno with a panel on its pins, wired as the firmware's README says.

use std::time::Duration;

use anyhow::{Result, ensure};
use ks0108_sim::{Drive, Line, Lines, Model, Reset, Simulator};

use crate::avr::Avr;

const STACK_LOW: u8 = 0x5D;
const STACK_HIGH: u8 = 0x5E;
const STACK_TOP: u16 = 0x8FF;
const RAM_BYTES: u32 = 2048;
/// An instruction reads a pin as it was half a cycle earlier.
const SYNCHRONISER: Duration = Duration::from_nanos(32);

/// A port, by the address of its PIN register. DDR and PORT follow that.
#[derive(Clone, Copy)]
pub enum Port {
    B = 0x23,
    C = 0x26,
    D = 0x29,
}

#[derive(Clone, Copy)]
pub struct Pin(pub Port, pub u8);

/// D0 to D7 come first.
const WIRING: [(Line, Pin); 13] = [
    (Line::D0, Pin(Port::B, 0)),
    (Line::D1, Pin(Port::B, 1)),
    (Line::D2, Pin(Port::B, 2)),
    (Line::D3, Pin(Port::B, 3)),
    (Line::D4, Pin(Port::D, 4)),
    (Line::D5, Pin(Port::D, 5)),
    (Line::D6, Pin(Port::D, 6)),
    (Line::D7, Pin(Port::D, 7)),
    (Line::Cs1, Pin(Port::C, 0)),
    (Line::Cs2, Pin(Port::C, 1)),
    (Line::Rw, Pin(Port::C, 2)),
    (Line::Rs, Pin(Port::C, 3)),
    (Line::E, Pin(Port::C, 4)),
];

pub struct Uno {
    pub avr: Avr,
    pub panel: Simulator,
    /// The DDR and PORT registers that the panel's lines were last made from.
    outputs: [[u8; 2]; 3],
    stack: u16,
    deepest_stack: u16,
}

impl Uno {
    /// Powers up the board. The panel is strict: a lost byte or a timing fault panics.
    pub fn new(elf: &str, busy_time: Duration) -> Result<Self> {
        Ok(Self {
            avr: Avr::load(elf)?,
            panel: Model::new().busy_time(busy_time).reset(Reset::TiedHigh).build(),
            outputs: Default::default(),
            stack: STACK_TOP,
            deepest_stack: STACK_TOP,
        })
    }

    /// Runs one instruction, and carries the signals both ways.
    pub fn step(&mut self) -> Result<()> {
        self.avr.step()?;
        self.watch_stack();
        let now = self.avr.now();
        ensure!(self.ram() <= RAM_BYTES, "the stack ran into the statics at {now:?}");

        self.panel.advance_to(now - SYNCHRONISER);
        let answer = self.panel.panel_output();
        self.panel.advance_to(now);
        if let Some(byte) = answer {
            for (bit, (_, pin)) in WIRING[..8].iter().enumerate() {
                self.set_input(*pin, byte >> bit & 1 == 1);
            }
        }

        let outputs = [Port::B, Port::C, Port::D]
            .map(|port| [1, 2].map(|offset| *self.avr.register(port as u8 + offset)));
        if outputs != self.outputs {
            self.outputs = outputs;
            let add = |lines: Lines, (line, pin)| lines.with(line, self.drive(pin));
            let lines = WIRING.into_iter().fold(Lines::FLOATING, add);
            self.panel.set_lines(lines);
        }
        Ok(())
    }

    /// What the firmware does to a pin.
    pub fn drive(&mut self, Pin(port, bit): Pin) -> Drive {
        match [1, 2].map(|offset| *self.avr.register(port as u8 + offset) >> bit & 1 == 1) {
            [true, high] => high.into(),
            [false, true] => Drive::PullUp,
            [false, false] => Drive::Floating,
        }
    }

    /// Sets what the firmware reads on a pin that is an input.
    pub fn set_input(&mut self, Pin(port, bit): Pin, high: bool) {
        let levels = self.avr.register(port as u8);
        *levels = *levels & !(1 << bit) | u8::from(high) << bit;
    }

    /// Prints the flash, and the RAM with the deepest stack so far.
    pub fn print_memory(&self) {
        let stack = STACK_TOP - self.deepest_stack;
        println!("flash    {:>8} bytes", self.avr.sizes.flash);
        println!("ram      {:>8} bytes, {stack} of them stack", self.ram());
    }

    fn ram(&self) -> u32 {
        self.avr.sizes.static_ram + u32::from(STACK_TOP - self.deepest_stack)
    }

    fn watch_stack(&mut self) {
        let [low, high] = [STACK_LOW, STACK_HIGH].map(|address| *self.avr.register(address));
        // A function moves the pointer in two writes. It means nothing until the low byte follows.
        if low != self.stack as u8 {
            self.stack = u16::from_le_bytes([low, high]);
            self.deepest_stack = self.deepest_stack.min(self.stack);
        }
    }
}
