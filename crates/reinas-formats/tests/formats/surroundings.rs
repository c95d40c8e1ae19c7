//! A known problem with other things around it on its sheet reads as itself, or is refused with a
//! cause. It never reads as another problem, and `--range` always finds it.

use rand::RngExt;
use rand::seq::SliceRandom;
use reinas_core::{Budget, ChaCha8Rng, seeded_rng};
use reinas_formats::Source;
use reinas_sudoku::{Difficulty, Shape, generate};
use reinas_test_files::{Cells, WorkbookFormat, source, workbook};

use crate::properties::{Found, cases, puzzles_of, queens_of, weights_of};
use crate::writing::pick;

/// Each problem starts in this row and this column, from 0.
const CORNER: usize = 5;
/// The rows and columns of a sheet.
const SIDE: usize = 26;
const NOTES: [&str; 6] = [
    "Monday",
    "checked by me",
    "Schwierig",
    "see #3, below",
    "难",
    "to do; later",
];

/// A sheet with a problem of `size` rows and columns at the corner.
struct Sheet {
    cells: Cells,
    size: usize,
}

impl Sheet {
    fn new(rows: &[Vec<String>]) -> Self {
        let mut sheet = Self {
            cells: vec![vec![String::new(); SIDE]; SIDE],
            size: rows[0].len(),
        };
        sheet.put(CORNER, CORNER, rows);
        sheet
    }

    fn put(&mut self, top: usize, left: usize, rows: &[Vec<String>]) {
        for (line, row) in self.cells[top..].iter_mut().zip(rows) {
            line[left..]
                .iter_mut()
                .zip(row)
                .for_each(|(cell, text)| cell.clone_from(text));
        }
    }

    /// Puts `rows` on a random side of the problem, with `gap` empty lines or more between them.
    fn put_beside(&mut self, rows: &[Vec<String>], gap: usize, rng: &mut ChaCha8Rng) {
        let (gap, along) = (
            gap + rng.random_range(0..2),
            CORNER + rng.random_range(0..3),
        );
        let after = CORNER + self.size + gap;
        let before = |length: usize| CORNER.checked_sub(gap + length).unwrap_or(after);
        match rng.random_range(0..4) {
            0 => self.put(before(rows.len()), along, rows),
            1 => self.put(after, along, rows),
            2 => self.put(along, before(rows[0].len()), rows),
            _ => self.put(along, after, rows),
        }
    }

    /// The file, cut to its last filled row and column as a spreadsheet program saves it.
    fn save(&self, rng: &mut ChaCha8Rng) -> Vec<u8> {
        let end = |row: &Vec<String>| {
            row.iter()
                .rposition(|cell| !cell.is_empty())
                .map_or(0, |last| last + 1)
        };
        let width = self.cells.iter().map(end).max().unwrap();
        let height = self.cells.iter().rposition(|row| end(row) > 0).unwrap() + 1;
        let rows: Cells = self.cells[..height]
            .iter()
            .map(|row| row[..width].to_vec())
            .collect();
        let quoted = |cell: &String| {
            if cell.contains([',', ';']) {
                format!("\"{cell}\"")
            } else {
                cell.clone()
            }
        };
        let delimited = |delimiter| {
            rows.iter()
                .map(|row| row.iter().map(quoted).collect::<Vec<_>>().join(delimiter) + "\n")
                .collect::<String>()
        };
        match rng.random_range(0..5) {
            0 => workbook(WorkbookFormat::Xlsx, &[("Sheet1", rows.clone())]),
            1 => workbook(WorkbookFormat::Ods, &[("Sheet1", rows.clone())]),
            form => delimited([",", ";", "\t"][form - 2]).into_bytes(),
        }
    }
}

fn numbers(height: usize, width: usize, largest: i64, rng: &mut ChaCha8Rng) -> Cells {
    (0..height)
        .map(|_| {
            (0..width)
                .map(|_| rng.random_range(1..=largest).to_string())
                .collect()
        })
        .collect()
}

