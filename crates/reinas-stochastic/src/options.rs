use reinas_core::Placement;

use crate::annealing;

/// A local search. A state has one queen in each column, and its cost is the number of attacking pairs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The best of 1000 random states. It seldom solves, and makes no restarts unless asked to.
    RandomSampling,
    /// Takes the best move while that gains, or is one of a limited run of sideways moves.
    HillClimbing,
    /// Always takes the best move, even uphill, and every N moves sends a random queen to a random row.
    Kick,
    /// Takes random moves, uphill ones ever more rarely. A step is one move proposed.
    Annealing,
    /// Starts greedily and moves attacked queens to their least attacked square. Past 500 free columns it repairs a
    /// permutation by swaps instead, in linear time and under 5 bytes a queen.
    MinConflicts,
}

/// The settings of a run. The defaults solve every empty board that has a solution, random sampling aside.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub(crate) sideways: u64,
    pub(crate) start: Option<Placement>,
    restarts: Option<u64>,
    max_steps: Option<u64>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            sideways: Self::DEFAULT_SIDEWAYS,
            start: None,
            restarts: None,
            max_steps: None,
        }
    }
}

impl Options {
    /// The equal moves in a row that Russell and Norvig allow.
    pub const DEFAULT_SIDEWAYS: u64 = 100;

    /// Lets hill climbing make this many equal moves in a row; the default is 100.
    #[must_use]
    pub fn with_sideways(self, sideways: u64) -> Self {
        Self { sideways, ..self }
    }

    /// Allows this many fresh starts; the default is as many as the steps allow.
    #[must_use]
    pub fn with_restarts(self, restarts: u64) -> Self {
        Self {
            restarts: Some(restarts),
            ..self
        }
    }

    /// Limits the steps, restarts included. The default grows with N and is always finite.
    #[must_use]
    pub fn with_max_steps(self, max_steps: u64) -> Self {
        Self {
            max_steps: Some(max_steps),
            ..self
        }
    }

    /// Starts the first attempt from `start`, which must hold the given queens and avoid the blocked squares.
    #[must_use]
    pub fn with_start(self, start: Placement) -> Self {
        Self {
            start: Some(start),
            ..self
        }
    }

    pub(crate) fn restarts(&self, method: Method) -> u64 {
        self.restarts
            .unwrap_or(if method == Method::RandomSampling {
                0
            } else {
                u64::MAX
            })
    }

    /// By default, hundreds of times what an empty board needs, yet seconds on a board with no
    /// solution.
    pub(crate) fn max_steps(&self, method: Method, size: usize) -> u64 {
        let size = size.max(1) as u64;
        // A huge board needs a few steps for each queen, however long they take.
        let for_the_queens = 20 * size;
        let default = match method {
            Method::RandomSampling => 1_000_000,
            // A step rates N² squares; rating two billion takes about a second.
            Method::HillClimbing | Method::Kick => {
                for_the_queens + (2_000_000_000 / size.pow(2)).min(500_000)
            }
            // Ten attempts, and more where they are short.
            Method::Annealing => annealing::schedule_length(size)
                .saturating_mul(10)
                .max(10_000_000),
            // A step looks at N queens and N squares, at ten times the cost of rating one.
            Method::MinConflicts => for_the_queens + (200_000_000 / size).min(1_000_000),
        };
        self.max_steps.unwrap_or(default)
    }
}
