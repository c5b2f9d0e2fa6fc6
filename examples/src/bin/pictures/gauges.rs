//! Each gauge, with its options.

use ks0108_examples::{Wiring, area};
use ks0108_fonts::{DIGITS, FIXED_8X16, SMALL, TINY, meter};
use ks0108_text::gauge::{Bar, BarChart, Dial, Readout, StripChart};
use ks0108_text::{Align, Display, FullScreen, Label, Number, Point, Surface};

use crate::gallery::Gallery;

pub fn draw(gallery: &mut Gallery) {
    gallery.draw("bars", bars);
    gallery.draw("bars-vertical", vertical_bars);
    gallery.draw("bar-chart", bar_chart);
    gallery.draw("strip-chart", strip_charts);
    gallery.draw("traces", traces);
    gallery.draw("axes", axes);
    gallery.draw("dial", dials);
    gallery.draw("rings", rings);
    gallery.draw("readout", readouts);
}

fn bars(display: &mut Display<Wiring>) {
    let row = |y, height| area(0, y, 128, height);
    Bar::new(row(0, 12), 0..=100)
        .label(&SMALL, |percent| Number::new(percent).unit(" %"))
        .value(51)
        .draw(display);
    Bar::new(row(18, 10), 0..=100).segments(25).value(72).draw(display);
    let mut level = Bar::new(row(34, 10), 0..=100).peak_hold(10).value(85);
    level.set(40);
    level.draw(display);
    Bar::new(row(50, 14), -50..=50).origin(0).ticks(10).value(-30).draw(display);
}

fn vertical_bars(display: &mut Display<Wiring>) {
    let column = |x, width| Bar::new(area(x, 0, width, 63), -50..=50).vertical();
    column(0, 16).ticks(4).value(15).draw(display);
    column(24, 16).origin(0).ticks(2).value(-30).draw(display);
    column(48, 14).segments(10).value(20).draw(display);
    for (x, peak, value) in [(72, 40, 10), (84, 25, -10)] {
        let mut channel = column(x, 10).borderless().segments(16).peak_hold(10).value(peak);
        channel.set(value);
        channel.draw(display);
    }
    column(104, 24).label(&SMALL, |value| Number::new(value + 50)).value(22).draw(display);
}

fn bar_chart(display: &mut Display<Wiring>) {
    let levels = [35, 58, 84, 100, 76, 62, 70, 81, 55, 41, 47, 33, 24, 28, 15, 8];
    BarChart::new(area(0, 0, 127, 55), 0..=100).values(levels).draw(display);
    Label::new("20 Hz", &SMALL).draw(display, Point::new(0, 56));
    Label::new("20 kHz", &SMALL).align(Align::Right).draw(display, Point::new(128, 56));
}

fn strip_charts(display: &mut Display<Wiring>) {
    let mut ringing = StripChart::<124>::new(area(0, 0, 128, 31), -100..=100);
    for time in (0..124).map(f64::from) {
        ringing.push((-100.0 * (time / 5.0).cos() * (-time / 50.0).exp()) as i32);
    }
    ringing.draw(display);

    let mut load = StripChart::<13>::new(area(0, 33, 128, 31), 0..=100).filled();
    [20, 15, 12, 30, 75, 60, 48, 55, 90, 100, 70, 40, 28]
        .into_iter()
        .for_each(|sample| load.push(sample));
    load.draw(display);
}

fn traces(display: &mut Display<Wiring>) {
    let chart = StripChart::<100>::within(FullScreen, 0..=50);
    let mut chart = chart.keeping::<[i16; 3]>().following(50);
    for time in (0..100).map(f64::from) {
        let warming = |to: f64, lag: f64| (to - (to - 20.0) * (-time / lag).exp()) as i16;
        chart.push([warming(235.0, 18.0), warming(130.0, 25.0), warming(70.0, 50.0)]);
    }
    chart.axes(-5..=0, &TINY).y_unit(0, "°").draw(display);
}

fn axes(display: &mut Display<Wiring>) {
    let mut chart = StripChart::<61>::within(FullScreen, 0..=1500).keeping::<Option<i16>>();
    for time in 0..61 {
        let ringing = (f64::from(time) / 3.0).cos() * (f64::from(-time) / 22.0).exp();
        chart.push((!(38..44).contains(&time)).then_some((800.0 - 800.0 * ringing) as i16));
    }
    chart.axes(-60..=0, &SMALL).x_unit(0, "s").y_unit(3, "A").grid().draw(display);
}

fn dials(display: &mut Display<Wiring>) {
    let pressure = Dial::new(area(0, 8, 61, 33), 0..=40).ticks(4);
    pressure.value(14).draw(display);
    Label::new("1.4 bar", &SMALL).align(Align::Center).draw(display, Point::new(31, 46));
    let speed = Dial::new(area(65, 0, 63, 64), 0..=6000).sweep(270).ticks(6).zone(5000..=6000);
    speed.labels(&TINY, |rpm| Number::new(rpm / 1000)).value(4400).show(display, "rpm", &SMALL);
}

fn rings(display: &mut Display<Wiring>) {
    let progress = Dial::new(area(2, 4, 55, 55), 0..=100).sweep(360).ring(6);
    progress.value(68).show(display, "68%", &meter::SMALL);
    let volume = Dial::new(area(65, 0, 63, 64), 0..=10).sweep(260).ring(4).ticks(10);
    volume.labels(&TINY, Number::new).value(7).show(display, Number::new(7), &meter::SMALL);
}

fn readouts(display: &mut Display<Wiring>) {
    let degrees = Readout::new(area(0, 4, 128, 24), &DIGITS).align(Align::Center);
    degrees.format(|tenths| Number::new(tenths).decimals(1).unit("°C")).value(-45).draw(display);
    display.fill(area(0, 36, 128, 1));
    let small = |x| Readout::new(area(x, 43, 64, 16), &FIXED_8X16).align(Align::Center);
    small(0).format(|percent| Number::new(percent).unit(" %")).value(62).draw(display);
    small(64).format(|trend| if trend < 0 { "falling" } else { "rising" }).draw(display);
}
