use std::fmt::Debug;

use ks0108_fonts::SMALL;
use ks0108_text::gauge::{Bar, BarChart, Dial, Readout, StripChart};
use ks0108_text::menu::{Item, Key, Menu, Navigator};
use ks0108_text::{Align, Bitmap, Number, Rectangle, Strip, include_bitmap};

/// An application's state, which need implement nothing.
struct State;

type Event = Option<i64>;

signatures! {
    Bar::set: fn(&mut Bar, i32);
    Bar::draw: fn(&Bar, &mut Strip);
    Bar::update: fn(&mut Bar, &mut Strip, i32);
    BarChart::set: fn(&mut BarChart<2>, [i32; 2]);
    BarChart::draw: fn(&BarChart<2>, &mut Strip);
    BarChart::update: fn(&mut BarChart<2>, &mut Strip, [i32; 2]);
    StripChart::push: fn(&mut StripChart<2>, i32);
    StripChart::draw: fn(&StripChart<2>, &mut Strip);
    StripChart::update: fn(&mut StripChart<2>, &mut Strip, i32);
    Dial::set: fn(&mut Dial, i32);
    Dial::draw: fn(&Dial, &mut Strip);
    Dial::update: fn(&mut Dial, &mut Strip, i32);
    Readout::set: fn(&mut Readout, i32);
    Readout::draw: fn(&Readout, &mut Strip);
    Readout::update: fn(&mut Readout, &mut Strip, i32);

    Navigator::is_editing: fn(&Navigator<State, Event>) -> bool;
    Navigator::press: fn(&mut Navigator<State, Event>, Key, &State) -> Option<Event>;
    Navigator::step: fn(&mut Navigator<State, Event>, u8);
    Navigator::draw: fn(&Navigator<State, Event>, &mut Strip, &State);
    Navigator::update: fn(&mut Navigator<State, Event>, &mut Strip, &State);
}

implements! {
    Bar, BarChart<2>, StripChart<2>, Dial, Readout: [Clone + Debug + Send + Sync];
    Navigator<State, Event>: [Send + Sync];
    Key: [Copy + Debug + Eq];
}

const AREA: Rectangle = Rectangle::zero();

const _: Bar<Number<'_>> = Bar::new(AREA, 0..=9)
    .vertical()
    .borderless()
    .segments(4u8)
    .origin(0i32)
    .ticks(4u8)
    .peak_hold(9u16)
    .label(&SMALL, Number::new)
    .value(1i32);
const _: BarChart<2> = BarChart::new(AREA, 0..=9).gap(1u8).values([1, 2]);
const _: StripChart<2> = StripChart::new(AREA, 0..=9).borderless().filled();
const _: Dial = Dial::new(AREA, 0..=9).ticks(4u8).value(1i32);
const _: Readout<&str> = Readout::new(AREA, &SMALL).format(|_| "").align(Align::Right).value(1i32);

static ICON: Bitmap = include_bitmap!("assets/icons/leaf.pbm");
static MENU: Menu<State, Event> = Menu::new(
    "",
    &[
        Item::action("", None).icon(&ICON),
        Item::submenu("", &MENU),
        Item::back(""),
        Item::toggle("", |_: &State| true, |on: bool| Some(on.into())),
        Item::number("", 0..=9, |_: &State| 0i32, |value: i32| Some(value.into()))
            .step(2u32)
            .format(Number::new)
            .live(),
        Item::choice("", &[""], |_: &State| 0usize, |index: usize| index.try_into().ok()),
    ],
)
.on_back(None);

const _: Navigator<State, Event> =
    Navigator::new(&MENU, &SMALL, AREA).row_height(9u8).title_font(&SMALL);
const _: [Key; 4] = [Key::Up, Key::Down, Key::Select, Key::Back];
