//! The solvers against published answers.

mod stars;
mod sudoku_tools;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use rayon::prelude::*;
use reinas_core::{Budget, Kernel, Status, seeded_rng};
use reinas_exact::weighted::{Problem, optimize};
use reinas_exact::{Engine, complete};
use reinas_formats::{Source, board, weights};
use reinas_sudoku::exact;
use reinas_sudoku::local::{Method, Options, search};

use crate::data::{self, LISTS, name};

/// The share of `dp` runs that solve, in percent: the published rates and those of two other programs, widened by the sampling
/// error of 1000 runs. Programs differ in how they choose among equally good permutations.
const DP_RATES: [(&str, f64, f64); 3] = [
    ("Easy1.txt", 18.0, 33.0),
    ("Medium1.txt", 2.0, 8.0),
    ("Hard1.txt", 0.2, 5.0),
];

/// Check the solvers against the reference instances
#[derive(Args)]
pub(crate) struct Conformance {
    /// The folder with weighted/, blocked/, sudoku/ and stars/
    #[arg(long, value_name = "DIR")]
    data: PathBuf,
    /// Also prove the weighted boards past N=40, and rate the Star Battles past 10x10
    #[arg(long)]
    slow: bool,
}

impl Conformance {
    pub(crate) fn run(self) -> Result<()> {
        let mut passed = 0;
        let mut failed = 0;
        let mut check = |holds: bool, what: String| {
            println!("{} {what}", if holds { "ok    " } else { "FAILED" });
            *if holds { &mut passed } else { &mut failed } += 1;
        };
        self.queens(&mut check)?;
        self.sudoku(&mut check)?;
        self.ratings(&mut check)?;
        sudoku_tools::techniques(&self.data, &mut check)?;
        sudoku_tools::canonical_forms(&self.data, &mut check)?;
        stars::exact(&self.data, &mut check)?;
        stars::techniques(&self.data, self.slow, &mut check)?;
        println!("conformance: {passed} passed, {failed} failed");
        ensure!(failed == 0, "some answers differ");
        Ok(())
    }

    fn queens(&self, check: &mut impl FnMut(bool, String)) -> Result<()> {
        let engine = Engine::default();
        let budget = Budget::unlimited();
        for (file, optimum) in data::answers(&self.data.join("weighted/optima.csv"))? {
            let weights = weights::read(&mut Source::open(&file)?, None)?;
            if self.slow || weights.size() <= 40 {
                let outcome = optimize(&Problem::minimize(&weights), &engine, &budget, ())?;
                let what = format!("{}: {optimum} in {:.2?}", name(&file), outcome.elapsed);
                check(
                    (outcome.status, outcome.cost) == (Status::Optimal, Some(optimum.parse()?)),
                    what,
                );
            }
        }
        for (file, solvable) in data::answers(&self.data.join("blocked/answers.csv"))? {
            let outcome = complete(
                &board::read(&mut Source::open(&file)?)?,
                &engine,
                &budget,
                (),
            )?;
            let expected = if solvable.parse()? {
                Status::Solved
            } else {
                Status::Infeasible
            };
            check(
                outcome.status == expected,
                format!("{}: {}", name(&file), expected.name()),
            );
        }
        Ok(())
    }

    fn ratings(&self, check: &mut impl FnMut(bool, String)) -> Result<()> {
        let mut reader = csv::Reader::from_path(self.data.join("sudoku/rated.csv"))?;
        let mut same = 0;
        let mut all = 0;
        for record in reader.deserialize() {
            let (puzzle, rating, _technique): (String, String, String) = record?;
            let rated = reinas_techniques::rate(&puzzle.parse()?, &Budget::unlimited())?;
            same += usize::from(rated.is_exact && rated.rating == rating.parse()?);
            all += 1;
        }
        check(
            all > 0 && 100 * same >= 99 * all,
            format!("{same} of {all} ratings are Sudoku Explainer's"),
        );
        Ok(())
    }

    fn sudoku(&self, check: &mut impl FnMut(bool, String)) -> Result<()> {
        let folder = self.data.join("sudoku");
        let budget = Budget::unlimited();
        for file in data::files(&folder.join("cimat"), ".txt")? {
            let puzzle = data::puzzles(&file)?.remove(0);
            let rate = |method, runs: u64| {
                let solves = |&run: &u64| {
                    search(
                        &puzzle,
                        method,
                        &Options::default(),
                        &mut seeded_rng(1, run),
                        &budget,
                        (),
                    )
                    .answer()
                    .is_some()
                };
                100.0 * (0..runs).into_par_iter().filter(solves).count() as f64 / runs as f64
            };
            let (_, low, high) = DP_RATES
                .into_iter()
                .find(|reference| reference.0 == name(&file))
                .unwrap_or(("", 0.0, 2.0));
            let dp = rate(Method::Dp, 1000);
            let weighted = rate(Method::WeightedDp, 100);
            check(
                (low..=high).contains(&dp),
                format!(
                    "{}: dp solves {dp}% (reference {low} to {high})",
                    name(&file)
                ),
            );
            check(
                weighted == 100.0,
                format!("{}: weighted-dp solves {weighted}%", name(&file)),
            );
        }
        self.sudoku_lists(check)
    }

    /// Checks the exact solver on the lists of 9x9 puzzles, and on the large ones.
    fn sudoku_lists(&self, check: &mut impl FnMut(bool, String)) -> Result<()> {
        let folder = self.data.join("sudoku");
        let budget = Budget::unlimited();
        for (list, kernel) in LISTS
            .into_iter()
            .flat_map(|list| Kernel::available().map(move |kernel| (list, kernel)))
        {
            let puzzles = data::puzzles(&folder.join(format!("{list}.txt")))?;
            let outcomes =
                exact::count_batch(&puzzles.iter().collect::<Vec<_>>(), 2, kernel, &budget)?;
            let unique = outcomes
                .iter()
                .filter(|outcome| outcome.answer().is_some_and(|found| found.count == 1))
                .count();
            check(
                unique == puzzles.len(),
                format!(
                    "{list}: {unique} of {} puzzles have one solution ({kernel})",
                    puzzles.len()
                ),
            );
        }
        for file in data::files(&folder.join("large"), ".txt")? {
            check(
                exact::solve(&data::puzzles(&file)?[0], &budget).status == Status::Solved,
                format!("{}: solved", name(&file)),
            );
        }
        Ok(())
    }
}
