//! The panel that the scenes draw on, and everything that watches it.

use std::time::Duration;

use ks0108_examples::{Error, Terminal, Wiring, wire};
use ks0108_sim::{Look, Model, Recorder, Simulator};
use ks0108_text::{Display, Panel};

pub struct Stage {
    pub display: Display<Wiring>,
    sim: Simulator,
    terminal: Terminal,
    recorder: Recorder,
    /// The flushes of the scene that is playing.
    updates: u64,
    report: String,
}

impl Stage {
    pub fn new() -> Self {
        let sim = Model::new().traced().build();
        Self {
            display: Display::new(wire(&sim), Panel::STANDARD_128X64),
            sim,
            terminal: Terminal::new(),
            recorder: Recorder::new(),
            updates: 0,
            report: row(["step", "updates", "strobes", "bus time", "strobes/update"]),
        }
    }

    /// Plays a scene, and notes what it cost.
    pub fn play(
        &mut self,
        name: &str,
        scene: fn(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let before = self.sim.counters();
        self.updates = 0;
        scene(self)?;
        let cost = self.sim.counters() - before;
        self.report += &row([
            name,
            &self.updates.to_string(),
            &cost.write_strobes.to_string(),
            &format!("{:.2} ms", cost.bus_time.as_secs_f64() * 1e3),
            &format!("{:.1}", cost.write_strobes as f64 / self.updates as f64),
        ]);
        Ok(())
    }

    /// Flushes, and leaves the picture up for a while. That time is kept off the panel's clock, so
    /// that a viewer of the trace need not wade through seconds of nothing.
    pub fn show(&mut self, milliseconds: u64) -> Result<(), Error> {
        self.display.flush()?;
        self.updates += 1;
        let time = Duration::from_millis(milliseconds);
        if !time.is_zero() {
            self.recorder.push(self.sim.screen(), time);
            self.terminal.show(self.sim.screen(), time);
        }
        Ok(())
    }

    pub fn files(&self) -> [(&'static str, Vec<u8>); 4] {
        let screen = self.sim.screen();
        [
            ("demo.gif", self.recorder.to_gif(Look::GREEN.scale(4))),
            ("screen.png", screen.to_png(Look::GREEN)),
            ("screen.pbm", screen.to_pbm()),
            ("bus.vcd", self.sim.to_vcd().into_bytes()),
        ]
    }

    pub fn into_report(self) -> String {
        self.report
    }
}

fn row([step, updates, strobes, time, each]: [&str; 5]) -> String {
    format!("{step:<18}{updates:>8}{strobes:>9}{time:>11}{each:>16}\n")
}
