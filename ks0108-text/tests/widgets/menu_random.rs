//! Random keys while the state changes beneath.

use fastrand::Rng;
use ks0108_sim::{Model, Selects};
use ks0108_text::{FullScreen, Lcd, Panel, Surface};

use crate::common::{FIXED, flush, start, wire};
use crate::crowded::Crowded;
use crate::sample_view::{App, Page, SCREEN, State};
use crate::support::{BODY, any_area, any_value, combined, draw_plaid, plaid};

const PAGES: [Page; 5] = [Page::Main, Page::Files, Page::Editors, Page::Delete(7), Page::Note];
const OWNERS: [&str; 4] = ["", "Ada", "Bob", "The night shift of the second hall, by the door"];

#[test]
fn an_update_leaves_the_same_glass_as_a_fresh_drawing() {
    let four = Selects::active_high([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]);
    wander(Panel::STANDARD_128X64, Model::new(), 0..30);
    wander(Panel::ACTIVE_HIGH_256X64, Model::new().selects(four.clone()), 100..102);
    wander(Panel::ACTIVE_HIGH_128X128, Model::new().selects(four).stacked(), 200..202);
}

fn wander<const CHIPS: usize>(panel: Panel<CHIPS>, model: Model, seeds: std::ops::Range<u64>) {
    let stream_sim = model.build();
    let mut lcd = Lcd::new(wire(&stream_sim), panel);
    let (crowded_sim, mut crowded) = start(model.clone(), panel);
    let ((sim, mut display), (fresh_sim, mut fresh)) =
        (start(model.clone(), panel), start(model, panel));
    for seed in seeds {
        println!("seed {seed}");
        let rng = &mut Rng::with_seed(seed);
        let place = if seed % 3 == 1 { SCREEN } else { any_area(rng, panel.size()) };
        let height = rng.choice([0, 5, 8, 8, 8, 11, 11, 255]).unwrap();
        let [mut buffered, mut in_place, mut streamed] = [(); 3].map(|()| {
            let App { browser, state } = App::new(PAGES[seed as usize % 5 % 3], place);
            let title_font = [&FIXED, &BODY][seed as usize % 2];
            App { browser: browser.row_height(height).title_font(title_font), state }
        });
        display.redraw(FullScreen, draw_plaid);
        crowded.redraw(FullScreen, draw_plaid);
        lcd.init().unwrap();
        for _ in 0..40 {
            let turn = rng.u64(..);
            for app in [&mut buffered, &mut in_place, &mut streamed] {
                take_turn(app, &mut Rng::with_seed(turn));
            }
            fresh.erase(FullScreen);
            buffered.browser.draw(&mut fresh, &buffered.state);
            buffered.browser.update(&mut display, &buffered.state);
            in_place.browser.update(&mut Crowded(&mut crowded), &in_place.state);
            lcd.stream(|stream| streamed.browser.update(stream, &streamed.state)).unwrap();
            flush(&sim, &mut display);
            flush(&fresh_sim, &mut fresh);
            flush(&crowded_sim, &mut crowded);
            crowded_sim.screen().assert_same(&sim.screen());
            stream_sim.screen().assert_same(&fresh_sim.screen());
            sim.screen().assert_same(&combined(place, &fresh_sim.screen(), &plaid(panel.size())));
        }
    }
}

fn take_turn(app: &mut App, rng: &mut Rng) {
    for _ in 0..rng.u8(1..4) {
        match rng.u8(..20) {
            0..10 => _ = app.press(rng.choice(["u", "u", "d", "d", "d", "s", "s", "b"]).unwrap()),
            10..16 => change(&mut app.state, rng),
            16 | 17 => app.browser.step(rng.u8(..40)),
            18 => app.browser.select(rng.usize(..12)),
            _ if rng.bool() => app.browser.open(rng.choice(PAGES).unwrap()),
            _ => app.browser.home(),
        }
    }
}

fn change(state: &mut State, rng: &mut Rng) {
    match rng.u8(..11) {
        0 => state.owner = rng.choice(OWNERS).unwrap(),
        1 => state.german ^= true,
        2 | 3 => state.files = rng.choice([0, 1, 7, 8, 9, 10, 30, 10_000]).unwrap(),
        4 => state.alarms = rng.usize(..4),
        5 => state.busy ^= true,
        6 => state.expert ^= true,
        7 => state.heat = any_value(rng),
        8 => state.limit = any_value(rng),
        9 => state.time.minute = rng.u8(..),
        _ => state.volume = any_value(rng),
    }
}
