//! From shades to one bit.

use super::HALF;
use super::shades::Shades;
use crate::Picture;

/// Where a pixel's error goes: columns to the right, rows down, and the share in sixteenths.
type Kernel = &'static [(isize, usize, i32)];

const FLOYD_STEINBERG: Kernel = &[(1, 0, 7), (-1, 1, 3), (0, 1, 5), (1, 1, 1)];
/// Passes on only three quarters, which keeps highlights and shadows clean.
const ATKINSON: Kernel = &[(1, 0, 2), (2, 0, 2), (-1, 1, 2), (0, 1, 2), (1, 1, 2), (0, 2, 2)];

#[derive(Clone, Copy)]
pub(super) enum Dither {
    None,
    Diffusion(Kernel),
    Ordered,
}

impl Dither {
    pub const NAMES: &[&str] = &["none", "floyd_steinberg", "atkinson", "ordered"];

    pub fn named(name: Option<&str>) -> Self {
        match name {
            Some("floyd_steinberg") => Self::Diffusion(FLOYD_STEINBERG),
            Some("atkinson") => Self::Diffusion(ATKINSON),
            Some("ordered") => Self::Ordered,
            _ => Self::None,
        }
    }

    pub fn apply(self, shades: &Shades, threshold: u8) -> Picture {
        let (width, height) = (shades.size.width, shades.size.height);
        let shade = |x, y| centred(shades.values[y * width + x], threshold);
        match self {
            Self::None => Picture::from_fn(width, height, |x, y| shade(x, y) >= HALF.into()),
            Self::Ordered => {
                Picture::from_fn(width, height, |x, y| shade(x, y) >= bayer(x, y) * 4 + 2)
            }
            Self::Diffusion(kernel) => {
                // Three rows, used in turn, are as far as any kernel reaches.
                let mut errors = [(); 3].map(|()| vec![0; width]);
                Picture::from_fn(width, height, |x, y| {
                    let wanted = shade(x, y) + std::mem::take(&mut errors[y % 3][x]) / 16;
                    let ink = wanted >= HALF.into();
                    let error = if ink { wanted - 255 } else { wanted };
                    for &(right, down, share) in kernel {
                        let row = &mut errors[(y + down) % 3];
                        if let Some(owed) = row.get_mut(x.wrapping_add_signed(right)) {
                            *owed += error * share;
                        }
                    }
                    ink
                })
            }
        }
    }
}

/// Bends the scale so that `threshold` lies at its middle, while blank and full ink stay put.
/// Moving the point of decision instead would do next to nothing to a dithered picture.
fn centred(shade: u8, threshold: u8) -> i32 {
    let (shade, threshold, half) = (shade as i32, threshold as i32, HALF as i32);
    if shade < threshold {
        shade * half / threshold
    } else {
        255 - (255 - shade) * half / (256 - threshold)
    }
}

/// The 8x8 Bayer matrix, 0 to 63.
fn bayer(x: usize, y: usize) -> i32 {
    (0..3).fold(0, |rank, bit| rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1) as i32
}
