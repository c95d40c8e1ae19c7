//! The progress line: on standard error, only on a terminal, and only after a second.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use reinas_methods::{Observer, Weights};

pub(crate) struct Progress {
    unit: &'static str,
    /// When the work began, or none if nothing is to be shown.
    started: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Progress {
    /// A line that counts in `unit`, such as "steps".
    pub(crate) fn new(unit: &'static str) -> Self {
        Self {
            unit,
            started: Some(Instant::now()),
            bar: None,
        }
    }

    /// A line that is never shown.
    pub(crate) fn hidden() -> Self {
        Self {
            unit: "",
            started: None,
            bar: None,
        }
    }

    pub(crate) fn show(&mut self, done: u64, total: Option<u64>, message: &str) {
        let Some(elapsed) = self
            .started
            .map(|started| started.elapsed())
            .filter(|&elapsed| elapsed >= Duration::from_secs(1))
        else {
            return;
        };
        let bar = self.bar.get_or_insert_with(|| {
            let template = if total.is_some() {
                "{elapsed} {wide_bar} {human_pos}/{human_len} {prefix}{msg}"
            } else {
                "{elapsed} {human_pos} {prefix}{msg}"
            };
            let style =
                ProgressStyle::with_template(template).expect("the template is well formed");
            ProgressBar::no_length()
                .with_style(style)
                .with_prefix(self.unit)
                .with_elapsed(elapsed)
        });
        // Work is dealt out in mixed order, so the mean so far is the best guess.
        let mut left = String::new();
        if let Some(total) = total
            && done > 0
        {
            let seconds = elapsed.as_secs_f64() * total.saturating_sub(done) as f64 / done as f64;
            left = format!(
                ", about {} left",
                reinas_statistics::duration(seconds.ceil())
            );
        }
        bar.update(|state| {
            state.set_len(total.unwrap_or(0));
            state.set_pos(done);
        });
        bar.set_message(format!("{message}{left}"));
    }

    /// Takes the line away, so that results can be printed.
    pub(crate) fn clear(&mut self) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}

/// Hands a search's progress to the line.
pub(crate) struct Watcher<'a> {
    pub(crate) progress: Progress,
    /// The weights, if there are any. They put the decimal point into a cost.
    pub(crate) weights: Option<&'a Weights>,
}

impl Observer for Watcher<'_> {
    fn progress(&mut self, progress: &reinas_methods::Progress) {
        if self.progress.started.is_none() {
            return;
        }
        let mut message = String::new();
        for (name, cost) in [("best", progress.best), ("bound", progress.bound)] {
            match (cost, self.weights) {
                (Some(cost), Some(weights)) => {
                    message += &format!(", {name} {}", weights.format(cost))
                }
                (Some(cost), None) => message += &format!(", {name} {cost}"),
                (None, _) => {}
            }
        }
        self.progress.show(progress.done, progress.total, &message);
    }
}
