//! One library's way to draw two pictures by turns.

use std::hint::black_box;
use std::time::{Duration, Instant};

use ks0108_sim::{Delay, Line, Model, Pin, Screen};
use ks0108_text::interface::{Interface, Pins, Register, Select, WriteOnly};
use ks0108_text::{Display, Panel};

use crate::frame::Frame;

pub type Ours = Display<Wire>;
type Draw<Target> = Box<dyn Fn(&mut Target, usize)>;

pub struct Job {
    pub name: String,
    work: Work,
}

enum Work {
    Ours(Draw<Ours>),
    Peer(Draw<Frame>),
}

impl Job {
    /// `draw` replaces the screen with picture 0 or 1.
    pub fn ours(name: &str, draw: impl Fn(&mut Ours, usize) + 'static) -> Self {
        Self { name: name.into(), work: Work::Ours(Box::new(draw)) }
    }

    pub fn peer(name: &str, draw: impl Fn(&mut Frame, usize) + 'static) -> Self {
        Self { name: name.into(), work: Work::Peer(Box::new(draw)) }
    }

    /// Both pictures, the second drawn over the first. Ours are read off the simulator's glass.
    pub fn pictures(&self) -> [Screen; 2] {
        match &self.work {
            Work::Ours(draw) => {
                let sim = Model::new().build();
                let pins = Pins {
                    data: sim.data_pins(),
                    rs: sim.pin(Line::Rs),
                    e: sim.pin(Line::E),
                    cs: [Line::Cs1, Line::Cs2].map(|line| sim.pin(line)),
                    reset: None,
                };
                let mut display = Wire(Some(WriteOnly::new(pins, sim.delay()))).display();
                [0, 1].map(|picture| {
                    draw(&mut display, picture);
                    flush(&mut display);
                    sim.screen()
                })
            }
            Work::Peer(draw) => {
                let mut frame = Frame::BLANK;
                [0, 1].map(|picture| {
                    draw(&mut frame, picture);
                    frame.screen()
                })
            }
        }
    }

    /// Draws both pictures `rounds` times, and gives the mean of their shortest times.
    pub fn run(&self, rounds: u32) -> Duration {
        match &self.work {
            Work::Ours(draw) => shortest(rounds, &mut Wire(None).display(), draw, flush),
            Work::Peer(draw) => shortest(rounds, &mut { Frame::BLANK }, draw, |_| {}),
        }
    }
}

fn shortest<T>(rounds: u32, target: &mut T, draw: &Draw<T>, untimed: fn(&mut T)) -> Duration {
    draw(target, 1);
    let mut shortest = [Duration::MAX; 2];
    for _ in 0..rounds {
        for (picture, shortest) in shortest.iter_mut().enumerate() {
            // After a flush, the display has to note every change afresh.
            untimed(target);
            let start = Instant::now();
            measured_drawing(&mut || draw(black_box(target), picture));
            *shortest = start.elapsed().min(*shortest);
        }
    }
    (shortest[0] + shortest[1]) / 2
}

/// Callgrind counts only inside this function.
#[inline(never)]
fn measured_drawing(draw: &mut dyn FnMut()) {
    black_box(draw)();
    // Not a tail call, which would leave the function early.
    black_box(());
}

fn flush(display: &mut Ours) {
    display.flush().expect("no fault is injected");
}

/// Leads to a simulator while pictures are compared, and nowhere while they are timed.
pub struct Wire(Option<WriteOnly<Pin, Pin, Delay>>);

impl Wire {
    fn display(self) -> Ours {
        Display::new(self, Panel::STANDARD_128X64)
    }
}

impl Interface for Wire {
    type Error = ks0108_sim::Error;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error> {
        self.0.as_mut().map_or(Ok(()), |pins| pins.write(to, register, byte))
    }
}
