//! Telling lists of rows from the heading above them, and from the names, ids and scores beside them.
//!
//! A heading that counts some columns settles which they are. Without one, a column is dropped only
//! if it can hold no row of the board in any line, or if every line is a permutation without it.

use std::ops::Range;

use reinas_tables::Format;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::Labels;
use reinas_tables::shape::{Row, Table, has_word, whole_number};

/// The most columns that are dropped on either side.
const WIDEST_MARGIN: usize = 3;
/// Shorter lists fit too many readings to tell a margin by.
const SHORTEST_LIST: usize = 4;

/// The numbers of columns on the left and on the right that are no part of the lists.
#[derive(Clone, Copy, Default, PartialEq)]
struct Margins(usize, usize);

impl Margins {
    /// All margins, the narrowest first.
    fn all() -> impl Iterator<Item = Self> {
        let of_width = |width: usize| (0..=width).rev().map(move |left| Self(left, width - left));
        (0..=2 * WIDEST_MARGIN)
            .flat_map(of_width)
            .filter(|&Self(left, right)| left.max(right) <= WIDEST_MARGIN)
    }

    fn inside(self, width: usize) -> Range<usize> {
        self.0..width.saturating_sub(self.1).max(self.0)
    }

    fn list(self, row: &Row) -> impl Iterator<Item = &str> + Clone {
        row.cells().take(self.inside(row.len()).end).skip(self.0)
    }

    /// Whether each line is a permutation inside these margins.
    fn leave_permutations(self, rows: &[Row]) -> bool {
        rows.iter().all(|row| {
            self.inside(row.len()).len() >= SHORTEST_LIST && is_permutation(self.list(row))
        })
    }

    /// Whether each line is a list of rows inside these margins, and no cell in them could be a row.
    fn separate_rows_from_the_rest(self, rows: &[Row]) -> bool {
        rows.iter().all(|row| {
            let inside = self.inside(row.len());
            let is_row =
                |cell: &str| whole_number(cell).is_some_and(|number| number <= inside.len());
            inside.len() >= SHORTEST_LIST
                && row
                    .cells()
                    .enumerate()
                    .all(|(index, cell)| is_row(cell) == inside.contains(&index))
        })
    }
}

pub(super) fn is_permutation<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let Some(mut numbers) = cells.map(whole_number).collect::<Option<Vec<_>>>() else {
        return false;
    };
    numbers.sort_unstable();
    matches!(numbers[..], [0 | 1, _, ..]) && numbers.windows(2).all(|pair| pair[0] + 1 == pair[1])
}

fn counts_up<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    Labels::of(cells).is_some_and(|labels| labels.ascend())
}

/// The columns that `heading` counts, as `team,c1,c2,c3,c4,score` counts four.
pub(super) fn counted_columns(heading: &[&str]) -> Option<Range<usize>> {
    let mut runs = Margins::all().map(|margins| margins.inside(heading.len()));
    runs.find(|run| run.len() > 2 && counts_up(heading[run.clone()].iter().copied()))
}

/// Takes the first row off `table` and returns it, if it is a heading of numbers.
pub(super) fn take_heading(table: &mut Table, reading: &mut Reading) -> Option<Row> {
    let [first, second, ..] = &table.rows[..] else {
        return None;
    };
    // Over an index, pandas leaves the corner empty.
    if first.len() + 1 == second.len()
        && (counts_up(first.cells()) || first.cells().eq(["0"]))
        && !is_permutation(second.cells())
    {
        let mut heading = Row::new(first.line, [""].into_iter().chain(first.cells()));
        heading.skipped = second.skipped;
        table.rows.remove(0);
        return Some(heading);
    }
    let counted = counted_columns(&first.cells().collect::<Vec<_>>())
        .filter(|run| run.len() >= SHORTEST_LIST)?;
    // A search or an enumeration may start from the diagonal, and then changes a queen or two.
    let changes = first
        .cells()
        .zip(second.cells())
        .filter(|(above, below)| above != below)
        .count();
    let words = first
        .cells()
        .filter(|cell| cell.is_empty() || cell.contains(char::is_alphabetic))
        .count();
    let has_words = words > 0 && words + counted.len() == first.len();
    let is_bare = table.separator.is_some() && counted.len() == first.len();
    let is_heading = first.len() == second.len()
        && (has_words || (is_bare && changes > 2) || reading.says(Format::Labelled));
    if is_bare && !is_heading {
        reading.remark(format!(
            "line {} is taken as a placement; if it is a heading, say --format labelled",
            first.line
        ));
    }
    is_heading.then(|| {
        reading.remark(format!("line {} counts the columns, so it is a heading; if it is a placement, say --format plain", table.rows[0].line));
        table.rows.remove(0)
    })
}

