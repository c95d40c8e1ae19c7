//! Jobs that no other program does in time, beside an earlier release where one is given.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail};
use serde_json::Value;

use super::queens::total;
use super::{Peers, median, show, time};

/// Today's binary, then the earlier one.
fn binaries(peers: &Peers) -> Vec<(&str, &Path)> {
    let released = peers.released.as_deref().map(|path| ("released", path));
    [("reinas", peers.reinas.as_path())]
        .into_iter()
        .chain(released)
        .collect()
}

fn run(binary: &Path, arguments: &str, files: &[&Path]) -> Result<(f64, Value)> {
    let mut command = Command::new(binary);
    command
        .args(arguments.split_whitespace())
        .args(files)
        .args(["--json", "--quiet", "--threads", "1"]);
    let (seconds, output) = time(&mut command)?;
    Ok((
        seconds,
        serde_json::from_slice(&output.stdout).context(arguments.to_string())?,
    ))
}

pub(super) fn diagonals(peers: &Peers) -> Result<()> {
    let file = peers.scratch.join("diagonals.txt");
    for (size, diagonals, boards) in [(30, 28, 200), (40, 40, 50), (50, 52, 30), (60, 62, 20)] {
        for (index, (name, binary)) in binaries(peers).into_iter().enumerate() {
            // An earlier release would spend the whole limit on nearly every board.
            let boards = if index == 0 {
                boards
            } else if size == 30 {
                10
            } else {
                continue;
            };
            let mut times = Vec::new();
            let [mut solved, mut refuted] = [0; 2];
            for seed in 0..boards {
                let generate =
                    format!("generate diagonals {size} --diagonals {diagonals} --seed {seed}");
                std::fs::write(&file, peers.reinas(&generate, &[]).output()?.stdout)?;
                let (seconds, result) =
                    run(binary, "solve --seed 1 --time-limit 2 --board", &[&file])?;
                solved += u32::from(result["status"] == "solved");
                refuted += u32::from(result["status"] == "infeasible");
                times.push(seconds);
            }
            let slowest = times.iter().copied().fold(0.0, f64::max);
            println!(
                "{name}, N={size} with {diagonals} diagonals: of {boards}, {solved} solved and {refuted} refuted in 2 s; median {:.3} s, slowest {slowest:.2} s",
                median(times)
            );
        }
    }
    Ok(())
}

/// Counts up to N=20 are timed whole. Larger ones are estimated, since a release may need days.
pub(super) fn large_counts(peers: &Peers) -> Result<()> {
    for size in 18..=24 {
        let (option, manner) = if size <= 20 {
            ("", "timed")
        } else {
            ("--estimate", "estimated")
        };
        let mut times = vec![Vec::new(); binaries(peers).len()];
        for seed in 1..=5 {
            for ((_, binary), times) in binaries(peers).into_iter().zip(&mut times) {
                let (seconds, found) =
                    run(binary, &format!("count {size} {option} --seed {seed}"), &[])?;
                times.push(match found["core_hours"].as_f64() {
                    Some(hours) => 3600.0 * hours,
                    None if found["count"] == total(size)? => seconds,
                    None => bail!("the count of N={size} is wrong"),
                });
            }
        }
        let names = binaries(peers)
            .into_iter()
            .map(|(name, _)| name.to_string());
        show(
            &format!("count N={size}, {manner}"),
            names.zip(times.into_iter().map(median)),
        );
    }
    Ok(())
}
