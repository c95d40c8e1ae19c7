//! Min-conflicts, after Minton, Johnston, Philips and Laird.

use rand::seq::IndexedRandom;
use reinas_core::description::{Description, sources};
use reinas_core::{CodeLine, Error, Outcome, Square, StopReason, pseudocode};
use reinas_regions::Squares;

use super::walk::{Run, Walk};

const PSEUDOCODE: &[CodeLine] = pseudocode! {
    "give each row its stars, on random open squares", Start: "", Restart: "";
    "while there are conflicts:";
    "    pick a star that is in one, at random";
    "    move it to the square of its row that leaves the fewest",
        Gain: "no open square of its row leaves fewer",
        Level: "that square tied with its own for the fewest",
        Stay: "it is in a conflict, but no open square of its row leaves fewer";
    "    after 20 steps for each star: start again", Stuck: "the repairs seemed trapped";
    "report the solution", Solution: "";
};

pub(super) const DESCRIPTION: Description = Description::new(
    "min-conflicts",
    "moves a star that is in a conflict to the best square of its row",
    sources::AIMA_CONSTRAINTS,
    PSEUDOCODE,
);

/// No move adds conflicts, so an attempt that has had this many steps for each star is likely trapped.
const PATIENCE_PER_STAR: usize = 20;
/// The default limit on steps, for each star. On a 10x10 it ends a hopeless run in seconds.
const STEPS_PER_STAR: u64 = 100_000;

pub(super) fn solve(run: Run<'_>) -> Result<Outcome<Squares>, Error> {
    run.make_attempts(STEPS_PER_STAR, repair)
}

fn repair(walk: &mut Walk<'_>) -> Result<(), StopReason> {
    for _ in 0..PATIENCE_PER_STAR * walk.state.stars().len() {
        let in_conflict: Vec<_> = walk.state.in_conflict().collect();
        let Some(&star) = in_conflict.choose(walk.run.rng) else {
            break;
        };
        walk.count_step()?;
        let square = best_square(walk, star);
        walk.move_star(star, square);
    }
    Ok(())
}

/// Finds the square on which `star` leaves the fewest conflicts. Ties are broken at random.
fn best_square(walk: &mut Walk<'_>, star: usize) -> Square {
    let own = walk.state.stars()[star];
    let mut fewest = walk.rate(star, own);
    let mut best = vec![own];
    for square in walk.state.vacant_squares(star) {
        let conflicts = walk.rate(star, square);
        if conflicts < fewest {
            fewest = conflicts;
            best.clear();
        }
        if conflicts == fewest {
            best.push(square);
        }
    }
    *best.choose(walk.run.rng).unwrap_or(&own)
}
