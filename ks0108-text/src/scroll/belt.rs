//! The marquee: text that repeats for ever, with a gap after each turn.

use ks0108_bus::canvas::{Area, Band, Canvas, LIMIT, Memory};

use crate::font::{LineBreak, Position};
use crate::text::{Place, Typeset};

/// So that a text and its next turn stay within the coordinates.
pub(crate) const WIDEST: i16 = LIMIT / 2;

pub(crate) struct Belt<'a> {
    pub text: Typeset<'a>,
    pub gap: i16,
}

/// How far a belt has moved.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Travel {
    /// The first glyph that is still in sight, so that a step need not pass the ones before it.
    pub first: Position,
    /// How far the start of its turn lies left of the belt's area.
    pub distance: i16,
}

impl Travel {
    pub const NONE: Self = Self { first: Position::START, distance: 0 };
}

impl Belt<'_> {
    /// Moves the text left. However short a turn is, the text is read only a few times.
    pub fn step(&self, travel: &mut Travel, columns: u8) {
        travel.distance += i16::from(columns);
        while travel.distance > 0 {
            let is_whole_turn = travel.first.offset == 0;
            if !self.text.advance(&mut travel.first, travel.distance, LineBreak::IsMarked) {
                break;
            }
            let period = travel.first.pen.right() + self.gap;
            (travel.first.offset, travel.distance) = (0, travel.distance - period);
            travel.first.pen.move_to(0);
            while is_whole_turn && travel.distance >= period {
                travel.distance -= period;
            }
        }
        // The pen cannot count along a text of any length, but its tab stops stay where they are.
        while travel.first.pen.x > WIDEST {
            travel.first.pen.rebase(self.text.font.tab_pitch());
            travel.distance -= self.text.font.tab_pitch();
        }
    }

    /// The columns from the start of one turn to the next, for a text that is not too long.
    pub fn period(&self) -> i16 {
        self.text.width_within(WIDEST).unwrap_or(WIDEST) + self.gap
    }

    /// Where a right-to-left text is that started at the right edge of an area `width` wide, and
    /// has `moved` to the right by less than a period.
    pub fn moved_right(&self, width: i16, moved: i16) -> Travel {
        let period = self.period();
        let mut distance = period - self.gap - width.min(WIDEST) - moved;
        while distance < 0 {
            distance += period;
        }
        Travel { first: Position::START, distance }
    }

    /// Draws it across the place's clip area.
    pub fn draw(&self, canvas: &mut dyn Canvas, mut place: Place, travel: Travel) {
        (place.left, place.margin) = (place.clip.left - travel.distance, self.gap);
        let Some(end) = self.text.draw(canvas, &place, &travel.first) else { return };
        place.left = end + self.gap;
        place.clip.left = place.clip.left.max(place.left);
        let shown = place.clip.intersection(canvas.visible());
        if shown.is_empty() {
            return;
        }
        let room = shown.right.wrapping_sub(place.left);
        let period = self.text.width_up_to(room).min(2 * LIMIT) + self.gap;
        while period <= shown.left.wrapping_sub(place.left) {
            place.left += period;
        }
        // Only if a second turn shows is all of the first needed.
        place.clip = shown;
        if period < shown.right.wrapping_sub(place.left) {
            (place.clip.left, place.clip.right) = (place.left, place.left + period);
        }
        let copies = &mut Copies { canvas, shown: &shown, turn: &place.clip, period };
        self.text.draw(copies, &place, &Position::START);
    }
}

/// Takes one turn, and draws it again and again.
struct Copies<'a> {
    canvas: &'a mut dyn Canvas,
    shown: &'a Area,
    turn: &'a Area,
    period: i16,
}

impl Canvas for Copies<'_> {
    fn visible(&self) -> Area {
        *self.turn
    }

    fn blend(&mut self, band: &Band<'_>) {
        let mut band = *band;
        loop {
            self.canvas.blend(&band.clipped(*self.shown));
            if self.period >= self.shown.right.wrapping_sub(band.area().left) {
                return;
            }
            band = band.moved(self.period, 0);
        }
    }

    fn memory(&self) -> Memory {
        self.canvas.memory()
    }
}
