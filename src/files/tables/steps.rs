//! Lets long reading pause now and then, to show its progress.

use crate::design::{Outcome, editing::Pause};
use std::task::{Context, Poll, Waker};

const ROWS_BETWEEN_PAUSES: usize = 500;

pub(super) struct Steps<'a> {
    pause: Pause<'a>,
    /// How many rows there are, or a guess at it.
    total: usize,
    done: usize,
}

impl<'a> Steps<'a> {
    pub fn new(pause: Pause<'a>, total: usize) -> Self {
        Self { pause, total, done: 0 }
    }

    pub async fn next(&mut self) -> Outcome<()> {
        self.done += 1;
        if self.done.is_multiple_of(ROWS_BETWEEN_PAUSES) {
            (self.pause)(self.done as f64 / self.total.max(self.done) as f64).await?;
        }
        Ok(())
    }
}

/// The pause for `at_once`.
pub(super) const NO_PAUSE: Pause<'static> = &|_| Box::pin(async { Ok(()) });

/// The result of work that never waits.
pub(super) fn at_once<T>(work: impl Future<Output = T>) -> T {
    let mut work = std::pin::pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
