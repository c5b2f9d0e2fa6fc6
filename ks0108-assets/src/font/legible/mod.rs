//! `hinting = legible`: draws each glyph in many ways, and keeps the one that reads best.
//!
//! The candidates are what the font's hints and the autohinter give, and the outline with its
//! stems moved onto whole pixels at a few widths. All are held to the font's common stroke widths
//! and heights, and judged against a large rendering. A glyph does not depend on which other
//! characters are packed. A digit that then reads as another gives way to a plain form.

mod accents;
mod bays;
mod bearings;
mod candidates;
mod digits;
mod judge;
mod outline;
mod plain_digits;
mod retouch;
mod shape;
mod stems;
mod style;
mod topology;
mod twins;

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;

pub(super) use digits::Digits;
pub(super) use outline::Outline;
#[cfg(any(feature = "cli", feature = "shaping"))]
pub(super) use topology::Topology;

use super::glyph::Glyph;
use bearings::Bearings;
use judge::{Judge, Width};
use outline::{X, Y};
use shape::Shape;
use style::{Role, Style};

/// Above this size ordinary hinting breaks nothing, and only the spacing is mended.
const MAX_REDRAWN_SIZE: f32 = 20.0;
/// What a hinter's glyph may cost more than ours and still win: someone may have tuned it by eye.
const HINTED_HEAD_START: f32 = 0.2;

/// Of a line, against ordinary hinting.
const MAX_GROWTH: f32 = 1.06;
const STRETCHES: [f32; 8] = [1.3, 1.2, 1.1, 1.0, 0.93, 0.86, 0.78, 0.7];
/// About how often some characters come in a hundred of a screen's text.
#[rustfmt::skip]
const LETTER_COUNTS: [(char, i32); 18] = [
    ('e', 11), ('t', 8), ('a', 7), ('o', 7), ('i', 7), ('n', 8), ('s', 6), ('r', 6), ('l', 5),
    ('d', 7), ('u', 4), ('c', 3), ('m', 3), ('f', 2), ('y', 3), ('w', 2), ('S', 4), ('0', 5),
];

/// A glyph as it was designed, scaled to pixels.
pub(super) struct Design {
    pub outline: Outline,
    pub advance: f32,
}

/// A font at one size. It gives nothing for a character that it lacks or cannot read.
pub(super) trait Designs {
    fn design(&self, character: char) -> Option<Design>;

    /// What the hinters make of some contours, or of all. The font's own hints come first.
    fn hinted(&self, character: char, contours: Option<&[usize]>) -> impl Iterator<Item = Glyph>;
}

pub(super) struct Legible<D> {
    designs: D,
    style: Style,
    bearings: Bearings,
    inks: RefCell<HashMap<char, Option<Glyph>>>,
    digits: OnceCell<Digits>,
    /// Whether the design gives all digits one advance.
    is_tabular: bool,
}

impl<D: Designs> Legible<D> {
    /// `None` for a font without separate Latin letters, such as one of icons or handwriting.
    pub fn new(designs: D, size: u16) -> Option<Self> {
        let style = Style::measure(&designs, size.into())?;
        let bearings = Bearings::measure(&designs, &style)?;
        let advance = |digit| designs.design(digit).map(|design| design.advance);
        let is_tabular = ('1'..='9').all(|digit| advance(digit) == advance('0'));
        let (inks, digits) = Default::default();
        let mut font = Self { designs, style, bearings, inks, digits, is_tabular };
        if font.style.size <= MAX_REDRAWN_SIZE && font.bearings.cell.is_none() {
            font.choose_stretch();
        }
        Some(font)
    }

