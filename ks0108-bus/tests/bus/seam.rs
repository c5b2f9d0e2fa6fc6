//! Surfaces and widgets that a third party writes on the `canvas` module.

use embedded_graphics::prelude::*;
use fastrand::Rng;
use ks0108_bus::canvas::{Area, Band, Canvas, LIMIT, Source, Tile, paint, solid};
use ks0108_bus::{
    Flash, Frame, FullScreen, Lcd, Mode, Panel, Rectangle, Rotation, Surface, Turned, Viewport,
    impl_surface,
};
use ks0108_sim::{Model, Screen};

use crate::bench::{SCREEN, standard, timed};
use crate::reference::{Drawing, MODES, blank, draw_noise, noise, unpack};

/// The buffer of a page-addressed display, whose height is not a multiple of 8.
struct Paged<const WIDTH: usize>(Vec<u8>);

impl<const WIDTH: usize> Canvas for Paged<WIDTH> {
    fn visible(&self) -> Area {
        Area { left: 0, top: 0, right: WIDTH as i16, bottom: 45 }
    }

    fn blend(&mut self, band: &Band<'_>) {
        let covered = self.visible();
        band.apply(&mut self.0, covered);
    }
}
impl_surface!(impl [const WIDTH: usize] for Paged<WIDTH>);

/// A display with another layout, which reads a band pixel by pixel.
struct Rows([[bool; 84]; 45]);

impl Canvas for Rows {
    fn visible(&self) -> Area {
        Area { left: 0, top: 0, right: 84, bottom: 45 }
    }

    fn blend(&mut self, band: &Band<'_>) {
        let area = band.area().intersection(self.visible());
        for y in area.top..area.bottom {
            for x in area.left..area.right {
                let (pixel, ink) = (&mut self.0[y as usize][x as usize], band.ink(x, y) & 1 != 0);
                *pixel = match band.mode() {
                    Mode::Transparent => *pixel || ink,
                    Mode::Opaque => ink,
                    Mode::Inverted => !ink,
                    Mode::Xor => *pixel != ink,
                    _ => *pixel && !ink,
                };
            }
        }
    }
}
impl_surface!(impl for Rows);

#[test]
fn a_surface_of_two_methods_takes_any_drawing() {
    let (mut paged, mut rows) = (Paged::<84>(vec![0; 84 * 6]), Rows([[false; 84]; 45]));
    let (mut expected, rng) = (blank(rows.bounding_box().size), &mut Rng::with_seed(1));
    for _ in 0..200 {
        let drawing = Drawing::random(rng, &expected);
        drawing.draw(&mut paged);
        drawing.draw(&mut rows);
        expected = drawing.applied_to(&expected);
        unpack(&paged.0, 84).crop(0, 0, 84, 45).assert_same(&expected);
        Screen::from_fn(84, 45, |x, y| rows.0[y][x]).assert_same(&expected);
    }
    assert!(unpack(&paged.0, 84).crop(0, 45, 84, 3).is_blank());
}

/// The ways in which a source can put ink on a tile.
#[derive(Clone, Copy, Debug)]
enum Way {
    Pages,
    Columns,
    Bytes,
    Pixels,
}

struct Picture<'a> {
    pixels: &'a Screen,
    at: Point,
    way: Way,
    rng: Rng,
}

impl Picture<'_> {
    fn ink(&self, x: i16, y: i16, rows: i16) -> u32 {
        let (x, y) = (i32::from(x) - self.at.x, i32::from(y) - self.at.y);
        let is_ink = |y| {
            (0..self.pixels.width() as i32).contains(&x)
                && (0..self.pixels.height() as i32).contains(&y)
                && self.pixels.pixel(x as usize, y as usize)
        };
        (0..i32::from(rows)).map(|row| u32::from(is_ink(y + row)) << row).sum()
    }
}

