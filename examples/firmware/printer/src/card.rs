use core::cell::Cell;
use core::fmt::{self, Display};

const MODELS: [&str; 5] =
    ["benchy", "calibration_cube", "fan_duct", "spool_holder", "gear_bearing"];

/// Stands for an SD card, which may be pulled out at any time.
pub struct Card {
    pub files: Cell<usize>,
}

impl Card {
    pub const fn with_files(count: usize) -> Self {
        Self { files: Cell::new(count) }
    }

    /// A real card would read the directory entry here.
    pub fn name(&self, file: usize) -> impl Display {
        let (model, version) = (MODELS[file % MODELS.len()], file / MODELS.len() + 1);
        let (hours, minutes) = (1 + file % 9, file * 7 % 60);
        fmt::from_fn(move |f| write!(f, "{model}_v{version}_0.2mm_PLA_{hours}h{minutes}m.gcode"))
    }
}