    /// Narrows the letters until text is little wider than with ordinary hinting, or spends what
    /// room there is on letters that are too narrow to have a shape.
    fn choose_stretch(&mut self) {
        let hinted = |c| self.designs.hinted(c, None).next().map(|glyph| glyph.advance);
        let usual: Vec<_> =
            LETTER_COUNTS.iter().filter_map(|&(c, n)| Some((c, n, hinted(c)?))).collect();
        let budget =
            usual.iter().map(|(_, n, advance)| n * advance).sum::<i32>() as f32 * MAX_GROWTH;
        let n = self.design('n').map(|n| self.bearings.width(&n.outline, n.advance, None).wish);
        let stem = self.style.strokes[X].pixels;
        let open = n.map_or(1.0, |n| (stem + 2.2) / (n - stem).max(1.0));
        for stretch in STRETCHES.into_iter().filter(|&stretch| stretch <= open.max(1.0)) {
            self.bearings.stretch = stretch;
            self.inks.take();
            let advance = |&(c, n, usual)| n * self.spaced(c).map_or(usual, |glyph| glyph.advance);
            if usual.iter().map(advance).sum::<i32>() as f32 <= budget {
                break;
            }
        }
    }

    /// `None` for a character that is better left to ordinary hinting.
    pub fn glyph(&self, character: char) -> Option<Glyph> {
        let glyph = self.spaced(character)?;
        let is_redrawn_digit = character.is_ascii_digit() && self.style.size <= MAX_REDRAWN_SIZE;
        Some(is_redrawn_digit.then(|| self.clearer(character, &glyph)).flatten().unwrap_or(glyph))
    }

    /// A plain form of a digit that may be taken for another. It fills the same box, so no advance
    /// changes. Retouching is no cure here: pixels flipped to please a measure spoil the shape.
    fn clearer(&self, digit: char, glyph: &Glyph) -> Option<Glyph> {
        self.digits.get_or_init(|| Digits::new(&self.designs)).misreading(digit, glyph)?;
        let shape = Shape::new(&self.design(digit)?.outline, Role::Digit, &self.style);
        let rivals: Vec<_> = twins::rivals(digit).filter_map(|it| self.ink(it)).collect();
        let width = Width { wish: glyph.width() as f32, least: 1, limit: glyph.width() };
        let judge = Judge::new(&shape, &self.style, width, &rivals);
        let (first, end) = self.bearings.extent(glyph);
        let mut forms =
            plain_digits::draw(digit, glyph, self.style.strokes.map(|it| it.pixels as i32));
        // In an italic, an upright form may reach into its neighbours.
        forms.retain(|form| matches!(self.bearings.extent(form), (a, b) if first <= a && b <= end));
        forms.into_iter().min_by(|a, b| judge.cost(a).total_cmp(&judge.cost(b)))
    }

    fn spaced(&self, character: char) -> Option<Glyph> {
        let design = self.design(character)?;
        let advance = design.advance.round() as i32;
        if design.outline.is_blank() {
            let least = if character == ' ' { 2 } else { 1 };
            return Some(Glyph::blank(self.bearings.cell.unwrap_or(advance.max(least))));
        }
        let ink = self.ink(character)?;
        Some(match self.cell(character) {
            Some(advance) => self.bearings.centre(ink, advance),
            None => self.bearings.space(ink, &design),
        })
    }

    /// The design, if it stands apart from its neighbours and on the lines of Latin letters.
    fn design(&self, character: char) -> Option<Design> {
        let is_european = matches!(character, ..'\u{530}' | '\u{1E00}'..'\u{2300}');
        let design = is_european.then(|| self.designs.design(character))??;
        let [xs, ys] = [X, Y].map(|axis| design.outline.bounds(axis));
        let is_huge = [xs, ys].iter().any(|it| it.from.min(-it.to) < -2.5 * self.style.size);
        let joins = matches!(character, '_' | '‾' | '‗') && xs.len() >= design.advance;
        (design.advance > 0.0 && !is_huge && !joins).then_some(design)
    }

    /// The advance that the design makes it share with other characters.
    fn cell(&self, character: char) -> Option<i32> {
        let is_in_column = self.is_tabular && character.is_ascii_digit();
        self.bearings.cell.or_else(|| {
            let zero = is_in_column.then(|| self.ink('0'))??;
            Some(self.bearings.tight_advance(&zero))
        })
    }

