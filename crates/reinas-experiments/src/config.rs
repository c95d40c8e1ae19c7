use std::ops::RangeInclusive;
use std::path::PathBuf;

use reinas_methods::Engine;

/// Where sweeps write, and how much they run.
#[derive(Clone, Debug)]
pub struct Config {
    pub(crate) out: PathBuf,
    pub(crate) quick: bool,
    pub(crate) size_range: Option<RangeInclusive<usize>>,
    pub(crate) puzzles: Option<PathBuf>,
    pub(crate) only: Vec<String>,
    pub(crate) seed: u64,
    pub(crate) engine: Engine,
}

impl Config {
    /// The full sweeps from seed 1, written to the folder `out`.
    pub fn new(out: impl Into<PathBuf>) -> Self {
        Self {
            out: out.into(),
            quick: false,
            size_range: None,
            puzzles: None,
            only: Vec::new(),
            seed: 1,
            engine: Engine::default(),
        }
    }

    /// Runs only small sizes and few instances: a subset of the full rows.
    #[must_use]
    pub fn with_quick(self, quick: bool) -> Self {
        Self { quick, ..self }
    }

    /// Replaces each sweep's range of N. Limits on states still hold.
    #[must_use]
    pub fn with_sizes(self, sizes: RangeInclusive<usize>) -> Self {
        Self {
            size_range: Some(sizes),
            ..self
        }
    }

    /// Studies the puzzles in a folder rather than the built-in ones.
    #[must_use]
    pub fn with_puzzles(self, folder: impl Into<PathBuf>) -> Self {
        Self {
            puzzles: Some(folder.into()),
            ..self
        }
    }

    /// Runs the sweeps with these names alone. The report still shows every result in the folder.
    #[must_use]
    pub fn with_only(self, only: Vec<String>) -> Self {
        Self { only, ..self }
    }

    /// Draws other instances and runs.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// The hardware for the sweeps of the parallel solvers.
    #[must_use]
    pub fn with_engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// The sizes to run, for a sweep whose own are `usual` and which a quick run cuts off after `quick_end`.
    pub fn sizes(
        &self,
        usual: RangeInclusive<usize>,
        quick_end: usize,
    ) -> impl Iterator<Item = usize> + use<> {
        let end = if self.quick && self.size_range.is_none() {
            quick_end
        } else {
            MAX_DENSE_SIZE
        };
        self.size_range
            .clone()
            .unwrap_or(usual)
            .take_while(move |&size| size <= end)
    }

    /// The same for a sweep of selected sizes, of which `--sizes` keeps those in its range.
    pub(crate) fn selected(&self, usual: &[usize], quick_end: usize) -> Vec<usize> {
        let is_wanted = |size: &usize| {
            self.size_range
                .as_ref()
                .map_or(!self.quick || *size <= quick_end, |range| {
                    range.contains(size)
                })
        };
        usual.iter().copied().filter(is_wanted).collect()
    }

    /// The numbers of the instances or runs: `full` of them, or `quick` in a quick run.
    pub fn repeats(&self, full: u64, quick: u64) -> std::ops::Range<u64> {
        0..if self.quick { quick } else { full }
    }

    /// The seed of instance `index`, which `reinas generate` takes too.
    pub fn instance_seed(&self, index: u64) -> u64 {
        self.seed.wrapping_add(index)
    }
}

/// Sweeps that take every N in a range stop here, which is also the most that best-first search takes.
const MAX_DENSE_SIZE: usize = reinas_methods::reinas_exact::weighted::MAX_BEST_FIRST_SIZE;
