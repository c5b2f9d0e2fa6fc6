//! A delay on the virtual clock, as exact or as coarse as the model says.

use embedded_hal::delay::DelayNs;

use crate::{Simulator, panel::Panel, timing::Nanos};

/// A delay that moves the virtual clock, from [`Simulator::delay`].
///
/// It takes exactly the time asked, unless the model has the flaws of a real one:
///
/// | delay | model |
/// |---|---|
/// | a timer that ticks each microsecond | [`delay_step`](crate::Model::delay_step) |
/// | `timer::Delay` of stm32f1xx-hal 0.11 and stm32f4xx-hal 0.23 | [`delay_ns_as_us`](crate::Model::delay_ns_as_us) |
/// | `timer::Delay` of stm32f1xx-hal 0.11 besides | [`delay_skips_one_step`](crate::Model::delay_skips_one_step) |
/// | `Delay` of linux-embedded-hal 0.5, which sleeps | [`delay_overhead`](crate::Model::delay_overhead) |
///
/// ```
/// use embedded_hal::delay::DelayNs;
/// use std::time::Duration;
///
/// let sim = ks0108_sim::Model::new().delay_step(Duration::from_micros(1)).build();
/// sim.delay().delay_ns(10);
/// assert_eq!((sim.now().as_nanos(), sim.counters().delay_ns_calls), (1000, 1));
/// ```
#[derive(Clone, Debug)]
pub struct Delay(pub(crate) Simulator);

/// How a delay differs from the ideal. The default is not at all.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct DelayFlaws {
    pub step: Nanos,
    pub overhead: Nanos,
    pub ns_as_us: bool,
    pub skips_one_step: bool,
}

impl Panel {
    fn delay(&mut self, asked: Nanos) {
        let DelayFlaws { step, overhead, skips_one_step, .. } = self.model.delay;
        let rounded = if step > 1 { (asked + step - 1) / step * step } else { asked };
        self.wait(overhead + if skips_one_step && rounded == step { 0 } else { rounded });
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        let panel = &mut *self.0.panel();
        panel.counters.delay_ns_calls += 1;
        panel.delay(ns as Nanos * if panel.model.delay.ns_as_us { 1000 } else { 1 });
    }

    fn delay_us(&mut self, us: u32) {
        let panel = &mut *self.0.panel();
        panel.counters.delay_us_calls += 1;
        panel.delay(us as Nanos * 1000);
    }

    fn delay_ms(&mut self, ms: u32) {
        let panel = &mut *self.0.panel();
        panel.counters.delay_ms_calls += 1;
        panel.delay(ms as Nanos * 1_000_000);
    }
}