/// Drops the columns beside the lists from `table`, and from its `heading`.
pub(super) fn drop_sides(
    table: &mut Table,
    heading: &mut Option<Row>,
    reading: &mut Reading,
) -> Result<()> {
    let first = &table.rows[0];
    // The heading is cut to the columns that the first line has.
    *heading = heading
        .take()
        .map(|names| match first.skipped.checked_sub(names.skipped) {
            Some(start) => names.part(start..start + first.len()),
            None => names,
        });
    heading.take_if(|names| names.len() != first.len());
    let margins = match heading.as_ref().and_then(named_margins) {
        Some(margins) if table.rows.iter().all(|row| row.len() == first.len()) => margins,
        _ => evident_margins(table, reading)?,
    };
    let inside = margins.inside(first.len());
    for (index, cell) in first
        .cells()
        .enumerate()
        .filter(|(index, _)| !inside.contains(index))
    {
        let name = heading
            .as_ref()
            .map(|names| names.cell(index))
            .filter(|name| !name.is_empty());
        reading.leave_out_column(
            first.skipped + index,
            &name.map_or_else(|| format!("such as {}", quoted(cell)), quoted),
        );
    }
    for row in table
        .rows
        .iter_mut()
        .chain(heading)
        .filter(|_| margins != Margins::default())
    {
        *row = row.part(margins.inside(row.len()));
    }
    Ok(())
}

fn named_margins(heading: &Row) -> Option<Margins> {
    let names: Vec<_> = heading.cells().collect();
    let has_corner = names.len() > 1 && names[0].is_empty();
    counted_columns(&names)
        .map(|run| Margins(run.start, names.len() - run.end))
        .or(has_corner.then_some(Margins(1, 0)))
}

fn evident_margins(table: &Table, reading: &Reading) -> Result<Margins> {
    let (rows, none) = (&table.rows[..], Margins::default());
    // In a single line, only a name in front can be told from a typo.
    if let [only] = rows {
        let is_named = has_word(only.cell(0)) && Margins(1, 0).leave_permutations(rows);
        return Ok(if is_named { Margins(1, 0) } else { none });
    }
    if counts_up(rows.iter().map(|row| row.cell(0))) && Margins(1, 0).leave_permutations(rows) {
        return Ok(Margins(1, 0));
    }
    let Some(margins) = Margins::all().find(|margins| {
        margins.separate_rows_from_the_rest(rows) || margins.leave_permutations(rows)
    }) else {
        return Ok(none);
    };
    // A score such as 0 could be a row too, and then the lines are placements with and without it.
    if margins == none
        && !rows.iter().any(|row| is_permutation(row.cells()))
        && Margins(0, 1).leave_permutations(rows)
    {
        let lists: Vec<_> = rows.iter().map(|row| row.part(0..row.len() - 1)).collect();
        let range = reading.range_name(&Row::range_of(&lists).expect("the lists have cells"));
        let cause = format!(
            "the last number of each line could be a row or a score; say --format plain or --range {range}"
        );
        return Err(rows[0].error_at(rows[0].len() - 1, cause));
    }
    Ok(margins)
}
