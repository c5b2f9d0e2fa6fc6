use ks0108_text::gauge::{Bar, BarChart, Dial, Readout, StripChart};
use ks0108_text::menu::{Browser, Item, Menu, Name, Navigator, Row, Rows, View};
use ks0108_text::{Number, Surface};

use crate::{any, keep};

pub fn draw(surface: &mut impl Surface) {
    bar(surface);
    gauges(surface);
    menu(surface);
    view(surface);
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
    let mut traces = StripChart::<9>::new(any(), any()).keeping::<[i16; 3]>().following(any());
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
        readout.show(surface, any::<&str>());
        traces.set_range(any());
        traces.update(surface, any());
        chart.push(any());
        chart.draw(surface);
        chart.update(surface, any());
    }
    dials_and_axes(surface);
}

fn dials_and_axes(surface: &mut impl Surface) {
    let dial = Dial::new(any(), any()).sweep(any()).ticks(any()).zone(any()).ring(any());
    let mut dial = dial.labels::<Number>(any(), any());
    dial.update(surface, any());
    dial.show(surface, any::<&str>(), any());

    let mut chart = StripChart::<9>::new(any(), any()).keeping::<[Option<i16>; 2]>();
    while any() {
        chart.push(any());
        let plot = chart.axes(any(), any()).x_unit(any(), any()).grid().draw(surface);
        keep(plot.point(any(), any()));
    }
}

fn menu(surface: &mut impl Surface) {
    keep::<[Item<i32, i32>; 6]>([
        Item::action(any(), any()).icon(any()),
        Item::submenu(any(), any()),
        Item::back(any()),
        Item::toggle(any(), any(), any()),
        Item::number(any(), any(), any(), any()).step(any()).format(any()).wrap().live(),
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

#[derive(Clone, Copy)]
struct Screen(u8);

impl View<i32> for Screen {
    type Event = i32;

    fn rows(self, state: &i32, rows: &mut Rows<'_, Self, i32>) {
        fn event<T>(value: T) -> i32 {
            keep(value);
            any()
        }

        let text = any::<&str>;
        rows.title(text());
        rows.on_back(any());
        rows.add(Row::action(text(), any()).then_back().icon(any()).hidden(any()).disabled(any()));
        rows.add(Row::submenu(text(), Self(self.0)).value(any::<Number>()).two_lines());
        rows.add(Row::back(text()));
        rows.add(Row::heading(text()));
        rows.add(Row::separator());
        rows.add(Row::toggle(text(), any(), event));
        rows.add(Row::number(text(), any(), any(), event).step(any()).wrap());
        rows.add(Row::choice(text(), any::<&[&str]>(), any(), event).live());
        rows.add(Row::time(text(), any(), event));
        rows.add(Row::date(text(), any(), event));
        rows.add(Row::ip_address(text(), any(), event));
        rows.add(
            Row::name(text(), Name::new(any()).as_str(), event).alphabet(any()).max_len(any()),
        );
        rows.list(any(), |rows, _| rows.add(Row::info(text())));
        rows.message(text(), text());
        rows.confirm(text(), text(), text(), any());
        rows.include(any::<&Menu<i32, i32>>(), state, |_| any());
    }
}

fn view(surface: &mut impl Surface) {
    let mut browser = Browser::new(Screen(any()), any(), any()).row_height(any());
    while any() {
        keep((browser.press(any(), any()), browser.position().path().last()));
        match any::<u8>() {
            0 => browser.open(any()),
            1 => browser.select(any()),
            2 => browser.restore(any()),
            3 => browser.home(),
            _ => browser.step(any()),
        }
        browser.draw(surface, any());
        browser.update(surface, any());
    }
}
