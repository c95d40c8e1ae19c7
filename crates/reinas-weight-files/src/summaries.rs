//! Telling by arithmetic which lines at the edges of a table sum up the others.
//!
//! A *reading* cuts a few lines off each edge, so that a square *body* is left. It fits if each
//! line that is cut off holds the sums, means, minima or the like across the body. Only the
//! first row and the first column may be labels instead.
//!
//! A board's own pattern must not pass for that. In a flat board every row is the mean of the
//! others, and in a board of rings the last row is their maximum. So a line that equals one of the
//! body's is never a summary. Unless it holds sums, it must also have three different values, and
//! be no scaled copy of the body's first line.

use std::cmp::Reverse;
use std::ops::Range;

use reinas_tables::shape::Row;

use crate::number::{self, DecimalMark};

/// The most lines that are cut off at the start of the rows or the columns, and at their end.
const MOST_BEFORE: usize = 3;
const MOST_AFTER: usize = 6;
/// In a smaller body, lines sum up the others by chance.
const SMALLEST_BODY: usize = 4;

/// A number as a sheet shows it.
#[derive(Clone, Copy)]
struct Shown {
    value: f64,
    /// The most that rounding it to its digits can have changed it.
    rounding: f64,
}

/// The numbers of a table, seen by rows or by columns.
#[derive(Clone, Copy)]
struct Lines<'a> {
    cells: &'a [Vec<Option<Shown>>],
    are_columns: bool,
}

/// What a summary says of some numbers, or `None` if it cannot say that of so few.
type Statistic = fn(&mut [f64]) -> Option<f64>;

const STATISTICS: [(&str, Statistic); 7] = [
    ("sums", |values| Some(values.iter().sum())),
    ("means", |values| {
        Some(values.iter().sum::<f64>() / values.len() as f64)
    }),
    ("minima", |values| values.iter().copied().reduce(f64::min)),
    ("maxima", |values| values.iter().copied().reduce(f64::max)),
    ("medians", |values| {
        values.sort_by(f64::total_cmp);
        Some((values.get(values.len() / 2)? + values[(values.len() - 1) / 2]) / 2.0)
    }),
    ("standard deviations", |values| Some(deviation(values, 0.0))),
    ("standard deviations", |values| Some(deviation(values, 1.0))),
];

/// The standard deviation of a population, or with one degree of freedom `lost`, of a sample.
fn deviation(values: &[f64], lost: f64) -> f64 {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    (values
        .iter()
        .map(|value| (value - mean).powi(2))
        .sum::<f64>()
        / (count - lost))
        .sqrt()
}

/// Whether numbers drawn from `body` would come out as `summaries` with less than this `chance`.
/// Among small weights, a line often matches the rounded means by luck.
fn is_unlikelier<'a>(
    chance: f64,
    summaries: impl Iterator<Item = Shown>,
    body: impl Iterator<Item = &'a Shown> + Clone,
) -> bool {
    let share = |summary: Shown| {
        let equal = body
            .clone()
            .filter(|weight| weight.value == summary.value)
            .count();
        equal.max(1) as f64 / body.clone().count() as f64
    };
    let mut so_far = 1.0;
    summaries.map(share).any(|share| {
        so_far *= share;
        so_far < chance
    })
}

fn has_three_values(line: &[f64]) -> bool {
    let second = line.iter().find(|&&value| value != line[0]);
    second.is_some_and(|second| {
        line.iter()
            .any(|value| value != second && *value != line[0])
    })
}

/// Whether `line` is a multiple of `other` plus a constant, as all rows of a board of sums or
/// products are.
fn is_scaled_copy(line: &[f64], other: &[f64]) -> bool {
    let steps = || {
        line.iter()
            .zip(other)
            .map(|(own, theirs)| (own - line[0], theirs - other[0]))
    };
    let scale = steps()
        .find(|&(_, theirs)| theirs != 0.0)
        .map(|(own, theirs)| own / theirs);
    scale.is_some_and(|scale| {
        steps().all(|(own, theirs)| (own - scale * theirs).abs() <= 1e-9 * own.abs())
    })
}