impl Source for Picture<'_> {
    fn render(&mut self, tile: &mut Tile) {
        tile.split_at(tile.area().left + self.rng.i16(-5..80));
        let area = tile.area();
        // All but `pages` may be given ink that lies off the tile.
        let columns = area.left - 3..area.right + 3;
        match self.way {
            Way::Pages => tile.pages().for_each(|(y, bytes)| {
                bytes.iter_mut().zip(area.left..).for_each(|(it, x)| *it = self.ink(x, y, 8) as u8);
            }),
            Way::Columns => columns.for_each(|x| tile.add_column(x, self.ink(x, area.top, 32))),
            Way::Bytes => {
                for y in (area.top - self.rng.i16(0..16)..area.bottom + 9).step_by(8) {
                    let ink: Vec<_> = columns.clone().map(|x| self.ink(x, y, 8) as u8).collect();
                    tile.add(columns.start, y, Flash::from_progmem(ink.leak()));
                }
            }
            Way::Pixels => {
                for (left, top) in
                    columns.flat_map(|x| (area.top - 1..=area.bottom).map(move |y| (x, y)))
                {
                    if self.ink(left, top, 1) != 0 {
                        solid(
                            tile,
                            Area { left, top, right: left + 1, bottom: top + 1 },
                            Mode::Xor,
                        );
                    }
                }
            }
        }
    }
}

const WAYS: [Way; 4] = [Way::Pages, Way::Columns, Way::Bytes, Way::Pixels];

#[test]
fn a_source_is_painted_in_any_mode_at_any_place() {
    let ((sim, mut display), rng) = (standard(), &mut Rng::with_seed(2));
    let mut expected = draw_noise(rng, &mut display);
    for (way, mode) in WAYS.repeat(15).into_iter().zip(MODES.repeat(12)) {
        let size = Size::new(rng.u32(1..150), rng.u32(1..50));
        let at = Point::new(rng.i32(-30..110), rng.i32(-20..60));
        let pixels = noise(rng, size.width as usize, size.height as usize);
        let source = &mut Picture { pixels: &pixels, at, way, rng: rng.fork() };
        paint(&mut display, Area::of(Rectangle::new(at, size)), rng.i16(..), mode, source);
        display.flush().unwrap();
        expected = Drawing::bitmap(pixels, at, mode).applied_to(&expected);
        assert_eq!(sim.screen(), expected, "{way:?} {mode:?} {at} {size}");
    }
}

