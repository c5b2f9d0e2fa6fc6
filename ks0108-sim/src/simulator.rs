//! The handle to a running module.

use std::{
    cell::{RefCell, RefMut},
    fmt, mem,
    rc::Rc,
    time::Duration,
};

use crate::{
    ChipState, Counters, Delay, Failure, Fault, Line, Lines, Model, Pin, Port, Screen, Violation,
    Write,
    fault::Countdown,
    line::DATA,
    panel::Panel,
    timing::{duration, nanos},
};

/// A powered module with its virtual clock, from [`Model::build`]. Clones share the module.
///
/// Unless the model is [lenient](Model::lenient), whatever call breaks a [`Rule`](crate::Rule)
/// panics.
#[derive(Clone)]
pub struct Simulator(Rc<RefCell<Panel>>);

/// # Pins and time
impl Simulator {
    pub(crate) fn power_up(model: Model) -> Self {
        Self(Rc::new(RefCell::new(Panel::power_up(model))))
    }

    pub(crate) fn panel(&self) -> RefMut<'_, Panel> {
        self.0.borrow_mut()
    }

    /// The host's pin on a line. A select line that the module lacks leads nowhere.
    pub fn pin(&self, line: Line) -> Pin {
        Pin::new(self.clone(), line.mask())
    }

    /// The host's pins on D0 to D7.
    pub fn data_pins(&self) -> [Pin; 8] {
        Line::DATA.map(|line| self.pin(line))
    }

    /// The host's pins on these lines as one port, with the first line in bit 0.
    ///
    /// # Panics
    /// If there are more than eight, or a line appears twice.
    #[track_caller]
    pub fn port(&self, lines: &[Line]) -> Port {
        Port::new(self.clone(), lines)
    }

    /// A delay on the virtual clock.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }

    /// The time since power-up.
    pub fn now(&self) -> Duration {
        duration(self.panel().now)
    }
}

/// # Whole ports and CPU emulators
///
/// ```
/// use ks0108_sim::{Line, Lines, Model};
/// use std::time::Duration;
///
/// let sim = Model::new().build();
/// let status_read = Lines::FLOATING
///     .with(Line::Cs1, true)
///     .with(Line::Cs2, false)
///     .with(Line::Rs, false)
///     .with(Line::Rw, true);
/// sim.set_lines(status_read);
/// sim.advance_to(Duration::from_nanos(140));
/// sim.set_lines(status_read.with(Line::E, true));
/// sim.advance_to(Duration::from_nanos(460));
/// assert_eq!(sim.read_data(), 0x20); // the display is off
/// ```
impl Simulator {
    /// Moves the clock to a time since power-up.
    ///
    /// # Panics
    /// If that time is past.
    #[track_caller]
    pub fn advance_to(&self, time: Duration) {
        let mut panel = self.panel();
        let (time, now) = (nanos(time), panel.now);
        assert!(time >= now, "cannot turn the clock back from {now} ns to {time} ns");
        panel.wait(time - now);
    }

    /// What the host does to the lines now.
    pub fn lines(&self) -> Lines {
        self.panel().host
    }

    /// Changes all lines at once. A line that changes with E gets no setup or hold time.
    pub fn set_lines(&self, lines: Lines) {
        self.panel().drive(lines);
    }

    /// Samples D0 to D7 under the same rules as a [`Pin`].
    pub fn read_data(&self) -> u8 {
        self.panel().sample(DATA) as u8
    }

    /// What the panel puts on D0 to D7, for an emulator that cannot tell when its CPU samples them.
    /// It is `None` outside a read and garbage until the data delay has passed, and never a
    /// violation. It changes with time, so ask again as the clock moves while E is high.
    pub fn panel_output(&self) -> Option<u8> {
        self.panel().output()
    }
}

/// # Watching
impl Simulator {
    /// The glass as the viewer sees it. A chip whose display is off is blank.
    pub fn screen(&self) -> Screen {
        self.panel().screen()
    }

