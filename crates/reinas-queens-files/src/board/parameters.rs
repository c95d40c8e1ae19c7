//! A board as named values: CSPLib's parameter files, JSON, assignments and facts.

use std::collections::BTreeSet;

use reinas_core::{Board, Square};
use reinas_tables::ParseError;
use reinas_tables::container::{Content, Line, Node, Syntax, Value, names_size};
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::placed::{self, Placed};
use reinas_tables::shape::{split, whole_number};

use super::symbols::{Mark, mark_of_unknown};

const BLOCKS: [&str; 9] = [
    "blocks",
    "block",
    "blocked",
    "blocked_squares",
    "blockedsquares",
    "blocked_cells",
    "forbidden",
    "obstacles",
    "holes",
];
const QUEENS: [&str; 8] = [
    "init", "queens", "queen", "q", "given", "givens", "placed", "fixed",
];
const DIAGONALS: [&str; 2] = ["diags", "diagonals"];
/// The names of the facts that list the rows or columns, as in `num(3).`
const LINES: [&str; 7] = ["num", "number", "row", "col", "column", "dim", "index"];
/// The most squares that the excluded diagonals may block. Each of those squares is stored.
const MOST_BLOCKED: usize = 1 << 26;

fn is_among(names: &[&str], name: &str) -> bool {
    names.iter().any(|known| known.eq_ignore_ascii_case(name))
}

pub(super) fn is_list_of_squares(name: &str) -> bool {
    is_among(&BLOCKS, name) || is_among(&QUEENS, name)
}

/// Two numbers of a list: the row and column of a square, or the number and kind of a diagonal.
#[derive(Clone, Copy)]
struct Pair {
    line: usize,
    numbers: [usize; 2],
}

impl Pair {
    fn placed(self) -> Placed<'static> {
        Placed {
            line: self.line,
            row: self.numbers[0],
            column: self.numbers[1],
            content: None,
        }
    }
}

/// What the statements of a file have said about its board so far.
#[derive(Default)]
pub(super) struct Parameters {
    /// Each statement of the size, with its line.
    sizes: Vec<(usize, usize)>,
    /// The numbers in facts such as `num(3).`, each with its line.
    lines: Vec<(usize, usize)>,
    queens: Vec<Pair>,
    blocks: Vec<Pair>,
    /// The squares that the file lists without saying whether they are queens or blocked.
    marks: Vec<Pair>,
    diagonals: Option<Vec<Pair>>,
    diagonal_count: Option<(usize, usize)>,
    syntax: Option<Syntax>,
}

fn pairs(node: &Node) -> Result<Vec<Pair>> {
    let pair = |node: &Node| match Placed::of(node) {
        Some(Placed {
            line,
            row,
            column,
            content: None,
        }) => Ok(Pair {
            line,
            numbers: [row, column],
        }),
        _ => Err(node.error("expected a pair of whole numbers, such as [3,1]")),
    };
    match &node.content {
        Content::Text(text) if text.is_empty() => Ok(Vec::new()),
        Content::List(items) if node.flat().is_none() => items.iter().map(pair).collect(),
        // XML wraps a list of one in a record.
        Content::Record(fields) if fields.len() == 1 => pairs(&fields[0].1),
        _ => Ok(vec![pair(node)?]),
    }
}

impl Parameters {
    pub(super) fn has_squares(&self) -> bool {
        self.syntax.is_some()
    }

    /// Takes in one statement of the file. If it holds the rows of a picture, they are added to
    /// `picture`.
    pub(super) fn add(
        &mut self,
        value: &Value,
        picture: &mut Vec<Line>,
        reading: &mut Reading,
    ) -> Result<()> {
        if value.node.text().is_none() || value.syntax == Syntax::Letting {
            self.syntax = Some(value.syntax);
        }
        match &value.node.content {
            Content::Record(facts) if value.syntax == Syntax::Facts => facts
                .iter()
                .try_for_each(|(name, arguments)| self.add_fact(name, arguments)),
            _ => self.add_named(&value.name, &value.node, picture, reading),
        }
    }

