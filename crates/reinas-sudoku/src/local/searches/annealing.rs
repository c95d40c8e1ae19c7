//! Simulated annealing over swaps within a block. A grid that freezes unsolved is heated again.

use rand::RngExt;
use reinas_core::description::{Description, sources};
use reinas_core::options::{Declaration, Settings};
use reinas_core::{CodeLine, Cooling, Error, Observer, Schedule, StepKind, StopReason, pseudocode};

use crate::local::algorithm::Algorithm;
use crate::local::filling::Filling;
use crate::local::run::Run;

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "fill each block with its missing digits, at random", Start: "";
    "for each temperature T of the schedule, over and over:";
    "    draw a swap within a block, which adds d to the fitness",
        Stuck: "no block has two free cells to swap";
    "    if d ≤ 0: take it",
        Gain: "a swap that gains is always taken",
        Level: "a swap that costs nothing is always taken";
    "    else: take it with the chance exp(-d / T)", Loss: "the draw came out in its favour";
    "    if no digits clash: report the solution", Solution: "";
};

/// Annealing starts at this temperature. Most grids are solved between 0.4 and 0.2.
pub(crate) const DEFAULT_TEMPERATURE: f64 = 0.5;
/// This factor halves the temperature in some 140,000 steps.
pub(crate) const DEFAULT_COOLING: f64 = 0.999_995;

pub(crate) fn default_cooling() -> Cooling {
    Cooling::new(Schedule::Geometric, DEFAULT_TEMPERATURE, DEFAULT_COOLING)
        .expect("the defaults are in range")
}

/// Takes random swaps, and those that lose ever more rarely. A step is a swap proposed.
pub(crate) struct Annealing {
    pub(crate) cooling: Cooling,
}

impl Algorithm for Annealing {
    const DESCRIPTION: Description = Description::new(
        "annealing",
        "simulated annealing over swaps within a block",
        sources::AIMA_LOCAL_SEARCH,
        PSEUDOCODE,
    )
    .with_options(options);

    fn new(settings: &Settings) -> Result<Self, Error> {
        let cooling = Cooling::from_settings(settings, default_cooling())?;
        Ok(Self {
            cooling: cooling.unwrap_or_else(default_cooling),
        })
    }

    fn improve<O: Observer>(
        &self,
        filling: &mut Filling,
        run: &mut Run<'_, O>,
    ) -> Result<(), StopReason> {
        anneal(filling, self.cooling, run)
    }
}

fn options() -> Vec<Declaration> {
    let [schedule, temperature, cooling] = Cooling::options();
    vec![
        schedule.with_known_default("geometric"),
        temperature.with_known_default(DEFAULT_TEMPERATURE),
        cooling.with_known_default(DEFAULT_COOLING),
    ]
}

/// Anneals again and again. When a limit ends the search, `filling` is the best that was seen.
fn anneal<O: Observer>(
    filling: &mut Filling,
    cooling: Cooling,
    run: &mut Run<'_, O>,
) -> Result<(), StopReason> {
    let swaps = filling.all_swaps();
    let mut best = filling.clone();
    loop {
        for temperature in cooling.temperatures() {
            if filling.fitness() == 0 || swaps.is_empty() {
                return Ok(());
            }
            run.count_step()
                .inspect_err(|_| filling.clone_from(&best))?;
            let (_, a, b) = swaps[run.rng.random_range(0..swaps.len())];
            let before = filling.fitness();
            filling.swap(a, b);
            run.stats.evaluations += 1;
            if Cooling::accepts(filling.fitness() - before, temperature, run.rng) {
                run.details.temperature = Some(temperature);
                run.show(StepKind::Move, filling, None);
            } else {
                run.details.rejected += 1;
                filling.swap(a, b);
            }
            if filling.fitness() < best.fitness() {
                best.clone_from(filling);
            }
        }
        run.stats.restarts += 1;
    }
}
