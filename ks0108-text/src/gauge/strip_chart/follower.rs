use core::num::NonZero;

use super::Sample;
use crate::gauge::scale::{Scale, to_next_step};

/// The lower end of a range, and the higher.
type Ends = (i32, i32);

/// Fits a chart's range to its samples, in whole steps.
#[derive(Clone, Copy, Debug)]
pub(super) struct Follower<S> {
    step: NonZero<u32>,
    /// A pointer, so that only a chart that follows links it.
    ends: fn(&[S], NonZero<u32>) -> Option<Ends>,
}

impl<S: Sample> Follower<S> {
    pub const fn new(step: u32) -> Self {
        let step = match NonZero::new(step) {
            Some(step) => step,
            None => NonZero::<u32>::MIN,
        };
        Self { step, ends }
    }
}

impl<S> Follower<S> {
    /// A range that runs backwards goes on doing so.
    pub fn fit(&self, samples: &[S], scale: Scale) -> Scale {
        match (self.ends)(samples, self.step) {
            None => scale,
            Some((low, high)) if scale.start > scale.end => Scale::new(high..=low),
            Some((low, high)) => Scale::new(low..=high),
        }
    }
}

fn ends<S: Sample>(samples: &[S], step: NonZero<u32>) -> Option<Ends> {
    let values =
        || samples.iter().flat_map(|sample| (0..S::TRACES).filter_map(|trace| sample.value(trace)));
    let (low, high) = (values().min()?, values().max()?);
    let low = low.saturating_sub_unsigned((step.get() - to_next_step(low, step)) % step);
    let high = high.saturating_add_unsigned(to_next_step(high, step));
    // A steady signal gets the step above it.
    Some(if low < high {
        (low, high)
    } else {
        (low.min(i32::MAX - 1), high.saturating_add_unsigned(step.get()))
    })
}
