//! Axes, the options of dials, and gauges in any region with a borrowed font.

use std::fmt::Debug;
use std::ops::RangeInclusive;

use ks0108_fonts::SMALL;
use ks0108_text::gauge::{
    Axes, Bar, BarChart, Dial, LabelledBar, Plot, Readout, Sample, StripChart,
};
use ks0108_text::{Font, FullScreen, Number, Point, Rectangle, Region, Strip};

type Range = RangeInclusive<i32>;

signatures! {
    Axes::new: fn(Rectangle, Range, Range, &'static Font) -> Axes<'static>;
    Axes::draw: fn(&Axes<'static, FullScreen>, &mut Strip) -> Plot;
    Plot::area: fn(&Plot) -> Rectangle;
    Plot::point: fn(&Plot, i32, i32) -> Point;
    Bar::show: fn(&Bar, &mut Strip, &'static str, &Font);
    Dial::show: fn(&Dial, &mut Strip, &'static str, &Font);
}

implements! {
    Option<u8>, Option<[i16; 3]>, [Option<i32>; 2]: [Sample];
    Axes<'static>: [Copy + Debug];
    Plot: [Copy + Debug + Send + Sync];
    LabelledBar, Dial<Number<'static>>: [Clone + Debug + Send + Sync];
}

const AREA: Rectangle = Rectangle::zero();

const _: LabelledBar = Bar::new(AREA, 0..=9).label(&SMALL, Number::new);
const _: Bar<(), FullScreen> = Bar::within(FullScreen, 0..=9);
const _: BarChart<2, FullScreen> = BarChart::within(FullScreen, 0..=9);
const _: StripChart<2, u8, FullScreen> = StripChart::within(FullScreen, 0..=9).keeping();
const _: Dial<&str, FullScreen> =
    Dial::within(FullScreen, 0..=9).sweep(270u16).zone(7..=9).ring(3u8).labels(&SMALL, |_| "");
const _: Axes<'_> = Axes::new(AREA, 0..=9, 0..=9, &SMALL).x_unit(3u8, "s").y_unit(0u8, "V").grid();

fn _gauges_take_any_region_and_borrow_their_font(
    strip: &mut Strip,
    region: impl Region,
    font: &Font,
    unit: &str,
) {
    Bar::within(region, 0..=9).label(font, Number::new).draw(strip);
    Dial::within(region, 0..=9).labels(font, Number::new).draw(strip);
    Readout::within(region, font).format(|_| "").draw(strip);
    Readout::new(AREA, font).draw(strip);
    let chart = StripChart::<2>::within(region, 0..=9).keeping::<u8>();
    chart.axes(0..=1, font).x_format(&Number::new).y_format(&|_| unit).draw(strip);
}
