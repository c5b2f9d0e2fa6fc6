//! The reference for fonts: a BDF reader and a typesetter that share no code with the product.

use std::collections::HashMap;

pub const INVISIBLE: [char; 6] =
    ['\u{AD}', '\u{200B}', '\u{200C}', '\u{200D}', '\u{2060}', '\u{FEFF}'];

#[derive(Clone, Default)]
pub struct Glyph {
    advance: i64,
    /// From the pen, and from the top of the line.
    ink: Vec<(i64, i64)>,
}

#[derive(Default)]
pub struct Typeface {
    pub glyphs: HashMap<char, Glyph>,
    pub mark: Glyph,
    pub kerning: HashMap<(char, char), i64>,
    pub ascent: i64,
    pub height: i64,
}

/// A line of text: its box, and the ink from the box's top left corner.
#[derive(Clone, Default)]
pub struct Shape {
    pub width: i64,
    pub height: i64,
    pub ink: Vec<(i64, i64)>,
}

impl Typeface {
    pub fn parse(bdf: &str) -> Self {
        let mut face = Self::default();
        let (mut glyph, mut code, mut bounds) = (Glyph::default(), 0, [0; 4]);
        let mut lines = bdf.lines();
        while let Some(line) = lines.next() {
            let (key, rest) = line.split_once(' ').unwrap_or((line, ""));
            let numbers: Vec<i64> = rest.split(' ').filter_map(|n| n.parse().ok()).collect();
            match key {
                "FONT_ASCENT" => face.ascent = numbers[0],
                "FONT_DESCENT" => face.height = numbers[0],
                "ENCODING" => code = numbers[0],
                "DWIDTH" => glyph.advance = numbers[0],
                "BBX" => bounds = numbers.try_into().unwrap(),
                "BITMAP" => {
                    let [width, height, left, bottom] = bounds;
                    for (y, row) in
                        (face.ascent - bottom - height..).zip(lines.by_ref().take(height as usize))
                    {
                        let bits = u128::from_str_radix(row, 16).unwrap() << (128 - 4 * row.len());
                        let inked = (0..width).filter(|x| bits << x >> 127 == 1);
                        glyph.ink.extend(inked.map(|x| (left + x, y)));
                    }
                }
                "ENDCHAR" => match char::from_u32(code as u32) {
                    Some(character) => {
                        drop(face.glyphs.insert(character, std::mem::take(&mut glyph)))
                    }
                    None => face.mark = std::mem::take(&mut glyph),
                },
                _ => face.read_kerning(key, rest),
            }
        }
        face.height += face.ascent;
        face
    }

    fn read_kerning(&mut self, key: &str, pairs: &str) {
        let character = |hex| char::from_u32(u32::from_str_radix(hex, 16).unwrap()).unwrap();
        let Some(left) = key.strip_prefix("KS0108_KERN_") else { return };
        let left = character(left.split('_').next().unwrap());
        for pair in pairs.trim_matches('"').split(' ') {
            let (right, shift) = pair.split_once(':').unwrap();
            self.kerning.insert((left, character(right)), shift.parse().unwrap());
        }
    }

    /// With the only accent of the random texts joined to its letter, if the font has the result.
    pub fn composed(&self, text: &str) -> String {
        if self.glyphs.contains_key(&'á') { text.replace("a\u{301}", "á") } else { text.into() }
    }

    pub fn set(&self, text: &str) -> Shape {
        self.set_with_pen(text).0
    }

    /// Where the pen is after `text`.
    pub fn advance(&self, text: &str) -> i64 {
        self.set_with_pen(text).1
    }

    fn set_with_pen(&self, text: &str) -> (Shape, i64) {
        let mut shape = Shape { height: self.height, ..Shape::default() };
        let (mut pen, mut previous, mut start) = (0, '\0', 0);
        let text = self.composed(text);
        for mut character in text.chars().filter(|character| !INVISIBLE.contains(character)) {
            if character == '\u{A0}' && !self.glyphs.contains_key(&character) {
                character = ' ';
            }
            if character == '\t' {
                let pitch = 4 * self.set(" ").width;
                start = (shape.width / pitch + 1) * pitch;
                (pen, previous, shape.width) = (start, character, start);
                continue;
            }
            let glyph = self.glyphs.get(&character).unwrap_or(&self.mark);
            let columns = || glyph.ink.iter().map(|(x, _)| *x);
            pen += self.kerning.get(&(previous, character)).unwrap_or(&0);
            // Ink that would hang out at the start pushes its glyph in.
            pen = pen.max(start - columns().fold(0, i64::min));
            shape.ink.extend(glyph.ink.iter().map(|(x, y)| (pen + x, *y)));
            let extent = columns().map(|x| x + 1).fold(glyph.advance, i64::max);
            shape.width = shape.width.max(pen + extent);
            (pen, previous) = (pen + glyph.advance, character);
        }
        (shape, pen)
    }
}

impl Shape {
    pub fn scaled(&self, factor: i64) -> Self {
        let square = |&(x, y): &(i64, i64)| {
            (0..factor * factor).map(move |n| (x * factor + n % factor, y * factor + n / factor))
        };
        let ink = self.ink.iter().flat_map(square).collect();
        Self { width: self.width * factor, height: self.height * factor, ink }
    }

    /// Adds the ink of `other`, whose top left corner goes to `(x, y)`.
    pub fn add(&mut self, other: &Self, x: i64, y: i64) {
        self.ink.extend(other.ink.iter().map(|ink| (ink.0 + x, ink.1 + y)));
        self.width = self.width.max(x + other.width);
        self.height = self.height.max(y + other.height);
    }
}