    /// The registers of a chip, by its row in the select table.
    ///
    /// # Panics
    /// If there is no such chip.
    #[track_caller]
    pub fn chip(&self, chip: usize) -> ChipState {
        let panel = self.panel();
        panel.assert_chip(chip);
        panel.chips[chip].state
    }

    /// The totals since power-up.
    pub fn counters(&self) -> Counters {
        let panel = self.panel();
        Counters { bus_time: duration(panel.now), ..panel.counters }
    }

    /// The write strobes since the last call, oldest first.
    pub fn take_writes(&self) -> Vec<Write> {
        mem::take(&mut self.panel().writes)
    }

    /// The violations since the last call, oldest first.
    pub fn take_violations(&self) -> Vec<Violation> {
        mem::take(&mut self.panel().violations)
    }

    /// The run from power-up as a VCD file with a timescale of 1 ns. Its one-bit signals are E, RS,
    /// RW, the module's selects, RST and D0 to D7. A floating line shows its last level.
    ///
    /// # Panics
    /// If the model is not [traced](Model::traced).
    #[track_caller]
    pub fn to_vcd(&self) -> String {
        let panel = self.panel();
        let trace = panel.trace.as_ref().expect("a VCD needs a model built with `traced()`");
        let mut vcd = String::new();
        trace
            .write_vcd(&mut vcd, panel.model.selects.lines(), panel.now)
            .expect("a string takes any text");
        vcd
    }
}

/// # Breaking things
impl Simulator {
    /// Breaks the hardware. Faults add up, and those that last do so until
    /// [`repair`](Self::repair).
    ///
    /// # Panics
    /// If the fault names a chip or a data line that does not exist.
    #[track_caller]
    pub fn inject(&self, fault: Fault) {
        self.panel().inject(fault);
    }

    /// Leaves the host's pins as other code that shares them would, such as a keypad's driver.
    ///
    /// This takes no time, counts for nothing and breaks no rule. If E is left high, no rule holds
    /// until it falls; the selected chips then take a byte of noise, and are busy with it.
    ///
    /// ```
    /// # use ks0108_sim::{Line, Model};
    /// # let sim = Model::new().build();
    /// sim.leave_lines(sim.lines().with_data(0xA5).with(Line::Rs, true));
    /// ```
    pub fn leave_lines(&self, lines: Lines) {
        self.panel().leave_gpio(lines);
    }

    /// Ends all faults, and cancels a failure that has not yet fired. The chips keep whatever the
    /// faults left in them.
    pub fn repair(&self) {
        let mut panel = self.panel();
        panel.repair();
        if let Countdown::Armed { .. } = panel.countdown {
            panel.countdown = Countdown::Idle;
        }
    }

    /// Lets `successes` more operations pass, then fails one with
    /// [`Error::Injected`](crate::Error::Injected). An operation is a call that sets or reads a
    /// pin, or an I2C or SPI transaction. This replaces any earlier request.
    ///
    /// ```
    /// use embedded_hal::digital::OutputPin;
    /// use ks0108_sim::{Error, Failure, Line, Model};
    ///
    /// let sim = Model::new().build();
    /// let mut rs = sim.pin(Line::Rs);
    /// sim.fail_after(1, Failure::BeforeEffect);
    /// assert_eq!(rs.set_high(), Ok(()));
    /// assert_eq!(rs.set_low(), Err(Error::Injected));
    /// assert!(sim.failure_fired());
    /// ```
    pub fn fail_after(&self, successes: u64, failure: Failure) {
        self.panel().countdown = Countdown::Armed { successes, failure };
    }

    /// Whether the failure of the last [`fail_after`](Self::fail_after) has happened.
    pub fn failure_fired(&self) -> bool {
        matches!(self.panel().countdown, Countdown::Fired)
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Simulator").field("now", &self.now()).finish_non_exhaustive()
    }
}
