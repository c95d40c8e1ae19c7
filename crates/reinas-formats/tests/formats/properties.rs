//! A known problem, saved in a random way, reads as itself or is refused; and a spoilt one never
//! reads as anything.

use rand::RngExt;
use rand::seq::SliceRandom;
use reinas_core::{Board, Budget, ChaCha8Rng, Square, Weights, seeded_rng};
use reinas_formats::placement::Queens;
use reinas_formats::{ParseError, Source, board, placement, sudoku, weights};
use reinas_sudoku::{Difficulty, Shape, generate};

use reinas_test_files::{Cells, source};

use crate::writing::{Form, pick};

/// What a reader finds: each problem's cells as numbers, row by row.
pub(crate) type Found = Result<Vec<Vec<i64>>, ParseError>;

/// A problem as cells, and what must be found in them.
struct Known {
    cells: Cells,
    expected: Vec<i64>,
}

fn known(size: usize, mut cell: impl FnMut(Square) -> (String, i64)) -> Known {
    let (texts, expected): (Vec<_>, _) = (0..size * size)
        .map(|index| cell(Square::new(index / size, index % size)))
        .unzip();
    Known {
        cells: texts.chunks(size).map(<[String]>::to_vec).collect(),
        expected,
    }
}

fn by_square(size: usize, number: impl Fn(Square) -> i64) -> Vec<i64> {
    (0..size * size)
        .map(|index| number(Square::new(index / size, index % size)))
        .collect()
}

fn puzzle(form: &Form, rng: &mut ChaCha8Rng) -> Known {
    let shape = Shape::for_size(pick(&[4, 6, 9, 9, 9, 9, 12], rng)).unwrap();
    let difficulty = if shape == Shape::CLASSIC {
        Difficulty::Medium
    } else {
        Difficulty::Easy
    };
    let puzzle = generate(shape, difficulty, rng, &Budget::unlimited())
        .unwrap()
        .value
        .unwrap();
    let blank = pick(
        &["", "", "", ".", "0", "_", "-", "*", "x", "?", "□"]
            [if form.has_empty_cells() { 0 } else { 3 }..],
        rng,
    );
    known(shape.size(), |square| {
        match puzzle.givens().cells()[square.row * shape.size() + square.column] {
            0 => (blank.into(), 0),
            digit => (digit.to_string(), digit.into()),
        }
    })
}

pub(crate) fn puzzles_of(source: Source<'_>) -> Found {
    let digits = |entry: sudoku::Entry| {
        entry
            .puzzle
            .givens()
            .cells()
            .iter()
            .map(|&digit| digit.into())
            .collect()
    };
    sudoku::Reader::new(source, Default::default())
        .map(|entry| entry.map(digits))
        .collect()
}

const FORBIDDEN: i64 = i64::MIN;

fn table(_: &Form, rng: &mut ChaCha8Rng) -> Known {
    let highest = pick(&[20, 999, 999, 50_000], rng);
    let currency = pick(&["", "", "", "€", "£"], rng);
    known(rng.random_range(4..12), |_| {
        match rng.random_range(-highest / 10..=highest) {
            _ if rng.random_bool(0.03) => (pick(&["x", "inf"], rng).into(), FORBIDDEN),
            weight => (format!("{weight}{currency}"), weight),
        }
    })
}

pub(crate) fn weights_of(mut source: Source<'_>) -> Found {
    let numbers = |weights: &Weights| {
        by_square(weights.size(), |square| {
            weights.get(square).unwrap_or(FORBIDDEN)
        })
    };
    Ok(weights::read_all(&mut source, None)?
        .iter()
        .map(|entry| numbers(&entry.weights))
        .collect())
}

fn queens(form: &Form, rng: &mut ChaCha8Rng) -> Known {
    let mut rows: Vec<_> = (0..rng.random_range(5..12)).collect();
    rows.shuffle(rng);
    let symbols = [
        ("Q", ""),
        ("1", ""),
        ("Q", "."),
        ("♛", "□"),
        ("1", "0"),
        ("D", "-"),
        ("X", "o"),
        ("*", "_"),
        ("Q", "#"),
        ("R", "+"),
    ];
    let (queen, free) = pick(&symbols[if form.has_empty_cells() { 0 } else { 2 }..], rng);
    known(rows.len(), |square| {
        if rows[square.column] == square.row {
            (queen.into(), 1)
        } else {
            (free.into(), 0)
        }
    })
}

