//! How much ink each pixel should have, and scaling that keeps the amount.

use super::geometry::Size;

/// From 0 for blank to 255 for ink, row by row.
#[derive(Clone)]
pub(super) struct Shades {
    pub size: Size,
    pub values: Vec<u8>,
}

impl Shades {
    pub fn darkest(&self) -> u8 {
        self.values.iter().copied().max().unwrap_or(0)
    }

    /// Each new pixel is the mean of the area it covers. That neither rings nor blurs, so pixel art
    /// scaled by a whole factor is exact; and in integers it is the same on every machine.
    pub fn scaled(&self, size: Size) -> Self {
        if size == self.size {
            return self.clone();
        }
        let old = self.size;
        let area = old.area() as u64;
        let mut values = Vec::with_capacity(size.area());
        let mut column_sums = vec![0; old.width];
        for y in 0..size.height {
            column_sums.fill(0);
            for (row, weight) in overlaps(y, size.height, old.height) {
                let row = &self.values[row * old.width..][..old.width];
                for (sum, &value) in column_sums.iter_mut().zip(row) {
                    *sum += value as u64 * weight;
                }
            }
            values.extend((0..size.width).map(|x| {
                let parts = overlaps(x, size.width, old.width);
                let sum: u64 = parts.map(|(x, weight)| column_sums[x] * weight).sum();
                ((sum + area / 2) / area) as u8
            }));
        }
        Self { size, values }
    }
}

/// The old pixels under new pixel `index`, each with its share. The shares add up to `old`.
fn overlaps(index: usize, new: usize, old: usize) -> impl Iterator<Item = (usize, u64)> {
    let (index, new, old) = (index as u64, new as u64, old as u64);
    let (start, end) = (index * old, (index + 1) * old);
    (start / new..end.div_ceil(new))
        .map(move |at| (at as usize, end.min((at + 1) * new) - start.max(at * new)))
}
