//! Driving the model with a capture's levels.

use super::{
    Options, Period, Start,
    capture::Sample,
    doubt::Doubt,
    finding::Findings,
    frames::Frames,
    step::{Access, Step},
    verdict::Tally,
};
use crate::{
    Address, Lines, Model, Rule, Screen, Timing,
    chip::Instruction,
    line::{DATA, E, RS, RST, RW, SELECTS},
    panel::{Panel, members},
    timing::Nanos,
};

/// The first levels are taken to have stood for this long, so that no rule binds them.
const LEAD: Nanos = 1_000_000_000;

pub(super) struct Player {
    pub panel: Panel,
    pub doubts: Vec<Doubt>,
    pub findings: Findings,
    pub tally: Tally,
    pub frames: Option<Frames>,
    pub period: Period,
    pub start: Start,
    pub first: Sample,
    pub last: Sample,
    /// The lines that have no channel, and are taken to be tied high.
    tied: u16,
    /// Whether a strobe is under way whose start the capture lacks.
    mid_strobe: bool,
}

impl Player {
    pub fn new(options: &Options, period: Period, opening: &[Sample]) -> Self {
        let model = Model { slack: period.slack(), traced: false, ..options.model.clone() };
        let first = opening[0];
        let start = options.start.unwrap_or_else(|| guess_start(opening));
        let mut panel = Panel::power_up(model.lenient());
        panel.chips.iter_mut().for_each(|chip| chip.state.on = start == Start::Running);
        let doubt = |_| if start == Start::Running { Doubt::TOTAL } else { Doubt::AFTER_RESET };
        let mut player = Self {
            doubts: (0..panel.chips.len()).map(doubt).collect(),
            panel,
            findings: Findings::default(),
            tally: Tally::new(options.needed_selects()),
            frames: options.animate.then(Frames::default),
            period,
            start,
            first,
            last: first,
            tied: if options.needed_selects() == 0 { first.undefined & SELECTS } else { 0 },
            mid_strobe: first.high & E != 0,
        };
        player.drive(first);
        player
    }

    /// Gives the strobe that this change ends, if any.
    pub fn play(&mut self, sample: Sample) -> Option<Step> {
        let before = std::mem::replace(&mut self.last, sample);
        self.panel.wait(sample.time - self.first.time + LEAD - self.panel.now);
        self.tally.changed(before, sample);
        if before.undefined & !sample.undefined & E != 0 && self.tally.strobes() > 0 {
            // Anything may have been sent in a gap of the capture.
            self.doubts.fill_with(|| Doubt::TOTAL);
            self.mid_strobe = sample.high & E != 0;
        }

        if sample.high & RW != 0 && self.is_coarse() {
            // The host reads, and the poll that found a chip ready may be missing.
            self.panel.busy_time = 0;
        }

        let ends_strobe = before.high & !sample.high & E != 0 && !self.mid_strobe;
        self.mid_strobe &= sample.high & E != 0;
        let chips = self.panel.selected;
        let access = match (ends_strobe, before.high & RW != 0) {
            (false, _) => {
                self.drive(sample);
                return None;
            }
            (true, false) => self.end_write(before, sample),
            (true, true) => self.end_read(before, sample),
        };
        self.drive(sample);
        Some(Step { time: sample.time, chips, access })
    }

    /// Whether a pulse of E, or the gap between two, can fall between two samples.
    pub fn is_coarse(&self) -> bool {
        self.period.nanos > Timing::KS0108B.e_high_write_ns.into()
    }

    pub fn screen(&self) -> Screen {
        glass(&self.panel, &self.doubts)
    }

    pub fn drive(&mut self, sample: Sample) {
        let tied = self.tied & sample.undefined;
        let released = if sample.high & RW != 0 { DATA } else { 0 };
        let driven = !(sample.undefined | released) | tied;
        let high = (sample.high | tied) & driven & if self.mid_strobe { !E } else { !0 };
        let was_in_reset = self.panel.host.driven & !self.panel.host.high & RST != 0;
        self.panel.drive(Lines { driven, high });
        if driven & !high & RST != 0 && !was_in_reset {
            self.doubts.fill_with(|| Doubt::AFTER_RESET);
            self.tally.reset();
        }

        while let Some(violation) = self.panel.violations.pop() {
            match violation.rule {
                // What looks like one strobe may be two.
                Rule::ChangeDuringStrobe(_) if self.is_coarse() => self.tally.may_be_merged = true,
                // The byte may have come and gone between two samples.
                Rule::UnknownInstruction(byte)
                    if self.period.nanos > Timing::KS0108B.data_setup_ns.into()
                        && byte != sample.high as u8 => {}
                _ => self.findings.add_violation(sample.time, violation),
            }
        }
    }

    /// Holds back a reset that comes in the sample that ends a strobe, until that is accounted for.
    pub fn drive_before_reset(&mut self, before: Sample, sample: Sample) {
        self.drive(Sample { high: sample.high | before.high & RST, ..sample });
    }

    fn end_write(&mut self, before: Sample, sample: Sample) -> Access {
        if let Some(frames) = &mut self.frames {
            let stores = if before.high & RS != 0 { self.panel.selected } else { 0 };
            let addresses = members(stores).map(|chip| {
                let state = self.panel.chips[chip].state;
                Address { chip, page: state.page, column: state.column }
            });
            frames.before_write(sample.time, addresses, || glass(&self.panel, &self.doubts));
        }
        self.drive_before_reset(before, sample);
        let write = self.panel.writes.pop().expect("E fell in a write");
        for chip in members(write.taken) {
            match (write.stored[chip], Instruction::decode(write.byte)) {
                (Some((page, column)), _) => self.doubts[chip].stored(write.byte, page, column),
                (None, Some(instruction)) => self.doubts[chip].executed(instruction),
                (None, None) => {}
            }
        }
        self.tally.wrote(sample.time, write, &self.panel.chips);
        Access::Write(write)
    }
}

fn glass(panel: &Panel, doubts: &[Doubt]) -> Screen {
    let unknown = panel.arrange(|chip, column| panel.chips[chip].show(doubts[chip].ram[column]));
    panel.screen().with_unknown(&unknown)
}

/// No traffic leaves the command 0 on the bus, but a host that has yet to start does. A capture
/// may still begin between two of a driver's pin changes, with a chip selected and a strobe near.
fn guess_start(opening: &[Sample]) -> Start {
    let first = opening[0];
    let strobe = opening.iter().find(|sample| sample.high & E != 0);
    let rests = strobe.is_none_or(|strobe| strobe.time - first.time >= 1_000_000);
    let is_untouched = first.high & (DATA | RS | RW | E) == 0;
    if is_untouched && (rests || first.high & SELECTS == 0) {
        Start::PowerUp
    } else {
        Start::Running
    }
}
