#![allow(unsafe_code, reason = "only assembly takes a known number of cycles")]

use core::arch::asm;

use embedded_hal::delay::DelayNs;

/// The longest wait that [`moment`] covers.
pub const MOMENT_NS: u32 = 10;

/// Nothing, since the instruction that sets the next pin takes 30 ns or more.
pub fn moment() {}

/// A delay for an AVR that runs at `MHZ`. It is exact to the cycle for the constant waits of
/// [`Polled`](crate::interface::Polled) and [`Timed`](crate::interface::Timed), which a HAL's delay
/// would round up to microseconds.
#[derive(Clone, Copy, Debug, Default)]
pub struct CycleDelay<const MHZ: u8>;

macro_rules! pass {
    ($($instruction:literal),+) => {
        // SAFETY: these do nothing but take their time.
        unsafe { asm!($($instruction),+, options(nomem, nostack, preserves_flags)) }
    };
}

impl<const MHZ: u8> DelayNs for CycleDelay<MHZ> {
    #[inline(always)] // The arithmetic must be done at compile time.
    fn delay_ns(&mut self, ns: u32) {
        let cycles = (ns % 1_000 * u32::from(MHZ)).div_ceil(1_000);
        self.delay_us(ns / 1_000);
        for _ in 0..cycles / 8 {
            pass!("rjmp .", "rjmp .", "rjmp .", "rjmp .");
        }
        if cycles & 4 != 0 {
            pass!("rjmp .", "rjmp .");
        }
        if cycles & 2 != 0 {
            pass!("rjmp .");
        }
        if cycles & 1 != 0 {
            pass!("nop");
        }
    }

    #[inline]
    fn delay_us(&mut self, us: u32) {
        if us == 0 {
            return;
        }
        let [a, b, c, d] = us.to_le_bytes();
        // SAFETY: it changes only its own counters. A round takes 7 cycles, and 3 for each spin.
        unsafe {
            asm!(
                "2: ldi {spins}, {count}",
                "3: dec {spins}",
                "brne 3b",
                "nop",
                "subi {a}, 1",
                "sbci {b}, 0",
                "sbci {c}, 0",
                "sbci {d}, 0",
                "brne 2b",
                count = const if MHZ > 10 { (MHZ - 7).div_ceil(3) } else { 1 },
                spins = out(reg_upper) _,
                a = inout(reg_upper) a => _,
                b = inout(reg_upper) b => _,
                c = inout(reg_upper) c => _,
                d = inout(reg_upper) d => _,
                options(nomem, nostack),
            );
        }
    }

    #[inline]
    fn delay_ms(&mut self, ms: u32) {
        match ms.checked_mul(1_000) {
            Some(us) => self.delay_us(us),
            None => (0..1_000).for_each(|_| self.delay_us(ms)),
        }
    }
}
