//! A one-bit picture.

/// A picture in which each pixel is ink or blank.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Picture {
    width: usize,
    height: usize,
    ink: Vec<bool>,
}

impl Picture {
    /// A blank picture.
    pub(crate) fn new(width: usize, height: usize) -> Self {
        Self { width, height, ink: vec![false; width * height] }
    }

    /// Asks `ink(x, y)` about each pixel, row by row.
    pub(crate) fn from_fn(
        width: usize,
        height: usize,
        mut ink: impl FnMut(usize, usize) -> bool,
    ) -> Self {
        let mut picture = Self::new(width, height);
        for y in 0..height {
            for x in 0..width {
                picture.set(x, y, ink(x, y));
            }
        }
        picture
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.height
    }

    /// Whether the pixel is ink. Outside the picture none is.
    pub fn get(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height && self.ink[y * self.width + x]
    }

    /// Does nothing outside the picture.
    pub(crate) fn set(&mut self, x: usize, y: usize, ink: bool) {
        if x < self.width && y < self.height {
            self.ink[y * self.width + x] = ink;
        }
    }

    pub(crate) fn inverted(&self) -> Self {
        Self { ink: self.ink.iter().map(|ink| !ink).collect(), ..*self }
    }

    pub(crate) fn is_blank(&self) -> bool {
        !self.ink.contains(&true)
    }

    /// Eight rows of one column as the chips take them, the top row in bit 0.
    pub(crate) fn page_byte(&self, x: usize, page: usize) -> u8 {
        (0..8).fold(0, |byte, bit| byte | u8::from(self.get(x, page * 8 + bit)) << bit)
    }
}
