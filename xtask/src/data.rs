//! The folder of reference instances; docs/contributing.md gives its layout.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use reinas_formats::Source;
use reinas_formats::sudoku::{Options, Reader};
use reinas_sudoku::Puzzle;

pub(crate) const LISTS: [&str; 3] = ["17-clue", "top1465", "hardest-11plus"];

/// The files that the CSV `index` names, each with the answer in its second column.
pub(crate) fn answers(index: &Path) -> Result<Vec<(PathBuf, String)>> {
    let mut reader = csv::Reader::from_path(index).with_context(|| index.display().to_string())?;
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
