//! The state of a running module.
//!
//! Property tests send millions of strobes through here in unoptimised builds, so the paths of a
//! write use masks, casts and `while` where iterators would each cost several calls.

mod access;
mod damage;
mod edges;
mod foreign;
mod output;

use fastrand::Rng;

use self::damage::Damage;
#[cfg(feature = "cli")]
pub(crate) use self::{
    foreign::members,
    output::{STATUS_BUSY, STATUS_OFF, STATUS_RESET},
};
use crate::{
    Counters, Lines, Model, Reset, Rule, Screen, Shortfall, Violation, Write,
    chip::Chip,
    fault::Countdown,
    line::{RS, RST, RW},
    pin::Gpio,
    timing::{FOREVER, Nanos, duration, nanos},
    vcd::Trace,
};

pub(crate) struct Panel {
    pub model: Model,
    pub now: Nanos,
    pub chips: Vec<Chip>,
    pub host: Lines,
    pub gpio: Gpio,
    pub counters: Counters,
    pub writes: Vec<Write>,
    pub violations: Vec<Violation>,
    pub countdown: Countdown,
    pub trace: Option<Trace>,
    pub rng: Rng,
    pub pin_time: Nanos,
    pub busy_time: Nanos,
    /// When an RC circuit lets go of reset.
    released_at: Nanos,
    /// When each chip got its supply.
    powered_at: [Nanos; 4],
    power_up_time: Nanos,
    /// RS, R/W and the selects that this module has.
    address_lines: u16,
    select_table: [u8; 16],
    /// The level of each line, were the panel to drive none.
    levels: u16,
    /// The set of chips that those levels select.
    pub selected: u8,
    history: edges::History,
    damage: Damage,
    /// Whether the lines are in a state for which the driver is not to blame.
    excused: bool,
}

impl Panel {
    pub fn power_up(model: Model) -> Self {
        let mut rng = Rng::with_seed(model.seed);
        let chips = (0..model.selects.chips()).map(|_| fresh_chip(&model, &mut rng)).collect();
        let select_table = model.selects.truth_table();
        let mut panel = Self {
            now: 0,
            chips,
            host: Lines::FLOATING,
            gpio: Gpio::default(),
            counters: Counters::default(),
            writes: Vec::new(),
            violations: Vec::new(),
            countdown: Countdown::Idle,
            trace: model.traced.then(Trace::default),
            rng,
            pin_time: nanos(model.pin_time),
            busy_time: nanos(model.busy_time),
            released_at: match model.reset {
                Reset::Rc(time) => nanos(time),
                Reset::Pin | Reset::TiedHigh => 0,
            },
            powered_at: [0; 4],
            power_up_time: nanos(model.power_up_time),
            address_lines: model.selects.lines().iter().fold(RS | RW, |set, cs| set | cs.mask()),
            select_table,
            levels: RST,
            selected: select_table[0],
            history: edges::History::QUIET,
            damage: Damage::default(),
            excused: false,
            model,
        };
        panel.record();
        panel
    }

    pub fn wait(&mut self, time: Nanos) {
        let end = self.now + time;
        assert!(end < FOREVER, "the virtual clock has run out");
        if self.trace.is_some() {
            self.record_until(end);
        }
        self.now = end;
    }

    pub fn screen(&self) -> Screen {
        self.arrange(|index, column| self.chips[index].show(self.chips[index].ram[column]))
    }

    /// Lays a word for each chip and column out as the viewer sees them.
    pub fn arrange(&self, word: impl Fn(usize, usize) -> u64) -> Screen {
        let mut words = Vec::with_capacity(64 * self.chips.len());
        for index in 0..self.chips.len() {
            let mirror = if self.model.reversed.contains(&index) { 63 } else { 0 };
            let alive = self.damage.dead >> index & 1 == 0;
            words.extend((0..64).map(|x| if alive { word(index, x ^ mirror) } else { 0 }));
        }
        if self.model.upside_down {
            words.reverse();
            words.iter_mut().for_each(|word| *word = word.reverse_bits());
        }
        let bands = if self.model.stacked { 2 } else { 1 };
        Screen::from_words(words.len() / bands, 64 * bands, words)
    }

    /// Whether the board, as opposed to a fault, holds reset low.
    fn reset_is_low(&self) -> bool {
        match self.model.reset {
            Reset::Pin => self.levels & RST == 0,
            Reset::TiedHigh | Reset::Rc(_) => self.now < self.released_at,
        }
    }

    fn is_starting(&self, index: usize) -> bool {
        self.now - self.powered_at[index] < self.power_up_time
    }

    fn reset_chips(&mut self) {
        self.chips.fill_with(|| Chip::after_reset(&mut self.rng));
    }

    /// Whether `needed` has passed since `start`. If not, `rule` is broken.
    fn lasted(&mut self, rule: Rule, start: Nanos, needed: u32) -> bool {
        let enough = self.now - start + self.model.slack >= needed as Nanos;
        if !enough {
            self.report(rule, self.first_selected(), Some((start, needed as Nanos)));
        }
        enough
    }

    fn breach(&mut self, rule: Rule) {
        self.report(rule, self.first_selected(), None);
    }

    fn first_selected(&self) -> Option<usize> {
        (self.selected != 0).then(|| self.selected.trailing_zeros() as usize)
    }

    /// `wait` is the start and the needed length of a time that was cut short.
    fn report(&mut self, rule: Rule, chip: Option<usize>, wait: Option<(Nanos, Nanos)>) {
        if self.excused {
            return;
        }
        let shortfall = wait.map(|(start, needed)| Shortfall {
            needed_ns: needed as u64,
            actual_ns: (self.now - start) as u64,
        });
        let violation = Violation { rule, time: duration(self.now), chip, shortfall };
        self.violations.push(violation);
        // A driver may touch its pins while it unwinds, and a second panic would abort.
        if self.model.strict && !std::thread::panicking() {
            panic!("KS0108 violation: {violation}");
        }
    }
}

fn fresh_chip(model: &Model, rng: &mut Rng) -> Chip {
    let mut chip = Chip::after_reset(rng);
    if model.reset == Reset::TiedHigh {
        chip.state.start_line = rng.u8(..64);
    }
    chip
}
