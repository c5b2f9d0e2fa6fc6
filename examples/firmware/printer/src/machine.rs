//! The state that the menus show.

use core::net::Ipv4Addr;

use ks0108_text::menu::{Date, Name, Time};

use crate::Card;
use crate::words::{LANGUAGES, Words};

const ROOM: i32 = 21;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub nozzle: i32,
    pub speed: i32,
    /// Of the infill.
    pub angle: i32,
    pub material: usize,
    pub language: usize,
    pub name: Name,
    pub time: Time,
    pub date: Date,
    pub dhcp: bool,
    pub address: Ipv4Addr,
}

impl Settings {
    pub const FACTORY: Self = Self {
        nozzle: 215,
        speed: 100,
        angle: 45,
        material: 0,
        language: 0,
        name: Name::new("Workshop"),
        time: Time { hour: 9, minute: 30 },
        date: Date { year: 2026, month: 1, day: 31 },
        dhcp: true,
        address: Ipv4Addr::new(192, 168, 1, 40),
    };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Job {
    pub file: usize,
    pub percent: i32,
}

pub struct Machine<'a> {
    pub card: &'a Card,
    pub settings: Settings,
    pub job: Option<Job>,
    /// Of the nozzle, in °C.
    pub temperature: i32,
}

impl<'a> Machine<'a> {
    pub fn new(card: &'a Card) -> Self {
        Self { card, settings: Settings::FACTORY, job: None, temperature: ROOM }
    }

    pub(crate) fn words(&self) -> &'static Words {
        LANGUAGES[self.settings.language]
    }

    /// Stands for the heater and the motors. Returns true when a job has just finished.
    pub(crate) fn work(&mut self) -> bool {
        let target = if self.job.is_some() { self.settings.nozzle } else { ROOM };
        self.temperature += (target - self.temperature).clamp(-2, 20);
        if let Some(job) = &mut self.job {
            job.percent += i32::from(self.temperature == target);
        }
        self.job.take_if(|job| job.percent == 100).is_some()
    }
}
