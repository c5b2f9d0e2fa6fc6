//! Stands in for the hardware: a regulator, a load of 8 Ω and a heat sink.

#[derive(Default)]
pub struct Stage {
    pub is_on: bool,
    /// Hundredths of a volt and of an ampere.
    pub measured: [i32; 2],
    is_limiting: bool,
    millidegrees_above_room: i32,
}

const OHMS: i32 = 8;

impl Stage {
    /// A tenth of a second. The output's capacitor makes the voltage lag.
    pub fn regulate(&mut self, [voltage, current]: [i32; 2], fan: usize) {
        let target = if self.is_on { voltage.min(OHMS * current) } else { 0 };
        let now = target + (self.measured[0] - target) * 2 / 3;
        (self.is_limiting, self.measured) = (voltage > OHMS * current, [now, now / OHMS]);
        let cooling = self.millidegrees_above_room * (1 + fan as i32) / 200;
        self.millidegrees_above_room += 2 * now / OHMS - cooling;
    }

    /// Whether the current or the voltage is constant.
    pub fn mode(&self) -> &'static str {
        match (self.is_on, self.is_limiting) {
            (false, _) => "OFF",
            (true, true) => "CC",
            (true, false) => "CV",
        }
    }

    pub fn degrees(&self) -> i32 {
        25 + self.millidegrees_above_room / 1_000
    }
}
