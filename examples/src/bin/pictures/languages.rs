//! Two messages in each language.

use ks0108_text::{Align, Number, Point};

use crate::gallery::Gallery;

mod ui {
    ks0108_text::include_translations!(
        "../fonts/DejaVuSans.ttf",
        size = 11,
        languages = ["po/boiler.pot", "po/ar.po", "po/he.po"],
    );
}

pub fn draw(gallery: &mut Gallery) {
    gallery.draw("languages", |display| {
        for (language, y) in ui::Language::ALL.into_iter().zip([3, 25, 47]) {
            language.text(ui::Message::Pump).label().draw(display, Point::new(0, y));
            let left = language.fill(ui::Template::DaysLeft, Number::new(40));
            left.label().align(Align::Right).draw(display, Point::new(128, y));
        }
    });
}
