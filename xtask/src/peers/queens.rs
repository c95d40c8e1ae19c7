//! Counting, checkpoints, blocked boards and min-conflicts.

use std::process::Stdio;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use reinas_core::seeded_rng;
use reinas_formats::{Source, board};

use super::{Peers, cnf, engines, given, median, race, show, time};
use crate::data;

/// The published totals from N=15 on (OEIS A000170).
const TOTALS: [u64; 7] = [
    2_279_184,
    14_772_512,
    95_815_104,
    666_090_624,
    4_968_057_848,
    39_029_188_884,
    314_666_222_712,
];

pub(super) fn total(size: usize) -> Result<u64> {
    size.checked_sub(15)
        .and_then(|index| TOTALS.get(index).copied())
        .context("--sizes takes 15 to 21")
}

pub(super) fn count(peers: &Peers) -> Result<()> {
    for &size in &peers.sizes {
        let total = total(size)?;
        let is_short = size <= 18;
        let engines = engines()
            .into_iter()
            .take(if is_short { usize::MAX } else { 1 });
        let mut entrants: Vec<_> = engines
            .map(|(name, engine)| (name, peers.reinas(&format!("count {size} {engine}"), &[])))
            .collect();
        if let Some(counter) = &peers.counter {
            entrants.push((
                "the given counter".into(),
                given(counter, "{size}", size.to_string())?,
            ));
        }
        race(
            &format!("count N={size}"),
            if is_short { 7 } else { 1 },
            entrants,
            |_, output| output.contains(&total.to_string()),
        )?;
        if size == 17 {
            let started = Instant::now();
            ensure!(
                reinas_exact::count::baseline(size)? == total.into(),
                "the baseline is wrong"
            );
            show(
                "count N=17, the recursive bitmask counter",
                [("baseline".into(), started.elapsed().as_secs_f64())],
            );
        }
    }
    Ok(())
}

pub(super) fn cluster(peers: &Peers) -> Result<()> {
    let file = peers.scratch.join("count.ckpt");
    let total = total(19)?;
    let mut plain = Vec::new();
    let mut saving = Vec::new();
    for _ in 0..5 {
        let _ = std::fs::remove_file(&file);
        for (times, arguments, files) in [
            (&mut plain, "count 19 --threads 2", &[][..]),
            (
                &mut saving,
                "count 19 --threads 2 --checkpoint",
                &[file.as_path()],
            ),
        ] {
            let (seconds, result) = peers.ours(arguments, files)?;
            ensure!(result["count"] == total, "the count is wrong");
            times.push(seconds);
        }
    }
    show(
        "count N=19 on two threads",
        [
            ("plain".into(), median(plain)),
            ("with a checkpoint".into(), median(saving)),
        ],
    );

    shards(peers)?;
    estimates(peers)
}

/// A shard takes a fraction of a second, so each one's time is its median over several passes.
fn shards(peers: &Peers) -> Result<()> {
    let mut times = vec![Vec::new(); 64];
    let mut states = vec![0.0; 64];
    for _ in 0..5 {
        let mut sum = 0;
        for shard in 0..64 {
            let (seconds, result) =
                peers.ours(&format!("count 20 --threads 1 --shard {shard}/64"), &[])?;
            sum += result["count"].as_u64().context("a shard gave no count")?;
            times[shard].push(seconds);
            states[shard] = result["stats"]["expanded"]
                .as_f64()
                .context("a shard gave no states")?;
        }
        ensure!(sum == total(20)?, "the shards do not add up");
    }
    let spread = |values: Vec<f64>| {
        values.iter().copied().fold(0.0, f64::max) * 64.0 / values.iter().sum::<f64>()
    };
    println!(
        "the largest of 64 shards of N=20 over the mean: {:.2} in time, {:.2} in states",
        spread(times.into_iter().map(median).collect()),
        spread(states)
    );
    Ok(())
}

fn estimates(peers: &Peers) -> Result<()> {
    for size in [19, 20, 21] {
        let estimate = |seed: u64| {
            let (_, found) = peers.ours(&format!("count {size} --estimate --seed {seed}"), &[])?;
            found["core_hours"]
                .as_f64()
                .map(|hours| 3600.0 * hours)
                .context("there is no estimate")
        };
        let before = estimate(1)?;
        let (real, result) = peers.ours(&format!("count {size} --threads 1"), &[])?;
        let after = estimate(2)?;
        ensure!(result["count"] == total(size)?, "the count is wrong");
        let names = ["real", "estimated just before", "estimated just after"].map(String::from);
        show(
            &format!("count N={size} on one thread"),
            names.into_iter().zip([real, before, after]),
        );
    }
    for size in 21..=29 {
        let (_, found) = peers.ours(&format!("count {size} --estimate --seed 1"), &[])?;
        println!(
            "estimate N={size}: {} core-hours {}",
            found["core_hours"], found["core_hours_interval"]
        );
    }
    Ok(())
}

pub(super) fn blocked(peers: &Peers) -> Result<()> {
    let mut ours = 0.0;
    let mut theirs = 0.0;
    for (file, solvable) in data::answers(&peers.data.join("blocked/answers.csv"))? {
        let (seconds, result) = peers.ours("solve --threads 1 --board", &[&file])?;
        let (their_seconds, satisfiable) = cnf::cadical(
            &peers.scratch,
            &cnf::of_board(&board::read(&mut Source::open(&file)?)?),
        )?;
        ensure!(
            [result["status"] == "solved", satisfiable] == [solvable.parse::<bool>()?; 2],
            "{}: a wrong answer",
            file.display()
        );
        ours += seconds;
        theirs += their_seconds;
    }
    show(
        "the blocked set, in all",
        [("reinas".into(), ours), ("CaDiCaL".into(), theirs)],
    );
    Ok(())
}

pub(super) fn min_conflicts(peers: &Peers) -> Result<()> {
    let mut times = [const { Vec::new() }; 3];
    for seed in 0..3 {
        for (times, size) in times.iter_mut().zip([10_000_000, 100_000_000]) {
            let (seconds, output) = time(
                peers
                    .reinas(
                        &format!("solve {size} --method min-conflicts --threads 1 --seed {seed}"),
                        &[],
                    )
                    .stdout(Stdio::null()),
            )?;
            ensure!(output.status.success(), "min-conflicts did not solve");
            times.push(seconds);
        }
        let started = Instant::now();
        ensure!(
            reinas_stochastic::baseline(10_000_000, &mut seeded_rng(seed, 0))?.is_some(),
            "the baseline did not solve"
        );
        times[2].push(started.elapsed().as_secs_f64());
    }
    show(
        "min-conflicts",
        [
            "reinas, 10^7, printed",
            "reinas, 10^8, printed",
            "baseline, 10^7, not printed",
        ]
        .map(String::from)
        .into_iter()
        .zip(times.map(median)),
    );
    Ok(())
}
