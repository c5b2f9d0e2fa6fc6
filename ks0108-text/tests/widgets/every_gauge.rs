//! What holds for every gauge, with any options, area, range and value, on every surface.

use std::ops::RangeInclusive;

use fastrand::Rng;
use ks0108_sim::{Model, Selects};
use ks0108_text::gauge::{Bar, BarChart, Dial, Readout, StripChart};
use ks0108_text::{Align, Frame, FullScreen, Lcd, Mode, Number, Panel, Point, Rectangle, Surface};

use crate::common::{FIXED, area, flush, start, wire};
use crate::support::{BODY, any_area, any_range, combined, draw_plaid, picture, plaid, value_for};

trait Gauge: Clone + std::fmt::Debug {
    fn random(rng: &mut Rng, area: Rectangle, range: RangeInclusive<i32>) -> Self;
    fn take(&mut self, values: [i32; 5]);
    fn show(&self, surface: &mut impl Surface);
    fn change(&mut self, surface: &mut impl Surface, values: [i32; 5]);
}

macro_rules! gauge {
    ($test:ident, $gauge:ty, $set:ident($values:pat => $value:expr), $random:expr) => {
        impl Gauge for $gauge {
            fn random(rng: &mut Rng, area: Rectangle, range: RangeInclusive<i32>) -> Self {
                let random: fn(&mut Rng, Rectangle, RangeInclusive<i32>) -> Self = $random;
                random(rng, area, range)
            }
            fn take(&mut self, $values: [i32; 5]) {
                self.$set($value);
            }
            fn show(&self, surface: &mut impl Surface) {
                self.draw(surface);
            }
            fn change(&mut self, surface: &mut impl Surface, $values: [i32; 5]) {
                self.update(surface, $value);
            }
        }

        #[test]
        fn $test() {
            on_every_panel::<$gauge>();
        }
    };
}

gauge!(bar, Bar, set([value, ..] => value), random_bar);

gauge!(labelled_bar, Bar<Number<'static>>, set([value, ..] => value), |rng, area, range| {
    random_bar(rng, area, range).label(&BODY, Number::new)
});

pub fn random_bar(rng: &mut Rng, area: Rectangle, range: RangeInclusive<i32>) -> Bar {
    let mut bar = Bar::new(area, range.clone());
    for _ in 0..rng.u8(..5) {
        let count = rng.choice([0, 1, 4, 10, 255]).unwrap();
        bar = match rng.u8(..7) {
            0 => bar.vertical(),
            1 => bar.borderless(),
            2 => bar.segments(count),
            3 => bar.origin(value_for(rng, &range)),
            4 => bar.ticks(count),
            5 => bar.peak_hold(rng.u16(..3)),
            _ => bar.value(value_for(rng, &range)),
        };
    }
    bar
}

gauge!(bar_chart, BarChart<5>, set(values => values), |rng, area, range| {
    BarChart::new(area, range).gap(rng.choice([0, 1, 4, 255]).unwrap())
});

gauge!(strip_chart, StripChart<4>, push([value, ..] => value), |rng, area, range| {
    let chart = StripChart::new(area, range);
    let chart = if rng.bool() { chart.filled() } else { chart };
    if rng.bool() { chart.borderless() } else { chart }
});

gauge!(three_traces, StripChart<4, [i32; 3]>, push([a, b, c, ..] => [a, b, c]), |rng, area, range| {
    let chart = StripChart::new(area, range).keeping();
    let chart = if rng.bool() { chart.filled() } else { chart };
    if rng.bool() { chart.following(rng.choice([0, 10, u32::MAX]).unwrap()) } else { chart }
});

gauge!(gaps, StripChart<200, Option<i32>>, push([a, b, ..] => (b % 3 != 0).then_some(a)), |rng, area, range| {
    let chart = StripChart::new(area, range).keeping();
    if rng.bool() { chart.filled() } else { chart }
});

gauge!(dial, Dial, set([value, ..] => value), random_dial);

gauge!(labelled_dial, Dial<Number<'static>>, set([value, ..] => value), |rng, area, range| {
    random_dial(rng, area, range).labels(&BODY, Number::new)
});

fn random_dial(rng: &mut Rng, area: Rectangle, range: RangeInclusive<i32>) -> Dial {
    let mut dial = Dial::new(area, range.clone()).ticks(rng.choice([0, 1, 4, 7, 255]).unwrap());
    for _ in 0..rng.u8(..4) {
        dial = match rng.u8(..3) {
            0 => dial.sweep(rng.choice([0, 1, 90, 181, 270, 359, 360, u16::MAX]).unwrap()),
            1 => dial.zone(value_for(rng, &range)..=value_for(rng, &range)),
            _ => dial.ring(rng.choice([0, 4, 255]).unwrap()),
        };
    }
    dial
}

