//! How much like a drawing a picture looks, to tell the right reading of an array from a torn one.

use crate::Picture;
use crate::bitmap::geometry::Size;

/// The least lead in roughness that means anything.
pub(super) const SLIGHT_LEAD: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Looks {
    /// How many pixels differ from the next to the right or below. The wrong packing tears a
    /// picture at the end of each value, which adds to them.
    edges: usize,
    /// The edges, and two more signs of tearing, which are what tells in an icon two bytes wide:
    /// lines that end in the open, and ink along the border. The lower, the likelier.
    pub roughness: usize,
    area: usize,
}

impl Looks {
    pub fn of(picture: &Picture) -> Self {
        let size = Size::new(picture.width(), picture.height());
        let (right, bottom) = (size.width - 1, size.height - 1);
        let (mut edges, mut set, mut set_on_border) = (0, 0, 0);
        for (x, y) in size.points() {
            let pixel = picture.get(x, y);
            edges += usize::from(pixel != picture.get((x + 1).min(right), y));
            edges += usize::from(pixel != picture.get(x, (y + 1).min(bottom)));
            if pixel {
                set += 1;
                let sides = [x == 0, x == right, y == 0, y == bottom];
                set_on_border += sides.into_iter().filter(|&is_on| is_on).count();
            }
        }
        let (area, border) = (size.area(), 2 * (size.width + size.height));
        let (on_border, loose) = if 2 * set > area && 2 * set_on_border > border {
            (border - set_on_border, loose_ends(&picture.inverted()))
        } else {
            (set_on_border, loose_ends(picture))
        };
        Self { edges, roughness: edges + on_border / 2 + 2 * loose, area }
    }

    /// Whether its looks can be trusted. A dithered picture is rough however it is read.
    fn tells(self) -> bool {
        3 * self.edges < self.area
    }

    /// Whether its looks are worth a guess. This lets in line art, which in a small icon has many
    /// edges, but not noise, which has one for each pixel.
    pub fn hints(self) -> bool {
        3 * self.edges < 2 * self.area
    }

    /// Whether it is smoother than `other` by enough for a guess.
    pub fn slightly_beats(self, other: Self) -> bool {
        self.hints() && other.roughness >= self.roughness + SLIGHT_LEAD
    }

    /// Whether it is so much smoother than `other` that there is no doubt.
    pub fn plainly_beats(self, other: Self) -> bool {
        let leads = |own: usize, other: usize| other >= own + own / 8 + 8;
        self.tells() && (leads(self.edges, other.edges) || leads(self.roughness, other.roughness))
    }

    /// Whether it is smoother than `other` by more than chance would make it.
    pub fn beats(self, other: Self) -> bool {
        let leads = |own: usize, other: usize| other >= own + own.isqrt() + SLIGHT_LEAD;
        self.tells()
            && self.slightly_beats(other)
            && (leads(self.edges, other.edges) || leads(self.roughness, other.roughness))
    }
}

/// One for each end of a line, and two for a lone pixel.
fn loose_ends(picture: &Picture) -> usize {
    const AROUND: [(isize, isize); 8] =
        [(0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (1, 1), (-1, 1), (-1, -1)];
    let points = Size::new(picture.width(), picture.height()).points();
    let ends = points.filter(|&(x, y)| picture.get(x, y)).map(|(x, y)| {
        let has_ink = |&&(right, down): &&(isize, isize)| {
            picture.get(x.wrapping_add_signed(right), y.wrapping_add_signed(down))
        };
        2 - AROUND.iter().filter(has_ink).take(2).count()
    });
    ends.sum()
}