fn marks(board: &Board) -> Vec<i64> {
    by_square(board.size(), |square| {
        i64::from(board.has_queen(square)) - i64::from(board.is_blocked(square))
    })
}

pub(crate) fn queens_of(mut source: Source<'_>) -> Found {
    let numbers = |queens| match queens {
        Queens::Picture(board) => marks(&board),
        Queens::Rows(rows) => by_square(rows.size(), |square| {
            (rows.rows()[square.column] as usize == square.row).into()
        }),
        _ => Vec::new(),
    };
    placement::Reader::new(&mut source)
        .map(|queens| queens.map(numbers))
        .collect()
}

fn blocked_board(form: &Form, rng: &mut ChaCha8Rng) -> Known {
    // With margins, empty free squares make a larger board as much as this one.
    let first = if form.has_empty_cells() && !form.has_open_edges() {
        0
    } else {
        1
    };
    let free = pick(&["", ".", ".", "_", "-"][first..], rng);
    let blocked = pick(&["x", "X", "#", "*", "■", "@", "B"], rng);
    known(rng.random_range(5..12), |_| {
        match rng.random_range(0..100) {
            0 => ("Q".into(), 1),
            1..30 => (blocked.into(), -1),
            _ => (free.into(), 0),
        }
    })
}

fn board_of(mut source: Source<'_>) -> Found {
    Ok(vec![marks(&board::read(&mut source)?)])
}

type Make = fn(&Form, &mut ChaCha8Rng) -> Known;

/// `REINAS_CASES=100000 cargo test` tries more.
pub(crate) fn cases() -> u64 {
    std::env::var("REINAS_CASES").map_or(600, |cases| cases.parse().unwrap())
}

fn shown(seed: u64, form: &Form, cells: &Cells) -> String {
    let rows: Vec<_> = cells.iter().map(|row| row.join("|")).collect();
    format!("seed {seed}, {form:?}\n{}", rows.join("\n"))
}

