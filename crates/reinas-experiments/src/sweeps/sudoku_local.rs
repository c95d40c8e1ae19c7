use std::path::Path;

use reinas_formats::sudoku::{Options, Reader};
use reinas_formats::{Source, escape_csv_text, escape_terminal};
use reinas_methods::sudoku::Puzzle;
use reinas_methods::{BuiltIn, Family, Request};

use super::select;
use crate::error::in_file;

use crate::statistics::grouped;
use crate::{Chart, Config, Error, Findings, Metric, Row, Sweep, Trial, summary};

/// Each line is a puzzle, then its name and the arguments of `reinas generate sudoku` that make it.
const STUDY_SET: &str = include_str!("study-set.txt");
const MAX_PUZZLES: usize = 1000;

pub(super) fn sweep() -> Sweep {
    let description = "Three local searches, a hundred runs on each puzzle from random fillings. Fitness counts clashing pairs, 50 for a clash with a \
        given, so 0 is solved. Swap and dp end in their first local optimum; weighted-dp first fills the forced cells and then goes on until it solves.";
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

fn trials(config: &Config) -> Result<Vec<Trial>, Error> {
    let mut trials = Vec::new();
    for (name, puzzle) in config
        .puzzles
        .as_deref()
        .map_or_else(study_set, puzzles_in)?
    {
        let size = puzzle.shape().size();
        let content = format!("{} {puzzle} {:?}", puzzle.shape(), puzzle.marks());
        let puzzle = std::rc::Rc::new(puzzle);
        for method in Puzzle::methods()
            .iter()
            .filter(|method| method.family() == Family::Local)
        {
            for run in config.repeats(100, 5) {
                let shared = puzzle.clone();
                let trial =
                    Trial::of_request(Request::of(method), size, move || Ok((*shared).clone()));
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
}
