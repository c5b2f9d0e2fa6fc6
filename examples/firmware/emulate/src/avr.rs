//! An ATmega328P at 16 MHz, from libsimavr.

use std::ffi::{CString, c_char, c_int, c_void};
use std::fs;
use std::ptr::NonNull;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};

const HERTZ: u32 = 16_000_000;
/// Where an ELF header names its machine, and the name of AVR.
const MACHINE_AT: usize = 18;
const MACHINE_AVR: u8 = 83;

/// What the firmware takes before it runs, in bytes.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Sizes {
    pub flash: u32,
    pub static_ram: u32,
}

unsafe extern "C" {
    fn shim_load(path: *const c_char, hertz: u32, sizes: &mut Sizes) -> Option<NonNull<c_void>>;
    fn shim_step(avr: NonNull<c_void>) -> c_int;
    fn shim_cycle(avr: NonNull<c_void>) -> u64;
    fn shim_address(avr: NonNull<c_void>) -> u32;
    fn shim_data(avr: NonNull<c_void>) -> *mut u8;
    fn shim_set_analog(avr: NonNull<c_void>, channel: u8, millivolts: u32);
}

/// A core with its firmware. It is never freed, so its pointer is valid in every call below.
pub struct Avr {
    core: NonNull<c_void>,
    pub sizes: Sizes,
}

impl Avr {
    pub fn load(elf: &str) -> Result<Self> {
        let file = fs::read(elf).with_context(|| format!("cannot read {elf}"))?;
        let is_avr = file.starts_with(b"\x7fELF") && file.get(MACHINE_AT) == Some(&MACHINE_AVR);
        ensure!(is_avr, "{elf} is not an ELF file for AVR");
        let (path, mut sizes) = (CString::new(elf)?, Sizes::default());
        // SAFETY: `path` ends in a zero, and outlives the call.
        let core = unsafe { shim_load(path.as_ptr(), HERTZ, &mut sizes) };
        let core = core.with_context(|| format!("{elf} does not load into an ATmega328P"))?;
        Ok(Self { core, sizes })
    }

    /// Runs one instruction. Firmware that halts is an error: stop stepping before it does.
    pub fn step(&mut self) -> Result<()> {
        // SAFETY: the core is alive.
        match unsafe { shim_step(self.core) } {
            0 => Ok(()),
            1 => bail!("the firmware halted at {:?}, after an error or a panic", self.now()),
            _ => bail!("the firmware crashed at {:?}", self.now()),
        }
    }

    /// The time since reset.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.cycles() * 1000 / u64::from(HERTZ / 1_000_000))
    }

    /// The cycles since reset.
    pub fn cycles(&self) -> u64 {
        // SAFETY: the core is alive.
        unsafe { shim_cycle(self.core) }
    }

    /// Where in flash the next instruction lies.
    pub fn address(&self) -> u32 {
        // SAFETY: the core is alive.
        unsafe { shim_address(self.core) }
    }

    /// Puts a voltage on an input of the ADC, whose reference is 5 V.
    pub fn set_analog(&mut self, channel: u8, millivolts: u32) {
        assert!(channel < 8, "there is no channel {channel}");
        // SAFETY: the core is alive, and has that channel.
        unsafe { shim_set_analog(self.core, channel, millivolts) }
    }

    /// The register at a data address, past the peripheral that it belongs to.
    pub fn register(&mut self, address: u8) -> &mut u8 {
        // SAFETY: the data space is longer than 256 bytes, and the core cannot run while borrowed.
        unsafe { &mut *shim_data(self.core).add(address.into()) }
    }
}
