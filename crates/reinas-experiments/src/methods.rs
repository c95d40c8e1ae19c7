//! The tables as they were first released. Each row hands its call to reinas-methods, which is what
//! new programs should use.

use reinas_core::{Board, Budget, ChaCha8Rng, Error, Observer, Outcome, Placement, Status};
use reinas_methods::sudoku::{Grid, Puzzle};
pub use reinas_methods::{BOUNDS, Family, WeightedBoard};
use reinas_methods::{Bound, BuiltIn, Engine, Request, Search};

/// The options of all methods; each reads those that it [`accepts`](Method::accepts).
#[derive(Clone, Copy, Default)]
#[non_exhaustive]
pub struct Settings {
    pub engine: Engine,
    pub sideways: Option<u64>,
    pub restarts: Option<u64>,
    pub max_steps: Option<u64>,
    pub depth_limit: Option<usize>,
    pub given_penalty: Option<u32>,
    pub bound: Option<&'static (dyn Bound + Sync)>,
}

/// Everything that a method gets besides its problem.
#[non_exhaustive]
pub struct Call<'a> {
    pub settings: &'a Settings,
    pub budget: &'a Budget,
    pub rng: &'a mut ChaCha8Rng,
    pub observer: &'a mut dyn Observer,
}

impl<'a> Call<'a> {
    pub fn new(
        settings: &'a Settings,
        budget: &'a Budget,
        rng: &'a mut ChaCha8Rng,
        observer: &'a mut dyn Observer,
    ) -> Self {
        Self {
            settings,
            budget,
            rng,
            observer,
        }
    }

    fn request<P: BuiltIn>(&self, name: &str) -> Result<Request<P>, Error> {
        let settings = self.settings;
        let mut request = Request::named(name)?
            .with_engine(settings.engine)
            .with_budget(self.budget.clone());
        let numbers = [
            ("sideways", settings.sideways),
            ("restarts", settings.restarts),
            ("max-steps", settings.max_steps),
            (
                "depth-limit",
                settings.depth_limit.map(|limit| limit as u64),
            ),
            (
                "given-penalty",
                settings.given_penalty.map(|penalty| penalty.max(1).into()),
            ),
        ];
        for (option, value) in numbers {
            if let Some(value) = value
                && request.method().takes(option)
            {
                request = request.with_option(option, value)?;
            }
        }
        if let Some(bound) = settings.bound
            && request.method().takes("bound")
        {
            request = request.with_bound(bound)?;
        }
        Ok(request)
    }

    fn solve<P: BuiltIn>(self, name: &str, problem: &P) -> Result<Outcome<P::Answer>, Error> {
        self.request(name)?
            .solve_with_rng(problem, self.rng, self.observer)
    }

    fn list(
        self,
        name: &str,
        board: &Board,
        show: &mut dyn FnMut(Placement) -> bool,
    ) -> Result<Outcome<u128>, Error> {
        let mut search = self
            .request(name)?
            .solutions_with_rng(board, self.rng, self.observer)?;
        let mut count = 0;
        for solution in &mut search {
            count += 1;
            if !show(solution) {
                break;
            }
        }
        let status = search
            .stop_reason()
            .map_or(Status::Counted, Status::Stopped);
        Ok(Outcome::new(
            status,
            Some(count),
            search.stats(),
            search.elapsed(),
        ))
    }
}

/// Shows each solution to a function until that returns false, and counts those shown.
pub type Enumerate<P, T> =
    fn(&P, Call<'_>, &mut dyn FnMut(T) -> bool) -> Result<Outcome<u128>, Error>;

/// A way to turn a problem `P` into an answer `T`.
#[non_exhaustive]
pub struct Method<P, T> {
    pub name: &'static str,
    pub description: &'static str,
    pub family: Family,
    /// The command-line options that belong to it, without their dashes.
    pub accepts: &'static [&'static str],
    pub run: fn(&P, Call<'_>) -> Result<Outcome<T>, Error>,
    pub enumerate: Option<Enumerate<P, T>>,
}

impl<P, T> Method<P, T> {
    /// A method with no options of its own.
    pub const fn new(
        name: &'static str,
        description: &'static str,
        family: Family,
        run: fn(&P, Call<'_>) -> Result<Outcome<T>, Error>,
    ) -> Self {
        Self {
            name,
            description,
            family,
            accepts: &[],
            run,
            enumerate: None,
        }
    }
}

/// The method of `table` with this name.
pub fn named<'a, P, T>(table: &'a [Method<P, T>], name: &str) -> Result<&'a Method<P, T>, Error> {
    let found = table.iter().find(|method| method.name == name);
    found.ok_or_else(|| Error::Invalid(format!("there is no method `{name}`")))
}

/// A row holds plain functions, so each needs its name compiled in.
macro_rules! row {
    ($name:literal, $family:ident, $accepts:expr, $description:literal) => {
        Method {
            accepts: $accepts,
            ..Method::new($name, $description, Family::$family, |problem, call| call.solve($name, problem))
        }
    };
    (listing $name:literal, $($rest:tt)*) => {
        Method {
            enumerate: Some(|board, call, show| call.list($name, board, show)),
            ..row!($name, $($rest)*)
        }
    };
}

const RESTARTING: &[&str] = &["restarts", "max-steps"];
const CLIMBING: &[&str] = &["sideways", "restarts", "max-steps"];
const FILLING: &[&str] = &["max-steps", "given-penalty"];

#[rustfmt::skip]
pub static QUEENS: &[Method<Board, Placement>] = &[
    row!(listing "auto", Fast, &[], "the construction on an empty board; else min-conflicts, then a complete search"),
    row!(listing "backtracking", Tree, &[], "column by column, retreating at a dead end"),
    row!(listing "forward-checking", Tree, &[], "backtracking that retreats once any later column has no row"),
    row!(listing "bfs", Tree, &[], "breadth-first search, with a queue"),
    row!(listing "dfs", Tree, &[], "depth-first search, with a stack"),
    row!(listing "iddfs", Tree, &["depth-limit"], "iterative deepening"),
    row!("construct", Fast, &[], "the closed form, for empty boards"),
    row!("random-sampling", Local, RESTARTING, "the best of 1000 random states"),
    row!("hill-climbing", Local, CLIMBING, "steepest descent with sideways moves and restarts"),
    row!("kick", Local, RESTARTING, "always the best move, and a random one every N"),
    row!("annealing", Local, RESTARTING, "simulated annealing"),
    row!("min-conflicts", Local, RESTARTING, "a greedy start and repair, in linear time"),
];

#[rustfmt::skip]
pub static WEIGHTED: &[Method<WeightedBoard, Placement>] = &[
    row!("auto", Fast, &["kernel"], "vectorised Lagrangian branch and bound on all cores"),
    row!("best-first", Tree, &["bound"], "best-first branch and bound with a classical bound"),
    row!("brute-force", Tree, &[], "prices every solution"),
];

#[rustfmt::skip]
pub static SUDOKU: &[Method<Puzzle, Grid>] = &[
    row!("auto", Fast, &["kernel"], "the exact solver"),
    row!("swap", Local, FILLING, "improving swaps within a block"),
    row!("dp", Local, FILLING, "the best permutation of each block, by subset DP"),
    row!("weighted-dp", Local, FILLING, "the block move with constraint weights"),
];
