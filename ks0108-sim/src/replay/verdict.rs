//! What only the whole capture shows.

use super::{Note, Problem, Report, Start, capture::Sample, player::Player};
use crate::{
    Write, WriteKind,
    chip::{Chip, Instruction},
    line::{DATA, E, RS, SELECTS},
    panel::members,
    timing::Nanos,
};

/// A running driver can send fewer writes than this without a need for every line.
const ENOUGH_WRITES: u64 = 256;

#[derive(Default)]
pub(super) struct Tally {
    writes: u64,
    reads: u64,
    /// Accesses that a selected chip dropped.
    pub lost: u64,
    unselected: u64,
    first_write: Option<Nanos>,
    /// The lines that should move and have not.
    still: u16,
    e_rose: Option<Nanos>,
    shortest_strobe: Option<Nanos>,
    /// Whether two strobes can have been sampled as one.
    pub may_be_merged: bool,
    saw_reset: bool,
    /// The set of pages that were chosen.
    pages: u8,
    /// Whether there was a command besides those that set an address.
    saw_other_command: bool,
    /// For each chip, the first time and the number of the bytes stored since it was last on.
    unseen: [Option<(Nanos, u64)>; 4],
}

impl Tally {
    pub fn new(selects: u16) -> Self {
        Self { still: DATA | RS | E | selects, ..Self::default() }
    }

    pub fn changed(&mut self, before: Sample, after: Sample) {
        let flipped = before.high ^ after.high;
        self.still &= !flipped;
        if flipped & after.high & E != 0 {
            self.e_rose = Some(after.time);
        } else if let Some(rose) = self.e_rose.take_if(|_| flipped & E != 0) {
            let length = after.time - rose;
            self.shortest_strobe = Some(self.shortest_strobe.map_or(length, |it| it.min(length)));
        }
    }

    pub fn wrote(&mut self, time: Nanos, write: Write, chips: &[Chip]) {
        self.writes += 1;
        self.first_write.get_or_insert(time);
        self.unselected += u64::from(write.selected == 0);
        self.lost += u64::from(write.taken != write.selected);
        match (write.kind, Instruction::decode(write.byte)) {
            (WriteKind::Data, _) | (_, Some(Instruction::Column(_))) => {}
            (_, Some(Instruction::Page(page))) => self.pages |= 1 << page,
            _ => self.saw_other_command = true,
        }
        for chip in members(write.taken) {
            if chips[chip].state.on {
                self.unseen[chip] = None;
            } else if write.stored[chip].is_some() {
                self.unseen[chip].get_or_insert((time, 0)).1 += 1;
            }
        }
    }

    pub fn read(&mut self) {
        self.reads += 1;
    }

    pub fn reset(&mut self) {
        self.saw_reset = true;
    }

    pub fn strobes(&self) -> u64 {
        self.writes + self.reads
    }

    /// The lines that a running driver must have moved. One that updates a small field for ever
    /// needs only some. A stuck data line leaves four pages, or garbles the commands.
    fn lines_in_use(&self) -> u16 {
        match self.pages.count_ones() {
            _ if self.writes < ENOUGH_WRITES => 0,
            8 => RS | DATA | SELECTS,
            pages if pages >= 4 || self.saw_other_command => RS | DATA,
            _ => RS,
        }
    }
}

impl Player {
    pub fn finish(mut self) -> Report {
        let mut notes = Vec::new();
        self.judge_lines(&mut notes);
        self.judge_display(&mut notes);
        let (screen, tally) = (self.screen(), &self.tally);
        let counts = [
            (tally.lost, Note::Lost as fn(u64) -> Note),
            (tally.unselected, Note::Unselected),
            (screen.unknown_pixels(), Note::Unknown),
            (
                self.frames.as_ref().map(|it| it.stride()).filter(|&it| it > 1).unwrap_or(0),
                Note::Thinned,
            ),
        ];
        notes.extend(
            counts.iter().filter(|(count, _)| *count > 0).map(|(count, note)| note(*count)),
        );
        Report {
            animation: self.frames.map(|frames| frames.finish(screen.clone())),
            screen,
            findings: self.findings.in_order(),
            notes,
            period: self.period,
            writes: tally.writes,
            reads: tally.reads,
            span: self.last.time - self.first.time,
        }
    }

    /// Whether strobes are so short that some can have fallen between the samples.
    fn may_lack_strobes(&self) -> bool {
        let period = self.period.nanos;
        let shortest = self.tally.shortest_strobe;
        self.tally.may_be_merged
            || self.is_coarse() && shortest.is_none_or(|length| (length as f64) < 1.5 * period)
    }

    fn judge_lines(&mut self, notes: &mut Vec<Note>) {
        let tally = &self.tally;
        let shows_start = self.start == Start::PowerUp || tally.saw_reset;
        // Without a strobe, the other lines have had no reason to move.
        let still = if tally.still & E == 0 { tally.still } else { E };
        let stuck = match still {
            // Without strobes, the edges tell little of the period.
            E if self.is_coarse() && !self.period.inferred => 0,
            E => E,
            _ if shows_start && tally.writes > 0 => still,
            _ => still & tally.lines_in_use(),
        };
        if stuck != 0 {
            let time = tally.first_write.unwrap_or(self.first.time);
            self.findings.add(Problem::NeverMoves, time, stuck.count_ones().into()).lines = stuck;
        }
        if still != stuck {
            notes.push(Note::Still(still & !stuck));
        }
        if self.may_lack_strobes() {
            notes.push(Note::Coarse);
        }
    }

    fn judge_display(&mut self, notes: &mut Vec<Note>) {
        let (mut off, mut assumed) = (0, 0);
        for (chip, doubt) in self.doubts.iter().enumerate() {
            match self.tally.unseen[chip] {
                _ if self.panel.chips[chip].state.on => {
                    assumed |= u8::from(doubt.on || doubt.start_line) << chip;
                }
                Some((time, count)) if !self.may_lack_strobes() => {
                    self.findings.add(Problem::NeverOn, time, count).chips |= 1 << chip;
                }
                _ => off |= 1 << chip,
            }
        }
        notes.extend((off != 0).then_some(Note::Off(off)));
        notes.extend((assumed != 0).then_some(Note::Assumed(assumed)));
    }
}
