//! The marquee: text that repeats for ever, with a gap after each turn.

use ks0108_bus::canvas::{Area, Band, Canvas, LIMIT, Memory};

use crate::font::{LineBreak, Position};
use crate::text::{Place, Reach, Typeset};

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
            let reach = self.text.reach(travel.first, travel.distance, LineBreak::IsMarked);
            let Reach { position, is_end: true } = reach else {
                travel.first = reach.position;
                break;
            };
            let (period, is_whole_turn) =
                (position.pen.right() + self.gap, travel.first.offset == 0);
            *travel = Travel { first: Position::START, distance: travel.distance - period };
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
    pub fn draw(&self, canvas: &mut dyn Canvas, place: Place, travel: Travel) {
        let first = Place { left: place.clip.left - travel.distance, margin: self.gap, ..place };
        let Some(end) = self.text.draw(canvas, &first, &travel.first) else { return };
        let mut left = end.saturating_add(self.gap);
        let shown =
            Area { left, ..place.clip }.intersection(place.clip).intersection(canvas.visible());
        if shown.is_empty() {
            return;
        }
        let width = self.text.width_within(shown.right.saturating_sub(left));
        let period = width.map_or(2 * LIMIT, |width| width + self.gap);
        while left.saturating_add(period) <= shown.left {
            left += period;
        }
        let mut copies = Copies { canvas, shown, left, period };
        let clip = copies.visible();
        self.text.draw(&mut copies, &Place { left, clip, ..first }, &Position::START);
    }
}

/// Takes one turn that starts at `left`, and draws it again and again.
struct Copies<'a> {
    canvas: &'a mut dyn Canvas,
    shown: Area,
    left: i16,
    period: i16,
}

impl Canvas for Copies<'_> {
    fn visible(&self) -> Area {
        match self.left.saturating_add(self.period) {
            right if right < self.shown.right => Area { left: self.left, right, ..self.shown },
            _ => self.shown,
        }
    }

    fn blend(&mut self, band: &Band<'_>) {
        let mut shift = 0i16;
        while band.area().left.saturating_add(shift) < self.shown.right && shift < i16::MAX {
            self.canvas.blend(&band.moved(shift, 0).clipped(self.shown));
            shift = shift.saturating_add(self.period);
        }
    }

    fn memory(&self) -> Memory {
        self.canvas.memory()
    }
}