    fn add_fact(&mut self, name: &str, arguments: &Node) -> Result<()> {
        let Some([only]) = arguments.items() else {
            return match is_list_of_squares(name) {
                true => self.add_named(name, arguments, &mut Vec::new(), &mut Reading::default()),
                false => Err(arguments.error(format!(
                    "the fact {} is not known; expected `block` or `queen`",
                    quoted(name)
                ))),
            };
        };
        let line = only.line();
        match (
            only.text().and_then(|text| text.strip_prefix("1..")),
            only.number(),
        ) {
            (Some(last), _) => self
                .sizes
                .extend(whole_number(last).map(|size| (size, line))),
            (None, Some(size)) if name == "dim" => self.lines.push((size, line)),
            (None, Some(size)) if names_size(name) => self.sizes.push((size, line)),
            (None, Some(number)) if is_among(&LINES, name) => self.lines.push((number, line)),
            _ => {
                return Err(only.error(format!(
                    "the fact {} is not known with this argument",
                    quoted(name)
                )));
            }
        }
        Ok(())
    }

    fn add_named(
        &mut self,
        name: &str,
        node: &Node,
        picture: &mut Vec<Line>,
        reading: &mut Reading,
    ) -> Result<()> {
        let number = || {
            Ok((
                node.number().ok_or_else(|| {
                    node.error(format!("{} must be a whole number", quoted(name)))
                })?,
                node.line(),
            ))
        };
        let is_count = node.number().is_some();
        if names_size(name) {
            self.sizes.push(number()?);
        } else if name.eq_ignore_ascii_case("numdiags") {
            self.diagonal_count = Some(number()?);
        } else if is_among(&DIAGONALS, name) {
            self.diagonals.get_or_insert_default().extend(pairs(node)?);
        } else if is_among(&BLOCKS, name) && !is_count {
            self.blocks.extend(pairs(node)?);
        } else if is_among(&QUEENS, name) && !is_count {
            self.queens.extend(pairs(node)?);
        } else if let Some(fields) = node.fields() {
            for (key, field) in fields {
                self.add_named(key, field, picture, reading)?;
            }
        } else if let Some(lines) = super::picture::lines_of(node) {
            picture.extend(lines);
        } else if node.text().is_some() && self.syntax != Some(Syntax::Letting) {
            reading.leave_out_field(name);
        } else {
            return Err(node.error(format!(
                "{} is not known; expected `n`, `init`, `blocks` or `diags`",
                quoted(name)
            )));
        }
        Ok(())
    }

