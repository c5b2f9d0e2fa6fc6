//! What the user says about the module and the capture.

use std::num::NonZeroU64;

use super::Assignment;
use crate::{Model, Selects, Timing};

/// How to replay. The default is the standard module, with channels found by their names.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The module.
    pub model: Model,
    /// Channels that do not go by a usual name. The last word on a line counts.
    pub channels: Vec<Assignment>,
    /// In hertz, in place of the file's.
    pub sample_rate: Option<NonZeroU64>,
    /// In place of a guess from the first levels.
    pub start: Option<Start>,
    /// Whether to keep frames for an animation.
    pub animate: bool,
}

/// The state of the module when the capture begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// Its display is off.
    PowerUp,
    /// Its display is taken to be on.
    Running,
}

impl Options {
    /// The select lines without which nothing can be said. A lone chip's may be tied.
    pub(super) fn needed_selects(&self) -> u16 {
        let selects = &self.model.selects;
        if selects.chips() == 1 { 0 } else { selects.lines().iter().map(|line| line.mask()).sum() }
    }

    /// Puts the chips in the opposite order.
    pub fn swap_halves(&mut self) {
        self.model.selects.reverse();
    }

    /// Makes every chip count its columns from the right.
    pub fn reverse_columns(&mut self) {
        self.model.reversed = (0..self.model.selects.chips()).collect();
    }
}

type Preset = (&'static str, fn() -> Model);

/// The panels, named as the driver's presets are.
pub const PANELS: [Preset; 12] = [
    ("standard-128x64", Model::new),
    ("active-low-128x64", || with(Selects::active_low([[0, 1], [1, 0]]))),
    ("one-line-128x64", || with(Selects::decoded([[0], [1]]))),
    ("single-64x64", || with(Selects::active_high([[1]]))),
    ("active-high-192x64", || with(Selects::active_high([[1, 0, 0], [0, 1, 0], [0, 0, 1]]))),
    ("active-low-192x64", || with(Selects::active_low([[0, 1, 1], [1, 0, 1], [1, 1, 0]]))),
    ("decoded-cs1-middle-192x64", || with(Selects::decoded([[0, 0], [1, 0], [0, 1]]))),
    ("decoded-cs2-middle-192x64", || with(Selects::decoded([[0, 0], [0, 1], [1, 0]]))),
    ("active-high-256x64", four_lines),
    ("decoded-256x64", four_decoded),
    ("active-high-128x128", || four_lines().stacked()),
    ("decoded-128x128", || four_decoded().stacked()),
];

/// The bus timings. The last demands nothing, and so shows what was sent.
pub const TIMINGS: [(&str, Timing); 4] = [
    ("ks0108b", Timing::KS0108B),
    ("prototyping-board", Timing::PROTOTYPING_BOARD),
    ("slow-module", Timing::SLOW_MODULE),
    ("any", NO_DEMANDS),
];

const NO_DEMANDS: Timing = Timing {
    e_cycle_ns: 0,
    e_high_write_ns: 0,
    e_high_read_ns: 0,
    e_low_write_ns: 0,
    e_low_read_ns: 0,
    address_setup_ns: 0,
    hold_ns: 0,
    data_setup_ns: 0,
    ..Timing::KS0108B
};

/// One of [`PANELS`], in any case and with `_` or `-`.
pub fn panel(name: &str) -> Result<Model, String> {
    choose(&PANELS, name).map(|model| model())
}

/// One of [`TIMINGS`], in any case and with `_` or `-`.
pub fn timing(name: &str) -> Result<Timing, String> {
    choose(&TIMINGS, name)
}

fn choose<T: Copy>(table: &[(&str, T)], name: &str) -> Result<T, String> {
    let name = name.to_ascii_lowercase().replace('_', "-");
    table.iter().find(|entry| entry.0 == name).map(|entry| entry.1).ok_or_else(|| {
        format!("choose from {}", table.iter().map(|entry| entry.0).collect::<Vec<_>>().join(", "))
    })
}

fn with(selects: Selects) -> Model {
    Model::new().selects(selects)
}

fn four_lines() -> Model {
    with(Selects::active_high([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]))
}

fn four_decoded() -> Model {
    with(Selects::decoded([[0, 0], [1, 0], [1, 1], [0, 1]]))
}
