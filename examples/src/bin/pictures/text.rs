//! Labels and paragraphs.

use ks0108_examples::{Wiring, area};
use ks0108_fonts::{BODY, BOLD, SMALL};
use ks0108_text::{
    Align, Display, Font, Label, Mode, Paragraph, Point, Surface, VerticalAlign, include_font,
};

use crate::gallery::Gallery;

pub static WORLD: Font = include_font!(
    "assets/DejaVuSans.ttf",
    size = 10,
    chars = [' '..='~', "üß", "Γεια σου κόσμε", "Привет мир", "你好，世界！", "こんにちは"],
    fallback = ["assets/cjk.bdf"],
);

pub fn draw(gallery: &mut Gallery) {
    gallery.draw("label-modes", modes);
    gallery.draw("paragraph", paragraph);
    gallery.draw("scripts", scripts);
}

/// Each mode, half over blank glass and half over dark.
fn modes(display: &mut Display<Wiring>) {
    display.fill(area(94, 0, 34, 64));
    let modes = [Mode::Transparent, Mode::Opaque, Mode::Inverted, Mode::Xor, Mode::Erase];
    for (mode, y) in modes.into_iter().zip((2..).step_by(12)) {
        Label::new(format_args!("{mode:?}"), &SMALL).draw(display, Point::new(2, y + 2));
        let label = Label::new("Sample", &BOLD).mode(mode).align(Align::Center);
        label.vertical_align(VerticalAlign::Middle).draw_in(display, area(68, y, 52, 11));
    }
}

fn paragraph(display: &mut Display<Wiring>) {
    let text = "Lines break at spaces and at hyphens, and at soft hy\u{AD}phens too. Whatever is left over when the box \
                is full comes back for the next page.";
    Paragraph::new(text, &BODY)
        .align(Align::Justified)
        .ellipsis()
        .draw(display, area(1, 2, 126, 62));
}

fn scripts(display: &mut Display<Wiring>) {
    let text = "Grüß dich, Welt\nΓεια σου κόσμε\nПривет, мир\n你好，世界！\nこんにちは世界";
    let paragraph =
        Paragraph::new(text, &WORLD).align(Align::Center).vertical_align(VerticalAlign::Middle);
    assert_eq!(paragraph.line_spacing(1).draw(display, area(0, 0, 128, 64)), "");
}