    /// Takes in `lines` if each holds a row and a column, after an optional line with the size.
    /// Returns whether they do.
    pub(super) fn add_plain_pairs(&mut self, lines: &[Line]) -> bool {
        let numbers = |line: &Line| {
            split::words(&line.text.replace([',', ';'], " "))
                .take(3)
                .map(whole_number)
                .collect::<Option<Vec<_>>>()
        };
        let mut sizes = Vec::new();
        let mut marks = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            match numbers(line).as_deref() {
                Some(&[size]) if index == 0 => sizes.push((size, line.number)),
                Some(&[row, column]) => marks.push(Pair {
                    line: line.number,
                    numbers: [row, column],
                }),
                _ => return false,
            }
        }
        let is_list =
            !marks.is_empty() && sizes.iter().chain(&self.sizes).any(|&(size, _)| size > 2);
        if is_list {
            self.sizes.extend(sizes);
            self.marks = marks;
        }
        is_list
    }

    pub(super) fn into_board(self, picture: Option<Board>, reading: &mut Reading) -> Result<Board> {
        let mut board = self.empty_board(picture)?;
        let size = board.size();
        let all: Vec<_> = [&self.queens, &self.blocks, &self.marks]
            .into_iter()
            .flatten()
            .collect();
        let evident = match (self.syntax, all.first()) {
            (Some(Syntax::Letting), _) | (_, None) => placed::declared_base(reading),
            (Some(Syntax::Facts), _) => placed::declared_base(reading).or(Some(usize::from(
                self.lines.iter().all(|&(number, _)| number > 0),
            ))),
            (syntax, Some(first)) => {
                match placed::evident_base(all.iter().flat_map(|pair| pair.numbers), size, reading)
                {
                    None if syntax != Some(Syntax::Json) => {
                        return Err(placed::unknown_base(first.line));
                    }
                    None => {
                        reading.remark("rows and columns count from 0, as in reinas' own JSON; --format from-1 says otherwise");
                        Some(0)
                    }
                    base => base,
                }
            }
        };
        let squares = |pairs: &[Pair], usual_base: usize, what: &str| {
            pairs
                .iter()
                .map(|pair| {
                    pair.placed()
                        .square(evident.unwrap_or(usual_base), size, what)
                })
                .collect::<Result<Vec<_>>>()
        };
        let mut queens = squares(&self.queens, 0, "`init`")?;
        let mut blocks = squares(&self.blocks, 1, "`blocks`")?;
        if let Some(first) = self.marks.first() {
            let marks = squares(&self.marks, 0, "the list")?;
            match mark_of_unknown("the squares", &marks, size, first.line, reading)? {
                Mark::Queen => queens.extend(marks),
                _ => blocks.extend(marks),
            }
        }
        blocks.extend(self.squares_of_diagonals(size)?);
        for queen in queens {
            board.add_queen(queen).expect("it is on the board");
        }
        blocks.sort_unstable();
        for column in blocks.chunk_by(|a, b| a.column == b.column) {
            board
                .block_rows(column[0].column, column.iter().map(|square| square.row))
                .expect("they are on the board");
        }
        Ok(board)
    }

    /// Refuses a stated size that is the size of none of `boards`.
    pub(super) fn check_sizes(&self, boards: &[(usize, Board)]) -> Result<()> {
        let found: BTreeSet<_> = boards.iter().map(|(_, board)| board.size()).collect();
        match self.sizes.iter().find(|(size, _)| !found.contains(size)) {
            Some(&(size, line)) => Err(ParseError::at(
                line,
                format!("the size is {size} here, but no board has that size"),
            )),
            None => Ok(()),
        }
    }

    fn empty_board(&self, picture: Option<Board>) -> Result<Board> {
        let mut sizes = self.sizes.clone();
        if let Some(&(_, line)) = self.lines.first() {
            let mut numbers: Vec<_> = self.lines.iter().map(|&(number, _)| number).collect();
            numbers.sort_unstable();
            numbers.dedup();
            match numbers[..] {
                [size] => sizes.push((size, line)),
                [first, .., last] if first <= 1 && last - first + 1 == numbers.len() => {
                    sizes.push((numbers.len(), line))
                }
                _ => {
                    return Err(ParseError::at(
                        line,
                        "the facts that number the rows leave a gap",
                    ));
                }
            }
        }
        let board = match (picture, sizes.first()) {
            (Some(board), _) => board,
            (None, Some(&(size, line)))
                if self.has_squares() || !self.marks.is_empty() || sizes.len() == 1 =>
            {
                Board::new(size).map_err(|cause| ParseError::at(line, cause))?
            }
            _ if self.has_squares() => {
                return Err(ParseError::at(
                    1,
                    "the size is not given: there is no `letting n = ...` or the like",
                ));
            }
            _ => {
                return Err(ParseError::at(
                    1,
                    "there is no board: expected a picture of `Q`, `x` and `.`, or lists of squares",
                ));
            }
        };
        match sizes.iter().find(|&&(size, _)| size != board.size()) {
            Some(&(size, line)) => Err(ParseError::at(
                line,
                format!("the size is {size} here, but {} elsewhere", board.size()),
            )),
            None => Ok(board),
        }
    }

    /// The squares of the excluded diagonals. As in CSPLib problem 079, diagonal d of kind 1 is the
    /// squares with row + column = d, and that of kind 0 is those with row - column + n - 1 = d.
    /// Only the first `numdiags` diagonals apply.
    fn squares_of_diagonals(&self, size: usize) -> Result<Vec<Square>> {
        let listed = self.diagonals.as_deref().unwrap_or_default();
        let (count, line) = self.diagonal_count.unwrap_or((listed.len(), 1));
        let Some(diagonals) = listed.get(..count) else {
            return Err(ParseError::at(
                line,
                format!(
                    "`numdiags` is {count}, but {} diagonals are listed",
                    listed.len()
                ),
            ));
        };
        let mut squares = Vec::new();
        for &Pair {
            line,
            numbers: [number, kind],
        } in diagonals
        {
            if kind > 1 || number.saturating_add(1) >= 2 * size {
                return Err(ParseError::at(
                    line,
                    format!(
                        "[{number},{kind}] is no diagonal of the {size}x{size} board; the kind is 0 or 1"
                    ),
                ));
            }
            let rows = number.saturating_sub(size - 1)..size.min(number + 1);
            if squares.len() + rows.len() > MOST_BLOCKED {
                return Err(ParseError::at(
                    line,
                    format!("the diagonals hold more squares than the limit of {MOST_BLOCKED}"),
                ));
            }
            squares.extend(rows.map(|row| {
                Square::new(
                    row,
                    if kind == 1 {
                        number - row
                    } else {
                        row + size - 1 - number
                    },
                )
            }));
        }
        Ok(squares)
    }
}
