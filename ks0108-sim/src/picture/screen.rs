//! A snapshot of the glass.

use std::ops::Range;

use super::Look;

/// A picture of set and clear pixels: a snapshot of the glass, or what a test expects there.
///
/// It displays as ASCII art, with `#` for a set pixel and `.` for a clear one.
///
/// ```
/// use ks0108_sim::Screen;
///
/// let diagonal = Screen::from_fn(3, 2, |x, y| x == y);
/// assert!(diagonal.pixel(1, 1));
/// assert_eq!(diagonal.to_string(), "#..\n.#.\n");
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Screen {
    width: usize,
    height: usize,
    /// Bands of 64 rows, each a word for every column with the top row in bit 0.
    words: Vec<u64>,
    /// In the same layout, the pixels that a replayed capture does not settle. Empty if none.
    unknown: Vec<u64>,
}

impl Screen {
    pub(crate) fn from_words(width: usize, height: usize, words: Vec<u64>) -> Self {
        Self { width, height, words, unknown: Vec::new() }
    }

    /// Builds a picture from a function that says whether the pixel at `(x, y)` is set.
    pub fn from_fn(
        width: usize,
        height: usize,
        mut is_set: impl FnMut(usize, usize) -> bool,
    ) -> Self {
        let mut words = vec![0; width * height.div_ceil(64)];
        for y in 0..height {
            for (x, word) in words[y / 64 * width..][..width].iter_mut().enumerate() {
                *word |= (is_set(x, y) as u64) << (y % 64);
            }
        }
        Self { width, height, words, unknown: Vec::new() }
    }

    /// The width in pixels.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The height in pixels.
    pub fn height(&self) -> usize {
        self.height
    }

    /// Whether a pixel is set. The origin is at the top left.
    ///
    /// # Panics
    /// If the pixel is outside the picture.
    #[track_caller]
    pub fn pixel(&self, x: usize, y: usize) -> bool {
        let Self { width, height, .. } = *self;
        assert!(x < width && y < height, "pixel ({x}, {y}) is outside the {width}x{height} screen");
        self.words[y / 64 * width + x] >> (y % 64) & 1 == 1
    }

    pub(super) fn is_unknown(&self, x: usize, y: usize) -> bool {
        self.unknown.get(y / 64 * self.width + x).is_some_and(|word| word >> (y % 64) & 1 == 1)
    }

    /// Whether no pixel is set.
    pub fn is_blank(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// The part whose top left corner is `(x, y)`.
    ///
    /// # Panics
    /// If it reaches outside the picture.
    #[must_use]
    #[track_caller]
    pub fn crop(&self, x: usize, y: usize, width: usize, height: usize) -> Self {
        assert!(
            x.saturating_add(width) <= self.width && y.saturating_add(height) <= self.height,
            "{width}x{height} at ({x}, {y}) reaches outside the {}x{} screen",
            self.width,
            self.height
        );
        Self::from_fn(width, height, |dx, dy| self.pixel(x + dx, y + dy))
    }

    /// The columns and the rows that hold every difference from a screen of the same size.
    pub(super) fn changed_area(&self, other: &Self) -> [Range<usize>; 2] {
        let (mut left, mut right, mut top, mut bottom) = (self.width, 0, self.height, 0);
        for (index, (a, b)) in self.words.iter().zip(&other.words).enumerate() {
            let [unknown, other_unknown] =
                [self, other].map(|it| *it.unknown.get(index).unwrap_or(&0));
            let changed = (a ^ b) | (unknown ^ other_unknown);
            if changed != 0 {
                let (x, band_top) = (index % self.width, index / self.width * 64);
                left = left.min(x);
                right = right.max(x + 1);
                top = top.min(band_top + changed.trailing_zeros() as usize);
                bottom = bottom.max(band_top + 64 - changed.leading_zeros() as usize);
            }
        }
        [left..right, top..bottom]
    }

    /// A binary PBM file (`P4`) in which set pixels are black.
    pub fn to_pbm(&self) -> Vec<u8> {
        let mut file = format!("P4\n{} {}\n", self.width, self.height).into_bytes();
        for y in 0..self.height {
            for left in (0..self.width).step_by(8) {
                let bits = (left..left + 8).map(|x| x < self.width && self.pixel(x, y));
                file.push(bits.fold(0, |byte, bit| byte << 1 | u8::from(bit)));
            }
        }
        file
    }

    /// A PNG file that looks like the module. The same picture always gives the same bytes.
    pub fn to_png(&self, look: Look) -> Vec<u8> {
        let mut canvas = look.canvas(self.width, self.height);
        canvas.paint(self);

        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, canvas.width as u32, canvas.height as u32);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(look.palette());
        // Only the first colour, which lies outside the bezel's corners, is transparent.
        encoder.set_trns(&[0][..]);
        encoder.set_compression(png::Compression::High);
        encoder.set_filter(png::Filter::NoFilter);
        encoder
            .write_header()
            .and_then(|mut writer| {
                writer.write_image_data(&canvas.inks)?;
                writer.finish()
            })
            .expect("the canvas matches its header");
        file
    }
}

#[cfg(feature = "cli")]
impl Screen {
    /// Marks the pixels that are set in `mask`. Where there are only two colours, as in a PBM file,
    /// they show as a checkerboard.
    pub(crate) fn with_unknown(mut self, mask: &Self) -> Self {
        if !mask.is_blank() {
            for (x, (word, unknown)) in self.words.iter_mut().zip(&mask.words).enumerate() {
                *word = *word & !unknown | 0x5555_5555_5555_5555 << (x % 2) & unknown;
            }
            self.unknown.clone_from(&mask.words);
        }
        self
    }

    pub(crate) fn unknown_pixels(&self) -> u64 {
        self.unknown.iter().map(|word| u64::from(word.count_ones())).sum()
    }
}
