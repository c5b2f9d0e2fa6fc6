use core::fmt;
use core::marker::PhantomData;

use ks0108_bus::canvas::{Area, Memory};
use ks0108_bus::{Mode, Rectangle, Region, Surface};

use crate::content::{LineBox, Pieces};
use crate::{Align, Content, Font, Label, Number, VerticalAlign};

/// A value as text in a region `R`, which leaves nothing of the one before. `C` is what the text is
/// made of, `F` makes it, and `T` is the reference to its font.
///
/// A value whose ink does not fit shows as `--`, since a part of it would read as another number.
///
/// ```
/// use ks0108_text::{Font, Number, Point, Rectangle, Size, Surface, gauge::Readout};
///
/// fn show_volts(surface: &mut impl Surface, font: &Font, millivolts: i32) {
///     Readout::new(Rectangle::new(Point::zero(), Size::new(64, 16)), font)
///         .format(|millivolts| Number::new(millivolts / 10).decimals(2).unit(" V"))
///         .value(millivolts)
///         .draw(surface);
/// }
/// ```
#[derive(Clone)]
#[must_use]
pub struct Readout<C = Number<'static>, F = Format<C>, R = Area, T = &'static Font> {
    region: R,
    font: T,
    align: Align,
    format: F,
    value: i32,
    content: PhantomData<fn() -> C>,
}

type Format<C> = fn(i32) -> C;
/// A readout with no format of its own.
type Plain<'a, R> = Readout<Number<'static>, Format<Number<'static>>, R, &'a Font>;

impl<'a> Plain<'a, Area> {
    /// Shows 0, against the right edge of `area` and midway between its top and bottom.
    pub const fn new(area: Rectangle, font: &'a Font) -> Self {
        Self::within(Area::of(area), font)
    }

    /// Like [`new`](Self::new), in any region.
    pub const fn within<R: Region>(region: R, font: &'a Font) -> Plain<'a, R> {
        let align = Align::Right;
        Readout { region, font, align, format: Number::new, value: 0, content: PhantomData }
    }
}

impl<'a, R: Region> Plain<'a, R> {
    /// Sets how a value is written: as a [`Number`] with decimals and a unit, or as a word.
    pub const fn format<C: Content>(
        self,
        format: fn(i32) -> C,
    ) -> Readout<C, Format<C>, R, &'a Font> {
        self.format_with(format)
    }

    /// Like [`format`](Self::format), for a closure that captures, such as one that knows the
    /// unit which the user chose.
    pub const fn format_with<C: Content, F: Fn(i32) -> C>(
        self,
        format: F,
    ) -> Readout<C, F, R, &'a Font> {
        let Self { region, font, align, value, .. } = self;
        Readout { region, font, align, format, value, content: PhantomData }
    }
}

impl<C: Content, F: Fn(i32) -> C, R: Region> Readout<C, F, R, &Font> {
    /// Sets where it sits between left and right.
    pub const fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// Sets the value.
    pub const fn value(mut self, value: i32) -> Self {
        self.value = value;
        self
    }

    /// Takes a new value. It shows at the next [`draw`](Self::draw).
    pub const fn set(&mut self, value: i32) {
        self.value = value;
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        self.show(surface, (self.format)(self.value));
    }

    /// Draws all of its area with `text` in place of its value: `format_args!` of several values,
    /// say. [`draw`](Self::draw) brings the value back.
    pub fn show(&self, surface: &mut impl Surface, text: impl Content) {
        let (area, label) = (Area::on(surface, self.region), Label::new(Whole(text), self.font));
        let label = label.align(self.align).vertical_align(VerticalAlign::Middle);
        if surface.memory() == Memory::Buffer {
            label.mode(Mode::Opaque).draw_in(surface, area);
        } else {
            surface.redraw(area, |strip| label.draw_in(strip, area));
        }
    }

    /// Takes a value, and draws it if it is new. The readout must have been drawn before.
    pub fn update(&mut self, surface: &mut impl Surface, value: i32) {
        if core::mem::replace(&mut self.value, value) != value {
            self.draw(surface);
        }
    }
}

/// Content that is shown whole or not at all, as a number is.
#[derive(Clone, Copy)]
struct Whole<C>(C);

impl<C: Content> Content for Whole<C> {
    fn pieces(&self, out: &mut Pieces<'_>) {
        self.0.pieces(out);
    }

    fn line_box(&self, font: &Font) -> LineBox {
        self.0.line_box(font)
    }

    fn is_number(&self) -> bool {
        true
    }
}

// By hand, since a closure has no `Debug`.
impl<C, F, R: fmt::Debug, T> fmt::Debug for Readout<C, F, R, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Readout")
            .field("region", &self.region)
            .field("value", &self.value)
            .finish_non_exhaustive()
    }
}
