//! Painting a screen as a module: dots on backlit glass, in a bezel.

use super::Screen;

type Rgb = [u8; 3];

/// The width of the bezel, and of the bare glass inside it, in dots.
const BEZEL: usize = 4;
const MARGIN: usize = 3;

/// The entries of the palette.
#[derive(Clone, Copy)]
pub(super) enum Ink {
    Transparent,
    Rim,
    Bezel,
    Lip,
    DeepShade,
    Shade,
    Glass,
    ClearDot,
    SetDot,
    /// The gap below and to the right of a set dot, where its shadow falls.
    DotShadow,
}

/// The colours and the size of a PNG or a GIF. The default is [`Look::GREEN`].
///
/// ```
/// use ks0108_sim::{Look, Screen};
///
/// let png = Screen::from_fn(128, 64, |x, y| x == y).to_png(Look::BLUE.scale(3));
/// assert!(png.starts_with(b"\x89PNG"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Look {
    glass: Rgb,
    dot: Rgb,
    scale: usize,
}

impl Look {
    /// Dark dots on a yellow-green backlight, at a scale of 5.
    pub const GREEN: Self = Self { glass: [0xB4, 0xCE, 0x5A], dot: [0x1C, 0x2C, 0x22], scale: 5 };

    /// White dots on blue, at a scale of 5.
    pub const BLUE: Self = Self { glass: [0x24, 0x4C, 0xD4], dot: [0xE8, 0xF2, 0xFF], scale: 5 };

    /// Sets the distance between dots in image pixels. From 3 up the dots have gaps between them.
    ///
    /// # Panics
    /// If it is not from 1 to 32.
    #[track_caller]
    pub fn scale(mut self, scale: usize) -> Self {
        assert!((1..=32).contains(&scale), "the scale is from 1 to 32, not {scale}");
        self.scale = scale;
        self
    }

    /// Red, green and blue for each [`Ink`].
    pub(super) fn palette(self) -> Vec<u8> {
        let glass_with = |tint: Rgb, percent: u16| -> Rgb {
            std::array::from_fn(|i| {
                let mixed =
                    u16::from(self.glass[i]) * (100 - percent) + u16::from(tint[i]) * percent;
                (mixed / 100) as u8
            })
        };
        [
            [0xFF, 0xFF, 0xFF],
            [0x4A, 0x4E, 0x54],
            [0x26, 0x29, 0x2D],
            [0x10, 0x12, 0x14],
            glass_with([0; 3], 30),
            glass_with([0; 3], 12),
            self.glass,
            glass_with(self.dot, 7),
            self.dot,
            glass_with(self.dot, 58),
        ]
        .concat()
    }

    /// A module without dots, for a screen of this size.
    pub(super) fn canvas(self, columns: usize, rows: usize) -> Canvas {
        let scale = self.scale;
        let border = (BEZEL + MARGIN) * scale;
        let (width, height) = (columns * scale + 2 * border, rows * scale + 2 * border);
        let mut inks = Vec::with_capacity(width * height);
        for y in 0..height {
            // Beyond the border nothing varies, so a row is two ends and a run between them.
            let from_edge = y.min(height - 1 - y).min(border);
            let end: Vec<u8> = (0..border).map(|x| self.frame(x, from_edge) as u8).collect();
            inks.extend_from_slice(&end);
            inks.extend_from_slice(&[self.frame(border, from_edge) as u8].repeat(columns * scale));
            inks.extend(end.iter().rev());
        }
        Canvas { width, height, inks, scale, border }
    }

    /// The ink at a distance from the nearest side and from the nearest of top and bottom.
    fn frame(self, x: usize, y: usize) -> Ink {
        let dot = self.scale as f64;
        let depth_in_rounded_box = |inset: f64, radius: f64| {
            let [dx, dy] = [x, y].map(|at| (inset + radius - (at as f64 + 0.5)).max(0.0));
            radius - (dx * dx + dy * dy).sqrt()
        };
        let in_module = depth_in_rounded_box(0.0, 2.0 * dot) / dot;
        let in_window = depth_in_rounded_box(BEZEL as f64 * dot, 1.5 * dot) / dot;
        match (in_module, in_window) {
            (..0.0, _) => Ink::Transparent,
            (..0.3, _) => Ink::Rim,
            (_, ..-0.6) => Ink::Bezel,
            (_, ..0.0) => Ink::Lip,
            (_, ..0.4) => Ink::DeepShade,
            (_, ..1.0) => Ink::Shade,
            _ => Ink::Glass,
        }
    }
}

impl Default for Look {
    fn default() -> Self {
        Self::GREEN
    }
}

/// An image with a byte of [`Ink`] for each pixel.
pub(super) struct Canvas {
    pub width: usize,
    pub height: usize,
    pub inks: Vec<u8>,
    scale: usize,
    border: usize,
}

impl Canvas {
    /// The image coordinate at which a column or a row of dots begins.
    pub fn offset(&self, dots: usize) -> usize {
        self.border + dots * self.scale
    }

    pub fn paint(&mut self, screen: &Screen) {
        let gap = if self.scale >= 3 { 1 + self.scale / 10 } else { 0 };
        let solid = self.scale - gap;
        let inks = [
            (Ink::ClearDot, Ink::Glass),
            (Ink::SetDot, Ink::DotShadow),
            (Ink::DeepShade, Ink::DeepShade),
            (Ink::Shade, Ink::Shade),
        ];
        let [clear, set, stripe, between_stripes] = inks.map(|(dot, around)| {
            let through_dot = [vec![dot as u8; solid], vec![around as u8; gap]].concat();
            (through_dot, vec![around as u8; self.scale])
        });
        for y in 0..screen.height() {
            let (mut through_dots, mut below_dots) = (Vec::new(), Vec::new());
            for x in 0..screen.width() {
                let (through, below) = match (screen.is_unknown(x, y), screen.pixel(x, y)) {
                    (true, _) if (x + y) % 4 < 2 => &stripe,
                    (true, _) => &between_stripes,
                    (false, true) => &set,
                    (false, false) => &clear,
                };
                through_dots.extend_from_slice(through);
                below_dots.extend_from_slice(below);
            }
            for line in 0..self.scale {
                let start = (self.offset(y) + line) * self.width + self.border;
                let inks = if line < solid { &through_dots } else { &below_dots };
                self.inks[start..][..inks.len()].copy_from_slice(inks);
            }
        }
    }
}
