#![allow(unsafe_code, reason = "only assembly takes a known number of cycles")]

use embedded_hal::delay::DelayNs;

/// A delay for a CPU that runs at `MHZ` or less. It needs no timer, never divides, and is never too
/// short.
///
/// On Arm and RISC-V it counts instructions that no core can overlap, so it is only an eighth too
/// long on a Cortex-M0+. On other CPUs it can be several times too long.
///
/// ```
/// use embedded_hal::digital::OutputPin;
/// use ks0108_bus::interface::{CycleDelay, Interface, Pins, WriteOnly};
///
/// fn connect<P: OutputPin>(pins: Pins<P>) -> impl Interface {
///     WriteOnly::new(pins, CycleDelay::<125>)
/// }
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct CycleDelay<const MHZ: u16>;

impl<const MHZ: u16> DelayNs for CycleDelay<MHZ> {
    #[inline]
    fn delay_ns(&mut self, ns: u32) {
        spend::<10>(ns, const { (MHZ as u32 * 1_024).div_ceil(1_000) }, spin);
    }

    #[inline]
    fn delay_us(&mut self, us: u32) {
        spend::<0>(us, MHZ.into(), spin);
    }
}

/// Spins for `count` units of `rate >> SHIFT` cycles, in pieces whose products cannot overflow.
#[inline]
fn spend<const SHIFT: u32>(count: u32, rate: u32, mut spin: impl FnMut(u32)) {
    const PIECE: u32 = 1 << 14;
    for _ in 0..count / PIECE {
        spin(rate * (PIECE >> SHIFT));
    }
    spin((count % PIECE * rate).div_ceil(1 << SHIFT));
}

/// The longest wait that [`moment`] covers. Under an operating system the panel may be a simulated
/// one, whose time passes only in its delay.
pub const MOMENT_NS: u32 = if cfg!(target_os = "none") { 10 } else { 0 };

/// Lets [`MOMENT_NS`] pass between two changes of pins.
#[inline]
pub fn moment() {
    // Cores with no atomic instructions, like the Cortex-M0+, run at 300 MHz or less. There, the
    // three cycles of loading a level and storing it are enough.
    if cfg!(all(target_os = "none", target_has_atomic = "8")) {
        spin(16);
    }
}

/// Takes at least `cycles`, which must be under 2³¹. Each subtraction needs the result of the one
/// before, so it takes a cycle even on a core that can run two instructions at once.
#[inline(never)] // It has many callers.
fn spin(cycles: u32) {
    core::cfg_select! {
        // SAFETY: it changes only its own counter and the flags.
        target_arch = "arm" => unsafe {
            core::arch::asm!(
                "2:", ".rept 16", "subs {0}, #1", ".endr", "bgt 2b",
                inout(reg) cycles => _,
                options(nomem, nostack),
            );
        },
        // SAFETY: it changes only its own counter.
        any(target_arch = "riscv32", target_arch = "riscv64") => unsafe {
            core::arch::asm!(
                "2:", ".rept 16", "addi {0}, {0}, -1", ".endr", "bgtz {0}, 2b",
                inout(reg) cycles as usize => _,
                options(nomem, nostack),
            );
        },
        _ => {
            let mut left = cycles;
            while left > 0 {
                left = core::hint::black_box(left) - 1;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::spend;

    #[test]
    fn the_cycles_cover_the_time_at_any_clock() {
        for mhz in [1_u32, 8, 48, 125, 600, 65_535] {
            for count in [0, 1, 450, 16_384, 16_385, 1_000_000, u32::MAX] {
                let (mut for_ns, mut for_us) = (0, 0);
                spend::<10>(count, (mhz * 1_024).div_ceil(1_000), |n| for_ns += u64::from(n));
                spend::<0>(count, mhz, |n| {
                    assert!(n < 1 << 31);
                    for_us += u64::from(n);
                });
                let exact = u64::from(count) * u64::from(mhz);
                assert_eq!(for_us, exact);
                assert!(for_ns * 1_000 >= exact, "{count} ns at {mhz} MHz");
            }
        }
    }
}
