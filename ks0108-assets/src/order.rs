//! Sorting that is compiled once.
//!
//! The standard library's is compiled anew at each call, and such copies would be an eighth of
//! this crate, which every user's first build waits for.

use std::cmp::Ordering;

/// Stable, like `sort_by` and `sort_by_key`.
pub(crate) trait Order<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        for [a, b] in swaps(self.len(), &|a, b| compare(&self[a], &self[b])) {
            self.swap(a, b);
        }
    }
}

/// Ascending, and each once.
#[cfg(feature = "font")]
pub(crate) fn distinct<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.order_by(Ord::cmp);
    items.dedup();
    items
}

fn swaps(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<[usize; 2]> {
    let mut sources: Vec<_> = (0..len).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    let mut swaps = Vec::new();
    for start in 0..len {
        // The item at `start` is carried round its cycle, and each place is settled as it leaves.
        let mut place = start;
        while sources[place] != start {
            let source = std::mem::replace(&mut sources[place], place);
            swaps.push([place, source]);
            place = source;
        }
        sources[place] = place;
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::Order;

    #[test]
    fn gives_what_the_standard_library_gives() {
        let mut random = fastrand::Rng::with_seed(1);
        for len in 0..200 {
            let mut ours: Vec<_> = (0..len).map(|at| (random.u8(..20), at)).collect();
            let mut expected = ours.clone();
            ours.order_by_key(|it| it.0);
            expected.sort_by_key(|it| it.0);
            assert_eq!(ours, expected);
        }
    }
}