    /// A character's pixels, not yet spaced.
    fn ink(&self, character: char) -> Option<Glyph> {
        if let Some(ink) = self.inks.borrow().get(&character) {
            return ink.clone();
        }
        let ink = if self.style.size > MAX_REDRAWN_SIZE {
            self.designs.hinted(character, None).next()
        } else {
            self.redraw(character)
        };
        self.inks.borrow_mut().insert(character, ink.clone());
        ink
    }

    fn redraw(&self, character: char) -> Option<Glyph> {
        let design = self.design(character).filter(|design| !design.outline.is_blank())?;
        let pieces = accents::split(&design.outline, Role::of(character), &self.style);
        let outline = design.outline.only(&pieces.body);
        let body = self.body(character, &outline, design.advance, &pieces.body)?;
        let mut glyph = body.clone();
        for contours in [pieces.above, pieces.below].iter().filter(|it| !it.is_empty()) {
            let mark = design.outline.only(contours);
            let marked =
                accents::attach((&body, &outline), (&self.mark(&mark)?, &mark), &self.style);
            glyph = accents::overlay(&glyph, &marked);
        }
        Some(glyph)
    }

    fn body(
        &self,
        character: char,
        outline: &Outline,
        advance: f32,
        contours: &[usize],
    ) -> Option<Glyph> {
        let shape = Shape::new(outline, Role::of(character), &self.style);
        let rivals: Vec<_> = twins::rivals(character).filter_map(|it| self.ink(it)).collect();
        let hinted = self.designs.hinted(character, Some(contours)).collect();
        let body = self.best(&shape, self.width(character, outline, advance), hinted, &rivals)?;
        if character == '|' && rivals.iter().any(|it| twins::distance(it, &body) == Some(0)) {
            return Some(twins::lengthened(&body));
        }
        let is_like_l = shape.role == Role::Capital
            && twins::is_bar(&body)
            && self.ink('l').is_some_and(|l| twins::is_bar(&l));
        let thickness = self.style.strokes[Y].pixels as u32;
        Some(if is_like_l { twins::with_serifs(&body, thickness) } else { body })
    }

    /// Digits take their measure from the zero, so that numbers look even.
    fn width(&self, character: char, outline: &Outline, advance: f32) -> Width {
        if character == '0' {
            return self.bearings.width(outline, advance, self.bearings.cell);
        }
        let width = self.bearings.width(outline, advance, self.cell(character));
        let beside_zero = || {
            let (zero, design) = (self.ink('0')?, self.design('0')?.outline);
            let narrower = design.bounds(X).len() - outline.bounds(X).len();
            let is_like_zero = character != '1' && narrower < self.style.size / 10.0;
            is_like_zero.then(|| Width {
                wish: zero.width() as f32 - narrower.min(0.0),
                least: zero.width(),
                ..width
            })
        };
        character.is_ascii_digit().then(beside_zero).flatten().unwrap_or(width)
    }

    fn mark(&self, outline: &Outline) -> Option<Glyph> {
        let bottom = outline.bounds(Y).from;
        let shape = Shape::new(&outline.map(|[x, y]| [x, y - bottom]), Role::Mark, &self.style);
        let wish = shape.bounds[X].len() + self.style.strokes[X].growth();
        let limit = self.bearings.cell.map_or(i32::MAX, |cell| cell - 1);
        self.best(&shape, Width { wish, least: 1, limit }, Vec::new(), &[])
    }

    fn best(
        &self,
        shape: &Shape,
        width: Width,
        hinted: Vec<Glyph>,
        rivals: &[Glyph],
    ) -> Option<Glyph> {
        let hinted = hinted.into_iter().map(|it| (Glyph { left: 0, ..it }, -HINTED_HEAD_START));
        let own = candidates::draw(shape, &self.style, &width.choices());
        let all = hinted.chain(own.into_iter().map(|glyph| (glyph, 0.0)));
        retouch::best(&Judge::new(shape, &self.style, width, rivals), all)
    }
}