/// Adds a stray number, a note, a row or a column of numbers, or a small table.
fn add_stray(sheet: &mut Sheet, largest: i64, rng: &mut ChaCha8Rng) {
    let key: Vec<_> = (1..=sheet.size).map(|digit| digit.to_string()).collect();
    let (rows, gap) = match rng.random_range(0..8) {
        0 | 1 => (numbers(1, 1, largest, rng), 0),
        2 => (numbers(1, 1, 2030, rng), 0),
        3 => (vec![vec![pick(&NOTES, rng).into()]], 0),
        4 => (numbers(1, 3, largest, rng), 0),
        5 => (vec![key], 1),
        6 => (key.into_iter().map(|digit| vec![digit]).collect(), 1),
        _ => (numbers(4, 2, largest, rng), 1),
    };
    sheet.put_beside(&rows, gap, rng);
}

/// A sheet, the rows that its problem has, and every problem that it holds.
type Case = (Sheet, usize, Vec<Vec<i64>>);

/// A puzzle with givens at every edge. Without those, a stray digit just outside the opposite edge
/// makes a sheet that is just as much another puzzle.
fn puzzle(rng: &mut ChaCha8Rng) -> Vec<i64> {
    loop {
        let puzzle = generate(
            Shape::CLASSIC,
            Difficulty::Medium,
            rng,
            &Budget::unlimited(),
        )
        .unwrap()
        .value
        .unwrap();
        let cells = puzzle.givens().cells();
        let has_given = |(first, step): (usize, usize)| {
            cells[first..]
                .iter()
                .step_by(step)
                .take(9)
                .any(|&digit| digit > 0)
        };
        if [(0, 1), (72, 1), (0, 9), (8, 9)].into_iter().all(has_given) {
            return cells.iter().map(|&digit| digit.into()).collect();
        }
    }
}

fn puzzles(rng: &mut ChaCha8Rng) -> Case {
    let blank = pick(&["", "", "", "0", "."], rng);
    let rows = |digits: &[i64]| -> Cells {
        let text = |&digit: &i64| {
            if digit == 0 {
                blank.into()
            } else {
                digit.to_string()
            }
        };
        digits
            .chunks(9)
            .map(|row| row.iter().map(text).collect())
            .collect()
    };
    let mut all = vec![puzzle(rng)];
    let mut sheet = Sheet::new(&rows(&all[0]));
    if rng.random_bool(0.2) {
        all.push(puzzle(rng));
        sheet.put(
            CORNER + rng.random_range(0..2),
            CORNER + 10 + rng.random_range(0..2),
            &rows(&all[1]),
        );
    } else {
        add_stray(&mut sheet, 9, rng);
    }
    (sheet, 9, all)
}

fn weights(rng: &mut ChaCha8Rng) -> Case {
    let (size, largest) = (rng.random_range(5..10), pick(&[9, 99, 9999], rng));
    let rows = numbers(size, size, largest, rng);
    let cells: Vec<i64> = rows
        .iter()
        .flatten()
        .map(|cell| cell.parse().unwrap())
        .collect();
    let mut sheet = Sheet::new(&rows);
    if rng.random_bool(0.4) {
        add_stray(&mut sheet, largest, rng);
        return (sheet, size, vec![cells]);
    }
    let statistic = rng.random_range(0..if largest > 99 { 4 } else { 1 });
    let summary = |line: Vec<i64>| match statistic {
        0 => line.iter().sum::<i64>().to_string(),
        1 => line.iter().min().unwrap().to_string(),
        2 => line.iter().max().unwrap().to_string(),
        _ => format!("{:.2}", line.iter().sum::<i64>() as f64 / line.len() as f64),
    };
    let (edge, sides) = (CORNER + size, rng.random_range(1..4));
    let (has_labels, label) = (
        rng.random_bool(0.5),
        pick(&["", "Σ", "Grand Total", "合計", "Razem"], rng),
    );
    for index in 0..size {
        if sides & 1 > 0 {
            sheet.cells[edge][CORNER + index] =
                summary(cells[index..].iter().step_by(size).copied().collect());
        }
        if sides & 2 > 0 {
            sheet.cells[CORNER + index][edge] = summary(cells[index * size..][..size].to_vec());
        }
        if has_labels {
            sheet.cells[CORNER - 1][CORNER + index] = format!("Task {index}");
            sheet.cells[CORNER + index][CORNER - 1] = format!("north; site {index}");
            sheet.cells[edge][CORNER - 1] = if sides & 1 > 0 { label } else { "" }.into();
            sheet.cells[CORNER - 1][edge] = if sides & 2 > 0 { label } else { "" }.into();
        }
    }
    if sides == 3 && rng.random_bool(0.5) {
        sheet.cells[edge][edge] = summary(cells.clone());
    }
    (sheet, size, vec![cells])
}