gauge!(readout, Readout, set([value, ..] => value), |rng, area, _| {
    let align = rng.choice([Align::Left, Align::Center, Align::Right]).unwrap();
    Readout::new(area, rng.choice([&FIXED, &BODY]).unwrap()).align(align)
});

#[test]
fn the_full_screen_is_a_region_like_any_other() {
    const SCREEN: Rectangle = area(0, 0, 128, 64);
    macro_rules! assert_alike {
        ($gauge:ty, $second:expr, $value:expr $(, $($options:tt)*)?) => {{
            let mut fixed = <$gauge>::new(SCREEN, $second)$($($options)*)?;
            let mut full = <$gauge>::within(FullScreen, $second)$($($options)*)?;
            let expected = picture(|display| {
                fixed.draw(display);
                fixed.update(display, $value);
            });
            assert!(!expected.is_blank());
            expected.assert_same(&picture(|display| {
                full.draw(display);
                full.update(display, $value);
            }));
        }};
    }
    assert_alike!(Bar, 0..=100, 37, .vertical().peak_hold(2).value(80).label(&BODY, Number::new));
    assert_alike!(BarChart<3>, 0..=100, [10, 37, 100]);
    assert_alike!(StripChart<5>, 0..=100, 37, .filled());
    assert_alike!(StripChart<5>, 0..=100, 37, .keeping::<u8>());
    assert_alike!(Dial, 0..=100, 37, .sweep(250).ticks(5));
    assert_alike!(Readout, &BODY, 37);
}

fn on_every_panel<G: Gauge>() {
    let four = Selects::active_high([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]);
    let three = Selects::active_high([[1, 0, 0], [0, 1, 0], [0, 0, 1]]);
    let model = |selects| Model::new().selects(selects);
    check::<G, _>(Panel::STANDARD_128X64, Model::new(), 0..40);
    check::<G, _>(Panel::SINGLE_64X64, model(Selects::active_high([[1]])), 100..130);
    check::<G, _>(Panel::ACTIVE_HIGH_192X64, model(three), 200..205);
    check::<G, _>(Panel::ACTIVE_HIGH_128X128, model(four).stacked(), 300..305);
}

/// Updates on a display, a frame and a stream give what a fresh drawing in strips gives.
fn check<G: Gauge, const CHIPS: usize>(
    panel: Panel<CHIPS>,
    model: Model,
    seeds: std::ops::Range<u64>,
) {
    let (strip_sim, stream_sim) = (model.build(), model.build());
    let (mut strips, mut stream) =
        (Lcd::new(wire(&strip_sim), panel), Lcd::new(wire(&stream_sim), panel));
    strips.init().unwrap();
    let (sim, mut display) = start(model, panel);
    let background = plaid(panel.size());
    for seed in seeds {
        let rng = &mut Rng::with_seed(seed);
        let (area, range) = (any_area(rng, panel.size()), any_range(rng));
        let mut fresh = G::random(rng, area, range.clone());
        let [mut buffered, mut streamed, mut framed] = [(); 3].map(|()| fresh.clone());
        let mut frame = Frame::<192, 16>::new();
        draw_plaid(&mut frame);
        framed.show(&mut frame);
        println!("seed {seed}: {fresh:?}");
        display.redraw(FullScreen, draw_plaid);
        buffered.show(&mut display);
        stream.init().unwrap();
        stream.stream(|surface| streamed.show(surface)).unwrap();
        for _ in 0..rng.u8(1..7) {
            let values = std::array::from_fn(|_| value_for(rng, &range));
            fresh.take(values);
            buffered.change(&mut display, values);
            framed.change(&mut frame, values);
            stream.stream(|surface| streamed.change(surface, values)).unwrap();
        }
        strips.redraw(FullScreen, |strip| fresh.show(strip)).unwrap();
        flush(&sim, &mut display);
        stream_sim.screen().assert_same(&strip_sim.screen());
        sim.screen().assert_same(&combined(area, &strip_sim.screen(), &background));

        buffered.show(&mut display);
        assert_eq!(flush(&sim, &mut display), 0, "drawing it again sends nothing");
        frame.draw(&mut display, Point::zero(), Mode::Opaque);
        assert_eq!(flush(&sim, &mut display), 0, "a frame holds the same picture");
    }
}
