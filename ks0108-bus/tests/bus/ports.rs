//! The interfaces over whole ports.

use std::time::Duration;

use ks0108_bus::interface::{Control, Direction, Polled, Port, ReadPort, Timed, Timing};
use ks0108_sim::{self as sim, Line, Reset, Simulator};

use crate::interfaces::{PROFILES, exercise, profiles};

const MICROSECOND: Duration = Duration::from_micros(1);

/// A board with the timing of a profile, whose calls take `CALL_NS` and whose timer has ticks of
/// `TICK_NS`. It has no timer if that is 0.
pub struct Board<const PROFILE: usize = 0, const CALL_NS: u64 = 0, const TICK_NS: u64 = 0> {
    sim: Simulator,
    data: sim::Port,
    control: sim::Port,
}

impl<const PROFILE: usize, const CALL_NS: u64, const TICK_NS: u64>
    Board<PROFILE, CALL_NS, TICK_NS>
{
    pub fn new(sim: &Simulator) -> Self {
        let control = sim.port(&[Line::Cs1, Line::Cs2, Line::Rs, Line::Rw, Line::E]);
        Self { sim: sim.clone(), data: sim.port(&Line::DATA), control }
    }

    fn spend(&self, ns: u64) {
        self.sim.advance_to(self.sim.now() + Duration::from_nanos(ns));
    }
}

impl<const PROFILE: usize, const CALL_NS: u64, const TICK_NS: u64> Port
    for Board<PROFILE, CALL_NS, TICK_NS>
{
    const TIMING: Timing = PROFILES[PROFILE];
    const CALL_TIME: Duration = Duration::from_nanos(CALL_NS);
    const TICK: Duration = Duration::from_nanos(TICK_NS);

    fn put_data(&mut self, byte: u8) {
        self.spend(CALL_NS);
        self.data.write(byte).unwrap();
    }

    fn put_control(&mut self, lines: Control) {
        self.spend(CALL_NS);
        let levels = lines.selects() | lines.rs() << 2 | lines.rw() << 3 | lines.e() << 4;
        self.control.write(levels).unwrap();
    }

    fn ticks(&mut self) -> Option<u8> {
        (TICK_NS > 0).then(|| {
            self.spend(70);
            (self.sim.now().as_nanos() / u128::from(TICK_NS)) as u8
        })
    }
}

impl<const PROFILE: usize, const CALL_NS: u64, const TICK_NS: u64> ReadPort
    for Board<PROFILE, CALL_NS, TICK_NS>
{
    fn turn(&mut self, direction: Direction) {
        self.spend(CALL_NS);
        match direction {
            Direction::Input => self.data.set_as_input(),
            Direction::Output => self.data.set_as_output(),
        }
    }

    fn get_data(&mut self) -> u8 {
        self.data.read().unwrap()
    }
}

/// A frame's time: polled, timed by the delay, and timed by a timer.
fn frame_times<const PROFILE: usize, const CALL_NS: u64, const TICK_NS: u64>() -> [Duration; 3] {
    let [a, b, c] = [(); 3].map(|()| profiles()[PROFILE].1.clone().reset(Reset::TiedHigh).build());
    [
        exercise(&a, Polled::new(Board::<PROFILE, CALL_NS>::new(&a), a.delay())),
        exercise(&b, Timed::new(Board::<PROFILE, CALL_NS>::new(&b), b.delay())),
        exercise(&c, Timed::new(Board::<PROFILE, CALL_NS, TICK_NS>::new(&c), c.delay())),
    ]
    .map(|frame| frame.bus_time)
}

#[test]
fn ports_keep_both_chips_working() {
    // One chip at a time would take 12.5 ms.
    let times = frame_times::<0, 0, 500>();
    println!("ports, polled, timed by the delay and by a timer: {times:.2?}");
    assert!(times.iter().all(|time| *time <= Duration::from_micros(7_100)), "{times:?}");
}

#[test]
fn ports_keep_to_every_profile() {
    frame_times::<1, 0, 1_000>();
    frame_times::<2, 100, 1_000>();
    frame_times::<3, 0, 4_000>();
    frame_times::<4, 250, 1_000>();
}

