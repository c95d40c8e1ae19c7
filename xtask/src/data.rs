//! The folder of reference instances; docs/contributing.md gives its layout.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use reinas_core::Square;
use reinas_formats::Source;
use reinas_formats::sudoku::{Options, Reader};
use reinas_stars::Squares;
use reinas_sudoku::Puzzle;

pub(crate) const LISTS: [&str; 3] = ["17-clue", "top1465", "hardest-11plus"];

/// The files that the CSV `index` names, each with the answer in its second column.
pub(crate) fn answers(index: &Path) -> Result<Vec<(PathBuf, String)>> {
    let mut reader = table(index)?;
    let answers = reader.deserialize().map(|record| {
        record.map(|fields: Vec<String>| {
            (
                index.with_file_name(&fields[0]),
                fields.get(1).cloned().unwrap_or_default(),
            )
        })
    });
    let answers = answers.collect::<Result<Vec<_>, _>>()?;
    ensure!(!answers.is_empty(), "{} names no file", index.display());
    Ok(answers)
}

/// The files of `folder` whose names hold `part`, sorted.
pub(crate) fn files(folder: &Path, part: &str) -> Result<Vec<PathBuf>> {
    let entries = std::fs::read_dir(folder).with_context(|| folder.display().to_string())?;
    let mut files = entries
        .map(|entry| Ok(entry?.path()))
        .collect::<Result<Vec<_>>>()?;
    files.retain(|file| name(file).contains(part));
    files.sort();
    ensure!(
        !files.is_empty(),
        "{} has no file with `{part}` in its name",
        folder.display()
    );
    Ok(files)
}

pub(crate) fn name(file: &Path) -> String {
    file.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
}

/// At least one.
pub(crate) fn puzzles(file: &Path) -> Result<Vec<Puzzle>> {
    Reader::new(Source::open(file)?, Options::default())
        .map(|entry| Ok(entry?.puzzle))
        .collect()
}

/// A puzzle of stars/star-battle.csv, which has exactly one solution.
pub(crate) struct StarBattle {
    pub(crate) puzzle: reinas_stars::Puzzle,
    pub(crate) solution: Squares,
    /// How hard the collection says that it is.
    pub(crate) grade: String,
}

pub(crate) fn star_battles(data: &Path) -> Result<Vec<StarBattle>> {
    let mut battles = Vec::new();
    for record in table(&data.join("stars/star-battle.csv"))?.deserialize() {
        let (grade, stars, _code, regions, solution): (String, usize, String, String, String) =
            record?;
        let puzzle = regions
            .parse::<reinas_stars::Puzzle>()?
            .with_stars_per_unit(stars)?;
        let size = puzzle.size();
        let square = |(at, _)| Square::new(at / size, at % size);
        let solution = solution.match_indices('1').map(square).collect();
        battles.push(StarBattle {
            puzzle,
            solution,
            grade,
        });
    }
    Ok(battles)
}

/// The puzzles of stars/queens.csv, which have one star in each unit, with their numbers of solutions.
pub(crate) fn queens_with_regions(data: &Path) -> Result<Vec<(reinas_stars::Puzzle, u64)>> {
    let mut puzzles = Vec::new();
    for record in table(&data.join("stars/queens.csv"))?.deserialize() {
        let (_level, solutions, regions): (String, u64, String) = record?;
        puzzles.push((regions.parse()?, solutions));
    }
    Ok(puzzles)
}

fn table(file: &Path) -> Result<csv::Reader<std::fs::File>> {
    csv::Reader::from_path(file).with_context(|| file.display().to_string())
}
