use std::ops::Range;
use std::path::Path;

use reinas_methods::Request;
use reinas_methods::sudoku::Puzzle;
use reinas_output::{escape_csv_text, escape_terminal};
use reinas_sudoku_files::{Options, Reader};
use reinas_tables::Source;

use super::select;
use crate::error::in_file;

use crate::config::Config;
use crate::error::Error;
use crate::sweep::{Findings, Sweep, Trial};
use reinas_plots::{Chart, Metric};
use reinas_statistics::sample::{Sample, grouped, success};
use reinas_statistics::summary::success_text;
use reinas_statistics::{Row, Table, summary};
use reinas_statistics::{duration, number};

/// Each line is a puzzle, then its name and the arguments of `reinas generate sudoku` that make it.
const STUDY_SET: &str = include_str!("study-set.txt");
const WEIGHTS_ALONE: &str = "weights alone";
const MAX_PUZZLES: usize = 1000;

pub(super) fn sweep() -> Sweep {
    let description = "Local searches, forty runs on each puzzle from random fillings, of at most 300,000 steps. Fitness counts clashing pairs, 50 for a clash with a \
        given, so 0 is solved. Swap and dp end in their first local optimum. Weighted-dp first fills the forced cells, which alone solves an easy or \
        medium puzzle; \"weights alone\" is the same search without that.";
    Sweep::new(
        "sudoku-local",
        "Local search for Sudoku",
        description,
        trials,
        findings,
    )
}

fn study_set() -> Result<Vec<(String, Puzzle)>, Error> {
    let names = STUDY_SET
        .lines()
        .filter_map(|line| line.split_whitespace().nth(1));
    Reader::new(
        Source::new("the study set", STUDY_SET.as_bytes()),
        Options::default(),
    )
    .zip(names)
    .map(|(entry, name)| Ok((name.into(), entry?.puzzle)))
    .collect()
}

/// Each is named after its file, and where that has several, its line; or its place, if they share lines.
fn puzzles_in(folder: &Path) -> Result<Vec<(String, Puzzle)>, Error> {
    let mut paths = std::fs::read_dir(folder)
        .and_then(|entries| {
            entries
                .map(|entry| Ok(entry?.path()))
                .collect::<Result<Vec<_>, _>>()
        })
        .map_err(in_file(folder))?;
    paths.sort();
    let mut puzzles = Vec::new();
    for path in paths.iter().filter(|path| path.is_file()) {
        let file = path.file_name().unwrap_or_default().to_string_lossy();
        if file.starts_with('.') {
            continue;
        }
        let entries = Reader::new(Source::open(path)?, Options::default())
            .take(MAX_PUZZLES + 1)
            .collect::<Result<Vec<_>, _>>()?;
        let file = escape_csv_text(&escape_terminal(&file)).into_owned();
        let shares_lines = entries.windows(2).any(|pair| pair[0].line == pair[1].line);
        for (index, entry) in entries.iter().enumerate() {
            let name = match entries.len() {
                1 => file.clone(),
                _ if shares_lines => format!("{file}#{}", index + 1),
                _ => format!("{file}:{}", entry.line),
            };
            puzzles.push((name, entry.puzzle.clone()));
        }
        if puzzles.len() > MAX_PUZZLES {
            return Err(in_file(folder)(format!(
                "the folder holds more than the limit of {MAX_PUZZLES} puzzles"
            )));
        }
    }
    if puzzles.is_empty() {
        Err(in_file(folder)("the folder holds no puzzle"))
    } else {
        Ok(puzzles)
    }
}

/// `runs` of each request on each of the study's puzzles.
pub(super) fn on_each_puzzle(
    config: &Config,
    requests: &[Request<Puzzle>],
    runs: Range<u64>,
) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for (name, puzzle) in config
        .puzzles
        .as_deref()
        .map_or_else(study_set, puzzles_in)?
    {
        let size = puzzle.shape().size();
        let content = format!("{} {puzzle} {:?}", puzzle.shape(), puzzle.marks());
        let puzzle = std::rc::Rc::new(puzzle);
        for request in requests {
            for run in runs.clone() {
                let shared = puzzle.clone();
                let trial = Trial::of_request(request.clone(), size, move || Ok((*shared).clone()));
                let trial = trial.with_seed(config.seed, run).with_instance(&name);
                trials.push(if config.puzzles.is_some() {
                    trial.with_content(&content)
                } else {
                    trial
                });
            }
        }
    }
    Ok(trials)
}

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let requests = [
        Request::named("swap")?,
        Request::named("dp")?,
        Request::named("weighted-dp")?,
        Request::named("weighted-dp")?
            .with_option("forced-cells", "leave")?
            .with_label(WEIGHTS_ALONE),
        Request::named("annealing")?,
    ];
    let trials = on_each_puzzle(config, &requests, config.repeats(40, 2))?;
    Ok(trials
        .into_iter()
        .map(|trial| trial.with_nodes(300_000))
        .collect())
}

