mod cursor;
mod layout;
mod picture;
mod state;

use core::ops::RangeInclusive;

use ks0108_bus::canvas::{Area, solid};
use ks0108_bus::{Mode, Rectangle, Region, Surface};

use super::caption::{Caption, Wording};
use super::scale::Scale;
use crate::{Content, Font, Number};
use picture::{BarPicture, Part};
use state::BarState;

/// A bar graph in a region `R`. If it has a [label](Self::label), `C` is what that is made of, and
/// `F` is the reference to its font.
///
/// ```
/// use ks0108_text::{Point, Rectangle, Size, Surface, gauge::Bar};
///
/// fn fill_up(surface: &mut impl Surface) {
///     let mut bar = Bar::new(Rectangle::new(Point::new(12, 26), Size::new(104, 12)), 0..=100);
///     bar.draw(surface);
///     for percent in 1..=100 {
///         bar.update(surface, percent);
///     }
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Bar<C = (), R = Fixed, F = &'static Font> {
    state: BarState,
    place: R,
    caption: Option<Caption<C, F>>,
}

/// A bar whose [label](Bar::label) is a [`Number`], by a name that suits a struct's field.
pub type LabelledBar = Bar<Number<'static>>;

impl Bar {
    /// An empty bar that fills from the left, inside an outline and a gap of one pixel each. One
    /// that is under 5 pixels thick has no gap, and under 3 no outline.
    #[inline]
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        Self {
            state: BarState::new(Scale::new(range), Area::of(area)),
            place: Fixed,
            caption: None,
        }
    }

    /// Like [`new`](Self::new), in any region.
    pub const fn within<R: Region>(region: R, range: RangeInclusive<i32>) -> Bar<(), R> {
        // A peak is held in the pixels of this area until the first update tells the real one.
        const USUAL_SCREEN: Area = Area { left: 0, top: 0, right: 128, bottom: 64 };
        Bar { state: BarState::new(Scale::new(range), USUAL_SCREEN), place: region, caption: None }
    }
}

impl<R: BarRegion> Bar<(), R> {
    /// Writes `format(value)` in the middle, inverted where it lies over the fill. The value is
    /// not clamped.
    pub const fn label<C: Content>(
        mut self,
        font: &Font,
        format: fn(i32) -> C,
    ) -> Bar<C, R, &Font> {
        self.state.add(Part::Text, picture::text);
        Bar { state: self.state, place: self.place, caption: Some(Caption::new(font, format)) }
    }
}

impl<C, R: BarRegion, F> Bar<C, R, F> {
    /// Sets the value, and forgets any peak.
    #[inline]
    pub const fn value(mut self, value: i32) -> Self {
        self.state.restart(value);
        self
    }

    /// Fills from the bottom up.
    pub const fn vertical(mut self) -> Self {
        self.state.layout.style.is_vertical = true;
        self.state.lay_out();
        self
    }

    /// Leaves out the outline and the gap.
    pub const fn borderless(mut self) -> Self {
        self.state.layout.style.has_border = false;
        self.state.lay_out();
        self
    }

    /// Fills in `count` blocks a pixel apart, or in as many as fit. 0 is a solid fill.
    ///
    /// They are all alike if an outlined bar is 3 pixels longer than a multiple of `count`, and
    /// otherwise differ by a pixel.
    pub const fn segments(mut self, count: u8) -> Self {
        self.state.layout.style.segments = count;
        self.state
            .add_moving(Part::Fill, if count > 0 { picture::segments } else { picture::solid });
        self.state.lay_out();
        self
    }

    /// Fills from `value` in either direction, and notches the border there. `origin(0)` on
    /// `-50..=50` is a centre zero.
    pub const fn origin(mut self, value: i32) -> Self {
        self.state.layout.style.origin = value;
        self.state.add(Part::Origin, picture::origin);
        self.state.lay_out();
        self
    }

    /// Marks off `divisions` equal parts. The ticks take the area's bottom two rows, or the right
    /// two columns of a vertical bar.
    pub const fn ticks(mut self, divisions: u8) -> Self {
        self.state.layout.style.divisions = divisions;
        self.state.add(Part::Ticks, picture::ticks);
        self.state.lay_out();
        self
    }

    /// Leaves a mark at the furthest that the fill has gone. It outlasts `updates` lower values,
    /// and then drops to the fill.
    pub const fn peak_hold(mut self, updates: u16) -> Self {
        self.state.hold_peak(updates);
        self
    }

    /// Takes a new value. It shows at the next [`draw`](Self::draw).
    pub fn set(&mut self, value: i32) {
        self.state.set(value);
    }

    /// Draws all of its area.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface) {
        self.draw_with(surface, &self.state, self.wording());
    }

    /// Draws all of its area with any `text` for a label: `format_args!` of several values, say.
    /// Follow it with `show` or [`draw`](Self::draw), as `update` would leave parts of the text.
    pub fn show(&self, surface: &mut impl Surface, text: impl Content, font: &Font) {
        let mut state = self.state;
        state.add(Part::Text, picture::text);
        self.draw_with(surface, &state, Some(Wording { font, format: &|_| text }));
    }

    /// Takes a new value and draws what that changes. The bar must have been drawn before.
    pub fn update<S: Surface>(&mut self, surface: &mut S, value: i32) {
        if let Some(area) = self.place.area_for(surface)
            && area != self.state.layout.area
        {
            self.state.fit(area);
        }
        let old = self.state.reading;
        self.state.set(value);
        let BarState { layout, reading, mend_parts, .. } = &self.state;
        // Text of no size cannot change, so a bar with no label links none of this.
        let has_text = size_of::<C>() > 0;
        let mut picture = BarPicture { state: &self.state, wording: self.wording() };
        let change = layout.stretch(old.fill, reading.fill, &layout.track);
        match mend_parts {
            Some(mend_parts) => mend_parts(&mut picture, surface, &old),
            None if !has_text && surface.memory().keeps_pixels() => {
                solid(surface, change, Mode::Xor);
            }
            None => picture.mend(surface, change),
        }
        if has_text {
            picture.mend_text(surface, &old);
        }
    }

    #[inline]
    fn wording(&self) -> Option<Wording<'_>> {
        self.caption.as_ref().map(Caption::wording)
    }

    #[inline]
    fn draw_with(
        &self,
        surface: &mut impl Surface,
        state: &BarState,
        wording: Option<Wording<'_>>,
    ) {
        let fitted = self.place.area_for(surface).map(|area| {
            let mut fitted = *state;
            fitted.fit(area);
            fitted
        });
        let state = fitted.as_ref().unwrap_or(state);
        BarPicture { state, wording }.draw(surface, state.layout.area);
    }
}

/// Where a bar lies: in a [`Region`], or in the rectangle that it was laid out for.
pub trait BarRegion: Copy {
    /// The area to lay it out for, unless that was done when it was built.
    fn area_for(self, surface: &impl Surface) -> Option<Area>;
}

/// The place of a bar that [`Bar::new`] has laid out.
#[derive(Clone, Copy, Debug)]
pub struct Fixed;

impl BarRegion for Fixed {
    fn area_for(self, _surface: &impl Surface) -> Option<Area> {
        None
    }
}

impl<R: Region> BarRegion for R {
    fn area_for(self, surface: &impl Surface) -> Option<Area> {
        Some(Area::on(surface, self))
    }
}
