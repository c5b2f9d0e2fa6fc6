//! Frames, viewports, the adapter, and the seam for surfaces and widgets of one's own.

use core::convert::Infallible;
use core::fmt::Debug;

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::OriginDimensions;
use ks0108_text::canvas::{self, Area, Band, Canvas, LIMIT, Memory, Source, Tile};
use ks0108_text::interface::Interface;
use ks0108_text::{
    Adapter, Bitmap, Display, Error, Flash, Frame, FullScreen, Lcd, Mode, Point, Rectangle, Region,
    Size, Strip, Surface, Viewport, flash, impl_surface,
};

type Target = MockDisplay<Rgb565>;
type Adapted = Adapter<'static, Target>;
type Pane = Viewport<'static, Strip>;
type Erased = Viewport<'static, dyn Canvas>;
type Ink = Band<'static>;

signatures! {
    Frame::new: fn() -> Frame<128, 8>;
    Frame::crop: fn(&mut Frame<29, 4>, Size);
    Frame::bytes: fn(&Frame) -> &[u8];
    Frame::bytes_mut: fn(&mut Frame) -> &mut [u8];
    Frame::draw: fn(&Frame, &mut Strip, Point, Mode);
    Display::show: fn(&mut Display<()>, &Frame<29, 4>);
    Display::copy_to: fn(&Display<(), 3>, &mut Frame<29, 4>, Point);
    Display::roll: fn(&mut Display<()>, Rectangle, i32);
    Bitmap::draw_on: fn(&Bitmap, &mut dyn Canvas, Point, Mode);
    Mode::is_opaque: fn(Mode) -> bool;

    Viewport::new: fn(&'static mut Strip, Rectangle) -> Pane;
    Viewport::clipping: fn(&'static mut Strip, Area) -> Pane;
    Viewport::clipping: fn(&'static mut dyn Canvas, Area) -> Erased;
    Viewport::scrolled: fn(Erased, Point) -> Erased;

    Adapter::new: fn(&'static mut Target, Rgb565, Rgb565) -> Adapted;
    Adapter::finish: fn(Adapted) -> Result<(), Error<Infallible>>;

    Area::of: fn(Rectangle) -> Area;
    Area::on: fn(&Strip, FullScreen) -> Area;
    Area::rectangle: fn(Area) -> Rectangle;
    Area::width: fn(Area) -> i16;
    Area::height: fn(Area) -> i16;
    Area::is_empty: fn(Area) -> bool;
    Area::intersection: fn(Area, Area) -> Area;
    Area::moved: fn(Area, i16, i16) -> Area;
    Area::rows_from: fn(Area, i16) -> u8;

    Band::new: fn(i16, i16, &'static [u8], Mode) -> Ink;
    Band::solid: fn(Area, Mode) -> Ink;
    Band::area: fn(&Ink) -> Area;
    Band::mode: fn(&Ink) -> Mode;
    Band::ink: fn(&Ink, i16, i16) -> u8;
    Band::clipped: fn(&Ink, Area) -> Ink;
    Band::moved: fn(&Ink, i16, i16) -> Ink;
    Band::apply: fn(&Ink, &mut [u8], Area);

    Tile::area: fn(&Tile) -> Area;
    Tile::add: fn(&mut Tile, i16, i16, Flash);
    Tile::add_column: fn(&mut Tile, i16, u32);
    Tile::split_at: fn(&mut Tile, i16);
    Tile::end_at: fn(&mut Tile, i16);

    Memory::keeps_pixels: fn(Memory) -> bool;
    canvas::coordinate: fn(i32) -> i16;
    canvas::solid: fn(&mut dyn Canvas, Area, Mode);
    canvas::paint: fn(&mut dyn Canvas, Area, i16, Mode, &mut dyn Source);
}

implements! {
    Frame, Frame<29, 4>: [Surface + OriginDimensions + Clone + Debug + Default + Eq + Send + Sync];
    Pane, Adapted: [Surface + Debug];
    Erased, Least<u8>, Most: [Surface];
    Tile: [Canvas + Debug];
    Area: [Region + Debug + Eq];
    Memory: [Copy + Debug + Eq];
    Ink: [Copy + Debug];
    fn(&mut Tile), Stripes: [Source];
}

const _: Frame = Frame::new();
const _: Ink = Band::solid(Area::of(Rectangle::zero()).moved(LIMIT, Tile::MOST_ROWS), Mode::Xor);
const _: [Area; 2] = [Area::EVERYWHERE, Area { left: 0, top: 0, right: 0, bottom: 0 }];
const _: [Memory; 4] = [Memory::None, Memory::WriteOnly, Memory::Mirror, Memory::Buffer];

fn _show<I: Interface>(lcd: &mut Lcd<I, 3>, frame: &Frame<192, 8>) -> Result<(), Error<I::Error>> {
    lcd.show(frame)
}

/// A surface with only the methods that it must have.
struct Least<T>(T);

impl<T> Canvas for Least<T> {
    fn visible(&self) -> Area {
        Area::EVERYWHERE
    }

    fn blend(&mut self, _: &Band<'_>) {}
}
impl_surface!(impl [T: Copy] for Least<T>);

/// A surface with all the methods that it may have.
struct Most;

impl Canvas for Most {
    fn visible(&self) -> Area {
        Area::EVERYWHERE
    }

    fn blend(&mut self, _: &Band<'_>) {}

    fn memory(&self) -> Memory {
        Memory::None
    }

    fn overdraw(&mut self) {}
}
impl_surface!(impl for Most);

struct Stripes;

impl Source for Stripes {
    fn render(&mut self, tile: &mut Tile) {
        tile.add(0, 0, flash!([0xAA]));
        tile.pages()
            .for_each(|(_, bytes): (i16, &mut [u8])| bytes.iter_mut().for_each(|it| *it |= 1));
    }
}

#[test]
fn a_frames_bytes_go_page_by_page_with_bit_0_on_top() {
    let mut frame = Frame::<2, 2>::new();
    canvas::paint(&mut frame, Area::EVERYWHERE, 0, Mode::Opaque, &mut Stripes);
    assert_eq!(frame.bytes(), [0xAB, 1, 1, 1]);
}
