//! Completing a board with given queens and blocked squares, which is NP-complete.
//!
//! The search is depth-first over the open squares, and always branches on the row or column with
//! the fewest. Hard boards are sparse, and so is the bottom of every search tree. Once no line has
//! more than a few squares, the vectorised search in [`packed`] takes over. On dense boards this
//! search takes turns with the one in [`crate::diagonals`].

mod context;
mod packed;
mod squares;

use std::borrow::Borrow;
use std::cmp::Reverse;
use std::time::Duration;

use reinas_core::{
    Board, Budget, Error, Meter, Observer, Outcome, Placement, Progress, Search, Stats, Status,
    StopReason,
};
use reinas_threads::Engine;

use crate::diagonals::dive::Ending;
use crate::diagonals::region::Region;
use crate::diagonals::{self, Analysis, DiagonalSearch};
use context::SearchContext;
use packed::PackedSearch;
use squares::LiveSquares;

/// Roughly how many instructions placing a queen takes for each open line.
const WORK_OF_A_LINE: usize = 64;
/// Compared with this many instructions, the cost of reading the clock is negligible.
const WORK_WORTH_A_CHECK: usize = 1 << 13;

/// A board is dense if its free columns have more open squares than this on average. Branching on
/// the line with the fewest squares is then a poor guide. The hardest boards with randomly blocked
/// squares have about six.
const DENSE: usize = 8;
/// The plain search gets this many states in its first turn, and twice as many in each later one.
const FIRST_STATES: u64 = 1000;

/// Finds a solution of `board` or proves that there is none, on one thread. Its cost depends on the
/// free lines, not on N.
///
/// ```
/// use reinas_core::{Board, Budget, Square, Status};
/// use reinas_completion::complete;
/// use reinas_threads::Engine;
///
/// let mut board = Board::new(6)?;
/// board.add_queen(Square::new(0, 0))?;
/// let outcome = complete(&board, &Engine::default(), &Budget::unlimited(), ())?;
/// assert_eq!(outcome.status, Status::Infeasible);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn complete(
    board: &Board,
    engine: &Engine,
    budget: &Budget,
    observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let free = board.size().saturating_sub(board.queens().len());
    let Some(region) =
        Region::of(board).filter(|region| region.cells.len() > DENSE * free + board.queens().len())
    else {
        return Ok(Completions::new(board, engine, budget, observer)?.first_solution());
    };
    let diagonals = DiagonalSearch::new(region, engine.kernel().checked()?);
    take_turns(board, diagonals, engine, &budget.start(), observer)
}

/// Alternates between two searches until one has an answer. The plain search is quick where a few
/// lines decide the matter, and the search on `diagonals` where the whole board does.
fn take_turns(
    board: &Board,
    mut diagonals: DiagonalSearch,
    engine: &Engine,
    meter: &Meter,
    mut observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    let mut stats = Stats::default();
    let mut states = FIRST_STATES;
    let (status, solution) = loop {
        let mut budget = meter.remaining(stats.expanded);
        if meter.check(stats.expanded.saturating_add(states)).is_ok() {
            budget = budget.with_nodes(states);
        }
        let skip_analysis = |_: &Board, _: &Meter| Ok(Analysis::RulesOut(Vec::new()));
        let plain =
            Completions::with_analysis(board, engine, &budget, (), skip_analysis)?.first_solution();
        stats.absorb(&plain.stats);
        if plain.status != Status::Stopped(StopReason::Nodes) {
            break (plain.status, plain.value);
        }
        match diagonals.advance(meter, &mut stats) {
            Ok(Ending::Found(rows)) => {
                break (
                    Status::Solved,
                    Some(reinas_core::verified(board, rows.into())),
                );
            }
            Ok(Ending::Exhausted) => break (Status::Infeasible, None),
            Ok(Ending::GaveUp) => states = states.saturating_mul(2),
            Err(reason) => break (Status::Stopped(reason), None),
        }
        observer.progress(&Progress::new(stats.expanded, None));
    };
    Ok(Outcome::new(status, solution, stats, meter.elapsed()))
}

/// Shows the solutions of `board` to `show`, in no stated order, until that returns false. The
/// value is the number shown.
pub fn for_each_completion(
    board: &Board,
    engine: &Engine,
    budget: &Budget,
    observer: impl Observer,
    mut show: impl FnMut(Placement) -> bool,
) -> Result<Outcome<u128>, Error> {
    let mut search = Completions::new(board, engine, budget, observer)?;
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

/// The search of [`complete`] as a lazy iterator over all solutions, in no stated order. `B` is a
/// board or a reference to one.
///
/// ```
/// use reinas_core::{Board, Budget};
/// use reinas_completion::Completions;
/// use reinas_threads::Engine;
///
/// let search = Completions::new(Board::new(8)?, &Engine::default(), &Budget::unlimited(), ())?;
/// assert_eq!(std::thread::spawn(move || search.count()).join().unwrap(), 92);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub struct Completions<B, O> {
    board: B,
    context: SearchContext,
    observer: O,
    /// The state of the search, or `None` once it has ended.
    tree: Option<Tree>,
    stop_reason: Option<StopReason>,
}