/// A board whose calls take their time, and which does not say so.
struct Silent<B>(B);

impl<B: Port> Port for Silent<B> {
    fn put_data(&mut self, byte: u8) {
        self.0.put_data(byte);
    }

    fn put_control(&mut self, lines: Control) {
        self.0.put_control(lines);
    }
}

fn timed_frame<P: Port>(board: impl Fn(&Simulator) -> P) -> Duration {
    let sim = sim::Model::new().reset(Reset::TiedHigh).build();
    exercise(&sim, Timed::new(board(&sim), sim.delay())).bus_time
}

/// The strict panel fails if too much is taken off.
#[test]
fn the_time_of_the_calls_is_taken_off_the_waits_and_no_more() {
    // Four calls of 60 ns fit into a strobe's waits, so they cost nothing.
    let instant = timed_frame(Board::<0, 0>::new);
    assert_eq!(timed_frame(Board::<0, 60>::new).as_micros() / 50, instant.as_micros() / 50);
    // Unannounced, they add 240 ns to each of 1,024 strobes.
    assert!(timed_frame(|sim| Silent(Board::<0, 60>::new(sim))) >= instant + 240 * MICROSECOND);

    // Calls of 250 ns outlast E's low time by 200 ns, and no wait is added to that.
    let [polled, by_delay, by_timer] = frame_times::<0, 250, 500>();
    assert!(by_delay <= instant + 210 * MICROSECOND, "{by_delay:?} against {instant:?}");
    assert!(polled.max(by_timer) <= instant * 5 / 4, "{polled:?} and {by_timer:?}");

    // Calls that outlast the busy time leave nothing to wait for, but a port with no timer cannot
    // know that.
    let [_, by_delay, _] = frame_times::<0, 3_000, 64_000>();
    assert!(by_delay <= instant + 1_035 * 11 * MICROSECOND, "{by_delay:?}");
}

/// A board whose timer stops after so many readings.
struct Stalling(Board<0, 0, 1_000>, u32, Option<u8>);

impl Port for Stalling {
    fn put_data(&mut self, byte: u8) {
        self.0.put_data(byte);
    }

    fn put_control(&mut self, lines: Control) {
        self.0.put_control(lines);
    }

    fn ticks(&mut self) -> Option<u8> {
        if let Some(readings) = self.1.checked_sub(1) {
            (self.1, self.2) = (readings, self.0.ticks());
        }
        self.2
    }
}

#[test]
fn a_timer_that_stands_still_leaves_the_waiting_to_the_delay() {
    for (readings, shown) in [(0, 0), (0, 200), (1_000, 0), (90_000, 0)] {
        let time = timed_frame(|sim| Stalling(Board::new(sim), readings, Some(shown)));
        assert!(time <= 1_035 * 13 * MICROSECOND, "{time:?}");
    }
}

#[test]
fn a_strobe_calls_the_delay_twice_besides_its_hold() {
    const NO_HOLD: sim::Timing = sim::Timing { hold_ns: 0, ..sim::Timing::KS0108B };
    struct Holdless(Board);

    impl Port for Holdless {
        const TIMING: Timing = Timing::KS0108B.hold(Duration::ZERO);

        fn put_data(&mut self, byte: u8) {
            self.0.put_data(byte);
        }

        fn put_control(&mut self, lines: Control) {
            self.0.put_control(lines);
        }
    }

    let [a, b] = [(); 2].map(|()| sim::Model::new().timing(NO_HOLD).build());
    let port = exercise(&a, Timed::new(Holdless(Board::new(&a)), a.delay()));
    let pins = exercise(&b, crate::bench::timed(&b).timing(Holdless::TIMING));
    for frame in [port, pins] {
        assert!(frame.delay_ns_calls + frame.delay_us_calls <= 2 * frame.write_strobes + 1);
    }
}

#[test]
fn a_timer_too_quick_to_span_the_busy_time_is_not_relied_on() {
    let [.., time] = frame_times::<0, 0, 20>();
    assert!(time > Duration::from_millis(12));
}
