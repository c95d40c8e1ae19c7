//! Best-first branch and bound.

use reinas_core::description::{Description, sources};
use reinas_core::options::Declaration;
use reinas_core::{
    Budget, CodeLine, Details, Error, LineSet, Observer, OpenListKind, Outcome, Placement, Square,
    Stats, Step, StepKind, pseudocode,
};
use reinas_threads::Engine;
use reinas_weighted::{Objective, hold_to_given_weights};

use super::bounds::{BOUNDS, Bound, State, Tables};
use super::open_list::{OpenList, ROWS_PER_WORD};

/// The words fit the least sum and the greatest alike.
const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "heap = [the empty board]";
    "while the top's bound beats the best cost:",
        Exhausted: "no state that is still open could do better";
    "    take the state on top", Enter: "no open state has a better bound";
    "    for each safe row of the next column:",
        DeadEnd: "each square of the next column is attacked or ruled out";
    "        bound = cost so far + each later column's best square";
    "        if it does not beat the best cost: drop the child",
        Prune: "nothing below it can be a better solution";
    "        else if it has N queens: it is the new best",
        NewBest: "from now on, only states with a better bound matter";
    "        else: add it to the heap", Child: "no solution so far is that good";
};

/// The name, source, pseudocode and options of [`best_first()`].
pub const BEST_FIRST: Description = Description::new(
    "best-first",
    "best-first branch and bound with a classical bound",
    sources::LAB_REPORTS,
    PSEUDOCODE,
)
.with_options(options)
.with_out_of_memory_advice("--method auto needs very little memory; or raise --memory-limit");

fn options() -> Vec<Declaration> {
    let names = BOUNDS.iter().map(|&(name, _)| name);
    vec![
        Declaration::choice("bound", names, "The bound of best-first search")
            .with_known_default("elaborate"),
    ]
}

/// The largest N of [`best_first`]. Memory runs out long before, near N=25.
pub const MAX_BEST_FIRST_SIZE: usize = LineSet::CAPACITY;

/// Expanding this many states takes some milliseconds.
const STATES_BETWEEN_REPORTS: u64 = 1 << 14;

/// Always expands the open state with the lowest bound, ties in lexicographic order, until none is below the best cost.
/// The answer is optimal only if `bound` is optimistic, as [`Bound`] asks.
///
/// ```
/// use reinas_core::{Budget, Weights};
/// use reinas_exact::branch_and_bound::{Objective, Simple, best_first};
///
/// let weights: Weights = "38 48 39 40\n10 24 22 10\n34 12 43 38\n7 12 1 40".parse()?;
/// let outcome = best_first(&Objective::minimize(&weights), Simple, &Budget::unlimited(), ())?;
/// assert_eq!(outcome.cost, Some(93));
/// assert_eq!(outcome.stats.expanded, 14);
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn best_first(
    problem: &Objective<'_>,
    bound: impl Bound,
    budget: &Budget,
    observer: impl Observer,
) -> Result<Outcome<Placement>, Error> {
    Error::check_limit(
        "N for best-first search",
        problem.size(),
        MAX_BEST_FIRST_SIZE,
    )?;
    let meter = budget.start();
    // The open list is compiled for states of two, three and eight words.
    let outcome = match problem.size().div_ceil(ROWS_PER_WORD) {
        ..=2 => search(problem, bound, OpenList::<2>::new(), budget, observer),
        3 => search(problem, bound, OpenList::<3>::new(), budget, observer),
        _ => search(problem, bound, OpenList::<8>::new(), budget, observer),
    };
    let engine = Engine::default().with_threads(1);
    Ok(hold_to_given_weights(problem, outcome, &engine, &meter))
}

/// The best solution so far.
#[derive(Default)]
struct Best {
    rows: Option<Vec<u32>>,
    cost: Option<i64>,
}

impl Best {
    #[inline]
    fn is_beaten_by(&self, cost: i64) -> bool {
        self.cost.is_none_or(|best| cost < best)
    }
}

/// This is the hot loop of the search, kept whole so that it reads like the pseudocode.
fn search<const WORDS: usize>(
    problem: &Objective<'_>,
    rule: impl Bound,
    mut open: OpenList<WORDS>,
    budget: &Budget,
    mut observer: impl Observer,
) -> Outcome<Placement> {
    let meter = budget.start();
    let size = problem.size();
    let costs = problem.costs();
    let mut stats = Stats::default();
    let mut best = Best::default();
    match costs.column_minima() {
        Some(_) if size == 0 => best.rows = Some(Vec::new()),
        Some(bound) => open.push(bound, &[]),
        None => {}
    }
    let tables = Tables::new(costs);
    let mut rows = Vec::new();
    let mut child_rows = Vec::new();

    while let Some(bound) = open
        .lowest_bound()
        .filter(|&bound| best.is_beaten_by(bound))
    {
        if let Err(reason) = meter
            .tick(stats.expanded, size * size)
            .and_then(|()| open.reserve(size, &meter))
        {
            return problem.outcome(best.rows, Some((reason, Some(bound))), stats, &meter);
        }
        stats.note_open(open.len(), open.bytes());
        open.pop(&mut rows);
        stats.expanded += 1;
        let state = State::new(&tables, &rows);
        let step = Step::new(StepKind::Expand, &rows, stats).with_cost(Some(bound), best.cost);
        report(&mut observer, problem, step, || rule.squares_summed(&state));
        for row in state.safe_rows(rows.len()).iter() {
            child_rows.clone_from(&rows);
            child_rows.push(row as u32);
            let Some(child) = state.child(&child_rows) else {
                continue;
            };
            stats.generated += 1;
            let complete = child_rows.len() == size;
            let bound = if complete {
                Some(child.cost())
            } else {
                rule.bound(&child)
            };
            let kind = match bound.filter(|&bound| best.is_beaten_by(bound)) {
                Some(cost) if complete => {
                    best = Best {
                        rows: Some(child_rows.clone()),
                        cost: Some(cost),
                    };
                    StepKind::Solution
                }
                None if complete => StepKind::Solution,
                Some(bound) => {
                    open.push(bound, &child_rows);
                    StepKind::Generate
                }
                None => {
                    stats.pruned += 1;
                    StepKind::Prune
                }
            };
            let step = Step::new(kind, &child_rows, stats).with_cost(bound, best.cost);
            report(&mut observer, problem, step, || rule.squares_summed(&child));
        }
    }
    problem.outcome(best.rows, None, stats, &meter)
}

/// Shows the observer `step`, with its costs turned back into weights.
#[inline]
fn report(
    observer: &mut impl Observer,
    problem: &Objective<'_>,
    step: Step<'_>,
    bound_squares: impl FnOnce() -> Vec<Square>,
) {
    let progress = problem.progress(step.stats.expanded, step.best, step.cost);
    if observer.wants_steps() {
        let mut details = Details::default();
        if observer.wants_details() {
            let number = |square: Square| square.row * problem.size() + square.column;
            details.open_list = Some(OpenListKind::Heap);
            details.bound_squares = bound_squares().into_iter().map(number).collect();
        }
        observer.step(
            &step
                .with_cost(progress.bound, progress.best)
                .with_details(&details),
        );
    }
    if step.kind == StepKind::Expand && step.stats.expanded.is_multiple_of(STATES_BETWEEN_REPORTS) {
        observer.progress(&progress);
    }
}
