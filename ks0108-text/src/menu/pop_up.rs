//! A message over a screen that goes on changing.

use ks0108_bus::canvas::{Area, Canvas, solid};
use ks0108_bus::{Display, Frame, Mode, Point, Rectangle, Region, Size, Surface, Viewport};

use crate::replace::replace;
use crate::{Align, Content, Font, Paragraph, VerticalAlign};

/// A wrapped message in a box with a shadow.
///
/// On a screen that is drawn whole each time, [`draw`](Self::draw) it last, for as long as it
/// should show. On a [`Display`] that is changed in parts or scrolled, [`open`](Self::open) it.
///
/// ```
/// use ks0108_text::{Display, Font, Frame, Point, Rectangle, Size, Ticker, menu::PopUp};
///
/// fn announce<I>(display: &mut Display<I>, font: &Font, ticker: &mut Ticker<'_>) {
///     let place = Rectangle::new(Point::new(24, 16), Size::new(80, 24));
///     let mut saved = PopUp::new("Saved", font, place).open(display, Frame::<80, 3>::new());
///     for _ in 0..20 {
///         let _ = saved.beneath(display, |display| ticker.step(display, 1));
///     }
///     saved.close(display);
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct PopUp<'a, C = &'a str, R = Rectangle> {
    content: C,
    font: &'a Font,
    region: R,
}

impl<'a, C: Content, R: Region> PopUp<'a, C, R> {
    /// A box that fills `region`. Its margin, frame and shadow leave the text 9 columns and 5 rows
    /// less. A text that does not fit ends in an ellipsis.
    pub const fn new(content: C, font: &'a Font, region: R) -> Self {
        Self { content, font, region }
    }

    /// Draws all of its region.
    pub fn draw(&self, surface: &mut impl Surface) {
        let area = Area::on(surface, self.region);
        replace(surface, area, |canvas| {
            let inside = paint_box(canvas, area);
            let text = Paragraph::of(self.content, self.font).ellipsis().align(Align::Center);
            let pane = &mut Viewport::clipping(canvas, inside);
            text.vertical_align(VerticalAlign::Middle).draw(pane, inside);
        });
    }

    /// Keeps what lies in its region in `store`, and draws it. If the region is larger than
    /// `store`, the box shrinks to that, so that all that it covers can be given back.
    pub fn open<I, const CHIPS: usize, const COLUMNS: usize, const PAGES: usize>(
        self,
        display: &mut Display<I, CHIPS>,
        mut store: Frame<COLUMNS, PAGES>,
    ) -> OpenPopUp<'a, COLUMNS, PAGES, C> {
        let Rectangle { top_left, size } = Area::on(display, self.region).rectangle();
        store.crop(size);
        let Area { right, bottom, .. } = store.visible();
        let region = Rectangle::new(top_left, Size::new(right as u32, bottom as u32));
        let mut open =
            OpenPopUp { pop_up: PopUp::new(self.content, self.font, region), under: store };
        open.cover(display);
        open
    }
}

/// A [`PopUp`] on a [`Display`], with the picture that it covers.
#[derive(Debug)]
#[must_use = "only `close` gives back what it covers"]
pub struct OpenPopUp<'a, const COLUMNS: usize, const PAGES: usize, C = &'a str> {
    pop_up: PopUp<'a, C>,
    under: Frame<COLUMNS, PAGES>,
}

impl<const COLUMNS: usize, const PAGES: usize, C: Content> OpenPopUp<'_, COLUMNS, PAGES, C> {
    /// Lets `change` draw on or scroll the screen as if the pop-up were not there, and puts that
    /// back on top. Flush afterwards, and not inside.
    pub fn beneath<I, const CHIPS: usize, T>(
        &mut self,
        display: &mut Display<I, CHIPS>,
        change: impl FnOnce(&mut Display<I, CHIPS>) -> T,
    ) -> T {
        self.under.draw(display, self.corner(), Mode::Opaque);
        let result = change(display);
        self.cover(display);
        result
    }

    /// Gives back the screen, with all that has changed beneath.
    pub fn close<I, const CHIPS: usize>(self, display: &mut Display<I, CHIPS>) {
        self.under.draw(display, self.corner(), Mode::Opaque);
    }

    const fn corner(&self) -> Point {
        self.pop_up.region.top_left
    }

    fn cover<I, const CHIPS: usize>(&mut self, display: &mut Display<I, CHIPS>) {
        let corner = self.corner();
        display.copy_to(&mut self.under, corner);
        self.pop_up.draw(display);
    }
}

/// Draws the frame and its shadow inside a blank margin, and returns the room for the text.
fn paint_box(canvas: &mut dyn Canvas, area: Area) -> Area {
    let inset = |area: Area, columns, rows| Area {
        left: area.left + columns,
        top: area.top + rows,
        right: area.right - columns,
        bottom: area.bottom - rows,
    };
    let frame = inset(Area { right: area.right - 1, bottom: area.bottom - 1, ..area }, 1, 1);
    solid(canvas, frame.moved(1, 1), Mode::Transparent);
    solid(canvas, frame, Mode::Transparent);
    solid(canvas, inset(frame, 1, 1), Mode::Erase);
    inset(frame, 3, 1)
}
