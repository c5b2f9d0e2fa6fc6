use std::fmt::Debug;
use std::hash::Hash;
use std::net::Ipv4Addr;

use ks0108_fonts::SMALL;
use ks0108_text::menu::{
    Browser, Date, Item, Key, Menu, Name, Navigator, Position, Row, Rows, Time, View,
};
use ks0108_text::{Bitmap, Number, Rectangle, Strip, flash_str, include_bitmap};

/// A state that borrows, and an event, neither of which need implement anything.
struct State<'a>(&'a str);
struct Event;

#[derive(Clone, Copy, Debug)]
struct Screen;

/// One that a static menu can have.
struct Inner;

static ICON: Bitmap = include_bitmap!("assets/icons/leaf.pbm");
static MENU: Menu<Inner, ()> =
    Menu::new("", &[Item::number("", 0..=9, |_: &Inner| 0, drop).wrap()]);

impl View<State<'_>> for Screen {
    type Event = Event;

    fn rows(self, state: &State<'_>, rows: &mut Rows<'_, Self, Event>) {
        rows.title(format_args!("{}", state.0));
        rows.on_back(Event);
        rows.add(Row::action(flash_str!(""), Event).then_back().value(state.0).icon(&ICON));
        rows.add(Row::submenu(Number::new(1), Screen).value("").hidden(true).disabled(true));
        rows.add(Row::back(""));
        rows.add(Row::info("").value(Number::new(1)).two_lines());
        rows.add(Row::heading(""));
        rows.add(Row::separator());
        rows.add(Row::toggle("", true, |_: bool| Event));
        let number = Row::number("", 0..=9, 0i32, |_: i32| Event);
        rows.add(number.live().step(2u32).wrap().format(|_: i32| state.0));
        rows.add(Row::choice("", &[state.0], 0usize, |_: usize| Event).live());
        rows.add(Row::time("", Time { hour: 0u8, minute: 0u8 }, |_: Time| Event));
        rows.add(Row::date("", Date { year: 1u16, month: 1u8, day: 1u8 }, |_: Date| Event));
        rows.add(Row::ip_address("", Ipv4Addr::LOCALHOST, |_: Ipv4Addr| Event));
        rows.add(Row::name("", state.0, |_: Name| Event).alphabet(state.0).max_len(8usize));
        rows.list(2usize, |rows, index: usize| rows.add(Row::info(format_args!("{index}"))));
        rows.message(state.0, "");
        rows.confirm(format_args!("{}", state.0), "", "", Event);
    }
}

impl View<Inner> for Screen {
    type Event = ();

    fn rows(self, state: &Inner, rows: &mut Rows<'_, Self, ()>) {
        rows.include(&MENU, state, |_: &'static Menu<Inner, ()>| Screen);
    }
}

signatures! {
    Browser::is_editing: fn(&Browser<Screen>) -> bool;
    Browser::press: fn(&mut Browser<Screen>, Key, &State<'static>) -> Option<Event>;
    Browser::step: fn(&mut Browser<Screen>, u8);
    Browser::draw: fn(&Browser<Screen>, &mut Strip, &State<'static>);
    Browser::update: fn(&mut Browser<Screen>, &mut Strip, &State<'static>);
    Browser::invalidate: fn(&mut Browser<Screen>);
    Browser::menu: fn(&Browser<Screen>) -> Screen;
    Browser::selected: fn(&Browser<Screen>) -> usize;
    Browser::select: fn(&mut Browser<Screen>, usize);
    Browser::open: fn(&mut Browser<Screen>, Screen);
    Browser::home: fn(&mut Browser<Screen>);
    Browser::position: fn(&Browser<Screen>) -> Position<Screen>;
    Browser::restore: fn(&mut Browser<Screen>, Position<Screen>);
    Navigator::menu: fn(&Navigator<Inner, ()>) -> &'static Menu<Inner, ()>;
    Name::as_str: fn(&Name) -> &str;
}

implements! {
    Browser<Screen>: [Debug + Send + Sync];
    Position<Screen>: [Copy + Debug + Send + Sync];
    Time, Date: [Copy + Debug + Ord + Hash];
    Name: [Copy + Debug + Default + Eq + Hash + AsRef<str>];
}

const _: Browser<Screen> =
    Browser::new(Screen, &SMALL, Rectangle::zero()).row_height(9u8).title_font(&SMALL);
const _: (Name, usize) = (Name::new(""), Name::CAPACITY);
const _: fn(&Position<Screen>) -> Option<(Screen, usize)> = |position| position.path().last();
