//! A plain, slow and correct driver, to which each test adds its own mistake.

use std::{
    ops::Deref,
    panic::{AssertUnwindSafe, catch_unwind},
    time::Duration,
};

use ks0108_sim::{Drive, Line, Model, Rule, Simulator};

pub const ON: u8 = 0x3F;
pub const OFF: u8 = 0x3E;
pub const COLUMN: u8 = 0x40;
pub const PAGE: u8 = 0xB8;
pub const START_LINE: u8 = 0xC0;

pub struct Host(Simulator);

impl Deref for Host {
    type Target = Simulator;

    fn deref(&self) -> &Simulator {
        &self.0
    }
}

impl Host {
    /// Drives CS1 high, and the other selects, RS and the data lines low.
    pub fn new(model: Model) -> Self {
        let host = Self(model.build());
        host.select(&[1, 0, 0, 0]).set(Line::Rs, false).put(0);
        host
    }

    /// The standard module, on and blank, with its left chip selected and both at address 0.
    pub fn cleared(model: Model) -> Self {
        let host = Self::new(model);
        host.select(&[1, 1]).clear().select(&[1, 0]);
        host.take_writes();
        host
    }

    pub fn wait(&self, ns: u32) -> &Self {
        self.advance_to(self.now() + Duration::from_nanos(ns.into()));
        self
    }

    pub fn set(&self, line: Line, drive: impl Into<Drive>) -> &Self {
        self.set_lines(self.lines().with(line, drive));
        self
    }

    pub fn put(&self, byte: u8) -> &Self {
        self.set_lines(self.lines().with_data(byte));
        self
    }

    pub fn select(&self, levels: &[u8]) -> &Self {
        for (line, &level) in Line::SELECTS.into_iter().zip(levels) {
            self.set(line, level == 1);
        }
        self
    }

    pub fn pulse(&self, ns: u32) -> &Self {
        self.set(Line::E, true).wait(ns).set(Line::E, false)
    }

    /// Takes 1 µs, and ends 100 ns after the fall of E.
    pub fn hasty_write(&self, is_data: bool, byte: u8) -> &Self {
        self.set(Line::Rw, false).set(Line::Rs, is_data).put(byte);
        self.wait(400).pulse(500).wait(100)
    }

    pub fn command(&self, byte: u8) -> &Self {
        self.hasty_write(false, byte).wait(12_000)
    }

    pub fn data(&self, byte: u8) -> &Self {
        self.hasty_write(true, byte).wait(12_000)
    }

    pub fn prepare_read(&self, is_data: bool) -> &Self {
        self.set_lines(self.lines().with_data_released());
        self.set(Line::Rw, true).set(Line::Rs, is_data)
    }

    pub fn hasty_read(&self, is_data: bool) -> u8 {
        self.prepare_read(is_data).wait(400).set(Line::E, true).wait(500);
        let byte = self.read_data();
        self.set(Line::E, false).wait(100);
        byte
    }

    pub fn status(&self) -> u8 {
        self.hasty_read(false)
    }

    pub fn read(&self) -> u8 {
        let byte = self.hasty_read(true);
        self.wait(12_000);
        byte
    }

    pub fn clear(&self) -> &Self {
        for page in 0..8 {
            self.command(PAGE + page);
            for _ in 0..64 {
                self.data(0);
            }
        }
        self.command(PAGE).command(COLUMN).command(START_LINE).command(ON)
    }

    pub fn broken_rules(&self) -> Vec<Rule> {
        self.take_violations().iter().map(|violation| violation.rule).collect()
    }

    /// The set pixels, row by row.
    pub fn dots(&self) -> Vec<(usize, usize)> {
        let screen = self.screen();
        let all = (0..screen.height()).flat_map(|y| (0..screen.width()).map(move |x| (x, y)));
        all.filter(|&(x, y)| screen.pixel(x, y)).collect()
    }
}

#[track_caller]
pub fn panic_message<T>(action: impl FnOnce() -> T) -> String {
    let payload = catch_unwind(AssertUnwindSafe(action)).err().expect("it should panic");
    match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => payload.downcast_ref::<&str>().unwrap().to_string(),
    }
}
