//! A static menu while browsing and during an edit, and the 3D printer's screens.

use ks0108_examples::area;
use ks0108_fonts::{BOLD, SMALL, meter};
use ks0108_text::menu::{Browser, DigitEditor, Field, Item, Key, Menu, Navigator, Row, Rows, View};
use ks0108_text::{Bitmap, Number, include_bitmap};

use crate::gallery::Gallery;

static FLAME: Bitmap = include_bitmap!("assets/icons/flame.pbm");
static THERMOMETER: Bitmap = include_bitmap!("assets/icons/thermometer.pbm");
static LEAF: Bitmap = include_bitmap!("assets/icons/leaf.pbm");
static SNOWFLAKE: Bitmap = include_bitmap!("assets/icons/snowflake.pbm");
static SLIDERS: Bitmap = include_bitmap!("assets/icons/sliders.pbm");

static MAIN: Menu<(), ()> = Menu::new(
    "Boiler",
    &[
        Item::action("Heat now", ()).icon(&FLAME),
        Item::number("Target", 300..=900, |()| 650, drop)
            .step(5)
            .format(|tenths| Number::new(tenths).decimals(1).unit(" °C"))
            .icon(&THERMOMETER),
        Item::choice("Mode", &["Eco", "Comfort"], |()| 1, drop).icon(&LEAF),
        Item::toggle("Frost guard", |()| true, drop).icon(&SNOWFLAKE),
        Item::submenu("Service", &SERVICE).icon(&SLIDERS),
        Item::action("Holiday", ()),
        Item::action("About", ()),
    ],
);

static SERVICE: Menu<(), ()> = Menu::new("Service", &[Item::back("Back")]);

const VOLTS: Field = Field::new(0..=60_000).decimals(3).unit(" V");
const AMPS: Field = Field::new(0..=500).decimals(2).unit(" A");

#[derive(Clone, Copy)]
struct Output;

impl View<()> for Output {
    type Event = ();

    fn rows(self, (): &(), rows: &mut Rows<'_, Self, ()>) {
        rows.title("Output");
        rows.add(Row::digits("Voltage", VOLTS, 12_500, drop));
        rows.add(Row::digits("Offset", Field::new(-999..=999).unit(" mV"), -25, drop));
        rows.add(Row::fields("Start", [VOLTS, AMPS], [3_300, 50], drop));
        rows.add(Row::fields("End", [VOLTS.by_digit(), AMPS], [5_000, 125], drop));
    }
}

fn draw_editors(gallery: &mut Gallery) {
    let mut editor = DigitEditor::new(area(0, 16, 124, 32), &meter::LARGE, VOLTS);
    for key in [Key::Select, Key::Right, Key::Right] {
        let _ = editor.press(key, 12_500);
    }
    gallery.draw("digit-editor", |display| editor.draw(display, 12_500));

    let mut browser =
        Browser::new(Output, &SMALL, area(0, 0, 128, 64)).row_height(12).title_font(&BOLD);
    for key in [Key::Up, Key::Select, Key::Right] {
        browser.press(key, &()).unwrap_or_default();
    }
    gallery.draw("menu-fields", |display| browser.draw(display, &()));
}

pub fn draw(gallery: &mut Gallery) {
    draw_editors(gallery);
    let mut navigator =
        Navigator::new(&MAIN, &SMALL, area(0, 0, 128, 64)).row_height(10).title_font(&BOLD);
    for (name, keys) in [("menu", &[Key::Down][..]), ("menu-edit", &[Key::Select, Key::Up])] {
        for key in keys {
            let _ = navigator.press(*key, &());
        }
        gallery.draw(name, |display| navigator.draw(display, &()));
    }
    printer::tour::play(|printer, stop| {
        if let Some(name @ ("status" | "files" | "confirm" | "settings" | "name" | "address")) =
            stop
        {
            gallery.draw(&format!("printer-{name}"), |display| printer.draw(display));
        }
    });
}
