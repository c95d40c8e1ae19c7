//! Simulated annealing.

use rand::RngExt;
use reinas_core::description::{Description, sources};
use reinas_core::options::{Declaration, Settings};
use reinas_core::{CodeLine, Cooling, Error, Schedule, pseudocode};

use crate::algorithm::Algorithm;
use crate::halt::Halt;
use crate::walk::Walk;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "start from a random state", Start: "", Restart: "";
    "for each temperature T of the schedule:";
    "    draw a random move, which adds d attacks", Stay: "the draw fell on her own square";
    "    if d ≤ 0: take it",
        Gain: "a move that gains is always taken",
        Level: "a move that costs nothing is always taken";
    "    else: take it with the chance exp(-d / T)", Loss: "the draw came out in its favour";
    "    if no attack is left: report the solution", Solution: "";
    "give up, and start again", Stuck: "the schedule had cooled to its end";
};

/// The chance of taking a move that adds one attack starts here (a temperature of 0.43). A hotter
/// start only wanders among states with many attacks.
const FIRST_CHANCE: f64 = 0.1;
/// The temperature falls in this many stages, after which no uphill move is taken any more.
const STAGES: u64 = 32;
/// A schedule starts at this temperature unless another is given. Over a third of the moves that
/// add one attack are then taken.
const DEFAULT_TEMPERATURE: f64 = 1.0;
/// By default, a schedule cools by a factor of e in this many turns of each of the N² moves.
const TURNS: f64 = 20.0;

/// Takes random moves, and those that go uphill ever more rarely. A step is one move proposed.
pub(crate) struct Annealing {
    /// The schedule that the user chose. Without one, the temperature falls in stages.
    pub(crate) cooling: Option<Cooling>,
}

impl Algorithm for Annealing {
    const DESCRIPTION: Description = Description::new(
        "annealing",
        "simulated annealing",
        sources::AIMA_LOCAL_SEARCH,
        PSEUDOCODE,
    )
    .with_options(options);

    fn new(settings: &Settings, size: usize) -> Result<Self, Error> {
        let factor = 1.0 - 1.0 / (TURNS * (size.max(1) as f64).powi(2));
        let fallback = Cooling::new(Schedule::Geometric, DEFAULT_TEMPERATURE, factor)?;
        Ok(Self {
            cooling: Cooling::from_settings(settings, fallback)?,
        })
    }

    /// The limit allows ten attempts, and more where they are short.
    fn default_max_steps(&self, size: u64) -> u64 {
        stage_length(size)
            .saturating_mul(STAGES)
            .saturating_mul(10)
            .max(10_000_000)
    }

    fn work_of_a_step(&self, _: usize) -> usize {
        1
    }

    fn attempt(&self, walk: &mut Walk<'_>) -> Result<(), Halt> {
        match self.cooling {
            Some(cooling) => anneal_by(walk, cooling),
            None => anneal(walk),
        }
    }
}

fn options() -> Vec<Declaration> {
    let [schedule, temperature, cooling] = Cooling::options();
    vec![
        schedule
            .with_default_in_words("32 stages; geometric once a temperature or cooling is given"),
        temperature.with_default_in_words("1"),
        cooling.with_default_in_words("1 - 1/(20 N²)"),
    ]
}

/// Each of the N² moves gets about two turns in a stage; the smallest boards get a few more.
fn stage_length(size: u64) -> u64 {
    2 * size.pow(2) + 16
}

/// Proposes random moves, and takes one that adds `d` attacks with the chance exp(-d / T).
///
/// 1/T grows by ln 2 a stage, so that chance is a power of one number that halves. With no `exp`, a
/// seed gives the same run on every machine.
fn anneal(walk: &mut Walk<'_>) -> Result<(), Halt> {
    let mut chance = FIRST_CHANCE;
    for _ in 0..STAGES {
        for _ in 0..stage_length(walk.size() as u64) {
            if walk.cost() == 0 {
                return Ok(());
            }
            walk.count_step()?;
            let proposal = walk.random_move()?;
            let added = walk.evaluate(proposal)?.saturating_sub(walk.cost());
            if (0..added).all(|_| walk.rng().random_bool(chance)) {
                walk.explain(|details| details.temperature = Some(-1.0 / libm::log(chance)));
                walk.move_queen(proposal)?;
            }
        }
        chance /= 2.0;
    }
    Ok(())
}

/// Anneals by any schedule, with a new temperature for each proposal.
fn anneal_by(walk: &mut Walk<'_>, cooling: Cooling) -> Result<(), Halt> {
    for temperature in cooling.temperatures() {
        if walk.cost() == 0 {
            break;
        }
        walk.count_step()?;
        let proposal = walk.random_move()?;
        let added = walk.evaluate(proposal)? as i64 - walk.cost() as i64;
        if Cooling::accepts(added, temperature, walk.rng()) {
            walk.explain(|details| details.temperature = Some(temperature));
            walk.move_queen(proposal)?;
        }
    }
    Ok(())
}
