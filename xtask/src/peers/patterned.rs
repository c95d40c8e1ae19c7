//! Weights with a pattern, beside HiGHS.

use anyhow::{Context, Result, ensure};
use reinas_core::{Square, Weights, seeded_rng};

use super::Peers;
use super::weighted::{python, theirs};
use crate::data;

const SENSES: [(&str, &str); 2] = [("min", ""), ("max", "--maximize")];
/// A proof this quick needs no comparison.
const QUICK: f64 = 0.05;
const TIME_LIMIT: f64 = 6.0;

/// HiGHS gets ten times what reinas took for a proof, and the same time where reinas has none.
pub(super) fn reference_boards(peers: &Peers) -> Result<()> {
    let python = python(peers)?;
    for file in data::files(&peers.data.join("patterned"), "-")? {
        for (sense, option) in SENSES {
            let (seconds, ours) = peers.ours(
                &format!("optimize --threads 1 --time-limit {TIME_LIMIT} {option}"),
                &[&file],
            )?;
            let is_proved = ours["status"] == "optimal";
            print!(
                "{} {sense}: {} {} (bound {}) in {seconds:.3} s",
                data::name(&file),
                ours["status"],
                ours["cost"],
                ours["bound"]
            );
            if seconds > QUICK {
                let limit = if is_proved { 10.0 * seconds } else { seconds };
                let (seconds, highs) = theirs(&python, "highs", &file, limit, sense)?;
                let has_proof = highs["optimal"] == true;
                ensure!(
                    !(is_proved && has_proof) || highs["cost"] == ours["cost"],
                    "HiGHS disagrees"
                );
                print!(
                    "; HiGHS {} {} in {seconds:.2} s",
                    if has_proof { "proves" } else { "finds" },
                    highs["cost"]
                );
            }
            println!();
        }
    }
    Ok(())
}

/// Every size of each formula, in both senses.
pub(super) fn formulas(peers: &Peers) -> Result<()> {
    let file = peers.scratch.join("formula.csv");
    for (name, largest) in [
        ("distance", 40),
        ("square", 40),
        ("product", 40),
        ("noisy", 20),
    ] {
        for (sense, option) in SENSES {
            let mut times = Vec::new();
            for size in 8..=largest {
                let noise = Weights::random(size, 0..=9, &mut seeded_rng(size as u64, 0))?;
                let weights = Weights::from_fn(size, |at: Square| {
                    let distance = at.row.abs_diff(at.column) as i64;
                    Some(match name {
                        "distance" => distance,
                        "square" => distance * distance,
                        "product" => ((at.row + 1) * (at.column + 1)) as i64,
                        _ => 10 * distance + noise.get(at)?,
                    })
                })?;
                std::fs::write(&file, reinas_formats::weights::to_csv(&weights))?;
                let (seconds, _) = peers.ours(
                    &format!(
                        "optimize --format plain --threads 1 --time-limit {TIME_LIMIT} {option}"
                    ),
                    &[&file],
                )?;
                times.push((seconds, size));
            }
            times.sort_by(|a, b| a.0.total_cmp(&b.0));
            let (slowest, size) = times.last().context("there is no size")?;
            println!(
                "{name} {sense}, N=8 to {largest}: median {:.3} s, slowest {slowest:.2} s at N={size}",
                times[times.len() / 2].0
            );
        }
    }
    Ok(())
}
