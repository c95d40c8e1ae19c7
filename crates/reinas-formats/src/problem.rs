//! Files whose kind is not known beforehand.

use reinas_core::{Board, Weights};

use crate::container::MOST_TEXT;
use crate::error::Result;
use crate::placement::Queens;
use crate::reading::{Reading, plural};
use crate::sudoku::{self, Entry};
use crate::weights::DecimalMark;
use crate::{Format, ParseError, Source, board, placement, weights};

/// What a file of one problem can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A table of weights.
    Weights,
    /// Given queens and blocked squares.
    Board,
    /// A puzzle.
    Sudoku,
}

/// One problem of any [`Kind`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Problem {
    /// A table of weights.
    Weights(Weights),
    /// Given queens and blocked squares.
    Board(Board),
    /// A puzzle.
    Sudoku(Entry),
}

/// Reads one problem of `kind`, or else of the kind that fits. A table of small numbers is both
/// weights and a puzzle; it is a puzzle if it has blanks and no clash.
pub fn read(
    source: &mut Source<'_>,
    kind: Option<Kind>,
    mark: Option<DecimalMark>,
    options: &sudoku::Options,
) -> Result<Problem> {
    let mut problems = read_all(source, kind, mark, options)?;
    if let Some((line, _)) = problems.get(1) {
        return Err(source.own(ParseError::at(
            *line,
            "a second problem starts here, where one is needed",
        )));
    }
    Ok(problems.remove(0).1)
}

/// [`read`] for a file of one or more problems of one kind, each with the line where it starts.
pub fn read_all(
    source: &mut Source<'_>,
    kind: Option<Kind>,
    mark: Option<DecimalMark>,
    options: &sudoku::Options,
) -> Result<Vec<(usize, Problem)>> {
    let bytes = source
        .container
        .bytes
        .rest(MOST_TEXT, "the file")
        .map_err(|error| source.own(error))?;
    let read_as = |kind| read_kind(source.again(&bytes), kind, mark, options);
    let (problem, reading) = match kind {
        Some(kind) => read_as(kind)?,
        None => match [Kind::Sudoku, Kind::Weights, Kind::Board].map(read_as) {
            [Ok(puzzle), Ok(weights), _] => {
                let is_open = |entry: &Entry| {
                    entry.clash().is_none() && entry.puzzle.givens().cells().contains(&0)
                };
                let is_puzzle = puzzle.0.iter().any(
                    |(_, problem)| matches!(problem, Problem::Sudoku(entry) if is_open(entry)),
                );
                let mut chosen = if is_puzzle { puzzle } else { weights };
                chosen.1.remark("--as says otherwise");
                chosen
            }
            [Ok(_), _, Ok(_)] => {
                return Err(ParseError::new(
                    source.name(),
                    "this could be an empty board or an empty Sudoku; say --as board or --as sudoku",
                ));
            }
            [Ok(found), ..] | [_, Ok(found), _] | [.., Ok(found)] => found,
            [Err(puzzle), Err(weights), Err(board)] => {
                let cause = format!(
                    "the file is none of the three kinds:\n  as weights: {weights}\n  as a board: {board}\n  as a Sudoku: {puzzle}"
                );
                return Err(ParseError::new(source.name(), cause));
            }
        },
    };
    source.reading = reading;
    Ok(problem)
}

fn read_kind(
    mut source: Source<'_>,
    kind: Kind,
    mark: Option<DecimalMark>,
    options: &sudoku::Options,
) -> Result<(Vec<(usize, Problem)>, Reading)> {
    match kind {
        Kind::Weights => {
            let entries = weights::entries(&mut source, mark).map_err(|error| source.own(error))?;
            let problems = entries
                .into_iter()
                .map(|entry| (entry.line, Problem::Weights(entry.weights)));
            Ok((problems.collect(), source.reading))
        }
        Kind::Board => {
            let boards = board::parts(&mut source).map_err(|error| source.own(error))?;
            source.reading.found(plural(boards.len(), "board"));
            let problems = boards
                .into_iter()
                .map(|(line, board)| (line, Problem::Board(board)));
            Ok((problems.collect(), source.reading))
        }
        Kind::Sudoku => {
            let mut reader = sudoku::Reader::unadvised(source, options.clone());
            let problems = reader
                .by_ref()
                .map(|entry| entry.map(|entry| (entry.line, Problem::Sudoku(entry))));
            Ok((
                problems.collect::<Result<_>>()?,
                reader.source().reading.clone(),
            ))
        }
    }
}

/// Which reader has been asked.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Asked {
    Sudoku,
    Placements,
    Weights,
    Board,
}

/// Anything smaller fits too many kinds to say which is meant.
const SMALLEST_TO_TELL: usize = 4;

/// `error` with the file's name, and with the right command if another reader takes the file.
pub(crate) fn advised(source: &Source<'_>, asked: Asked, error: ParseError) -> ParseError {
    let mut error = source.own(error);
    let Some(bytes) = source
        .container
        .bytes
        .kept()
        .filter(|_| !error.cause.contains("`reinas ") && error.stopped.is_none())
    else {
        return error;
    };
    let others = [
        (
            Asked::Sudoku,
            "a Sudoku, which is for `reinas sudoku solve`",
        ),
        (
            Asked::Placements,
            "a placement of queens, which is for `reinas verify`",
        ),
        (
            Asked::Weights,
            "a table of weights, which is for `reinas optimize`",
        ),
        (Asked::Board, "a board, which is for `reinas solve --board`"),
    ];
    if let Some((_, advice)) = others
        .iter()
        .find(|&&(other, _)| other != asked && is_plainly(other, source.again(bytes)))
    {
        error.cause += &format!("; the file looks like {advice}");
    }
    error
}

fn is_plainly(kind: Asked, mut source: Source<'_>) -> bool {
    match kind {
        Asked::Sudoku => {
            let has_givens =
                |entry: &Entry| entry.puzzle.givens().cells().iter().any(|&digit| digit > 1);
            let mut reader = sudoku::Reader::unadvised(source, sudoku::Options::default());
            reader
                .all(|entry| entry.is_ok_and(|entry| entry.clash().is_none() && has_givens(&entry)))
        }
        Asked::Placements => placement::Reader::unadvised(&mut source).all(|queens| match queens {
            Ok(Queens::Rows(rows)) => {
                rows.size() >= SMALLEST_TO_TELL && rows.transposed().is_some()
            }
            Ok(Queens::Picture(board)) => {
                board.size() >= SMALLEST_TO_TELL && board.queens().len() == board.size()
            }
            Err(_) => false,
        }),
        Asked::Weights => {
            // A Sudoku or a list of placements with one typo is a table of small numbers too.
            let is_plain = |weights: Weights| {
                let size = weights.size();
                let mut cells = (0..size * size)
                    .filter_map(|cell| weights.get((cell / size, cell % size).into()));
                size >= SMALLEST_TO_TELL
                    && cells
                        .by_ref()
                        .filter(|weight| !(-1..=size as i64).contains(weight))
                        .nth(size / 2)
                        .is_some()
            };
            source
                .reading
                .formats
                .retain(|&format| format != Format::Grid);
            weights::read_even_sudoku(&mut source, None).is_ok_and(is_plain)
        }
        Asked::Board => board::read_unadvised(&mut source)
            .is_ok_and(|board| board.size() >= SMALLEST_TO_TELL && board.is_constrained()),
    }
}
