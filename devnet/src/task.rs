//! Counting the steps of long work, from any thread.

use std::sync::atomic::{AtomicUsize, Ordering};

use maacew_client::host::Progress;

pub(crate) struct Task<'a> {
    progress: &'a dyn Progress,
    name: &'static str,
    done: AtomicUsize,
    total: usize,
}

impl<'a> Task<'a> {
    pub(crate) fn start(progress: &'a dyn Progress, name: &'static str, total: usize) -> Self {
        progress.update(name, 0, total);
        Self { progress, name, done: AtomicUsize::new(0), total }
    }

    pub(crate) fn step(&self) {
        let done = self.done.fetch_add(1, Ordering::Relaxed) + 1;
        self.progress.update(self.name, done, self.total);
    }
}
