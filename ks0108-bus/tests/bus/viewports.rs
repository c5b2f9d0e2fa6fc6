//! Viewports move and clip whatever is drawn through them.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use fastrand::Rng;
use ks0108_bus::canvas::{Area, Canvas};
use ks0108_bus::{Error, FullScreen, Lcd, Mode, Panel, Surface, Viewport};
use ks0108_sim::{Model, Screen, Simulator};

use crate::bench::{SCREEN, Timed, standard, timed};
use crate::reference::{Drawing, blank, draw_noise, noise};

#[derive(Clone, Copy, Debug)]
enum Kind {
    Offset,
    Scrolled(Point),
    Clipping,
    Erased(Point),
    /// In another viewport, whose corner is there.
    Nested(Point),
}

#[derive(Debug)]
struct Case {
    kind: Kind,
    region: Rectangle,
    drawing: Drawing,
}

impl Case {
    fn random(rng: &mut Rng) -> Self {
        let corner = Point::new(rng.i32(-20..100), rng.i32(-10..50));
        let region = Rectangle::new(corner, Size::new(rng.u32(..150), rng.u32(..70)));
        let by = Point::new(rng.i32(-30..60), rng.i32(-20..30));
        let kinds =
            [Kind::Offset, Kind::Scrolled(by), Kind::Clipping, Kind::Erased(by), Kind::Nested(by)];
        let drawing = Drawing::random(rng, &blank(Size::new(90, 40)));
        Self { kind: rng.choice(kinds).unwrap(), region, drawing }
    }

    fn draw(&self, surface: &mut impl Surface) {
        let Self { kind, region, ref drawing } = *self;
        match kind {
            Kind::Offset => drawing.draw(&mut Viewport::new(surface, region)),
            Kind::Scrolled(by) => drawing.draw(&mut Viewport::new(surface, region).scrolled(by)),
            Kind::Clipping => drawing.draw(&mut Viewport::clipping(surface, Area::of(region))),
            Kind::Erased(by) => {
                let canvas: &mut dyn Canvas = surface;
                drawing.draw(&mut Viewport::clipping(canvas, Area::of(region)).scrolled(by));
            }
            Kind::Nested(corner) => {
                let outer = &mut Viewport::new(surface, SCREEN.translate(corner));
                drawing.draw(&mut Viewport::new(outer, region));
            }
        }
    }

    fn applied_to(&self, old: &Screen) -> Screen {
        let (region, corner) = (self.region, self.region.top_left);
        let (origin, clip) = match self.kind {
            Kind::Offset => (corner, region),
            Kind::Scrolled(by) => (corner - by, region),
            Kind::Clipping => (Point::zero(), region),
            Kind::Erased(by) => (-by, region),
            Kind::Nested(outer) => (outer + corner, region.intersection(&SCREEN).translate(outer)),
        };
        Screen::from_fn(128, 64, |x, y| {
            let (point, old) = (Point::new(x as i32, y as i32), old.pixel(x, y));
            let own = point - origin;
            if clip.contains(point) {
                self.drawing.pixel(own.x.into(), own.y.into(), old)
            } else {
                old
            }
        })
    }
}

fn unbuffered() -> (Simulator, Lcd<Timed>) {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(timed(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    (sim, lcd)
}

#[test]
fn any_drawing_is_moved_and_clipped_on_a_display() {
    let ((sim, mut display), rng) = (standard(), &mut Rng::with_seed(1));
    display.scroll(FullScreen, 5);
    let mut expected = draw_noise(rng, &mut display);
    for _ in 0..150 {
        let case = Case::random(rng);
        case.draw(&mut display);
        display.flush().unwrap();
        expected = case.applied_to(&expected);
        assert_eq!(sim.screen(), expected, "{case:?}");
    }
}

#[test]
fn any_drawing_is_moved_and_clipped_on_strips() {
    let ((sim, mut lcd), rng) = (unbuffered(), &mut Rng::with_seed(2));
    for _ in 0..15 {
        let cases = [(); 6].map(|()| Case::random(rng));
        lcd.redraw(FullScreen, |strip| cases.iter().for_each(|case| case.draw(strip))).unwrap();
        let expected = cases.iter().fold(blank(SCREEN.size), |old, case| case.applied_to(&old));
        assert_eq!(sim.screen(), expected, "{cases:?}");
    }
}

#[test]
fn a_stream_draws_it_right_or_says_that_it_needs_a_buffer() {
    let ((sim, mut lcd), rng) = (unbuffered(), &mut Rng::with_seed(3));
    let pane = Rectangle::new(Point::new(40, 3), Size::new(50, 30));
    // Its edges lie in two of the viewport's pages, and in one of the panel's.
    let outline = Drawing::Outline(Rectangle::new(Point::new(2, 6), Size::new(20, 4)));
    let on_a_page = Drawing::bitmap(noise(rng, 70, 40), Point::new(-3, 5), Mode::Opaque);
    let chosen =
        [outline, on_a_page].map(|drawing| Case { kind: Kind::Offset, region: pane, drawing });
    let mut drawn = 0;
    for case in chosen.into_iter().chain((0..120).map(|_| Case::random(rng))) {
        lcd.clear().unwrap();
        let sent = lcd.stream(|stream| case.draw(stream));
        if sent != Err(Error::NeedsBuffer) {
            assert_eq!(sim.screen(), case.applied_to(&blank(SCREEN.size)), "{case:?}");
            drawn += usize::from(!sim.screen().is_blank());
        }
    }
    assert!(drawn >= 8, "{drawn}");
}

#[test]
fn a_shape_whose_parts_share_a_page_is_reported_through_a_viewport() {
    let (_sim, mut lcd) = unbuffered();
    let shape = Rectangle::new(Point::new(2, 1), Size::new(20, 5))
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1));
    let pane = Rectangle::new(Point::new(40, 8), Size::new(50, 30));
    let typed = lcd.stream(|stream| shape.draw(&mut Viewport::new(stream, pane)).unwrap());
    let erased = lcd.stream(|stream| {
        shape.draw(&mut Viewport::clipping(stream as &mut dyn Canvas, Area::EVERYWHERE)).unwrap();
    });
    assert_eq!([typed, erased], [Err(Error::NeedsBuffer); 2]);
}

#[test]
fn the_full_screen_of_a_viewport_is_its_region() {
    let (sim, mut display) = standard();
    let region = Rectangle::new(Point::new(60, 5), Size::new(6, 4));
    let mut pane = Viewport::new(&mut display, region).scrolled(Point::new(0, 100));
    assert_eq!(pane.bounding_box(), Rectangle::new(Point::new(0, 100), region.size));
    pane.redraw(FullScreen, |strip| strip.outline(FullScreen));
    display.flush().unwrap();
    sim.screen().assert_same(&Drawing::Outline(region).applied_to(&blank(SCREEN.size)));
}
