use reinas_methods::reinas_exact::complete;
use reinas_methods::{Board, seeded_rng};

use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;
use reinas_statistics::sample::{grouped, wilson};
use reinas_statistics::summary::success_text;

pub(super) fn sweep() -> Sweep {
    let description = "Boards of `reinas generate diagonals`, on which whole diagonals are closed: twenty for each point, and ten at N=50. \
        A run stops after 5 million states. The column `blocks` holds the number of closed diagonals.";
    Sweep::new(
        "diagonals",
        "Closed diagonals: the phase transition",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.selected(&[20, 30, 40, 50], 20) {
        for diagonals in (6..=14).map(|tenths| size * tenths / 10) {
            for board in config.repeats(if size < 50 { 20 } else { 10 }, 5) {
                let seed = config.instance_seed(board);
                let engine = config.engine;
                let measure = move |budget: &_| {
                    let board = Board::random_diagonals(size, diagonals, &mut seeded_rng(seed, 0))?;
                    Ok(Row::of(&complete(&board, &engine, budget, ())?))
                };
                let mut trial = Trial::new("complete", size, measure)
                    .with_seed(seed, 0)
                    .with_nodes(5_000_000);
                trial.label.blocks = diagonals;
                trials.push(trial);
            }
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let by_size: Vec<_> = rows
        .iter()
        .map(|row| row.clone().with(|new| new.method = format!("N={}", row.n)))
        .collect();
    let chart = |name, title, metric| {
        Chart::against(
            name,
            title,
            &by_size,
            metric,
            "closed diagonals, % of N",
            |row| 100.0 * row.blocks as f64 / row.n as f64,
        )
    };
    let transitions = grouped(rows, |row| row.n).into_iter().filter_map(|(size, own)| {
        let settled = own.iter().filter(|row| !row.is_stopped()).count();
        let solved = |runs: &[&Row]| runs.iter().filter(|row| row.is_solved()).count();
        let points = grouped(own.iter().copied(), |row| row.blocks);
        let (diagonals, runs) = points.iter().find(|(_, runs)| 2 * solved(runs) < runs.len())?;
        let share = success_text(wilson(solved(runs) as u64, runs.len() as u64));
        Some(format!("At N={size}, {settled} of {} boards are settled. The share that is solved first falls under half with {diagonals} diagonals closed, to {share}.", own.len()))
    });
    Findings::default()
        .say(transitions)
        .chart(chart("chance", "Boards that are solved", Metric::SUCCESS).with_caption("The turn from solvable to not comes near N closed diagonals."))
        .chart(chart("time", "Time to solve or refute", Metric::TIME).with_caption("The moment test refutes most boards without search, so the costly ones are those that can only just be solved."))
}
