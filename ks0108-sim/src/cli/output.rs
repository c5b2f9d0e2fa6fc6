//! The picture, in a file or in the terminal.

use std::{
    fs,
    path::{Path, PathBuf},
};

use ks0108_sim::{Look, Screen, replay::Report};

use crate::Result;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Png,
    Pbm,
    Gif,
}

pub struct Output {
    path: PathBuf,
    pub format: Format,
}

impl Output {
    pub fn new(path: PathBuf) -> Result<Self> {
        let format = match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("png") => Format::Png,
            Some("pbm") => Format::Pbm,
            Some("gif") => Format::Gif,
            _ => return Err(format!("{path:?} must end in .png, .pbm or .gif").into()),
        };
        Ok(Self { path, format })
    }

    pub fn save(&self, report: &Report, capture: &Path) -> Result<()> {
        let path = &self.path;
        if fs::canonicalize(path).is_ok_and(|path| fs::canonicalize(capture).ok() == Some(path)) {
            return Err(format!("cannot write {path:?}: it is the capture").into());
        }
        let content = match self.format {
            Format::Png => report.screen.to_png(Look::GREEN),
            Format::Pbm => report.screen.to_pbm(),
            Format::Gif => report.animation.as_ref().expect("it was asked for").to_gif(Look::GREEN),
        };
        fs::write(path, content).map_err(|cause| format!("cannot write {path:?}: {cause}").into())
    }
}

/// A frame shows where a blank screen ends.
pub fn framed(screen: &Screen) -> String {
    let edge = "─".repeat(screen.width());
    let rows: String = screen.to_half_blocks().lines().map(|row| format!("│{row}│\n")).collect();
    format!("┌{edge}┐\n{rows}└{edge}┘\n")
}