impl<B: Borrow<Board>, O: Observer> Completions<B, O> {
    /// Sets the search up, and starts the budget's clock.
    pub fn new(board: B, engine: &Engine, budget: &Budget, observer: O) -> Result<Self, Error> {
        Self::with_analysis(board, engine, budget, observer, diagonals::analyse)
    }

    fn with_analysis(
        board: B,
        engine: &Engine,
        budget: &Budget,
        observer: O,
        analyse: fn(&Board, &Meter) -> Result<Analysis, StopReason>,
    ) -> Result<Self, Error> {
        let context = SearchContext {
            kernel: engine.kernel().checked()?,
            meter: budget.start(),
            stats: Stats::default(),
        };
        let mut search = Self {
            board,
            context,
            observer,
            tree: None,
            stop_reason: None,
        };
        if search.board.borrow().clash().is_none() {
            let board = search.board.borrow();
            let meter = &search.context.meter;
            match analyse(board, meter).and_then(|analysis| Tree::new(board, analysis, meter)) {
                Ok(tree) => search.tree = tree,
                Err(reason) => search.stop_reason = Some(reason),
            }
        }
        Ok(search)
    }

    /// Ends the search, and gives its observer back.
    #[doc(hidden)]
    pub fn into_observer(self) -> O {
        self.observer
    }
}

impl<B: Borrow<Board>, O: Observer> Iterator for Completions<B, O> {
    type Item = Placement;

    fn next(&mut self) -> Option<Placement> {
        let tree = self.tree.as_mut()?;
        // On a large board, a solution takes few states to find but long to write out and verify.
        let work = self.board.borrow().size() * WORK_OF_A_LINE;
        let is_in_time = match work {
            ..WORK_WORTH_A_CHECK => Ok(()),
            _ => self.context.meter.check_clock(),
        };
        let found = is_in_time.and_then(|()| tree.resume(&mut self.context, &mut self.observer));

        let Ok(Some(packed_queens)) = found else {
            self.stop_reason = found.err();
            self.tree = None;
            return None;
        };
        let board = self.board.borrow();
        let placed = tree
            .squares
            .queens()
            .chain(packed_queens)
            .map(|queen| tree.squares.square(queen));
        let mut rows = vec![0; board.size()];
        for queen in board.queens().chain(placed) {
            rows[queen.column] = queen.row as u32;
        }
        Some(reinas_core::verified(board, rows.into()))
    }
}

impl<B: Borrow<Board>, O: Observer> Search for Completions<B, O> {
    fn stats(&self) -> Stats {
        self.context.stats
    }

    fn stop_reason(&self) -> Option<StopReason> {
        self.stop_reason
    }

    fn elapsed(&self) -> Duration {
        self.context.meter.elapsed()
    }
}

/// The path from the root of the search tree to the present state.
struct Tree {
    squares: LiveSquares,
    /// For each queen on the path, the squares of its line that are still to try.
    untried: Vec<Vec<usize>>,
    /// The search under the path, once what is left has been packed.
    packed: Option<PackedSearch>,
}

impl Tree {
    /// Returns `None` if `analysis` has shown that the board has no solution.
    fn new(board: &Board, analysis: Analysis, meter: &Meter) -> Result<Option<Self>, StopReason> {
        let Analysis::RulesOut(ruled_out) = analysis else {
            return Ok(None);
        };
        Ok(Some(Self {
            squares: LiveSquares::new(board, &ruled_out, meter)?,
            untried: Vec::new(),
            packed: None,
        }))
    }

    /// Runs to the next solution, and returns the queens that it has besides those of the path.
    fn resume(
        &mut self,
        context: &mut SearchContext,
        observer: &mut dyn Observer,
    ) -> Result<Option<Vec<usize>>, StopReason> {
        loop {
            let depth = self.untried.len();
            if self.packed.is_none() {
                self.packed = PackedSearch::new(&self.squares);
            }
            if let Some(packed) = &mut self.packed {
                if let Some(queens) = packed.resume(depth, context, observer)? {
                    return Ok(Some(queens));
                }
                self.packed = None;
                self.squares.take_back();
            } else {
                context.expand(
                    depth,
                    WORK_OF_A_LINE * self.squares.open_lines().count(),
                    observer,
                )?;
                let choices = self.choices();
                context.stats.pruned += u64::from(choices.is_empty());
                self.untried.push(choices);
            }
            if !self.place_next_choice() {
                return Ok(None);
            }
        }
    }

    /// The squares of the line that has the fewest. The square to try first comes last.
    fn choices(&self) -> Vec<usize> {
        let squares = &self.squares;
        let line = squares
            .open_lines()
            .min_by_key(|&line| squares.count(line))
            .expect("a full board can be packed");
        let mut choices: Vec<_> = squares.live_on(line).collect();
        // Filling the scarcest crossing line first leaves the most room for the rest.
        choices.sort_by_key(|&square| {
            Reverse(squares.crossing(square).map(|line| squares.count(line)))
        });
        choices
    }

    /// Backtracks to the deepest line with an untried square, and puts a queen there. Returns false
    /// if no square is left to try.
    fn place_next_choice(&mut self) -> bool {
        while let Some(choices) = self.untried.last_mut() {
            if let Some(square) = choices.pop() {
                self.squares.place(square);
                return true;
            }
            self.untried.pop();
            self.squares.take_back();
        }
        false
    }
}
