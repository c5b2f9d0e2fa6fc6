//! Any embedded-graphics target as a surface.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use ks0108_bus::{Adapter, Error, FullScreen, Mode, Surface};
use ks0108_sim::Screen;

use crate::reference::{Drawing, blank, noise};

const INK: Rgb565 = Rgb565::YELLOW;
const BACKGROUND: Rgb565 = Rgb565::BLUE;

/// It panics at a pixel that is out of bounds.
fn cleared() -> MockDisplay<Rgb565> {
    let mut target = MockDisplay::new();
    target.set_allow_overdraw(true);
    target.clear(BACKGROUND).unwrap();
    target
}

fn ink_of(target: &MockDisplay<Rgb565>) -> Screen {
    Screen::from_fn(64, 64, |x, y| target.get_pixel(Point::new(x as i32, y as i32)) == Some(INK))
}

fn adapted<D: DrawTarget<Color = Rgb565>>(
    target: &mut D,
    drawing: &Drawing,
) -> Result<(), Error<D::Error>> {
    let mut screen = Adapter::new(target, INK, BACKGROUND);
    drawing.draw(&mut screen);
    screen.finish()
}

#[test]
fn any_drawing_reaches_the_target_unless_it_inverts() {
    let (mut target, rng) = (cleared(), &mut Rng::with_seed(1));
    let mut expected = blank(Size::new(64, 64));
    for _ in 0..200 {
        let drawing = Drawing::random(rng, &expected);
        let (drawn, after) = (adapted(&mut target, &drawing), drawing.applied_to(&expected));
        if !matches!(drawing, Drawing::Invert(_) | Drawing::Bitmap(.., Mode::Xor)) {
            assert_eq!(drawn, Ok(()));
            expected = after;
        } else if after != expected {
            assert_eq!(drawn, Err(Error::NeedsBuffer));
        }
        assert_eq!(ink_of(&target), expected, "{drawing:?}");
    }
}

#[test]
fn a_clipped_and_translated_target_gets_its_part() {
    let rng = &mut Rng::with_seed(2);
    let (window, by) = (Rectangle::new(Point::new(9, 13), Size::new(40, 30)), Point::new(20, 21));
    for _ in 0..20 {
        let at = Point::new(rng.i32(-30..0), rng.i32(-30..0));
        let picture = Drawing::bitmap(noise(rng, 70, 70), at, Mode::Xor);
        let everywhere = Rectangle::new(Point::new(-99, -99), Size::new(999, 999));
        let (drawing, mut target) = (Drawing::Redraw(everywhere, vec![picture]), cleared());
        adapted(&mut target.clipped(&window).translated(by), &drawing).unwrap();
        ink_of(&target).assert_same(&Screen::from_fn(64, 64, |x, y| {
            let point = Point::new(x as i32, y as i32);
            let own = point - by;
            window.contains(point) && drawing.pixel(own.x.into(), own.y.into(), false)
        }));
    }
}

#[test]
fn a_transparent_picture_leaves_other_colours_alone() {
    let (mut target, picture) = (MockDisplay::new(), noise(&mut Rng::with_seed(3), 20, 11));
    let drawing = Drawing::bitmap(picture, Point::new(3, 5), Mode::Transparent);
    adapted(&mut target, &drawing).unwrap();
    let touched =
        Screen::from_fn(64, 64, |x, y| target.get_pixel(Point::new(x as i32, y as i32)).is_some());
    touched.assert_same(&drawing.applied_to(&blank(Size::new(64, 64))));
}

/// Fails from its second call on, with the number of the call.
struct Failing(u32);

impl OriginDimensions for Failing {
    fn size(&self) -> Size {
        Size::new(64, 64)
    }
}

impl DrawTarget for Failing {
    type Color = Rgb565;
    type Error = u32;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(&mut self, _: I) -> Result<(), u32> {
        self.0 += 1;
        if self.0 > 1 { Err(self.0) } else { Ok(()) }
    }
}

#[test]
fn the_first_error_of_the_target_is_kept_and_ends_the_drawing() {
    let mut target = Failing(0);
    let mut screen = Adapter::new(&mut target, INK, BACKGROUND);
    screen.invert(FullScreen);
    screen.outline(FullScreen);
    assert_eq!(screen.finish(), Err(Error::Interface(2)));
    assert_eq!(target.0, 2);
}
