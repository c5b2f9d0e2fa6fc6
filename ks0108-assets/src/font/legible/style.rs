//! What the glyphs of a font have in common at one size: stroke widths and heights.

use super::Designs;
use super::outline::{Outline, Span, X, Y};

/// The rows that `e`, `a` and `s` need: three strokes and two gaps.
const OPEN_X_HEIGHT: f32 = 5.0;

/// A length as designed, and the whole pixels that stand for it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Fitted {
    pub design: f32,
    pub pixels: f32,
}

impl Fitted {
    pub fn growth(self) -> f32 {
        self.pixels - self.design
    }
}

/// Which heights a shape lines up with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Small,
    Capital,
    Digit,
    Sign,
    /// An accent, or the dot of an `i`, which is placed afterwards.
    Mark,
}

impl Role {
    pub fn of(character: char) -> Self {
        match character {
            'ª' | 'º' => Self::Sign,
            '0'..='9' => Self::Digit,
            _ if character.is_lowercase() => Self::Small,
            _ if character.is_uppercase() => Self::Capital,
            _ => Self::Sign,
        }
    }
}

pub(super) struct Style {
    pub size: f32,
    /// The width of an upright stroke, and the height of a level one.
    pub strokes: [Fitted; 2],
    pub x_height: Fitted,
    capital: Fitted,
    digit: Fitted,
    ascender: Fitted,
    descender: Fitted,
}

impl Style {
    /// `None` for a font without Latin letters to measure.
    pub fn measure(designs: &impl Designs, size: f32) -> Option<Self> {
        let outline = |c| designs.design(c).map(|it| it.outline).filter(|it| !it.is_blank());
        let top = |c| outline(c).map(|outline| outline.bounds(Y).to);
        let (x, capital) = (top('z')?.min(top('x')?), top('H')?);
        let strokes = strokes(&outline('n')?, &outline('o')?, x, size)?;

        // The font's own hints are a candidate only where they agree, so follow them if they are near.
        let fit = |character, design: f32| {
            let hinted = designs.hinted(character, None).next().map(|glyph| -glyph.top as f32);
            let near = hinted.filter(|rows| (-0.4..0.7).contains(&(rows - design)));
            near.unwrap_or((design + 0.1).round())
        };
        let least = if x > 3.4 { OPEN_X_HEIGHT } else { x.ceil() };
        let x_height = Fitted { design: x, pixels: fit('z', x).max(least) };
        let above = |design: f32, pixels: f32| {
            let step = f32::from(design > x * 1.1);
            Fitted { design, pixels: pixels.max(x_height.pixels + step) }
        };
        let capital = above(capital, fit('H', capital));
        let beside_capital =
            |design: f32| above(design, capital.pixels + ((design - capital.design) * 0.9).round());
        let ascender = top('h').unwrap_or(capital.design);
        let mut ascender = beside_capital(ascender);
        ascender.pixels = ascender.pixels.max(fit('h', ascender.design).min(capital.pixels + 1.0));
        // The dot of an `i` and the hook of an `f` need a blank row under them.
        if ascender.design > x * 1.2 {
            ascender.pixels = ascender.pixels.max(x_height.pixels + 2.0);
        }
        let depth = outline('p').map_or(-size / 5.0, |outline| outline.bounds(Y).from);
        let style = Self {
            size,
            strokes,
            x_height,
            capital,
            digit: beside_capital(top('7').unwrap_or(capital.design)),
            ascender,
            descender: Fitted { design: depth, pixels: (depth - 0.1).round() },
        };
        style.is_plausible().then_some(style)
    }

    /// A font may have anything at the codes of letters.
    fn is_plausible(&self) -> bool {
        let within =
            |it: Fitted, least: f32, most: f32| (least..=most).contains(&(it.design / self.size));
        [self.x_height, self.capital, self.digit, self.ascender]
            .iter()
            .all(|&it| within(it, 0.2, 1.5))
            && within(self.descender, -1.0, 0.1)
            && self.strokes.iter().all(|&it| within(it, 0.005, 0.5))
    }

    /// The heights that shapes of a role share, ascending.
    fn lines(&self, role: Role) -> Vec<Fitted> {
        let base = Fitted { design: 0.0, pixels: 0.0 };
        let mut lines = match role {
            Role::Small => vec![self.descender, base, self.x_height, self.ascender],
            Role::Capital | Role::Sign => vec![self.descender, base, self.capital],
            Role::Digit => vec![self.descender, base, self.digit],
            Role::Mark => Vec::new(),
        };
        lines.dedup_by(|upper, lower| upper.design <= lower.design);
        lines
    }

    /// The row boundary of the common line that a height is on, overshoot included.
    pub fn line_at(&self, role: Role, y: f32) -> Option<f32> {
        let mut lines = self.lines(role).into_iter();
        lines.find(|line| (line.design - y).abs() < self.size * 0.035).map(|line| line.pixels)
    }

    /// Where a height of the design comes to lie once the common lines are on the grid.
    pub fn height(&self, role: Role, y: f32) -> f32 {
        self.line_at(role, y).unwrap_or_else(|| interpolate(&self.lines(role), y))
    }
}

/// Follows the ascending `knots`, and the outermost at their own scale beyond them.
pub(super) fn interpolate(knots: &[Fitted], at: f32) -> f32 {
    let mut below: Option<Fitted> = None;
    for &above in knots {
        if at <= above.design {
            let Some(below) = below else { return at + above.growth() };
            let share = (at - below.design) / (above.design - below.design);
            return below.pixels + share * (above.pixels - below.pixels);
        }
        below = Some(above);
    }
    at + below.map_or(0.0, Fitted::growth)
}

fn strokes(n: &Outline, o: &Outline, x_height: f32, size: f32) -> Option<[Fitted; 2]> {
    let first = |spans: Vec<Span>| spans.first().map(|span| span.len()).filter(|&len| len > 0.0);
    let stem = first(n.cut(X, x_height * 0.4))?;
    let bar = first(o.cut(Y, o.bounds(X).middle()))?;
    // Bold must stay bolder than its regular weight, and that must not turn bold too early.
    let is_bold = stem > (size * 0.125).max(1.25);
    let stem_pixels = (stem - 0.05).round().max(if is_bold { 2.0 } else { 1.0 });
    // Three bars and two gaps have to fit into a small letter.
    let room = ((x_height.round() - 2.0) / 3.0).floor();
    let bar_pixels = (bar - 0.1).round().min(room).min(stem_pixels).max(1.0);
    Some([Fitted { design: stem, pixels: stem_pixels }, Fitted { design: bar, pixels: bar_pixels }])
}
