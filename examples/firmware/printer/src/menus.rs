use core::net::Ipv4Addr;

use ks0108_text::Number;
use ks0108_text::menu::{Date, Name, Row, Rows, Time, View};

use crate::Machine;

const MATERIALS: [&str; 3] = ["PLA", "PETG", "Polycarbonate with carbon fibre"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Screen {
    Main,
    Files,
    Settings,
    AskPrint(usize),
    AskStop,
    AskReset,
    Finished,
}

pub enum Event {
    Status,
    Print(usize),
    Stop,
    Reset,
    Nozzle(i32),
    Speed(i32),
    Angle(i32),
    Material(usize),
    Language(usize),
    Name(Name),
    Time(Time),
    Date(Date),
    Dhcp(bool),
    Address(Ipv4Addr),
}

impl View<Machine<'_>> for Screen {
    type Event = Event;

    fn rows(self, machine: &Machine<'_>, rows: &mut Rows<'_, Self, Event>) {
        let (words, card) = (machine.words(), machine.card);
        match self {
            Self::Main => main(machine, rows),
            Self::Files => files(machine, rows),
            Self::Settings => settings(machine, rows),
            Self::AskPrint(file) if file < card.files.get() => {
                rows.title(words.ask_print);
                let name = card.name(file);
                rows.confirm(format_args!("{name}"), words.no, words.yes, Event::Print(file));
            }
            Self::AskPrint(_) => rows.message(words.no_card, "OK"),
            Self::AskStop => rows.confirm(words.ask_stop, words.no, words.yes, Event::Stop),
            Self::AskReset => rows.confirm(words.ask_reset, words.no, words.yes, Event::Reset),
            Self::Finished => rows.message(words.finished, "OK"),
        }
    }
}

fn main(machine: &Machine<'_>, rows: &mut Rows<'_, Screen, Event>) {
    let (words, is_printing) = (machine.words(), machine.job.is_some());
    rows.title(&machine.settings.name);
    rows.on_back(Event::Status);
    rows.add(Row::back(words.status));
    rows.add(Row::submenu(words.print, Screen::Files).disabled(is_printing));
    rows.add(Row::submenu(words.stop, Screen::AskStop).hidden(!is_printing));
    rows.add(Row::submenu(words.settings, Screen::Settings));
    rows.add(Row::info(words.nozzle).value(celsius(machine.temperature)));
}

fn files(machine: &Machine<'_>, rows: &mut Rows<'_, Screen, Event>) {
    let (words, card) = (machine.words(), machine.card);
    match card.files.get() {
        0 => rows.title(words.no_card),
        count => rows.title(format_args!("{} ({count})", words.files)),
    }
    rows.add(Row::back(words.back));
    rows.list(card.files.get(), |rows, file| {
        rows.add(Row::submenu(format_args!("{}", card.name(file)), Screen::AskPrint(file)));
    });
}

fn settings(machine: &Machine<'_>, rows: &mut Rows<'_, Screen, Event>) {
    let (words, now) = (machine.words(), &machine.settings);
    rows.title(words.settings);
    rows.add(Row::back(words.back));

    rows.add(Row::heading(words.printing));
    let nozzle = Row::number(words.nozzle, 170..=280, now.nozzle, Event::Nozzle);
    rows.add(nozzle.step(5).format(celsius));
    let speed = Row::number(words.speed, 10..=300, now.speed, Event::Speed);
    rows.add(speed.format(|percent| Number::new(percent).unit(" %")).live());
    let angle = Row::number(words.angle, 0..=179, now.angle, Event::Angle);
    rows.add(angle.step(15).wrap().format(|degrees| Number::new(degrees).unit("°")));
    let material = Row::choice(words.material, &MATERIALS, now.material, Event::Material);
    rows.add(material.disabled(machine.job.is_some()));

    rows.add(Row::heading(words.device));
    let languages = ["English", "Deutsch"];
    rows.add(Row::choice(words.language, &languages, now.language, Event::Language).live());
    rows.add(Row::name(words.name, now.name.as_str(), Event::Name).max_len(16));
    rows.add(Row::time(words.time, now.time, Event::Time));
    rows.add(Row::date(words.date, now.date, Event::Date));

    rows.add(Row::heading(words.network));
    rows.add(Row::toggle("DHCP", now.dhcp, Event::Dhcp));
    let address = Row::ip_address(words.address, now.address, Event::Address);
    rows.add(address.two_lines().hidden(now.dhcp));

    rows.add(Row::separator());
    rows.add(Row::submenu(words.reset, Screen::AskReset));
}

pub fn celsius(degrees: i32) -> Number<'static> {
    Number::new(degrees).unit(" °C")
}
