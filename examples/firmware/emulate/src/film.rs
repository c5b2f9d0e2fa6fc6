//! Every frame of the scenes, as one run showed them.

use anyhow::{Result, bail, ensure};
use ks0108_sim::{Counters, Screen, Simulator};
use scenes::{NAMES, Observer};

use crate::host;

const NEED_A_BUFFER: [&str; 2] = ["roll", "marquee"];

pub fn name(scene: u8) -> &'static str {
    NAMES.get(usize::from(scene) - 1).unwrap_or(&"hello")
}

struct Scene {
    number: u8,
    frames: Vec<Screen>,
    /// The counters at its start, until it ends.
    cost: Counters,
}

/// Watches a panel.
pub struct Film {
    panel: Simulator,
    finished: Vec<Scene>,
    running: Option<Scene>,
}

impl Film {
    pub fn of(panel: &Simulator) -> Self {
        Self { panel: panel.clone(), finished: Vec::new(), running: None }
    }

    /// Plays the scenes on the host, and compares every frame.
    pub fn check(&self) -> Result<()> {
        let (panel, interface) = host::panel();
        let mut reference = Self::of(&panel);
        // Even scenes with no buffer are compared with those on a `Display`.
        match self.finished.len() {
            1 => scenes::hello(interface, &mut reference)?,
            _ => scenes::play(interface, &mut reference)?,
        }
        if self.finished.len() == NAMES.len() - NEED_A_BUFFER.len() {
            reference.finished.retain(|scene| !NEED_A_BUFFER.contains(&name(scene.number)));
        }
        self.compare(&reference)
    }

    pub fn compare(&self, reference: &Self) -> Result<()> {
        let [shown, expected] = [self, reference].map(Self::outline);
        ensure!(shown == expected, "the scenes and their frames are {shown:?}, not {expected:?}");
        for (scene, on_host) in self.finished.iter().zip(&reference.finished) {
            if let Some(frame) = scene.frames.iter().zip(&on_host.frames).position(|(a, b)| a != b)
            {
                let difference = host::difference(&scene.frames[frame], &on_host.frames[frame]);
                bail!("frame {} of scene {} {difference}", frame + 1, scene.number);
            }
        }
        Ok(())
    }

    /// Each scene's name, number of frames and cost.
    pub fn scenes(&self) -> impl Iterator<Item = (&str, usize, Counters)> {
        self.finished.iter().map(|scene| (name(scene.number), scene.frames.len(), scene.cost))
    }

    fn outline(&self) -> Vec<(u8, usize)> {
        self.finished.iter().map(|scene| (scene.number, scene.frames.len())).collect()
    }
}

impl Observer for Film {
    fn begin(&mut self, number: u8) {
        self.running = Some(Scene { number, frames: Vec::new(), cost: self.panel.counters() });
    }

    fn frame(&mut self) {
        if let Some(scene) = &mut self.running {
            scene.frames.push(self.panel.screen());
        }
    }

    fn end(&mut self) {
        if let Some(scene) = self.running.take() {
            self.finished.push(Scene { cost: self.panel.counters() - scene.cost, ..scene });
        }
    }
}
