//! Where the parts of a bar lie. For a rectangle, this is worked out when the bar is built, which
//! is mostly at compile time.

use ks0108_bus::canvas::Area;

use crate::gauge::scale::{Scale, share};
use crate::gauge::{BORDER, inset};

const TICK_LENGTH: i16 = 2;

/// The options that move a bar's parts.
#[derive(Clone, Copy, Debug)]
pub(super) struct BarStyle {
    pub is_vertical: bool,
    pub has_border: bool,
    pub segments: u8,
    pub divisions: u8,
    pub scale: Scale,
    pub origin: i32,
}

/// A style, fitted to an area. Positions count pixels along the track, or segments if it has any.
#[derive(Clone, Copy, Debug)]
pub(super) struct BarLayout {
    pub style: BarStyle,
    pub area: Area,
    /// The area, less the room for ticks.
    pub frame: Area,
    /// What a full bar fills.
    pub track: Area,
    /// The pixels along the track.
    pub length: i16,
    /// The position of a full bar.
    pub full: i16,
    /// The position of the origin.
    pub base: i16,
}

impl BarLayout {
    #[inline]
    pub const fn new(style: BarStyle, area: Area) -> Self {
        let frame = match (style.divisions, style.is_vertical) {
            (0, _) => area,
            (_, true) => Area { right: area.right - TICK_LENGTH, ..area },
            (_, false) => Area { bottom: area.bottom - TICK_LENGTH, ..area },
        };
        // A thin bar gives up its gap, and then its outline, so that there is something to fill.
        let border = match min(frame.width(), frame.height()) {
            thickness @ 1.. if style.has_border => min((thickness - 1) / 2, BORDER),
            _ => 0,
        };
        let track = inset(frame, border);
        let length = if style.is_vertical { track.height() } else { track.width() };
        let full = match style.segments {
            0 => length,
            count => min((length + 1) / 2, count as i16),
        };
        let base = style.scale.position(style.origin, full);
        Self { style, area, frame, track, length, full, base }
    }

    pub const fn position(&self, value: i32) -> i16 {
        self.style.scale.position(value, self.full)
    }

    /// The pixels between two distances along the track, as thick as `across`.
    pub fn stretch(&self, one: i16, other: i16, across: &Area) -> Area {
        let (from, to, track) = (one.min(other), one.max(other), &self.track);
        if self.style.is_vertical {
            Area { top: track.bottom - to, bottom: track.bottom - from, ..*across }
        } else {
            Area { left: track.left + from, right: track.left + to, ..*across }
        }
    }

    /// The distance at which a fill to `position` ends.
    pub fn end_of(&self, position: i16) -> i16 {
        if self.style.segments == 0 { position } else { (self.start_of(position) - 1).max(0) }
    }

    /// A segment ends in a gap, which for the last one lies outside the track.
    fn start_of(&self, position: i16) -> i16 {
        match self.style.segments {
            0 => position,
            _ => share(position as u32, self.full as u32, self.length + 1),
        }
    }

    /// The track between two positions, without the gap after its last segment.
    pub fn between(&self, one: i16, other: i16) -> Area {
        let from = self.start_of(one.min(other));
        self.stretch(from, self.end_of(one.max(other)).max(from), &self.track)
    }

    /// The pixel or segment at which a fill to `peak` would end.
    pub fn peak_mark(&self, peak: i16) -> Area {
        self.between(peak, peak - (peak - self.base).signum())
    }
}

const fn min(one: i16, other: i16) -> i16 {
    if one < other { one } else { other }
}
