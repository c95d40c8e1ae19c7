use reinas_formats::svg;
use reinas_formats::trace::Trace;
use reinas_methods::{Board, Request, Search};

use super::listing_all;
use crate::{Chart, Config, Error, Findings, Metric, Row, Sweep, Trial};

pub(super) fn sweep() -> Sweep {
    let description = "Breadth-first, depth-first and iterative deepening search, each listing every solution of the empty board, timed three times. \
        BFS and DFS expand the same states, and DFS and iterative deepening need the same memory, so those curves coincide.";
    Sweep::new(
        "uninformed",
        "BFS, DFS and iterative deepening",
        description,
        trials,
        findings,
    )
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for size in config.sizes(4..=13, 10) {
        for (method, run) in ["bfs", "dfs", "iddfs"]
            .into_iter()
            .flat_map(|method| config.repeats(3, 1).map(move |run| (method, run)))
        {
            trials.push(
                listing_all(config, Request::named(method)?, size, run).with_nodes(30_000_000),
            );
        }
    }
    Ok(trials)
}

fn findings(rows: &[Row]) -> Findings {
    let states = Chart::lines(
        "states",
        "States expanded for all solutions",
        rows,
        Metric::EXPANDED,
    );
    let time = Chart::lines("time", "Time for all solutions", rows, Metric::TIME);
    let memory = Chart::lines(
        "memory",
        "Peak memory of the open list",
        rows,
        Metric::new("bytes", |row| row.peak_bytes as f64),
    );
    let mut findings = Findings::default().say(
        [&states, &time, &memory]
            .into_iter()
            .filter_map(Chart::winner),
    );
    findings
        .pictures
        .extend(tree_of_four().map(|svg| ("tree", svg)));

    let largest = rows.iter().map(|row| row.n).max().unwrap_or(0);
    let mut levels = Vec::new();
    for row in rows.iter().filter(|row| row.n == largest) {
        levels.extend(row.levels.split(' ').flat_map(str::parse).enumerate().map(
            |(n, expanded)| Row {
                n,
                expanded,
                ..row.clone()
            },
        ));
    }
    let levels = Chart::against(
        "levels",
        &format!("States on each level at N={largest}"),
        &levels,
        Metric::EXPANDED,
        "queens placed",
        |row| row.n as f64,
    );
    findings
        .chart(time)
        .chart(states)
        .chart(memory)
        .chart(levels)
}

fn tree_of_four() -> Option<String> {
    let board = Board::new(4).ok()?;
    let mut trace = Trace::of_queens("dfs", &board, None);
    Request::named("dfs")
        .ok()?
        .solutions(&board, &mut trace)
        .ok()?
        .count_solutions();
    Some(svg::tree("The whole search tree for N=4", &trace))
}