fn reads_as_itself_or_is_refused(make: Make, read: fn(Source<'_>) -> Found) {
    let mut refusals = Vec::new();
    let mut misread = Vec::new();
    for seed in 0..cases() {
        let mut rng = seeded_rng(seed, 0);
        let form = Form::random(&mut rng);
        let known = make(&form, &mut rng);
        let cells = form.framed(&known.cells, known.cells.len(), &mut rng);
        match read(source(&form.write(&cells))) {
            Ok(found) if found == [known.expected] => {}
            Ok(_) => misread.push(shown(seed, &form, &cells)),
            Err(error) => refusals.push(format!("{error}: {}", shown(seed, &form, &cells))),
        }
    }
    assert!(
        misread.is_empty(),
        "{} are misread:\n{}",
        misread.len(),
        misread[..misread.len().min(3)].join("\n")
    );
    assert!(
        refusals.len() as u64 <= cases() / 50,
        "{} are refused:\n{}",
        refusals.len(),
        refusals[..refusals.len().min(3)].join("\n")
    );
}

fn is_refused_once_spoilt(make: Make, read: fn(Source<'_>) -> Found) {
    let mut accepted = Vec::new();
    for seed in 0..cases() {
        let mut rng = seeded_rng(seed, 1);
        let form = Form::random(&mut rng);
        let Known {
            mut cells,
            expected,
        } = make(&form, &mut rng);
        let size = cells.len();
        let row = rng.random_range(0..size);
        let column = rng.random_range(0..size);
        // On a sheet, taking out an empty cell or row leaves as good a table as before.
        let has_empty_cells = cells.iter().flatten().any(String::is_empty);
        let can_lose = !(form.has_open_edges() && has_empty_cells);
        match rng.random_range(0..if can_lose { 3 } else { 1 }) {
            0 => cells[row][column] = pick(&["oops", "7z", "§§", "#REF!"], &mut rng).into(),
            2 if !form.has_heading_like_a_row() && !has_empty_cells => drop(cells.remove(row)),
            _ => drop(cells[row].remove(column)),
        }
        let cells = form.framed(&cells, size, &mut rng);
        if let Ok(found) = read(source(&form.write(&cells))) {
            let kind = if found == [expected] {
                "the old problem"
            } else {
                "another"
            };
            accepted.push(format!("read as {kind}: {}", shown(seed, &form, &cells)));
        }
    }
    assert!(
        accepted.is_empty(),
        "{} are accepted:\n{}",
        accepted.len(),
        accepted[..accepted.len().min(3)].join("\n")
    );
}

macro_rules! properties {
    ($($kind:ident: $make:ident, $read:ident;)*) => {$(
        mod $kind {
            #[test]
            fn reads_as_itself_or_is_refused() {
                super::reads_as_itself_or_is_refused(super::$make, super::$read);
            }

            #[test]
            fn is_refused_once_spoilt() {
                super::is_refused_once_spoilt(super::$make, super::$read);
            }
        }
    )*};
}

properties! {
    a_puzzle: puzzle, puzzles_of;
    a_table: table, weights_of;
    a_placement: queens, queens_of;
    a_board: blocked_board, board_of;
}

#[test]
fn a_batch_is_never_one_puzzle_short() {
    let forms = [
        ["", "P", "\n", "\n"],
        ["id,puzzle,solution\n", "7,P,S", "\n", "\n"],
        ["full;start\n", "S;P", "\n", "\n"],
        ["[", "\"P\"", ", ", "]"],
        [
            "{\"games\": [\n",
            "{\"id\": 1, \"solution\": \"S\", \"p\": \"P\"}",
            ",\n",
            "]}",
        ],
        ["", "{\"quiz\": \"P\", \"level\": \"easy\"}", "\n", "\n"],
        ["<all>", "<game level=\"2\" data=\"P\"/>", "", "</all>"],
        [
            "<all>\n",
            "<game><start>P</start><solution>S</solution></game>",
            "\n",
            "</all>",
        ],
        ["data = [", "('P', 'S')", ",\n", "]"],
        ["", "https://example.org/?p=P&v=2", "\n", "\n"],
    ];
    for seed in 0..cases() / 3 {
        let mut rng = seeded_rng(seed, 2);
        let [open, record, between, close] = pick(&forms, &mut rng);
        let count = rng.random_range(3..6);
        let spoilt = rng.random_range(1..count);
        let mut records = Vec::new();
        for index in 0..count {
            let puzzle = generate(
                Shape::CLASSIC,
                Difficulty::Easy,
                &mut rng,
                &Budget::unlimited(),
            )
            .unwrap()
            .value
            .unwrap();
            let solution = reinas_sudoku::exact::solve(&puzzle, &Budget::unlimited())
                .value
                .unwrap();
            let mut text = puzzle.to_string();
            let place = rng.random_range(0..81);
            match rng.random_range(0..4) {
                _ if index != spoilt => {}
                0 => text.truncate(place.max(20) - usize::from(place == 36 || place == 64)),
                1 => drop(text.remove(place)),
                2 => text.replace_range(place..=place, pick(&["l", "é", " ", "?"], &mut rng)),
                _ => text.replace_range(place.min(60)..place.min(60) + 20, "lorem_ipsum_dolor_si"),
            }
            records.push(
                record
                    .replace('P', &text)
                    .replace('S', &solution.to_string()),
            );
        }
        let text = format!("{open}{}{close}", records.join(between));
        let are_good: Vec<_> = sudoku::Reader::new(source(&text), Default::default())
            .map(|entry| entry.is_ok())
            .collect();
        assert_eq!(
            are_good,
            (0..count).map(|index| index != spoilt).collect::<Vec<_>>(),
            "{text}"
        );
    }
}

#[test]
fn a_count_in_front_shows_that_a_record_is_missing() {
    let line = "1..4..1..1..4..1\n";
    let classic = format!("{:.<81}\n", "12");
    let grid = "1 . . 4\n. . 1 .\n. 1 . .\n4 . . 1\n\n";
    let kinds = [
        (line, puzzles_of as fn(Source<'_>) -> Found),
        (&classic, puzzles_of),
        (grid, puzzles_of),
        ("5 6\n7 8\n", weights_of),
        ("1 3 0 2\n", queens_of),
        (".Q.\n..Q\nQ..\n\n", queens_of),
    ];
    for (record, read) in kinds {
        assert_eq!(
            read(source(&format!("7\n{}", record.repeat(7)))).map(|found| found.len()),
            Ok(7),
            "{record}"
        );
        assert!(
            read(source(&format!("7\n{}", record.repeat(6)))).is_err(),
            "{record}"
        );
    }
}
