//! The choice of a kernel and a number of threads.

use std::sync::LazyLock;

use reinas_core::{Error, Kernel};

/// The number of cores. It is looked up only once, because on Linux that means reading several
/// files.
static CORES: LazyLock<usize> =
    LazyLock::new(|| std::thread::available_parallelism().map_or(1, usize::from));

/// The hardware that a fast solver may use. It changes the speed, never the count or the optimal cost.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Engine {
    kernel: Kernel,
    threads: usize,
}

impl Engine {
    /// The most threads that an engine may have.
    pub const MAX_THREADS: usize = 4096;

    /// Uses `kernel` rather than the CPU's fastest.
    #[must_use]
    pub fn with_kernel(self, kernel: Kernel) -> Self {
        Self { kernel, ..self }
    }

    /// Uses this many threads; 0, the default, means one for each core.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// The set of vector instructions that solvers will use.
    pub fn kernel(&self) -> Kernel {
        self.kernel
    }

    /// The number of threads that solvers will use, which is never 0.
    pub fn threads(&self) -> usize {
        match self.threads {
            0 => *CORES,
            threads => threads,
        }
    }

    /// Returns the engine, or an error if the CPU lacks its kernel or it has too many threads.
    pub fn checked(self) -> Result<Self, Error> {
        self.kernel.checked()?;
        Error::check_limit("the number of threads", self.threads, Self::MAX_THREADS)?;
        Ok(self)
    }
}