fn placements(rng: &mut ChaCha8Rng) -> Case {
    let (size, count) = (rng.random_range(5..12), rng.random_range(2..5));
    let list = |_| {
        let mut rows: Vec<_> = (0..size).collect();
        // The diagonal would be a heading, and a line near it would make a heading a search's start.
        while (0..size).filter(|&column| rows[column] != column).count() <= 2 {
            rows.shuffle(rng);
        }
        rows
    };
    let lists: Vec<_> = (0..count).map(list).collect();
    let mut sheet = Sheet::new(
        &lists
            .iter()
            .map(|rows| rows.iter().map(usize::to_string).collect())
            .collect::<Cells>(),
    );
    let [has_names, has_scores, has_heading] = [(); 3].map(|()| rng.random_bool(0.5));
    for line in &mut sheet.cells[CORNER..CORNER + count] {
        line[CORNER - 1] = if has_names {
            pick(&["red", "team blue", "Run B"], rng)
        } else {
            ""
        }
        .into();
        line[CORNER + size] = if has_scores {
            pick(&["28", "0.5", "-3", "100", "best"], rng)
        } else {
            ""
        }
        .into();
    }
    if has_heading {
        let word = pick(&["c", "Queen ", ""], rng);
        sheet.put(
            CORNER - 1,
            CORNER,
            &[(0..size).map(|column| format!("{word}{column}")).collect()],
        );
        sheet.cells[CORNER - 1][CORNER - 1] = if has_names { "name" } else { "" }.into();
        sheet.cells[CORNER - 1][CORNER + size] = if has_scores { "score" } else { "" }.into();
    }
    let marks = |rows: &Vec<usize>| {
        (0..size * size)
            .map(|cell| (rows[cell % size] == cell / size).into())
            .collect()
    };
    (sheet, count, lists.iter().map(marks).collect())
}

/// At most one sheet in `refusals` may be refused.
fn check(make: fn(&mut ChaCha8Rng) -> Case, read: fn(Source<'_>) -> Found, refusals: u64) {
    let mut refused = Vec::new();
    for seed in 0..cases() {
        let mut rng = seeded_rng(seed, 3);
        let (sheet, height, mut expected) = make(&mut rng);
        let file = sheet.save(&mut rng);
        let rows: Vec<_> = sheet
            .cells
            .iter()
            .map(|row| row.join("|"))
            .filter(|row| row.len() >= SIDE)
            .collect();
        let shown = format!(
            "seed {seed}, starting with {:?}\n{}",
            String::from_utf8_lossy(&file[..2]),
            rows.join("\n")
        );
        let last = format!(
            "{}{}",
            char::from(b'A' + (CORNER + sheet.size - 1) as u8),
            CORNER + height
        );
        let picked =
            read(source(&file).with_range(format!("F6:{last}").parse().unwrap())).expect(&shown);
        assert_eq!(picked, expected[..picked.len()], "{shown}");
        match read(source(&file)) {
            Ok(mut found) => {
                found.sort();
                expected.sort();
                assert_eq!(found, expected, "{shown}");
            }
            Err(error) => {
                assert!(error.line.is_some(), "{error}: {shown}");
                refused.push(format!("{error}: {shown}"));
            }
        }
    }
    let examples = refused[..refused.len().min(8)].join("\n");
    assert!(
        refused.len() as u64 <= 1 + cases() / refusals,
        "{} are refused:\n{examples}",
        refused.len()
    );
}

#[test]
fn a_puzzle_among_strays_is_never_another() {
    check(puzzles, puzzles_of, 30);
}

#[test]
fn weights_among_totals_and_strays_are_never_others() {
    check(weights, weights_of, 6);
}

#[test]
fn placements_among_names_and_scores_are_never_others() {
    check(placements, queens_of, 20);
}
