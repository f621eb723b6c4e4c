//! Shares work out among threads, with the feature `parallel`.

/// The result of `work` on each item, in the order of the items.
#[cfg(feature = "parallel")]
pub(crate) fn map<T: Sync, R: Send>(items: &[T], work: &(dyn Fn(&T) -> R + Sync)) -> Vec<R> {
    use rayon::prelude::*;
    // Items differ much in size, so any one may be handed to another thread.
    items.par_iter().with_max_len(1).map(work).collect()
}

/// The result of `work` on each item, in the order of the items.
#[cfg(not(feature = "parallel"))]
pub(crate) fn map<T, R>(items: &[T], work: &(dyn Fn(&T) -> R + Sync)) -> Vec<R> {
    items.iter().map(work).collect()
}