#[test]
fn a_source_reaches_a_stream_with_each_byte_once() {
    let (sim, rng) = (Model::new().build(), &mut Rng::with_seed(3));
    let mut lcd = Lcd::new(timed(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    for way in WAYS {
        let (pixels, at) = (noise(rng, 100, 21), Point::new(9, 13));
        let source = &mut Picture { pixels: &pixels, at, way, rng: rng.fork() };
        let (area, before) = (Area::of(Rectangle::new(at, Size::new(100, 21))), sim.counters());
        lcd.stream(|stream| paint(stream, area, 0, Mode::Transparent, source)).unwrap();
        assert_eq!((sim.counters() - before).data_writes, 4 * 100);
        let drawn = Drawing::bitmap(pixels, at, Mode::Transparent);
        sim.screen().assert_same(&drawn.applied_to(&blank(SCREEN.size)));
    }
}

#[test]
fn a_background_ends_where_the_source_says() {
    let mut frame = Frame::<128, 8>::new();
    paint(&mut frame, Area::EVERYWHERE, 0, Mode::Inverted, &mut |tile: &mut Tile| tile.end_at(77));
    unpack(frame.bytes(), 128).assert_same(&Screen::from_fn(128, 64, |x, _| x < 77));
}

fn any_edge(rng: &mut Rng) -> i16 {
    let far =
        [i16::MIN, i16::MIN + 5, -LIMIT - 1, -LIMIT, LIMIT, LIMIT + 1, i16::MAX - 5, i16::MAX];
    if rng.bool() { rng.choice(far).unwrap() } else { rng.i16(-9..70) }
}

fn any_area(rng: &mut Rng) -> Area {
    let [left, top, right, bottom] = [(); 4].map(|()| any_edge(rng));
    Area { left, top, right, bottom }
}

/// What an area covers, by the meaning of its fields.
fn covered(area: Area) -> Screen {
    let (columns, rows) = (area.left..area.right, area.top..area.bottom);
    Screen::from_fn(40, 24, |x, y| columns.contains(&(x as i16)) && rows.contains(&(y as i16)))
}

#[test]
fn an_area_with_any_edges_covers_what_lies_between_them() {
    let ways: [fn(&mut Frame<40, 3>, Area); 6] = [
        |frame, area| frame.fill(area),
        |frame, area| solid(frame, area, Mode::Xor),
        |frame, area| frame.redraw(area, |strip| strip.fill(FullScreen)),
        |frame, area| frame.redraw(FullScreen, |strip| solid(strip, area, Mode::Xor)),
        |frame, area| Viewport::clipping(frame, area).scrolled(Point::new(9, -9)).fill(FullScreen),
        |frame, area| paint(frame, area, area.top, Mode::Inverted, &mut |_: &mut Tile| ()),
    ];
    let rng = &mut Rng::with_seed(4);
    for (way, draw) in ways.iter().enumerate().cycle().take(1500) {
        let (mut frame, area) = (Frame::new(), any_area(rng));
        draw(&mut frame, area);
        assert_eq!(unpack(frame.bytes(), 40), covered(area), "{way}: {area:?}");
    }
}

fn draw_wildly(surface: &mut impl Surface, rng: &mut Rng) {
    static INK: [u8; 70_000] = [0x5A; _];
    let ([x, y, columns, rows], mode) = ([(); 4].map(|()| any_edge(rng)), MODES[rng.usize(..5)]);
    let ink = &INK[..rng.choice([0, 3, 200, INK.len()]).unwrap()];
    for band in [Band::new(x, y, ink, mode), Band::solid(any_area(rng), mode)] {
        let moved = band.moved(columns, rows);
        [band, moved, moved.clipped(any_area(rng))].iter().for_each(|band| surface.blend(band));
        moved.ink(any_edge(rng), any_edge(rng));
        moved.apply(&mut [0; 50], any_area(rng));
    }
    surface.outline(any_area(rng));
    surface.redraw(any_area(rng), |strip| strip.outline(any_area(rng)));
    paint(surface, any_area(rng), y, mode, &mut |tile: &mut Tile| {
        tile.split_at(any_edge(rng));
        tile.end_at(any_edge(rng));
        tile.add(any_edge(rng), any_edge(rng), Flash::from_progmem(ink));
        tile.add_column(any_edge(rng), u32::MAX);
        tile.blend(&Band::new(any_edge(rng), any_edge(rng), ink, mode));
    });
}

#[test]
fn nothing_panics_or_leaves_a_viewport_whatever_the_coordinates() {
    let (rng, pane) = (&mut Rng::with_seed(5), Area { left: 60, top: 8, right: 70, bottom: 24 });
    let ((sim, mut display), stream_sim) = (standard(), Model::new().upside_down().build());
    let mut lcd = Lcd::new(timed(&stream_sim), Panel::STANDARD_128X64.upside_down());
    let mut flipped = ks0108_bus::Display::new((), Panel::DECODED_128X128.upside_down());
    let mut frame = Frame::<20, 2>::new();
    for round in 0..400 {
        let by = Point::new(any_edge(rng).into(), any_edge(rng).into()) * rng.i32(1..3).pow(15);
        draw_wildly(&mut Viewport::clipping(&mut display, pane).scrolled(by), rng);
        draw_wildly(&mut frame, rng);
        draw_wildly(&mut Viewport::new(&mut frame, any_area(rng)).scrolled(by), rng);
        let rotation = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
        draw_wildly(&mut Turned::new(&mut frame, any_area(rng), rotation[round % 4]), rng);
        frame.clone().redraw(FullScreen, |strip| draw_wildly(strip, rng));
        frame.draw(&mut flipped, by, Mode::Xor);
        flipped.copy_to(&mut frame, by);
        if round % 8 == 0 {
            draw_wildly(&mut flipped, rng);
            flipped.scroll(any_area(rng), by.y);
            lcd.stream(|stream| draw_wildly(stream, rng)).ok();
        }
    }
    display.erase(pane);
    display.flush().unwrap();
    assert!(sim.screen().is_blank());
}
