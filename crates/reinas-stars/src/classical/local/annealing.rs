//! Simulated annealing over moves within a row.

use rand::RngExt;
use reinas_core::description::{Description, sources};
use reinas_core::options::Declaration;
use reinas_core::{CodeLine, Cooling, Error, Outcome, Schedule, Square, StopReason, pseudocode};
use reinas_regions::Squares;

use super::walk::{Run, Walk};

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "give each row its stars, on random open squares", Start: "", Restart: "";
    "for each temperature T of the schedule:";
    "    draw a move within a row, which adds d conflicts";
    "    if d ≤ 0: take it",
        Gain: "a move that gains is always taken",
        Level: "a move that costs nothing is always taken";
    "    else: take it with the chance exp(-d / T)", Loss: "the draw came out in its favour";
    "    if no conflict is left: report the solution", Solution: "";
    "give up, and start again", Stuck: "the schedule had cooled to its end";
};

pub(super) const DESCRIPTION: Description = Description::new(
    "annealing",
    "simulated annealing over moves within a row",
    sources::AIMA_LOCAL_SEARCH,
    PSEUDOCODE,
)
.with_options(options);

/// At this first temperature, one in 28 of the moves that add a conflict is taken.
const DEFAULT_TEMPERATURE: f64 = 0.3;
/// This factor halves the temperature in some 700,000 steps. Most puzzles are solved above 0.2.
const DEFAULT_COOLING: f64 = 0.999_999;
/// The default limit on steps, for each star. On a 10x10 it ends a hopeless run in seconds.
const STEPS_PER_STAR: u64 = 1_000_000;

fn options() -> Vec<Declaration> {
    let [schedule, temperature, cooling] = Cooling::options();
    vec![
        schedule.with_known_default("geometric"),
        temperature.with_known_default(DEFAULT_TEMPERATURE),
        cooling.with_known_default(DEFAULT_COOLING),
    ]
}

pub(super) fn solve(run: Run<'_>) -> Result<Outcome<Squares>, Error> {
    let default = Cooling::new(Schedule::Geometric, DEFAULT_TEMPERATURE, DEFAULT_COOLING)?;
    let cooling = Cooling::from_settings(run.settings, default)?.unwrap_or(default);
    run.make_attempts(STEPS_PER_STAR, |walk| anneal(walk, cooling))
}

/// A step is one move drawn, whether or not it is taken.
fn anneal(walk: &mut Walk<'_>, cooling: Cooling) -> Result<(), StopReason> {
    for temperature in cooling.temperatures() {
        if walk.is_solved() {
            break;
        }
        walk.count_step()?;
        let taken = draw_move(walk).filter(|&(star, square)| {
            let added = walk.rate(star, square) as i64 - walk.state.conflicts() as i64;
            Cooling::accepts(added, temperature, walk.run.rng)
        });
        match taken {
            Some((star, square)) => {
                walk.details.temperature = Some(temperature);
                walk.move_star(star, square);
            }
            None => walk.details.rejected += 1,
        }
    }
    Ok(())
}

/// Draws a star, and then a vacant square of its row. There is no move if that row has none.
fn draw_move(walk: &mut Walk<'_>) -> Option<(usize, Square)> {
    let star = walk.run.rng.random_range(0..walk.state.stars().len());
    let last = walk.state.vacant_squares(star).count().checked_sub(1)?;
    let place = walk.run.rng.random_range(0..=last);
    Some((star, walk.state.vacant_squares(star).nth(place)?))
}
