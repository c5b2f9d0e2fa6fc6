use ks0108_fonts::{BOLD, HEADING, SMALL};
use ks0108_text::gauge::Bar;
use ks0108_text::menu::Time;
use ks0108_text::{Align, Content, Label, Number, Point, Rectangle, Size, Surface};

use crate::Machine;
use crate::menus::celsius;

pub fn draw(surface: &mut impl Surface, machine: &Machine<'_>) {
    let (words, settings) = (machine.words(), &machine.settings);
    let Time { hour, minute } = settings.time;
    Label::new(&settings.name, &BOLD).ellipsis().draw_in(surface, strip(0, 100, 12));
    right(Label::new(format_args!("{hour:02}:{minute:02}"), &SMALL), surface, 2);
    surface.fill(strip(13, 128, 1));

    Label::new(words.nozzle, &SMALL).draw(surface, Point::new(0, 22));
    right(Label::new(celsius(machine.temperature), &HEADING), surface, 17);

    let (name_row, percent) = (strip(39, 128, 8), machine.job.map_or(0, |job| job.percent));
    match machine.job {
        Some(job) => Label::new(format_args!("{}", machine.card.name(job.file)), &SMALL)
            .ellipsis()
            .draw_in(surface, name_row),
        None => Label::new(words.idle, &SMALL).draw_in(surface, name_row),
    }
    let bar = Bar::new(strip(50, 128, 14), 0..=100);
    bar.label(&SMALL, |percent| Number::new(percent).unit(" %")).value(percent).draw(surface);
}

fn right(label: Label<'_, impl Content>, surface: &mut impl Surface, y: i32) {
    label.align(Align::Right).draw(surface, Point::new(128, y));
}

const fn strip(y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(0, y), Size::new(width, height))
}
