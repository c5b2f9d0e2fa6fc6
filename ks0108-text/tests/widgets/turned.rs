//! A turned surface, against the upright picture turned pixel by pixel.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use ks0108_sim::{Model, Screen, Selects};
use ks0108_text::{FullScreen, Label, Mode, Panel, Rectangle, Rotation, Surface, Turned};

use crate::any_widget::Widget;
use crate::common::{FIXED, area, flush, standard, start};
use crate::support::{any_area, assert_only, combined, draw_plaid, picture, plaid};

const ROTATIONS: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

/// Where the pixel at `(x, y)` of a turned `region` comes from.
fn source(rotation: Rotation, region: Rectangle, x: usize, y: usize) -> (i32, i32) {
    let (x, y) = (x as i32 - region.top_left.x, y as i32 - region.top_left.y);
    let (from_right, from_bottom) =
        (region.size.width as i32 - 1 - x, region.size.height as i32 - 1 - y);
    match rotation {
        Rotation::Deg0 => (x, y),
        Rotation::Deg90 => (y, from_right),
        Rotation::Deg180 => (from_right, from_bottom),
        Rotation::Deg270 => (from_bottom, x),
    }
}

#[test]
fn text_reads_down_upside_down_and_up() {
    let draw = |place, rotation| {
        picture(|display| {
            Label::new("F", &FIXED).draw(&mut Turned::new(display, place, rotation), Point::zero());
        })
    };
    let (wide, tall) = (area(61, 6, 7, 4), area(62, 5, 4, 7));
    assert_only(&draw(wide, Rotation::Deg90), wide, "######.\n...#.#.\n...#.#.\n.....#.");
    assert_only(&draw(wide, Rotation::Deg270), wide, ".#.....\n.#.#...\n.#.#...\n.######");
    assert_only(&draw(tall, Rotation::Deg180), tall, "...#\n...#\n...#\n.###\n...#\n####\n....");
}

#[test]
fn every_widget_is_its_upright_picture_turned() {
    // A square panel holds the upright picture, whichever way round it is.
    let selects = Selects::decoded([[0, 0], [1, 0], [1, 1], [0, 1]]);
    let (upright_sim, mut upright) =
        start(Model::new().selects(selects).stacked(), Panel::DECODED_128X128);
    let (sim, mut display) = standard();
    let (rng, screen) = (&mut Rng::with_seed(1), display.size());
    for widget in Widget::all(2) {
        let rotation = ROTATIONS[widget.seed as usize % 4];
        let loose = area(rng.i32(-9..40), rng.i32(-9..20), rng.u32(20..128), rng.u32(20..80));
        let region = if rng.bool() { display.bounding_box() } else { loose };
        display.redraw(FullScreen, draw_plaid);
        let mut turned = Turned::new(&mut display, region, rotation);
        let size = turned.size();
        turned.redraw(FullScreen, draw_plaid);
        widget.draw(&mut turned);
        flush(&sim, &mut display);

        upright.redraw(FullScreen, draw_plaid);
        widget.draw_within(&mut upright, size);
        flush(&upright_sim, &mut upright);
        let picture = upright_sim.screen();
        let expected = Screen::from_fn(128, 64, |x, y| {
            let (x, y) = source(rotation, region, x, y);
            (0..128).contains(&x) && (0..128).contains(&y) && picture.pixel(x as usize, y as usize)
        });
        println!("{widget:?} {rotation:?} {region:?}");
        sim.screen().assert_same(&combined(region, &expected, &plaid(screen)));
    }
}

#[test]
fn portrait_is_64_by_128() {
    let (_, mut display) = standard();
    let sizes = ROTATIONS.map(|rotation| Turned::new(&mut display, FullScreen, rotation).size());
    assert_eq!(sizes, [(128, 64), (64, 128), (128, 64), (64, 128)].map(Size::from));
}

#[test]
fn any_region_is_filled_and_nothing_else() {
    let ((sim, mut display), rng) = (standard(), &mut Rng::with_seed(2));
    let (dark, blank) =
        (Screen::from_fn(128, 64, |_, _| true), Screen::from_fn(128, 64, |_, _| false));
    for rotation in ROTATIONS.into_iter().cycle().take(200) {
        let region = any_area(rng, display.size());
        display.erase(FullScreen);
        let mut turned = Turned::new(&mut display, region, rotation);
        Label::new("", &FIXED).mode(Mode::Inverted).draw_in(&mut turned, FullScreen);
        flush(&sim, &mut display);
        sim.screen().assert_same(&combined(region, &dark, &blank));
    }
}
