//! A static menu while browsing and during an edit, and the 3D printer's screens.

use ks0108_examples::area;
use ks0108_fonts::{BOLD, SMALL, meter};
use ks0108_text::menu::{
    Browser, DigitEditor, Field, Item, Key, Menu, Navigator, PopUp, Row, Rows, Tabs, TextView, View,
};
use ks0108_text::{Bitmap, Columns, FullScreen, Number, TabStop, include_bitmap};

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
enum Page {
    Output,
    Presets,
    Warning,
}

const HELP: &str = "The supply holds its voltage until the load draws the current that you have set. From then on it holds that current, and the voltage falls. Push the knob to set either.";

impl View<()> for Page {
    type Event = ();

    fn rows(self, (): &(), rows: &mut Rows<'_, Self, ()>) {
        match self {
            Self::Output => {
                rows.title("Output");
                rows.add(Row::digits("Voltage", VOLTS, 12_500, drop));
                rows.add(Row::digits("Offset", Field::new(-999..=999).unit(" mV"), -25, drop));
                rows.add(Row::fields("Start", [VOLTS, AMPS], [3_300, 50], drop));
                rows.add(Row::fields("End", [VOLTS.by_digit(), AMPS], [5_000, 125], drop));
            }
            Self::Presets => {
                const STOPS: [TabStop; 2] = [TabStop::Right(76), TabStop::Right(119)];
                rows.header(Columns::new(
                    (Number::of(rows.selected() + 1), "/12\tVolts\tAmps"),
                    &STOPS,
                ));
                rows.list(12, |rows, index| {
                    let values =
                        [[3_300, 50], [5_000, 200], [12_000, 125], [24_000, 75]][index % 4];
                    let name = ("M", Number::of(index + 1));
                    rows.add(Row::fields(name, [VOLTS, AMPS], values, drop).columns(&STOPS));
                });
            }
            Self::Warning => {
                rows.title("Warning");
                let text = "The output will go above 50 V, which can give a shock. Check that nobody touches the leads, and that the load is made for it. Go on?";
                rows.confirm(text, "No", "Yes", ());
            }
        }
    }
}

fn draw_editors(gallery: &mut Gallery) {
    let mut editor = DigitEditor::new(area(0, 16, 124, 32), &meter::LARGE, VOLTS);
    for key in [Key::Select, Key::Right, Key::Right] {
        let _ = editor.press(key, 12_500);
    }
    gallery.draw("digit-editor", |display| editor.draw(display, 12_500));

    for (name, page, height, keys) in [
        ("menu-fields", Page::Output, 12, &[Key::Up, Key::Select, Key::Right][..]),
        ("menu-table", Page::Presets, 10, &[Key::Down, Key::Select, Key::Right]),
        ("menu-warning", Page::Warning, 12, &[Key::Down]),
    ] {
        let mut browser =
            Browser::within(page, &SMALL, FullScreen).row_height(height).title_font(&BOLD);
        for key in keys {
            browser.press(*key, &()).unwrap_or_default();
        }
        gallery.draw(name, |display| browser.draw(display, &()));
    }
}

fn draw_surroundings(gallery: &mut Gallery) {
    gallery.draw("menu-tabs", |display| {
        let mut tabs = Tabs::new(&["Main", "Presets", "Plot", "Help"], &SMALL, area(0, 0, 128, 11));
        let mut view = TextView::new(HELP, &SMALL, area(0, 12, 128, 40));
        tabs.press(Key::Left);
        view.press(Key::Down);
        tabs.draw(display);
        view.draw(display);
        Tabs::soft_keys(&["Top", "Index", "", "Back"], &SMALL, area(0, 53, 128, 11)).draw(display);
    });
    gallery.draw("menu-pop-up", |display| {
        TextView::new(HELP, &SMALL, FullScreen).draw(display);
        PopUp::new("Saved as preset 3", &BOLD, area(26, 14, 76, 36)).draw(display);
    });
}

pub fn draw(gallery: &mut Gallery) {
    draw_editors(gallery);
    draw_surroundings(gallery);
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
