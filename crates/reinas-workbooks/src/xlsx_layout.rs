//! What calamine does not tell of an Excel workbook: which cells its owner cannot see, and whether
//! its formulas are still to be calculated.

use std::collections::HashMap;

use crate::archive::Archive;
use crate::collector::Collector;
use crate::error::{Result, damaged};
use crate::markup::{self, Piece};
use crate::sheet::{Cell, Flaw};

/// The number of columns of a sheet.
const COLUMNS: usize = 1 << 14;
const TRUE: [&str; 2] = ["1", "true"];

/// What the workbook's table of contents says.
#[derive(Default)]
pub(crate) struct Contents {
    pub(crate) asks_for_calculation: bool,
    /// The path in the archive of each sheet, by its name.
    pub(crate) paths: HashMap<String, String>,
    /// The path of the styles of the cells.
    pub(crate) styles: Option<String>,
}

impl Contents {
    pub(crate) fn read(archive: &mut Archive<'_>) -> Result<Self> {
        let main = relations(archive, "")?
            .into_values()
            .find(|path| path.contains("workbook"));
        let main = main.unwrap_or("xl/workbook.xml".into());
        let mut paths = relations(archive, &main)?;
        let mut contents = Self {
            styles: (paths.values().find(|path| path.ends_with("styles.xml"))).cloned(),
            ..Self::default()
        };
        markup::walk(archive, &main, |piece| {
            match piece {
                Piece::Start("calcPr", settings) => {
                    contents.asks_for_calculation = settings.is("fullCalcOnLoad", &TRUE)?
                }
                Piece::Start("sheet", sheet) => {
                    let path = sheet.get("id")?.and_then(|id| paths.remove(&id));
                    contents.paths.extend(sheet.get("name")?.zip(path));
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(contents)
    }

    /// Marks those `cells` of the sheet `name` that are hidden or lie under a merged cell.
    pub(crate) fn mark_unseen_cells(
        &self,
        archive: &mut Archive<'_>,
        name: &str,
        cells: &mut [Cell],
        collector: &mut Collector,
    ) -> Result<()> {
        let path = self
            .paths
            .get(name)
            .ok_or_else(|| damaged("a sheet is missing"))?;
        let mut is_column_hidden = vec![false; COLUMNS];
        let mut rows_so_far = 0;
        markup::walk(archive, path, |piece| {
            collector.step()?;
            match piece {
                Piece::Start("col", run) if run.is("hidden", &TRUE)? => {
                    let last = run.number("max")?.unwrap_or(0).min(COLUMNS);
                    for column in run.number("min")?.unwrap_or(1).max(1)..=last {
                        collector.step()?;
                        is_column_hidden[column - 1] = true;
                    }
                }
                Piece::Start("row", row) => {
                    rows_so_far = row.number("r")?.unwrap_or(rows_so_far + 1).max(1);
                    if row.is("hidden", &TRUE)? {
                        for cell in in_rows(cells, rows_so_far - 1, rows_so_far - 1) {
                            collector.step()?;
                            cell.is_hidden = true;
                        }
                    }
                }
                Piece::Start("mergeCell", merged) => {
                    if let Some(corners) = merged.get("ref")?.as_deref().and_then(corners) {
                        mark_covered(cells, corners, collector)?;
                    }
                }
                _ => {}
            }
            Ok(())
        })?;
        for cell in cells {
            cell.is_hidden |= is_column_hidden.get(cell.column) == Some(&true);
        }
        Ok(())
    }
}

/// The path of each file that the file at `path` refers to, by its id. The empty path stands for
/// the archive itself.
fn relations(archive: &mut Archive<'_>, path: &str) -> Result<HashMap<String, String>> {
    let (folder, file) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let list = format!("{folder}_rels/{file}.rels");
    let mut paths = HashMap::new();
    if archive.index_for_name(&list).is_some() {
        markup::walk(archive, &list, |piece| {
            if let Piece::Start("Relationship", relation) = piece {
                let whole = |target: String| match target.strip_prefix('/') {
                    Some(absolute) => absolute.into(),
                    None if target.starts_with(folder) => target,
                    None => format!("{folder}{target}"),
                };
                paths.extend(relation.get("Id")?.zip(relation.get("Target")?.map(whole)));
            }
            Ok(())
        })?;
    }
    Ok(paths)
}

/// The row and the column, from 0, of a cell such as `B2`.
pub(crate) fn place(name: &str) -> Option<(usize, usize)> {
    let (letters, digits) = name.split_at(name.find(|symbol: char| symbol.is_ascii_digit())?);
    let column = letters.chars().try_fold(0_usize, |column, letter| {
        (column <= COLUMNS).then_some(26 * column + letter.to_digit(36)? as usize - 9)
    })?;
    Some((
        digits.parse::<usize>().ok()?.checked_sub(1)?,
        column.checked_sub(1)?,
    ))
}

/// The places of both corners of a range such as `B2:C4`.
fn corners(range: &str) -> Option<[(usize, usize); 2]> {
    let (first, last) = range.split_once(':')?;
    Some([place(first)?, place(last)?])
}

fn in_rows(cells: &mut [Cell], first: usize, last: usize) -> impl Iterator<Item = &mut Cell> {
    let start = cells.partition_point(|cell| cell.row < first);
    cells[start..]
        .iter_mut()
        .take_while(move |cell| cell.row <= last)
}

/// Marks the cells of a merged range, but for its first, which is the one that is shown.
fn mark_covered(
    cells: &mut [Cell],
    [first, last]: [(usize, usize); 2],
    collector: &mut Collector,
) -> Result<()> {
    for cell in in_rows(cells, first.0, last.0) {
        collector.step()?;
        if (first.1..=last.1).contains(&cell.column) && (cell.row, cell.column) != first {
            cell.flaw = Some(Flaw::UnderMergedCell);
        }
    }
    Ok(())
}
