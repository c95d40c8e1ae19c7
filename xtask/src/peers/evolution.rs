//! The genetic algorithm and MIMIC beside mlrose's, with the same settings.

use std::process::Command;

use anyhow::{Context, Result};

use super::weighted::python;
use super::{Peers, show, time};
use crate::{root, succeed};

pub(super) fn generations(peers: &Peers) -> Result<()> {
    let python = python(peers)?;
    // mlrose asks for scikit-learn under a name that pip now refuses.
    succeed(Command::new(&python).args([
        "-m",
        "pip",
        "install",
        "--quiet",
        "six",
        "scikit-learn",
    ]))?;
    succeed(Command::new(&python).args([
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-deps",
        "mlrose==1.3.0",
    ]))?;
    for (method, options) in [("genetic", "--mutation 0.1"), ("mimic", "--keep 0.2")] {
        for size in [16, 32] {
            let (_, ours) = peers.ours(&format!("solve {size} --method {method} --population 200 {options} --max-steps 1000 --seed 1"), &[])?;
            let ours = ours["seconds"]
                .as_f64()
                .zip(ours["stats"]["steps"].as_f64())
                .context("reinas gave no time")?;
            let script = root().join("xtask/peers/evolution.py");
            let (_, output) =
                time(
                    Command::new(&python)
                        .arg(script)
                        .args([method, &size.to_string(), "10"]),
                )?;
            let theirs = serde_json::from_slice(&output.stdout)
                .with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
            show(
                &format!("{method}, N={size}, for each generation"),
                [
                    ("reinas".into(), ours.0 / ours.1),
                    ("mlrose".into(), theirs),
                ],
            );
        }
    }
    Ok(())
}
