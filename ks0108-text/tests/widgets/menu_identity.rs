//! An event goes to the row that the user saw, or nowhere.

use std::cell::Cell;

use fastrand::Rng;
use ks0108_sim::Simulator;
use ks0108_text::Display;
use ks0108_text::menu::{Browser, Key, Row, Rows, View};

use crate::common::{FIXED, Wiring, flush, standard};
use crate::sample_view::{SCREEN, keys};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Id {
    Target,
    Heater,
    Pause,
    Resume,
    Erase,
    Room(u32),
    Visit(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Event {
    Set(Id, i32),
    Run(bool),
    Erase,
    Visit(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Rooms {
    Listed,
    Looped,
    /// They all have one label and one value, so that only their keys tell them apart.
    Keyed,
}

#[derive(Debug)]
struct House {
    rooms: Vec<u32>,
    /// Whether all rooms are set alike.
    is_even: bool,
    is_manual: bool,
    is_paused: bool,
    is_idle: bool,
    is_german: bool,
    seconds: u32,
}

impl House {
    fn new() -> Self {
        let (is_manual, is_paused, is_idle, is_german) = Default::default();
        let rooms = vec![1, 2, 3];
        Self { rooms, is_even: true, is_manual, is_paused, is_idle, is_german, seconds: 0 }
    }

    /// What the screen should show, from the top.
    fn visible(&self) -> Vec<Id> {
        let mut rows = vec![if self.is_manual { Id::Heater } else { Id::Target }];
        rows.extend((!self.is_idle).then_some(if self.is_paused { Id::Resume } else { Id::Pause }));
        rows.push(Id::Erase);
        let room = |id: &u32| if id.is_multiple_of(4) { Id::Visit(*id) } else { Id::Room(*id) };
        rows.extend(self.rooms.iter().map(room));
        rows
    }
}

impl View<House> for Rooms {
    type Event = Event;

    fn rows(self, house: &House, rows: &mut Rows<'_, Self, Event>) {
        let say = |english, german| if house.is_german { german } else { english };
        if house.is_manual {
            rows.add(Row::number("Heater %", 0..=99, 85, |new| Event::Set(Id::Heater, new)));
        } else {
            rows.add(Row::number(say("Target", "Soll"), 0..=99, 85, |new| {
                Event::Set(Id::Target, new)
            }));
        }
        if house.is_paused {
            rows.add(Row::action("Resume", Event::Run(true)).hidden(house.is_idle));
        } else {
            rows.add(Row::action("Pause", Event::Run(false)).hidden(house.is_idle));
        }
        rows.add(Row::action(format_args!("Erase ({} s)", house.seconds), Event::Erase));
        let add_room = |rows: &mut Rows<'_, Self, Event>, index: usize| {
            let (id, word) = (house.rooms[index], say("Room", "Raum"));
            let (set, visit) = (|new| Event::Set(Id::Room(id), new), Event::Visit(id));
            let value = if house.is_even { 80 } else { id as i32 };
            match (self, id % 4) {
                (Self::Keyed, 0) => rows.add(Row::action(word, visit).key(id)),
                (Self::Keyed, _) => rows.add(Row::number(word, 0..=999, 80, set).key(id)),
                (_, 0) => rows.add(Row::action(format_args!("{word} {id}"), visit)),
                _ => rows.add(Row::number(format_args!("{word} {id}"), 0..=999, value, set)),
            }
        };
        match self {
            Self::Looped => (0..house.rooms.len()).for_each(|index| add_room(rows, index)),
            _ => rows.list(house.rooms.len(), add_room),
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Drawing {
    Update,
    Draw,
}

struct Bench {
    browser: Browser<Rooms>,
    house: House,
    drawing: Drawing,
    sim: Simulator,
    display: Display<Wiring>,
}

impl Bench {
    fn new(rooms: Rooms, drawing: Drawing) -> Self {
        let ((sim, display), browser) = (standard(), Browser::new(rooms, &FIXED, SCREEN));
        Self { browser, house: House::new(), drawing, sim, display }
    }

    /// Draws, and reads from the glass which row is highlighted.
    fn look(&mut self) -> Id {
        match self.drawing {
            Drawing::Update => self.browser.update(&mut self.display, &self.house),
            Drawing::Draw => self.browser.draw(&mut self.display, &self.house),
        }
        flush(&self.sim, &mut self.display);
        let screen = self.sim.screen();
        self.house.visible()[(0..8).find(|page| screen.pixel(127, page * 8)).unwrap()]
    }

    fn press(&mut self, letters: &str) -> Vec<Event> {
        keys(letters).filter_map(|key| self.browser.press(key, &self.house)).collect()
    }
}

const ALL_ROOMS: [Rooms; 3] = [Rooms::Listed, Rooms::Looped, Rooms::Keyed];

/// Presses keys, looks, changes the house, and presses select, in each way of drawing.
#[track_caller]
fn check(rooms: Rooms, letters: &str, change: fn(&mut House), expected: &[Event]) {
    for drawing in [Drawing::Update, Drawing::Draw] {
        let mut bench = Bench::new(rooms, drawing);
        assert_eq!(bench.press(letters), []);
        bench.look();
        change(&mut bench.house);
        assert_eq!(bench.press("s"), expected, "{rooms:?}, {drawing:?}");
    }
}

#[test]
fn an_edit_in_a_list_that_is_sorted_anew_follows_its_key_or_ends() {
    check(Rooms::Listed, "dddsu", |house| house.rooms.reverse(), &[]);
    check(Rooms::Looped, "dddsu", |house| house.rooms.reverse(), &[]);
    check(Rooms::Keyed, "dddsu", |house| house.rooms.reverse(), &[Event::Set(Id::Room(1), 81)]);
}

#[test]
fn an_edit_ends_when_a_row_like_it_takes_its_place() {
    for rooms in ALL_ROOMS {
        check(rooms, "su", |house| house.is_manual = true, &[]);
        check(rooms, "dddsu", |house| house.rooms = vec![5, 2, 3], &[]);
        check(rooms, "dddsu", |house| house.rooms = vec![2, 3, 5], &[]);
    }
}

#[test]
fn a_row_whose_label_changes_keeps_its_keys() {
    for rooms in ALL_ROOMS {
        check(rooms, "su", |house| house.is_german = true, &[Event::Set(Id::Target, 86)]);
        check(rooms, "dddsu", |house| house.is_german = true, &[Event::Set(Id::Room(1), 81)]);
        check(rooms, "dd", |house| house.seconds += 1, &[Event::Erase]);
    }
}

#[test]
fn a_row_takes_no_select_before_it_has_been_seen() {
    let changes =
        [|house: &mut House| house.is_idle = true, |house: &mut House| house.is_paused = true];
    for drawing in [Drawing::Update, Drawing::Draw] {
        for (change, event) in changes.into_iter().zip([Event::Erase, Event::Run(true)]) {
            let mut bench = Bench::new(Rooms::Listed, drawing);
            bench.press("d");
            assert_eq!(bench.look(), Id::Pause);
            change(&mut bench.house);
            assert_eq!(bench.press("ss"), []);
            bench.look();
            assert_eq!(bench.press("s"), [event]);
        }
    }
}

#[test]
fn the_cursor_moves_on_from_where_its_key_has_gone() {
    let mut bench = Bench::new(Rooms::Keyed, Drawing::Draw);
    bench.press("ddd");
    bench.house.rooms = vec![2, 1, 3];
    assert_eq!(bench.look(), Id::Room(1));
    bench.press("u");
    assert_eq!(bench.look(), Id::Room(2));
}

#[test]
fn random_keys_reach_only_the_row_that_was_seen() {
    let mut events = 0;
    for seed in 0..48 {
        let rng = &mut Rng::with_seed(seed);
        let drawing = [Drawing::Update, Drawing::Draw][seed as usize % 2];
        let mut bench = Bench::new(ALL_ROOMS[seed as usize % 3], drawing);
        bench.house.is_even = false;
        let (mut seen, mut is_current, mut edited) = (bench.look(), true, None);
        for new_room in 4..120 {
            let was_editing = bench.browser.is_editing();
            let key = match rng.u8(..10) {
                0..3 => Key::Select,
                3..5 => rng.choice([Key::Up, Key::Down]).unwrap(),
                5..8 => {
                    change(&mut bench.house, new_room, rng);
                    is_current = false;
                    continue;
                }
                _ => {
                    (seen, is_current) = (bench.look(), true);
                    continue;
                }
            };
            let acted_on = bench.browser.press(key, &bench.house).map(|event| match event {
                Event::Set(id, _) => id,
                Event::Run(true) => Id::Resume,
                Event::Run(false) => Id::Pause,
                Event::Erase => Id::Erase,
                Event::Visit(id) => Id::Visit(id),
            });
            if let Some(id) = acted_on {
                assert_eq!(id, seen, "seed {seed}");
                assert!(!was_editing || edited == Some(id), "seed {seed}: the edit of {edited:?}");
                events += 1;
            }
            if !was_editing && key == Key::Select {
                assert!(
                    !is_current || acted_on.is_some() || bench.browser.is_editing(),
                    "seed {seed}"
                );
                edited = Some(seen);
            } else if !was_editing {
                (seen, is_current) = (bench.look(), true);
            }
        }
    }
    assert!(events > 500, "{events}");
}

fn change(house: &mut House, new_room: u32, rng: &mut Rng) {
    let index = rng.usize(..house.rooms.len());
    match rng.u8(..10) {
        0 => house.is_manual ^= true,
        1 => house.is_paused ^= true,
        2 => house.is_idle ^= true,
        3 => house.is_german ^= true,
        4 => house.seconds += 1,
        5 if house.rooms.len() > 1 => _ = house.rooms.remove(index),
        6 if house.rooms.len() < 5 => house.rooms.insert(index, new_room),
        7 => house.rooms[index] = new_room,
        _ => rng.shuffle(&mut house.rooms),
    }
}

#[test]
fn a_key_asks_for_each_hidden_row_in_its_way_at_most_twice() {
    #[derive(Clone, Copy)]
    struct Sparse;

    impl View<Cell<usize>> for Sparse {
        type Event = ();

        fn rows(self, calls: &Cell<usize>, rows: &mut Rows<'_, Self, ()>) {
            rows.list(5_000, |rows, index| {
                calls.set(calls.get() + 1);
                rows.add(Row::info("Row").hidden(index % 1_000 != 0));
            });
        }
    }

    let (mut browser, calls) = (Browser::new(Sparse, &FIXED, SCREEN), Cell::new(0));
    for row in [1_000, 2_000, 3_000] {
        assert_eq!(browser.press(Key::Down, &calls), None);
        assert_eq!(browser.selected(), row);
        // A thousand to find the next row, and all of them to fill the screen.
        assert!(calls.replace(0) < 1_000 + 5_000 + 10);
    }
}
