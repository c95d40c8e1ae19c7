//! Running without the GIL, while Ctrl-C and exceptions in callbacks still end the search.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use reinas_methods::CancelFlag;
use reinas_methods::reinas_core::polling;

/// Asking for signals takes the GIL, which a busy Python thread gives up only after 5 ms.
const BETWEEN_SIGNAL_CHECKS: Duration = Duration::from_millis(50);

/// Carries an exception from within a search to its caller. Clones share it.
#[derive(Clone, Default)]
pub(crate) struct Interrupt {
    /// The flag that stops the search.
    pub(crate) flag: CancelFlag,
    raised: Arc<Mutex<Option<PyErr>>>,
}

impl Interrupt {
    /// Stops the search, after which `exception` is raised, unless another has come first.
    pub(crate) fn raise(&self, exception: PyErr) {
        self.slot().get_or_insert(exception);
        self.flag.cancel();
    }

    fn slot(&self) -> MutexGuard<'_, Option<PyErr>> {
        self.raised.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Does `work` on this thread, since starting another would cost more than most searches do.
    pub(crate) fn run<T: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce() -> T + Send,
    ) -> PyResult<T> {
        let interrupt = self.clone();
        let mut checked = Instant::now();
        let check_signals = move || {
            if checked.elapsed() < BETWEEN_SIGNAL_CHECKS {
                return;
            }
            if let Some(Err(exception)) = Python::try_attach(|py| py.check_signals()) {
                interrupt.raise(exception);
            }
            checked = Instant::now();
        };
        let result = py.detach(|| polling::with(check_signals, work));
        let raised = self.slot().take();
        raised.map_or(Ok(result), Err)
    }
}
