//! Tells now and then how far a long reading has come.

const ROWS_BETWEEN_REPORTS: usize = 500;

/// Takes the share that is done, from 0 to 1.
pub(crate) type Progress<'a> = &'a dyn Fn(f64);

/// For reading that is over at once.
pub(super) const UNWATCHED: Progress<'static> = &|_| {};

pub(super) struct RowCounter<'a> {
    progress: Progress<'a>,
    /// How many rows there are, or a guess at it.
    total: usize,
    done: usize,
}

impl<'a> RowCounter<'a> {
    pub fn new(progress: Progress<'a>, total: usize) -> Self {
        Self { progress, total, done: 0 }
    }

    pub fn count(&mut self) {
        self.done += 1;
        if self.done.is_multiple_of(ROWS_BETWEEN_REPORTS) {
            (self.progress)(self.done as f64 / self.total.max(self.done) as f64);
        }
    }
}
