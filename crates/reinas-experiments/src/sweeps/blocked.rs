use reinas_methods::reinas_exact::Completions;
use reinas_methods::{Board, Search, seeded_rng};

use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;
use reinas_statistics::number;

pub(super) fn sweep() -> Sweep {
    let description = "The complete search on random boards with a growing share of blocked squares, forty boards for each point. Open boards are solved \
        at once and crowded ones refuted at once; the hard ones lie between.";
    Sweep::new(
        "blocked",
        "Blocked squares: the phase transition",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.selected(&[10, 20, 30, 40], 20) {
        for (percent, board) in (30..=92)
            .step_by(2)
            .flat_map(|percent| config.repeats(40, 10).map(move |board| (percent, board)))
        {
            let blocks = size * size * percent / 100;
            let seed = config.instance_seed(board);
            let engine = config.engine;
            // The study is of the complete search alone, which `auto` would spare the open boards.
            let measure = move |budget: &_| {
                let board = Board::random_blocked(size, blocks, &mut seeded_rng(seed, 0))?;
                Ok(Row::of(
                    &Completions::new(&board, &engine, budget, ())?.first_solution(),
                ))
            };
            let mut trial = Trial::new("complete", size, measure)
                .with_seed(seed, 0)
                .with_nodes(1_000_000);
            trial.label.blocks = blocks;
            trials.push(trial);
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
        Chart::against(name, title, &by_size, metric, "blocked squares, %", |row| {
            100.0 * row.blocks as f64 / row.n.pow(2) as f64
        })
    };
    let chance = chart("chance", "Boards that have a solution", Metric::SUCCESS);
    let effort = chart("effort", "Effort to solve or refute", Metric::EXPANDED);
    let transitions = chance.series.iter().zip(&effort.series).filter_map(|((size, chances), (_, efforts))| {
        let half = chances.iter().find(|point| point.y < 50.0)?;
let peak = efforts.iter().max_by(|a, b| a.y.total_cmp(&b.y))?;
        Some(format!("At {size}, under half of the boards are solvable from {}% blocked; the effort peaks at {}%, with {} states.", half.x, peak.x, number(peak.y)))
    });
    Findings::default()
        .say(transitions)
        .chart(chance.with_caption(
            "The larger the board, the later and the more sharply it turns from solvable to not.",
        ))
        .chart(
            effort
                .with_caption("Each peak lies near the fall of the same size in the other figure."),
        )
}
