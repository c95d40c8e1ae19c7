//! Sudoku beside a given exact solver, qqwing, CaDiCaL and a given local search.

use std::fs::File;
use std::process::Command;

use anyhow::{Result, ensure};

use super::{Peers, cnf, engines, given, median, race, show, time};
use crate::data::{self, LISTS};

pub(super) fn classic(peers: &Peers) -> Result<()> {
    for list in LISTS {
        let file = peers.data.join(format!("sudoku/{list}.txt"));
        let puzzles = data::puzzles(&file)?.len();
        let mut entrants: Vec<_> = engines()
            .into_iter()
            .map(|(name, engine)| {
                (
                    name,
                    peers.reinas(&format!("sudoku count {engine}"), &[&file]),
                )
            })
            .collect();
        if let Some(counter) = &peers.sudoku_counter {
            entrants.push(("the given solver".into(), given(counter, "{file}", &file)?));
        }
        let all_unique = |_: &str, output: &str| {
            output
                .lines()
                .filter(|line| ["one", "1"].contains(line))
                .count()
                == puzzles
        };
        race(
            &format!("{list}: {puzzles} puzzles, with the uniqueness check"),
            11,
            entrants,
            all_unique,
        )?;
        let (seconds, output) = time(
            Command::new("qqwing")
                .args(["--solve", "--count-solutions", "--one-line"])
                .stdin(File::open(&file)?),
        )?;
        ensure!(
            String::from_utf8_lossy(&output.stdout)
                .matches("is unique")
                .count()
                == puzzles,
            "qqwing disagrees"
        );
        show("  once", [("qqwing".into(), seconds)]);
    }
    Ok(())
}

pub(super) fn large(peers: &Peers) -> Result<()> {
    let files = data::files(&peers.data.join("sudoku/large"), "25x25")?;
    let mut totals = [0.0; 4];
    let mut solved = [0; 2];
    for file in &files {
        let [ours, theirs] = against_cadical(peers, file)?;
        let (local, result) = peers.ours(
            "sudoku solve --threads 1 --method weighted-dp --seed 1 --time-limit 10",
            &[file],
        )?;
        let other = peers
            .sudoku_search
            .as_ref()
            .map(|search| time(&mut given(search, "{file}", file)?))
            .transpose()?;
        solved[0] += u32::from(result["status"] == "solved");
        solved[1] += u32::from(
            other
                .as_ref()
                .is_some_and(|other| other.1.stdout.starts_with(b"0")),
        );
        let times = [ours, theirs, local, other.map_or(f64::NAN, |other| other.0)];
        for (total, time) in totals.iter_mut().zip(times) {
            *total += time;
        }
    }
    show(
        "the 25x25 set, in all",
        [("reinas".into(), totals[0]), ("CaDiCaL".into(), totals[1])],
    );
    let names = [
        format!("weighted-dp, {} solved", solved[0]),
        format!("the given search, {} solved", solved[1]),
    ];
    show(
        &format!(
            "local search on the {} 25x25 puzzles, 10 s each",
            files.len()
        ),
        names
            .into_iter()
            .zip([totals[2], totals[3]])
            .filter(|row| row.1.is_finite()),
    );
    study_medians(peers)
}

/// Times the weighted block DP on each puzzle of the published study.
fn study_medians(peers: &Peers) -> Result<()> {
    let mut medians = Vec::new();
    for file in data::files(&peers.data.join("sudoku/cimat"), ".txt")? {
        let (_, output) = time(&mut peers.reinas(
            "sudoku solve --threads 1 --method weighted-dp --seed 1 --runs 100 --json",
            &[&file],
        ))?;
        let runs =
            serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
        medians.push((
            data::name(&file),
            median(
                runs.flatten()
                    .filter_map(|run| run["seconds"].as_f64())
                    .collect(),
            ),
        ));
    }
    show("weighted-dp, the median of 100 runs", medians);
    Ok(())
}

/// The median times of reinas and of CaDiCaL on the puzzle of `file`.
fn against_cadical(peers: &Peers, file: &std::path::Path) -> Result<[f64; 2]> {
    let formula = cnf::of_puzzle(&data::puzzles(file)?[0]);
    let mut ours = Vec::new();
    let mut theirs = Vec::new();
    for _ in 0..3 {
        let (seconds, result) = peers.ours("sudoku solve --threads 1", &[file])?;
        let (their_seconds, satisfiable) = cnf::cadical(&peers.scratch, &formula)?;
        ensure!(
            result["status"] == "solved" && satisfiable,
            "{}: not solved",
            file.display()
        );
        ours.push(seconds);
        theirs.push(their_seconds);
    }
    Ok([median(ours), median(theirs)])
}