/// What filling the forced cells does, and what the weights do.
fn two_effects(rows: &[Row]) -> Vec<String> {
    let steps = |method: &str, puzzle: &str| {
        Sample::of(
            rows.iter()
                .filter(|row| row.method == method && row.instance == puzzle),
            |row| row.steps as f64,
        )
        .median()
    };
    let puzzles = grouped(rows, |row| &row.instance);
    let mut ratios: Vec<_> = puzzles
        .iter()
        .map(|(puzzle, _)| steps(WEIGHTS_ALONE, puzzle) / steps("weighted-dp", puzzle))
        .filter(|ratio| ratio.is_finite())
        .collect();
    ratios.sort_by(f64::total_cmp);
    let forced = puzzles
        .iter()
        .filter(|(puzzle, _)| steps("weighted-dp", puzzle) == 0.0)
        .count();
    let mut claims = vec![format!(
        "Filling the forced cells settles {forced} of the {} puzzles with no search.",
        puzzles.len()
    )];
    if let [least, .., most] = ratios[..] {
        claims.push(format!(
            "On the other {}, the search takes {} to {} times as many steps without that filling, by each puzzle's medians.",
            ratios.len(), number(least), number(most)
        ));
    }
    claims
}

/// The published table has swap 5 to 10 times slower than dp.
fn swap_against_dp(rows: &[Row]) -> Option<String> {
    let mean = |method: &str, value: fn(&Row) -> f64| {
        Sample::of(
            rows.iter().filter(|row| row.method == method && row.n == 9),
            value,
        )
        .mean()
    };
    let swaps = mean("swap", |row| row.evaluations as f64);
    let [swap, dp] = ["swap", "dp"].map(|method| mean(method, |row| row.seconds));
    let blocks = mean("dp", |row| row.steps as f64);
    (swaps * blocks > 0.0).then(|| format!(
        "On 9x9, a mean run of swap takes {} and one of dp {}, where Alvarez Valencia's table has swap 5 to 10 times slower. Swap rates {} swaps in a run, \
        and dp solves {} blocks. Ours keeps counts for each line, so a swap is rated in {}, against {} for a block; a program that counts the clashes anew for each swap pays far more.",
        duration(swap), duration(dp), number(swaps), number(blocks), duration(swap / swaps), duration(dp / blocks)
    ))
}

/// The published puzzles are not ours to ship, so the figures are set side by side by the kind of puzzle.
fn beside_the_published(rows: &[Row]) -> Table {
    let mut table = Table::new(
        "dp beside Alvarez Valencia's table, which is of other puzzles of these kinds",
        [
            "puzzles",
            "our success (95% interval)",
            "published",
            "our mean fitness",
            "published",
        ],
    );
    for (kind, size, success_there, fitness_there) in [
        ("easy", 9, "28%", "-"),
        ("medium", 9, "5%", "-"),
        ("hard", 9, "3%", "-"),
        ("expert", 9, "0%", "6 to 7"),
        ("", 16, "0%", "17 to 21"),
    ] {
        let own: Vec<_> = rows
            .iter()
            .filter(|row| row.method == "dp" && row.n == size && row.instance.starts_with(kind))
            .collect();
        if !own.is_empty() {
            let fitness =
                Sample::of(own.iter().copied(), |row| row.cost.unwrap_or(0) as f64).mean();
            table.push([
                format!("{size}x{size} {kind}"),
                success_text(success(&own)),
                success_there.into(),
                number(fitness),
                fitness_there.into(),
            ]);
        }
    }
    table
}

fn findings(rows: &[Row]) -> Findings {
    let puzzle = |row: &Row| row.instance.clone();
    let mut findings = Findings::default()
        .chart(Chart::bars(
            "success",
            "Runs that solve",
            rows,
            Metric::SUCCESS,
            puzzle,
        ))
        .chart(Chart::bars(
            "fitness",
            "Final fitness",
            rows,
            Metric::new("fitness", |row| row.cost.unwrap_or(0) as f64),
            puzzle,
        ))
        .chart(Chart::bars(
            "time",
            "Time of a run",
            rows,
            Metric::TIME,
            puzzle,
        ));
    for (method, own) in grouped(rows, |row| &row.method) {
        let puzzles = grouped(own, |row| &row.instance);
        let ever = puzzles
            .iter()
            .filter(|(_, runs)| runs.iter().any(|run| run.is_solved()))
            .count();
        let always = puzzles
            .iter()
            .filter(|(_, runs)| runs.iter().all(|run| run.is_solved()))
            .count();
        let sentence = format!(
            "{method} solves {ever} of the {} puzzles at least once, and {always} in every run.",
            puzzles.len()
        );
        let table = summary::of_puzzles(method, &select(rows, |row| row.method == *method));
        findings = findings.say([sentence]).table(table);
    }
    findings
        .say(two_effects(rows))
        .say(swap_against_dp(rows))
        .table(beside_the_published(rows))
}
