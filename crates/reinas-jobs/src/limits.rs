//! What a job may use: threads, time and memory.

use std::time::Duration;

use reinas_methods::{Budget, CancelFlag, Engine};

/// The limits of each search of a job. The default is all cores, no time limit, and
/// [`default_memory_limit`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Limits {
    /// The number of threads, or 0 for one on each core.
    pub threads: usize,
    /// The time that each search may take.
    pub time: Option<Duration>,
    /// The part of `time` that has been used already, for instance in reading the problem.
    pub spent: Duration,
    /// The memory that a search may take, in MiB.
    pub memory_mib: Option<u64>,
    /// A flag that stops every search of the job when it is raised.
    pub cancel: CancelFlag,
}

impl Limits {
    /// The same limits as a solver takes them.
    pub fn budget(&self) -> Budget {
        let mut budget = Budget::unlimited().with_cancel(self.cancel.clone());
        if let Some(time) = self.time {
            budget = budget.with_time(time.saturating_sub(self.spent));
        }
        let given_bytes = self.memory_mib.map(|mib| mib.saturating_mul(1 << 20));
        match given_bytes.or_else(default_memory_limit) {
            Some(bytes) => budget.with_memory(bytes),
            None => budget,
        }
    }

    /// The threads as a solver takes them, with the best kernel that the CPU has.
    pub fn engine(&self) -> Engine {
        Engine::default().with_threads(self.threads)
    }
}

/// Half of the bytes that the machine, the control groups and `ulimit -v` leave, or none where that
/// cannot be told. The system is asked only once, since its answer takes longer than most searches.
pub fn default_memory_limit() -> Option<u64> {
    #[cfg(not(target_arch = "wasm32"))]
    {
        static LIMIT: std::sync::LazyLock<Option<u64>> =
            std::sync::LazyLock::new(crate::memory::half_of_what_is_left);
        *LIMIT
    }
    #[cfg(target_arch = "wasm32")]
    None
}
