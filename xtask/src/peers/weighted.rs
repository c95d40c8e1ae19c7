//! Weighted queens beside HiGHS and OR-Tools CP-SAT.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::{Peers, engines, show};
use crate::{data, root, succeed};

/// A Python with HiGHS, OR-Tools and PySAT, in the build folder.
pub(super) fn python(peers: &Peers) -> Result<PathBuf> {
    let folder = peers.scratch.join("venv");
    let python = folder.join(if cfg!(windows) {
        "Scripts/python.exe"
    } else {
        "bin/python"
    });
    if !python.exists() {
        succeed(Command::new("python3").args(["-m", "venv"]).arg(&folder))?;
    }
    succeed(Command::new(&python).args([
        "-m",
        "pip",
        "install",
        "--quiet",
        "highspy",
        "ortools",
        "python-sat",
    ]))?;
    Ok(python)
}

/// The peer's own time for the search, without Python's start or the building of the model; and its result.
pub(super) fn theirs(
    python: &Path,
    solver: &str,
    file: &Path,
    limit: f64,
    sense: &str,
) -> Result<(f64, Value)> {
    let (_, output) = super::time(
        Command::new(python)
            .arg(root().join("xtask/peers/weighted.py"))
            .arg(solver)
            .arg(file)
            .args([&limit.to_string(), sense]),
    )?;
    let result: Value = serde_json::from_slice(&output.stdout)
        .with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
    Ok((
        result["seconds"]
            .as_f64()
            .context("the peer gave no time")?,
        result,
    ))
}

fn geometric_mean(times: &[f64]) -> f64 {
    (times.iter().map(|time| time.ln()).sum::<f64>() / times.len() as f64).exp()
}

pub(super) fn proofs(peers: &Peers) -> Result<()> {
    let python = python(peers)?;
    let optima = data::answers(&peers.data.join("weighted/optima.csv"))?;
    for (size, engines) in [
        (30, engines()),
        (40, engines()),
        (50, engines().drain(1..2).collect()),
    ] {
        let mut times = vec![Vec::new(); engines.len()];
        let mut better = Vec::new();
        for (file, optimum) in optima
            .iter()
            .filter(|(file, _)| data::name(file).starts_with(&format!("n{size}-")))
        {
            let optimum: i64 = optimum.parse()?;
            for ((_, engine), times) in engines.iter().zip(&mut times) {
                let (seconds, result) = peers.ours(&format!("optimize {engine}"), &[file])?;
                ensure!(
                    result["status"] == "optimal" && result["cost"] == optimum,
                    "{}: a wrong optimum",
                    file.display()
                );
                times.push(seconds);
            }
            println!(
                "{}: reinas {:.3?} s",
                data::name(file),
                times
                    .iter()
                    .filter_map(|times| times.last())
                    .collect::<Vec<_>>()
            );
            if size == 30 {
                better.push(better_peer(&python, file, optimum)?);
            }
        }
        let rows = engines
            .into_iter()
            .map(|engine| engine.0)
            .zip(times)
            .chain([("the better of the peers".into(), better)]);
        show(
            &format!("weighted N={size}, geometric mean"),
            rows.filter(|row| !row.1.is_empty())
                .map(|(name, times)| (name, geometric_mean(&times))),
        );
    }
    Ok(())
}

pub(super) fn too_large_to_prove(peers: &Peers) -> Result<()> {
    let python = python(peers)?;
    for file in data::files(&peers.data.join("weighted"), "n100-")? {
        let (_, ours) = peers.ours("optimize --threads 1 --time-limit 10", &[&file])?;
        let highs = theirs(&python, "highs", &file, 60.0, "min")?.1;
        let cp_sat = theirs(&python, "cp-sat", &file, 60.0, "min")?.1;
        println!(
            "{}: reinas {} (bound {}) in 10 s; HiGHS {} and CP-SAT {} in 60 s",
            data::name(&file),
            ours["cost"],
            ours["bound"],
            highs["cost"],
            cp_sat["cost"]
        );
    }
    Ok(())
}

/// The time in which the faster of HiGHS and CP-SAT proves `optimum` for the board of `file`.
fn better_peer(python: &Path, file: &Path, optimum: i64) -> Result<f64> {
    let (highs, first) = theirs(python, "highs", file, 600.0, "min")?;
    // Only the better of the two counts, so the second need not outlast the first.
    let (cp_sat, second) = theirs(python, "cp-sat", file, highs, "min")?;
    ensure!(
        first["cost"] == optimum,
        "{}: HiGHS disagrees",
        file.display()
    );
    println!("  {first}\n  {second}");
    Ok(if second["optimal"] == true {
        highs.min(cp_sat)
    } else {
        highs
    })
}
