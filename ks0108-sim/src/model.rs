//! The description of a module, from which simulators are built.

use std::time::Duration;

use crate::{
    Selects, Simulator, Timing,
    delay::DelayFlaws,
    expander::Flash,
    timing::{Nanos, nanos},
};

/// How the module's reset line is wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reset {
    /// To [`Line::Rst`](crate::Line::Rst). The chips power up as after a reset.
    Pin,
    /// To the supply. The chips are never reset, so even their start lines begin as noise.
    TiedHigh,
    /// To an RC circuit that releases it this long after power-up.
    Rc(Duration),
}

/// A kind of module, and how closely to watch it. [`build`](Self::build) powers one up.
///
/// Chips are numbered from 0 in the order of the select table.
///
/// ```
/// use ks0108_sim::{Model, Reset, Selects};
/// use std::time::Duration;
///
/// let sim = Model::new()
///     .selects(Selects::decoded([[0, 0], [1, 0], [1, 1], [0, 1]]))
///     .stacked()
///     .busy_time(Duration::from_micros(4))
///     .reset(Reset::Rc(Duration::from_millis(30)))
///     .build();
/// assert_eq!((sim.screen().width(), sim.screen().height()), (128, 128));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Model {
    pub(crate) selects: Selects,
    pub(crate) stacked: bool,
    pub(crate) reversed: Vec<usize>,
    pub(crate) upside_down: bool,
    pub(crate) busy_time: Duration,
    pub(crate) pin_time: Duration,
    pub(crate) power_up_time: Duration,
    pub(crate) delay: DelayFlaws,
    pub(crate) unreachable: Option<Flash>,
    pub(crate) timing: Timing,
    /// How much longer than it seems a time may have been, when it comes from samples.
    pub(crate) slack: Nanos,
    pub(crate) reset: Reset,
    pub(crate) seed: u64,
    pub(crate) allows_overlap: bool,
    pub(crate) strict: bool,
    pub(crate) traced: bool,
}

impl Model {
    /// The standard module: 128x64, active-high selects with CS1 on the left, 12 µs of busy time,
    /// [`Timing::KS0108B`] and [`Reset::Pin`]. Pins take no time, and a violation panics.
    pub fn new() -> Self {
        Self {
            selects: Selects::active_high([[1, 0], [0, 1]]),
            stacked: false,
            reversed: Vec::new(),
            upside_down: false,
            busy_time: Duration::from_micros(12),
            pin_time: Duration::ZERO,
            power_up_time: Duration::ZERO,
            delay: DelayFlaws::default(),
            unreachable: None,
            timing: Timing::KS0108B,
            slack: 0,
            reset: Reset::Pin,
            seed: 0,
            allows_overlap: true,
            strict: true,
            traced: false,
        }
    }

    /// Sets the number of chips and how they are selected.
    pub fn selects(mut self, selects: Selects) -> Self {
        self.selects = selects;
        self
    }

    /// Arranges four chips as 128x128: top left, top right, bottom left, bottom right.
    pub fn stacked(mut self) -> Self {
        self.stacked = true;
        self
    }

    /// Straps the ADC pin of these chips so that their column 0 is on the right.
    pub fn reversed_columns(mut self, chips: impl IntoIterator<Item = usize>) -> Self {
        self.reversed = chips.into_iter().collect();
        self
    }

    /// Turns the module by 180°. The select table still describes it upright, while
    /// [`Simulator::screen`] gives what the viewer sees.
    pub fn upside_down(mut self) -> Self {
        self.upside_down = true;
        self
    }

    /// Sets how long a chip is busy, from the fall of E that ends an instruction or a data access.
    pub fn busy_time(mut self, time: Duration) -> Self {
        self.busy_time = time;
        self
    }

    /// Sets how long the chips ignore the bus after power-up, however reset is wired. Real modules
    /// take tens of milliseconds.
    ///
    /// Meanwhile a status read shows the reset and off flags but not the busy flag, as in any
    /// reset, and another access breaks [`Rule::AccessAtPowerUp`](crate::Rule::AccessAtPowerUp).
    pub fn power_up_time(mut self, time: Duration) -> Self {
        self.power_up_time = time;
        self
    }

    /// Sets the bus timing that the module demands.
    pub fn timing(mut self, timing: Timing) -> Self {
        self.timing = timing;
        self
    }

    /// Sets how reset is wired.
    pub fn reset(mut self, reset: Reset) -> Self {
        self.reset = reset;
        self
    }

    /// Seeds the noise that fills RAM, page and column at power-up and after a reset.
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Makes it a violation to write to several chips at once, or to one while another is busy.
    pub fn without_overlap(mut self) -> Self {
        self.allows_overlap = false;
        self
    }

    /// Records violations for [`Simulator::take_violations`] instead of panicking.
    pub fn lenient(mut self) -> Self {
        self.strict = false;
        self
    }

    /// Records every edge from power-up for [`Simulator::to_vcd`].
    pub fn traced(mut self) -> Self {
        self.traced = true;
        self
    }

    /// Powers up a module at time zero, with its display off.
    ///
    /// # Panics
    /// If the model is stacked without four chips, or reverses a chip that it does not have.
    #[track_caller]
    pub fn build(&self) -> Simulator {
        let chips = self.selects.chips();
        assert!(!self.stacked || chips == 4, "a stacked module has 4 chips, not {chips}");
        for &chip in &self.reversed {
            assert!(chip < chips, "cannot reverse chip {chip}: the module has {chips} chips");
        }
        Simulator::power_up(self.clone())
    }
}

/// # The host
impl Model {
    /// Sets the time that passes in each call that sets or reads a [`Pin`](crate::Pin).
    pub fn pin_time(mut self, time: Duration) -> Self {
        self.pin_time = time;
        self
    }

    /// Makes the [`Delay`](crate::Delay) round each wait up to a multiple of `step`.
    pub fn delay_step(mut self, step: Duration) -> Self {
        self.delay.step = nanos(step);
        self
    }

    /// Adds `time` to each call of the [`Delay`](crate::Delay), even one that asks for nothing.
    pub fn delay_overhead(mut self, time: Duration) -> Self {
        self.delay.overhead = nanos(time);
        self
    }

    /// Makes `delay_ns` take its argument as microseconds. `delay_us` and `delay_ms` stay right.
    pub fn delay_ns_as_us(mut self) -> Self {
        self.delay.ns_as_us = true;
        self
    }

    /// Makes a wait of a single [step](Self::delay_step) return at once. Longer ones stay right.
    pub fn delay_skips_one_step(mut self) -> Self {
        self.delay.skips_one_step = true;
        self
    }

    /// Makes I2C and SPI refuse constants with [`Error::NotInRam`](crate::Error::NotInRam), as a
    /// bus does whose DMA cannot reach flash. A constant is whatever lies in read-only memory.
    ///
    /// # Panics
    /// On a system without Linux's `/proc/self/maps`, which says what is read-only.
    #[track_caller]
    pub fn ram_only_buses(mut self) -> Self {
        self.unreachable = Some(Flash::find().expect("`ram_only_buses` needs /proc/self/maps"));
        self
    }
}

impl Default for Model {
    fn default() -> Self {
        Self::new()
    }
}
