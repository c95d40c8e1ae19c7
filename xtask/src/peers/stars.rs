//! Boards with regions beside CaDiCaL: finding the solution, and proving that it is the only one.
//!
//! Neither time includes a process's start or reading. Ours includes the solver's set-up and the
//! verifier, while CaDiCaL's leaves out making and loading the clauses.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use reinas_core::Budget;
use reinas_experiments::duration;
use reinas_stars::{Puzzle, exact};

use super::weighted::python;
use super::{Peers, median, time};
use crate::{data, root};

/// How many times reinas goes through the puzzles. The median counts.
const ROUNDS: usize = 9;

pub(super) fn proofs(peers: &Peers) -> Result<()> {
    let python = python(peers)?;
    let battles = data::star_battles(&peers.data)?.into_iter();
    let battles = battles.map(|battle| battle.puzzle).collect();
    let queens = data::queens_with_regions(&peers.data)?.into_iter();
    let queens = queens
        .filter_map(|(puzzle, solutions)| (solutions == 1).then_some(puzzle))
        .collect();
    for (title, puzzles) in [("Star Battle", battles), ("queens with regions", queens)] {
        let puzzles: Vec<Puzzle> = puzzles;
        let rounds = (0..ROUNDS)
            .map(|_| ours(&puzzles))
            .collect::<Result<Vec<_>>>()?;
        let theirs = cadical(&python, &peers.scratch.join("stars.txt"), &puzzles)?;
        let mut sizes: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (at, puzzle) in puzzles.iter().enumerate() {
            sizes
                .entry((puzzle.size(), puzzle.stars_per_unit()))
                .or_default()
                .push(at);
        }
        println!("{title}, mean time to solve and prove unique");
        println!("  size  stars  puzzles     reinas    CaDiCaL      ratio");
        for ((size, stars), members) in sizes {
            let count = members.len();
            let mean =
                |times: &Vec<f64>| members.iter().map(|&at| times[at]).sum::<f64>() / count as f64;
            let (ours, theirs) = (median(rounds.iter().map(mean).collect()), mean(&theirs));
            println!(
                "  {size:>4}  {stars:>5}  {count:>7}  {:>9}  {:>9}  {:>8.1}x",
                duration(ours),
                duration(theirs),
                theirs / ours
            );
        }
    }
    Ok(())
}

/// The seconds that reinas takes for each puzzle. A round goes through them all, so that the CPU
/// cannot learn the branches of one.
fn ours(puzzles: &[Puzzle]) -> Result<Vec<f64>> {
    let budget = Budget::unlimited();
    let seconds = |puzzle| {
        let started = Instant::now();
        let found = exact::count(puzzle, 2, &budget).into_answer()?;
        let seconds = started.elapsed().as_secs_f64();
        ensure!(found.count == 1, "reinas is wrong about {puzzle}");
        Ok(seconds)
    };
    puzzles.iter().map(seconds).collect()
}

/// The seconds that CaDiCaL takes for each puzzle. `file` is where the puzzles are written for it.
fn cadical(python: &Path, file: &Path, puzzles: &[Puzzle]) -> Result<Vec<f64>> {
    let line = |puzzle: &Puzzle| format!("{} {puzzle}\n", puzzle.stars_per_unit());
    std::fs::write(file, puzzles.iter().map(line).collect::<String>())?;
    let (_, output) = time(
        Command::new(python)
            .arg(root().join("xtask/peers/stars.py"))
            .arg(file),
    )?;
    ensure!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let seconds = |line: &str| {
        let seconds = line
            .strip_suffix(" 1")
            .context("CaDiCaL has not found exactly one solution")?;
        Ok(seconds.parse()?)
    };
    String::from_utf8(output.stdout)?
        .lines()
        .map(seconds)
        .collect()
}
