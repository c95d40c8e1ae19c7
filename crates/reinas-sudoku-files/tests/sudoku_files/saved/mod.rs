//! The files that other Sudoku programs save.

mod gnome;
mod hodoku;
mod ksudoku;
mod opensudoku;
mod sdx;
mod solo;
mod sudokuwiki;

use rand::RngExt;
use reinas_core::seeded_rng;
use reinas_grid::{Grid, Puzzle};
use reinas_sudoku_files::{Options, Reader};
use reinas_test_files::source;

use crate::puzzles::{puzzle, solution};

fn read(text: &str) -> Vec<Result<Puzzle, String>> {
    Reader::new(source(text.as_bytes()), Options::default())
        .map(|entry| entry.map(|entry| entry.puzzle).map_err(|error| error.cause))
        .collect()
}

#[track_caller]
fn only(text: &str) -> Puzzle {
    let mut puzzles = read(text);
    assert_eq!(puzzles.len(), 1, "{text}: {puzzles:?}");
    puzzles.remove(0).expect(text)
}

#[track_caller]
fn assert_reads(text: &str, grid: &Grid) {
    assert_eq!(only(text), grid.clone().into(), "{text}");
}

#[track_caller]
fn assert_refused(text: &str, part: &str) {
    let puzzles = read(text);
    assert!(
        matches!(&puzzles[..], [Err(cause)] if cause.contains(part)),
        "{text}: {puzzles:?}"
    );
}

/// The digits that `puzzle` allows in `cell`, written side by side.
fn allowed(puzzle: &Puzzle, cell: usize) -> String {
    let digits = puzzle.allowed(cell).iter();
    digits.map(|digit| digit.to_string()).collect()
}

/// The givens of the classic puzzle of seed 1, each with the digit that solves its cell.
fn cells() -> Vec<(u8, u8)> {
    let (givens, solved) = (puzzle(9, 1), solution(9, 1));
    std::iter::zip(givens.cells().to_vec(), solved.cells().to_vec()).collect()
}

#[test]
fn ordinary_lines_have_no_signature() {
    let grid = puzzle(9, 1);
    let line: String = grid.cells().iter().map(u8::to_string).collect();
    let solved: String = cells().iter().map(|cell| cell.1.to_string()).collect();
    let dotted = line.replace('0', ".");
    for text in [
        format!("12:30 some note\n{dotted}"),
        format!("9x9: easy\n{dotted}"),
        format!("3x3:easy\n{dotted}"),
        format!("# 3x3:a1_2\n{dotted}"),
        format!("S9B is a format\n{dotted}"),
        format!("Puzzle 1: {dotted}"),
        format!("9x9:{dotted}"),
        format!("3x3:{dotted}"),
        format!("3x3:{line}"),
        format!("1:{dotted}:{solved}"),
    ] {
        assert_reads(&text, &grid);
    }
}

#[test]
fn no_damage_causes_a_panic() {
    let samples = [
        gnome::sample(),
        hodoku::sample(),
        ksudoku::sample(),
        opensudoku::sample(),
        sdx::sample(),
        solo::sample(),
        sudokuwiki::sample(),
    ];
    let pieces: Vec<_> = "  0 9 z u + : # % | _ , \" \n é 数 -1 255 99999999999999999999999"
        .split(' ')
        .collect();
    let rng = &mut seeded_rng(1, 0);
    for sample in samples {
        only(&sample);
        for round in 0..600 {
            let mut symbols: Vec<_> = sample.chars().collect();
            for _ in 0..rng.random_range(1..4) {
                // The signatures are at the front, so half of the damage goes there.
                let reach = [symbols.len(), 20][round % 2].min(symbols.len());
                let start = rng.random_range(0..=reach);
                let end = symbols.len().min(start + rng.random_range(0..3));
                symbols.splice(
                    start..end,
                    pieces[rng.random_range(0..pieces.len())].chars(),
                );
            }
            if round % 7 == 0 {
                symbols.truncate(rng.random_range(0..=symbols.len()));
            }
            read(&String::from_iter(symbols));
        }
    }
}

#[test]
fn a_players_digits_are_left_out_aloud_unless_they_are_asked_for() {
    for sample in [gnome::sample(), ksudoku::sample(), opensudoku::sample()] {
        let mut reader = Reader::new(source(&sample), Options::default());
        assert!(reader.by_ref().all(|entry| entry.unwrap().answer.is_none()));
        assert!(
            reader.source().take_notes()[0].contains("the player's digits"),
            "{sample}"
        );

        let mut options = Options::default();
        options.reads_answers = true;
        let entry = Reader::new(source(&sample), options)
            .next()
            .unwrap()
            .unwrap();
        assert_ne!(*entry.puzzle.givens(), *entry.answer.unwrap(), "{sample}");
    }
}
