use ks0108_text::gauge::{Bar, BarChart, Dial, Readout, StripChart};
use ks0108_text::menu::{Item, Menu, Navigator};
use ks0108_text::{Number, Surface};

use crate::{any, keep};

pub fn draw(surface: &mut impl Surface) {
    bar(surface);
    gauges(surface);
    menu(surface);
}

fn bar(surface: &mut impl Surface) {
    let mut bar = Bar::new(any(), any()).label::<Number>(any(), any()).value(any());
    while any() {
        bar = match any::<u8>() {
            0 => bar.vertical(),
            1 => bar.borderless(),
            2 => bar.segments(any()),
            3 => bar.origin(any()),
            4 => bar.ticks(any()),
            _ => bar.peak_hold(any()),
        };
        bar.set(any());
        bar.draw(surface);
        bar.update(surface, any());
    }
}

fn gauges(surface: &mut impl Surface) {
    let mut bars = BarChart::<7>::new(any(), any()).gap(any()).values(any());
    let mut dial = Dial::new(any(), any()).ticks(any()).value(any());
    let mut readout = Readout::new(any(), any()).format::<Number>(any()).align(any()).value(any());
    let mut chart = StripChart::<50>::new(any(), any());
    if any() {
        chart = chart.borderless().filled();
    }
    while any() {
        bars.set(any());
        bars.draw(surface);
        bars.update(surface, any());
        dial.set(any());
        dial.draw(surface);
        dial.update(surface, any());
        readout.set(any());
        readout.draw(surface);
        readout.update(surface, any());
        chart.push(any());
        chart.draw(surface);
        chart.update(surface, any());
    }
}

fn menu(surface: &mut impl Surface) {
    keep::<[Item<i32, i32>; 6]>([
        Item::action(any(), any()).icon(any()),
        Item::submenu(any(), any()),
        Item::back(any()),
        Item::toggle(any(), any(), any()),
        Item::number(any(), any(), any(), any()).step(any()).format(any()).live(),
        Item::choice(any(), any(), any(), any()),
    ]);
    keep(Menu::<i32, i32>::new(any(), any()).on_back(any()));

    let navigator = Navigator::<i32, i32>::new(any(), any(), any());
    let mut navigator = navigator.row_height(any()).title_font(any());
    while any() {
        keep((navigator.press(any(), any()), navigator.is_editing()));
        navigator.step(any());
        navigator.draw(surface, any());
        navigator.update(surface, any());
    }
}
