//! Bitmaps that show one after another.

use crate::Bitmap;

/// Packs every frame of an animated GIF, PNG or WebP into an [`Animation`], with its delay.
///
/// A delay of zero counts as 100 ms, as in a browser. For the cells of a sprite sheet, which have
/// no delays, there is [`Animation::new`].
///
/// ```
/// use ks0108_bus::{Animation, include_animation};
///
/// static BLINK: Animation = include_animation!("tests/assets/blink.gif", width = 8);
///
/// assert_eq!(BLINK.delays_ms(), [100, 250, 2_000]);
/// assert_eq!(BLINK.index_at(400), 2);
/// ```
///
/// Of the options below, it takes neither `frame` nor the `frames` of a sheet.
///
#[doc = include_str!("image_options.md")]
#[macro_export]
macro_rules! include_animation {
    ($($arguments:tt)*) => {
        $crate::__private::include_animation!($crate; $($arguments)*)
    };
}

/// Frames that each show for a time of their own, over and over. [`include_animation!`] makes one.
///
/// It has no clock and no state: ask it for the frame at a time, in milliseconds from its start.
#[derive(Clone, Copy, Debug)]
pub struct Animation {
    /// Kept beside `frames`, so that there is a frame to give without a check that could panic.
    first: &'static Bitmap,
    frames: &'static [Bitmap],
    delays_ms: &'static [u32],
    duration_ms: u32,
}

impl Animation {
    /// Shows each frame for its delay, in milliseconds. With no frames it does not compile.
    ///
    /// ```
    /// use ks0108_bus::{Animation, Bitmap, include_bitmap};
    ///
    /// static CELLS: [Bitmap; 2] = include_bitmap!("tests/assets/arrow.pbm", frames = [1, 2]);
    /// static WALK: Animation = Animation::new(&CELLS, &[150; 2]);
    ///
    /// assert_eq!(WALK.duration_ms(), 300);
    /// ```
    pub const fn new<const N: usize>(
        frames: &'static [Bitmap; N],
        delays_ms: &'static [u32; N],
    ) -> Self {
        const { assert!(N > 0, "an animation has at least one frame") };
        let (mut duration_ms, mut rest) = (0u32, delays_ms.as_slice());
        while let [delay, later @ ..] = rest {
            (duration_ms, rest) = (duration_ms.saturating_add(*delay), later);
        }
        Self { first: &frames[0], frames, delays_ms, duration_ms }
    }

    /// The frames, in order.
    pub const fn frames(&self) -> &'static [Bitmap] {
        self.frames
    }

    /// How long each frame shows.
    pub const fn delays_ms(&self) -> &'static [u32] {
        self.delays_ms
    }

    /// How long it takes to show every frame once, or `u32::MAX` if that is less.
    pub const fn duration_ms(&self) -> u32 {
        self.duration_ms
    }

    /// The index of the frame that shows at this time. Redraw when it changes.
    pub fn index_at(&self, time_ms: u32) -> usize {
        let mut left = time_ms.checked_rem(self.duration_ms).unwrap_or(0);
        for (index, &delay) in self.delays_ms.iter().enumerate() {
            if left < delay {
                return index;
            }
            left -= delay;
        }
        0
    }

    /// The frame that shows at this time. To play once and stay on the last frame, keep the time
    /// below [`duration_ms`](Self::duration_ms).
    pub fn frame_at(&self, time_ms: u32) -> &'static Bitmap {
        self.frames.get(self.index_at(time_ms)).unwrap_or(self.first)
    }
}