impl Lines<'_> {
    fn get(self, line: usize, place: usize) -> Option<Shown> {
        let (row, column) = if self.are_columns {
            (place, line)
        } else {
            (line, place)
        };
        self.cells[row].get(column).copied().flatten()
    }

    /// Whether `line` has, at `place`, this statistic of the `body` lines.
    fn holds(
        self,
        (name, statistic): (&str, Statistic),
        line: usize,
        body: &Range<usize>,
        place: usize,
    ) -> bool {
        let across: Vec<_> = body
            .clone()
            .filter_map(|line| self.get(line, place))
            .collect();
        let mut values: Vec<_> = across.iter().map(|shown| shown.value).collect();
        let magnitude: f64 = values.iter().map(|value| value.abs()).sum();
        // A file may show fewer digits than the spreadsheet calculated with.
        let hidden = across
            .iter()
            .map(|shown| shown.rounding)
            .sum::<f64>()
            .min(magnitude / 100.0);
        self.get(line, place)
            .zip(statistic(&mut values))
            .is_some_and(|(shown, exact)| {
                let slack = match name {
                    "sums" => hidden,
                    "minima" | "maxima" => 0.0,
                    _ => shown.rounding + hidden / values.len() as f64,
                };
                (shown.value - exact).abs() <= slack + 1e-12 * magnitude
            })
    }

    /// Whether the last of `count` lines holds the sums of the others in most places. A weight may
    /// have been changed after the sums were taken.
    fn end_in_sums(self, count: usize) -> bool {
        let (last, body) = (count - 1, 0..count - 1);
        let has_terms = |place: usize| {
            body.clone()
                .filter_map(|line| self.get(line, place))
                .filter(|shown| shown.value != 0.0)
                .count()
                > 2
        };
        let sums = (0..count)
            .filter(|&place| has_terms(place) && self.holds(STATISTICS[0], last, &body, place));
        3 * sums.count() > 2 * count
    }

    /// What `line` holds of the `body` lines at all `places`, as in "sums".
    fn summary(
        self,
        line: usize,
        body: &Range<usize>,
        places: &Range<usize>,
    ) -> Option<&'static str> {
        let values = |line| {
            places
                .clone()
                .map(move |place| self.get(line, place).map(|shown| shown.value))
        };
        let own: Vec<_> = values(line).flatten().collect();
        let is_varied = has_three_values(&own)
            && !is_scaled_copy(&own, &Vec::from_iter(values(body.start).flatten()));
        // What costs least is tested first. The sums come first among the statistics.
        let possible = if is_varied {
            STATISTICS.len()
        } else {
            usize::from(own.iter().any(|&value| value != 0.0))
        };
        let fits = |statistic: &&(&str, Statistic)| {
            places
                .clone()
                .all(|place| self.holds(**statistic, line, body, place))
        };
        let (name, _) = STATISTICS[..possible].iter().find(fits)?;
        body.clone()
            .all(|other| values(other).ne(values(line)))
            .then_some(name)
    }

    /// The lines outside `body`, of `count` in all, each with what it holds, if all are accounted
    /// for. The first line is passed over if it is no summary, since it may be labels.
    fn margins(
        self,
        count: usize,
        body: &Range<usize>,
        places: &Range<usize>,
    ) -> Option<Vec<(usize, &'static str)>> {
        let mut margins = Vec::new();
        for line in (body.end..count).chain(0..body.start) {
            match self.summary(line, body, places) {
                Some(name) => margins.push((line, name)),
                None if places.clone().all(|place| self.get(line, place).is_none()) && line > 0 => {
                    margins.push((line, ""))
                }
                None if line == 0 => {}
                None => return None,
            }
        }
        Some(margins)
    }
}

