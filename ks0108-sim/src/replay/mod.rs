//! Plays a logic analyser's capture into the model, for the `ks0108-sim` command.
//!
//! This is public for the command, the fuzz targets and the manual's pictures, and may change.

mod answers;
mod capture;
mod doubt;
mod error;
mod finding;
mod frames;
mod options;
mod player;
mod report;
mod step;
mod verdict;

use std::io::{Read, Seek};

pub use capture::{Assignment, Period, parse_rate};
pub use error::Error;
pub use finding::{Finding, Problem};
pub use options::{Options, PANELS, Start, TIMINGS, panel, timing};
pub use report::{Note, Report};
pub use step::Step;

use self::{
    capture::{Sample, Sink},
    player::Player,
};

/// Replays a VCD, CSV or `.sr` file in bounded memory, and shows `watch` each strobe on the way.
/// Only a `.sr` file is sought in, so the others may come through a pipe.
pub fn replay(
    file: impl Read + Seek,
    options: &Options,
    watch: &mut dyn FnMut(Step),
) -> Result<Report, Error> {
    let mut session = Session { options, watch, player: None };
    let note = capture::read(file, options, &mut session)?;
    let mut report = session.player.expect("a capture that was read has started").finish();
    report.notes.extend(note);
    Ok(report)
}

struct Session<'a> {
    options: &'a Options,
    watch: &'a mut dyn FnMut(Step),
    player: Option<Player>,
}

impl Sink for Session<'_> {
    fn start(&mut self, period: Period, opening: &[Sample]) {
        self.player = Some(Player::new(self.options, period, opening));
    }

    fn change(&mut self, sample: Sample) {
        if let Some(step) = self.player.as_mut().and_then(|player| player.play(sample)) {
            (self.watch)(step);
        }
    }
}
