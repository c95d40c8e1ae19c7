//! The frame in which every local search runs: its restarts, its limits and its counters.

use reinas_core::options::{self, Declaration, Settings};
use reinas_core::{
    ChaCha8Rng, Details, Error, Meter, Observer, Outcome, Square, Stats, Status, Step, StepKind,
    StopReason,
};
use reinas_regions::{Puzzle, Squares, verified};

use super::arrangement::Arrangement;

/// One step takes at most roughly this many instructions.
const WORK_OF_A_STEP: usize = 1 << 11;

/// Declares the options that every local search takes.
pub(super) fn options() -> [Declaration; 2] {
    [
        options::restarts().with_default_in_words("until solved"),
        options::max_steps(),
    ]
}

/// What the caller hands to one run of a local search.
pub(super) struct Run<'a> {
    pub(super) puzzle: &'a Puzzle,
    pub(super) settings: &'a Settings,
    pub(super) rng: &'a mut ChaCha8Rng,
    pub(super) meter: Meter,
    pub(super) observer: &'a mut dyn Observer,
}

impl Run<'_> {
    /// Calls `attempt` on one random state after another, until it solves the puzzle or a limit is
    /// reached. Unless `max-steps` is set, each star of a solution allows `steps_per_star` steps.
    pub(super) fn make_attempts(
        self,
        steps_per_star: u64,
        attempt: impl Fn(&mut Walk<'_>) -> Result<(), StopReason>,
    ) -> Result<Outcome<Squares>, Error> {
        let stars = (self.puzzle.size() * self.puzzle.stars_per_unit()) as u64;
        let max_steps = self.settings.if_declared("max-steps")?;
        let restarts = self.settings.if_declared("restarts")?.unwrap_or(u64::MAX);
        let Some(state) = Arrangement::of(self.puzzle) else {
            let elapsed = self.meter.elapsed();
            return Ok(Outcome::new(
                Status::Infeasible,
                None,
                Stats::default(),
                elapsed,
            ));
        };
        let mut walk = Walk {
            run: self,
            state,
            stats: Stats::default(),
            details: Details::default(),
            max_steps: max_steps.unwrap_or(steps_per_star * stars),
            rated: Vec::new(),
            best: (usize::MAX, Squares::EMPTY),
        };
        let ending = loop {
            walk.start();
            let ending = attempt(&mut walk);
            if ending.is_err() || walk.is_solved() || walk.stats.restarts == restarts {
                break ending;
            }
            walk.stats.restarts += 1;
        };
        Ok(walk.into_outcome(ending.err()))
    }
}

/// A local search in progress.
pub(super) struct Walk<'a> {
    pub(super) run: Run<'a>,
    pub(super) state: Arrangement,
    /// What the method has said of the step that is shown next.
    pub(super) details: Details,
    stats: Stats,
    max_steps: u64,
    /// The squares that the present step has rated, each with its conflicts.
    rated: Vec<(Square, usize)>,
    /// The fewest conflicts so far, and the stars that had them.
    best: (usize, Squares),
}

impl Walk<'_> {
    pub(super) fn is_solved(&self) -> bool {
        self.state.conflicts() == 0
    }

    /// Counts a step, if the limits allow one.
    pub(super) fn count_step(&mut self) -> Result<(), StopReason> {
        if self.stats.steps >= self.max_steps {
            return Err(StopReason::Steps);
        }
        self.run.meter.tick(self.stats.steps, WORK_OF_A_STEP)?;
        self.stats.steps += 1;
        self.rated.clear();
        Ok(())
    }

    /// Counts an evaluation, and returns the conflicts that there would be with `star` on `square`.
    pub(super) fn rate(&mut self, star: usize, square: Square) -> usize {
        let conflicts = self.state.conflicts_with(star, square);
        self.stats.evaluations += 1;
        self.rated.push((square, conflicts));
        conflicts
    }

    pub(super) fn move_star(&mut self, star: usize, square: Square) {
        self.state.move_star(star, square);
        self.details.target = Some(self.state.remainder.number(square));
        self.arrive(StepKind::Move);
    }

    fn start(&mut self) {
        self.state.scatter(self.run.rng);
        self.stats.evaluations += 1;
        self.details = Details::default();
        self.rated.clear();
        self.arrive(StepKind::Start);
    }

    /// Keeps the new state if it is the best so far, and shows it.
    fn arrive(&mut self, kind: StepKind) {
        if self.state.conflicts() < self.best.0 {
            self.best = (self.state.conflicts(), self.state.with_given());
        }
        if self.run.observer.wants_steps() {
            self.show(kind);
        }
    }

    /// The step's `cells` are the stars in conflict, and its `table` has a row for each rated
    /// square, with the square's number and its conflicts.
    fn show(&mut self, kind: StepKind) {
        let (remainder, stars) = (&self.state.remainder, self.state.stars());
        let state = remainder.state(stars.iter().copied());
        let in_conflict = self.state.in_conflict();
        let cells: Vec<_> = in_conflict
            .map(|star| remainder.number(stars[star]))
            .collect();
        let row_of = |&(square, conflicts)| [remainder.number(square) as i64, conflicts as i64];
        let table: Vec<_> = self.rated.iter().flat_map(row_of).collect();
        let details = std::mem::take(&mut self.details);
        let step = Step::new(kind, &state, self.stats)
            .with_cost(Some(self.state.conflicts() as i64), None)
            .with_table(&table, &cells, &[])
            .with_details(&details);
        self.run.observer.step(&step);
    }

    fn into_outcome(self, stop: Option<StopReason>) -> Outcome<Squares> {
        let last = self.state.with_given();
        let (status, (conflicts, stars)) = match stop {
            _ if self.is_solved() => (Status::Solved, (0, verified(self.run.puzzle, last))),
            Some(reason) => (Status::Stopped(reason), self.best),
            None => (Status::Stuck, (self.state.conflicts(), last)),
        };
        Outcome::new(status, Some(stars), self.stats, self.run.meter.elapsed())
            .with_cost(Some(conflicts as i64), None)
    }
}
