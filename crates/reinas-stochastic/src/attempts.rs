//! The loop around every local search, which makes attempts from fresh states until one solves the
//! board or the restarts run out.

use reinas_core::options::{self, Declaration, Settings};
use reinas_core::{
    Board, Budget, ChaCha8Rng, Error, Observer, Outcome, Placement, Stats, Status, Violation,
    violations,
};

use crate::algorithm::Algorithm;
use crate::ending::{refusal, verdict};
use crate::halt::Halt;
use crate::run::Run;
use crate::walk::Walk;

/// Each queen needs a row, five counts of lines, a place in the best state and in the walk's lists.
const WALK_BYTES_PER_QUEEN: u64 = 64;
/// Each state of a population holds its rows in two generations, and in MIMIC's chain.
const HELD_BYTES_PER_QUEEN: u64 = 32;
/// Rating one square takes roughly this many instructions.
const WORK_OF_A_SQUARE: usize = 16;

/// The values of the options that every local search takes. Where one is absent, the search's own
/// default holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Attempts {
    pub(crate) restarts: Option<u64>,
    pub(crate) max_steps: Option<u64>,
    /// The state from which the first attempt starts.
    pub(crate) start: Option<Placement>,
}

impl Attempts {
    pub(crate) fn options() -> [Declaration; 3] {
        [options::restarts(), options::max_steps(), options::start()]
    }

    pub(crate) fn from_settings(settings: &Settings) -> Result<Self, Error> {
        Ok(Self {
            restarts: settings.if_declared("restarts")?,
            start: settings.if_declared("start")?,
            max_steps: settings.if_declared("max-steps")?,
        })
    }

    /// Runs `algorithm` on `board`.
    pub(crate) fn make<A: Algorithm>(
        &self,
        algorithm: &A,
        board: &Board,
        rng: &mut ChaCha8Rng,
        budget: &Budget,
        observer: &mut dyn Observer,
    ) -> Result<Outcome<Placement>, Error> {
        let default_max_steps = algorithm.default_max_steps(board.size().max(1) as u64);
        let mut run = self.begin(board, default_max_steps, rng, budget, observer)?;
        run.max_restarts = self.restarts.unwrap_or(A::DEFAULT_RESTARTS);
        if self.start.is_none()
            && let Some(shortcut) = algorithm.shortcut(board)
        {
            return Ok(shortcut(run));
        }
        let work = WORK_OF_A_SQUARE.saturating_mul(algorithm.work_of_a_step(board.size()));
        walk_until_solved(run, work, algorithm.states_held(), &mut |walk| {
            match self.prescribed_start(walk) {
                Some(start) => walk.start_from(start)?,
                None => algorithm.start(walk)?,
            }
            algorithm.attempt(walk)
        })
    }

    /// Starts the clock, and checks that the prescribed start fits the board.
    pub(crate) fn begin<'a>(
        &self,
        board: &'a Board,
        default_max_steps: u64,
        rng: &'a mut ChaCha8Rng,
        budget: &Budget,
        observer: &'a mut dyn Observer,
    ) -> Result<Run<'a>, Error> {
        let meter = budget.start();
        if let Some(start) = &self.start {
            check_start(board, start)?;
        }
        Ok(Run {
            board,
            rng,
            meter,
            observer,
            stats: Stats::default(),
            max_steps: self.max_steps.unwrap_or(default_max_steps),
            max_restarts: self.restarts.unwrap_or(u64::MAX),
        })
    }

    /// Returns the state that the user prescribed, which holds for the first attempt alone.
    pub(crate) fn prescribed_start(&self, walk: &Walk<'_>) -> Option<&Placement> {
        self.start.as_ref().filter(|_| walk.stats().restarts == 0)
    }
}

fn check_start(board: &Board, start: &Placement) -> Result<(), Error> {
    // The verifier names attacks last.
    match violations(board, start, 1).pop() {
        None | Some(Violation::Attack(..)) => Ok(()),
        Some(violation) => Err(Error::Invalid(format!(
            "the starting placement does not fit the board: {violation}"
        ))),
    }
}

/// Calls `attempt`, which starts the walk afresh and improves it, until it solves the board or may
/// not restart. One step takes about `work` instructions.
pub(crate) fn walk_until_solved(
    run: Run<'_>,
    work: usize,
    states_held: usize,
    attempt: &mut dyn FnMut(&mut Walk<'_>) -> Result<(), Halt>,
) -> Result<Outcome<Placement>, Error> {
    let held_bytes = (states_held as u64).saturating_mul(HELD_BYTES_PER_QUEEN);
    if let Some(outcome) = refusal(&run, WALK_BYTES_PER_QUEEN.saturating_add(held_bytes)) {
        return Ok(outcome);
    }
    let mut walk = Walk::new(run, work);
    let mut make_attempts = || -> Result<(), Halt> {
        walk.prepare()?;
        loop {
            attempt(&mut walk)?;
            if walk.cost() == 0 || walk.is_last_attempt() {
                return Ok(());
            }
            walk.run.count_restart()?;
        }
    };
    Ok(match make_attempts() {
        Ok(()) => verdict(&walk.run, Some(walk.state.rows().into()), None),
        Err(halt) => {
            let reason = halt.into_stop_reason()?;
            match walk.take_best() {
                // Counting the attacks of millions of queens anew would overrun the limit.
                Some((best, cost @ 1..)) => {
                    let stopped = Outcome::new(
                        Status::Stopped(reason),
                        Some(best),
                        walk.run.stats,
                        walk.run.meter.elapsed(),
                    );
                    stopped.with_cost(Some(cost as i64), None)
                }
                best => verdict(
                    &walk.run,
                    best.map(|(placement, _)| placement),
                    Some(reason),
                ),
            }
        }
    })
}
