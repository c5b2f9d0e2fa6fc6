//! Screens as text, and assertions that show it.

use std::fmt;

use super::Screen;

impl Screen {
    /// Reads ASCII art of `#` and `.`. Indentation and blank lines are ignored.
    ///
    /// # Panics
    /// If the art has another character, or rows of different lengths.
    #[track_caller]
    pub fn from_art(art: &str) -> Self {
        let rows: Vec<&str> = art.lines().map(str::trim).filter(|row| !row.is_empty()).collect();
        let width = rows.first().map_or(0, |row| row.len());
        for (y, row) in rows.iter().enumerate() {
            if let Some(other) = row.chars().find(|c| !matches!(c, '#' | '.')) {
                panic!("row {y} of the art has {other:?}, which is neither '#' nor '.'");
            }
            assert!(row.len() == width, "row {y} of the art has {} pixels, not {width}", row.len());
        }
        Self::from_fn(width, rows.len(), |x, y| rows[y].as_bytes()[x] == b'#')
    }

    /// [`assert_same`](Self::assert_same) against [ASCII art](Self::from_art).
    #[track_caller]
    pub fn assert_art(&self, expected: &str) {
        self.assert_same(&Self::from_art(expected));
    }

    /// Checks that two pictures are equal.
    ///
    /// # Panics
    /// If they differ, with a map of the wrong pixels and with this picture as art.
    #[track_caller]
    pub fn assert_same(&self, expected: &Self) {
        if self == expected {
            return;
        }
        let (width, height) = (self.width(), self.height());
        assert!(
            (width, height) == (expected.width(), expected.height()),
            "the screen has the wrong size\nactual: {self:?}expected: {expected:?}"
        );
        let mut wrong = Vec::new();
        let mut map = String::new();
        for y in 0..height {
            let wrong_above = wrong.len();
            map += &format!("{y:3} ");
            for x in 0..width {
                let (actual, expected) = (self.pixel(x, y), expected.pixel(x, y));
                if actual != expected {
                    wrong.push((x, y));
                }
                map.push([['.', '-'], ['+', '#']][usize::from(actual)][usize::from(expected)]);
            }
            map += if wrong.len() > wrong_above { " <\n" } else { "\n" };
        }
        panic!(
            "the screen differs in {} of its pixels, first at {:?} ('+' is extra, '-' is missing)\n\
             {map}actual: {self:?}",
            wrong.len(),
            wrong[0]
        );
    }

    /// Text for a terminal, with two rows of pixels in each line of block characters.
    pub fn to_half_blocks(&self) -> String {
        let mut text = String::new();
        for y in (0..self.height()).step_by(2) {
            for x in 0..self.width() {
                text.push(
                    match (self.pixel(x, y), y + 1 < self.height() && self.pixel(x, y + 1)) {
                        _ if self.is_unknown(x, y) || self.is_unknown(x, y + 1) => '░',
                        (false, false) => ' ',
                        (true, false) => '▀',
                        (false, true) => '▄',
                        (true, true) => '█',
                    },
                );
            }
            text.push('\n');
        }
        text
    }
}

impl fmt::Display for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for y in 0..self.height() {
            for x in 0..self.width() {
                let known = if self.pixel(x, y) { "#" } else { "." };
                f.write_str(if self.is_unknown(x, y) { "?" } else { known })?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

impl fmt::Debug for Screen {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}\n{self}", self.width(), self.height())
    }
}
