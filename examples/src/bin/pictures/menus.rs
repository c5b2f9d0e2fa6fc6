//! A static menu while browsing and during an edit, and the 3D printer's screens.

use ks0108_examples::area;
use ks0108_fonts::{BOLD, SMALL};
use ks0108_text::menu::{Item, Key, Menu, Navigator};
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

pub fn draw(gallery: &mut Gallery) {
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
