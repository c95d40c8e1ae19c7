use reinas_methods::{Board, Request, Search};
use reinas_replay::svg;
use reinas_replay::trace::Trace;

use super::listing_all;
use crate::claims;
use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::Row;

pub(super) fn sweep() -> Sweep {
    let description = "Breadth-first, depth-first and iterative deepening search, each listing every solution of the empty board, timed three times.";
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
    let mut findings = Findings::default()
        .say(claims::ratio(rows, "bfs", "dfs", Metric::EXPANDED))
        .say(claims::ratio(rows, "bfs", "dfs", memory.metric))
        .say(claims::ratio(rows, "iddfs", "dfs", Metric::EXPANDED))
        .say(claims::ratio(rows, "bfs", "dfs", Metric::TIME))
        .say(claims::growth(rows, "dfs", Metric::EXPANDED, 8));
    let caption = "Each level places the queen of one more column. BFS visits the tree level by level, and DFS from left to right.";
    findings
        .pictures
        .extend(tree_of_four().map(|svg| ("tree", svg, caption)));

    let largest = rows.iter().map(|row| row.n).max().unwrap_or(0);
    let mut levels = Vec::new();
    for row in rows.iter().filter(|row| row.n == largest) {
        levels.extend(row.levels.split(' ').flat_map(str::parse).enumerate().map(
            |(n, expanded)| {
                row.clone().with(|new| {
                    new.n = n;
                    new.expanded = expanded;
                })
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
        .chart(states.with_caption("Iterative deepening searches the upper levels again for each limit."))
.chart(memory.with_caption("BFS holds a whole level, where the others hold one path with its siblings."))
.chart(levels.with_caption("The tree is widest some way before the last column, since most placements cannot be completed."))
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