/// The rows and the columns of a table that sum up its body, each with what it holds. A column
/// without numbers that lies outside the body is among them, with an empty name.
pub(crate) struct Summaries {
    pub(crate) rows: Vec<(usize, &'static str)>,
    pub(crate) columns: Vec<(usize, &'static str)>,
    /// The number of rows of the body.
    pub(crate) size: usize,
}

/// The summaries that `cells`, which are `width` wide, have by the reading that fits best.
fn best_reading(cells: &[Vec<Option<Shown>>], width: usize) -> Option<Summaries> {
    let height = cells.len();
    let [by_row, by_column] = [false, true].map(|are_columns| Lines { cells, are_columns });
    let reading = |(body_rows, body_columns): (Range<usize>, Range<usize>)| {
        let rows = by_row.margins(height, &body_rows, &body_columns)?;
        let columns = by_column.margins(width, &body_columns, &body_rows)?;
        let is_named = |(_, name): &&(usize, &str)| !name.is_empty();
        let body = || {
            body_rows
                .clone()
                .flat_map(|row| {
                    cells[row]
                        .iter()
                        .take(body_columns.end)
                        .skip(body_columns.start)
                })
                .flatten()
        };
        let of_rows = rows.iter().filter(is_named).flat_map(|&(row, _)| {
            body_columns
                .clone()
                .map(move |place| by_row.get(row, place))
        });
        let of_columns = columns.iter().filter(is_named).flat_map(|&(column, _)| {
            body_rows
                .clone()
                .map(move |place| by_column.get(column, place))
        });
        // A table that is square as it stands would otherwise be read, so it takes more to cut it.
        let chance = if height == width { 1e-6 } else { 1e-3 };
        let fits = rows.iter().all(|row| is_named(&row))
            && is_unlikelier(chance, of_rows.chain(of_columns).flatten(), body());
        fits.then_some(Summaries {
            rows,
            columns,
            size: body_rows.len(),
        })
    };
    let of_size = |size: usize| {
        let bodies = move |count: usize| {
            (0..=MOST_BEFORE.min(count - size)).map(move |start| start..start + size)
        };
        bodies(height)
            .flat_map(move |rows| bodies(width).map(move |columns| (rows.clone(), columns)))
    };
    let smallest = height
        .max(width)
        .saturating_sub(MOST_BEFORE + MOST_AFTER)
        .max(SMALLEST_BODY);
    let readings = (smallest..=height.min(width))
        .flat_map(of_size)
        .filter_map(reading);
    // Minima may hold without a row as well as with it, so the reading with the fewest labels wins.
    readings.max_by_key(|found| {
        (
            2 * found.size + found.rows.len() + found.columns.len(),
            Reverse(found.size),
        )
    })
}

/// Finds the summaries of `rows`, if it has any. It is an error if the table is square only with
/// its totals.
pub(crate) fn find(rows: &[Row]) -> Result<Option<Summaries>, NotSquare> {
    let (height, width) = (rows.len(), rows.iter().map(Row::len).max().unwrap_or(0));
    if height.min(width) < SMALLEST_BODY || height.abs_diff(width) > MOST_BEFORE + MOST_AFTER {
        return Ok(None);
    }
    let has_marks = rows
        .iter()
        .flat_map(Row::cells)
        .any(|cell| cell.contains(['.', ',']));
    for mark in [DecimalMark::Point, DecimalMark::Comma]
        .into_iter()
        .take(1 + usize::from(has_marks))
    {
        let shown = |cell| {
            number::approximately(cell, mark).map(|(value, rounding)| Shown { value, rounding })
        };
        let cells: Vec<Vec<_>> = rows
            .iter()
            .map(|row| row.cells().map(shown).collect())
            .collect();
        if let Some(found) = best_reading(&cells, width) {
            return Ok(Some(found));
        }
        let ends_in_sums = |are_columns| {
            Lines {
                cells: &cells,
                are_columns,
            }
            .end_in_sums(height)
        };
        if height == width && height > SMALLEST_BODY && [false, true].into_iter().any(ends_in_sums)
        {
            return Err(NotSquare);
        }
    }
    Ok(None)
}

/// Some lines look like totals, but are not those of a square table.
pub(crate) struct NotSquare;
