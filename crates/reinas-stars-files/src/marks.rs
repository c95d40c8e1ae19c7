//! Stars and crosses without regions: a grid of marks, a string of bits, or a list of squares.

use reinas_core::Square;
use reinas_output::plural;
use reinas_regions::Squares;
use reinas_tables::ParseError;
use reinas_tables::container::{Line, Node};
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::{Table, drawing, is_bar, is_rule, placed, split};

use crate::cells::{CROSSES, STARS};

/// What a player has put on a board.
#[derive(Default)]
pub(crate) struct Marks {
    pub(crate) stars: Squares,
    pub(crate) crosses: Squares,
}

/// What one square holds.
#[derive(PartialEq)]
enum Mark {
    Star,
    Cross,
    Blank,
}

impl Mark {
    fn of_symbol(symbol: char) -> Option<Self> {
        match symbol {
            '0' | '.' | '_' | '-' | '@' | '·' | '□' | '⬜' => Some(Self::Blank),
            '1' | 'Q' | 'q' => Some(Self::Star),
            'x' | 'X' => Some(Self::Cross),
            _ if STARS.contains(&symbol) => Some(Self::Star),
            _ => CROSSES.contains(&symbol).then_some(Self::Cross),
        }
    }

    fn of_cell(cell: &str) -> Option<Self> {
        match cell {
            "" | "false" | "False" => Some(Self::Blank),
            "true" | "True" => Some(Self::Star),
            _ => Self::of_symbol(cell.parse().ok()?),
        }
    }
}

/// Whether `text` has nothing but marks, and what may stand between them.
pub(crate) fn are_marks(text: &str) -> bool {
    let is_filling = |symbol| " \t,;\"".contains(symbol) || is_bar(symbol);
    let is_allowed = |symbol| Mark::of_symbol(symbol).is_some() || is_filling(symbol);
    text.chars().all(is_allowed) || is_rule(text)
}

/// The text of a cell of a sheet whose `colour` is its region, if its `value` is a mark or nothing.
pub(crate) fn coloured_cell(colour: &str, value: &str) -> Option<String> {
    Some(
        match Mark::of_cell(value).filter(|_| value.parse::<u8>().is_err())? {
            Mark::Star => format!("{colour}{}", STARS[0]),
            Mark::Cross => format!("{colour}{}", CROSSES[0]),
            Mark::Blank => colour.into(),
        },
    )
}

impl Marks {
    /// Reads a cell for each square of a board of `size`, row by row.
    pub(crate) fn of_cells<'a>(
        cells: impl Iterator<Item = &'a str>,
        size: usize,
        line: usize,
    ) -> Result<Self> {
        let (mut marks, mut count) = (Self::default(), 0);
        for cell in cells {
            let Some(mark) = Mark::of_cell(cell) else {
                let cause = format!("{} is no star, cross or blank", quoted(cell));
                return Err(ParseError::at(line, cause));
            };
            if mark != Mark::Blank && count < size * size {
                let square = Square::new(count / size, count % size);
                match mark {
                    Mark::Star => marks.stars.insert(square),
                    _ => marks.crosses.insert(square),
                }
            }
            count += 1;
        }
        if count != size * size {
            let cause = format!(
                "there are marks for {}, but the board has {}",
                plural(count, "square"),
                size * size
            );
            return Err(ParseError::at(line, cause));
        }
        Ok(marks)
    }

    /// Reads a symbol for each square, as in `0100000110000010`.
    pub(crate) fn of_text(text: &str, size: usize, line: usize) -> Result<Self> {
        Self::of_cells(split::characters(text), size, line)
    }

    /// Reads `lines`, of which there is at least one, as a grid of marks.
    pub(crate) fn of_lines(lines: &[Line], size: usize, reading: &mut Reading) -> Result<Self> {
        // A row that has lost a symbol would be filled up with a blank, and its stars would shift.
        let is_packed = |line: &Line| {
            line.text
                .trim()
                .chars()
                .all(|symbol| Mark::of_symbol(symbol).is_some())
        };
        let is_short = |line: &&Line| line.text.trim().chars().count() < size;
        if let Some(short) = lines
            .iter()
            .find(is_short)
            .filter(|_| lines.iter().all(is_packed))
        {
            let cause = format!("the row has fewer than the {size} marks that the board needs");
            return Err(ParseError::at(short.number, cause));
        }
        drawing::read(lines, reading, |table, reading| {
            Self::of_table(table, size, lines[0].number, reading)
        })
    }

    pub(crate) fn of_table(
        mut table: Table,
        size: usize,
        line: usize,
        reading: &mut Reading,
    ) -> Result<Self> {
        if table.width() > size {
            table.keep_columns(table.filled_columns().unwrap_or_default());
        }
        if table.rows.len() != size || table.rows.iter().any(|row| row.len() != size) {
            let cause = format!("the grid of marks is not {size}x{size}, as the board is");
            return Err(ParseError::at(line, cause));
        }
        reading.take_rows(&table.rows, table.separator)?;
        Self::of_cells(table.cells(), size, line)
    }
}

/// The stars of `node`, if it is a list of pairs or has a mark for each square.
pub(crate) fn stars_of(node: &Node, size: usize, reading: &mut Reading) -> Option<Result<Squares>> {
    if let Some(pairs) = pairs(node) {
        let base = placed::evident_base(pairs.iter().flatten().copied(), size, reading);
        return Some(squares(&pairs, base.unwrap_or(0), size, node.line()));
    }
    let mut cells = Vec::new();
    for item in node.items().unwrap_or(std::slice::from_ref(node)) {
        match (item.text(), item.flat()) {
            (Some(cell), _) if Mark::of_cell(cell).is_some() => cells.push(cell),
            (Some(row), _) => cells.extend(split::characters(row)),
            (None, row) => cells.extend(row?.iter().filter_map(Node::text)),
        }
    }
    let are_marks = cells.iter().all(|cell| Mark::of_cell(cell).is_some());
    let is_answer = are_marks && node.text() != Some("");
    is_answer.then(|| Ok(Marks::of_cells(cells.into_iter(), size, node.line())?.stars))
}

/// The rows and columns in `node`, if it is a list of pairs or of records that name both.
pub(crate) fn pairs(node: &Node) -> Option<Vec<[usize; 2]>> {
    let pair = |item: &Node| match item.items() {
        Some([row, column]) => Some([row.number()?, column.number()?]),
        Some(_) => None,
        None => placed::Placed::of(item).map(|cell| [cell.row, cell.column]),
    };
    node.items()?.iter().map(pair).collect()
}

/// The squares of `pairs`, whose rows and columns count from `base`.
pub(crate) fn squares(
    pairs: &[[usize; 2]],
    base: usize,
    size: usize,
    line: usize,
) -> Result<Squares> {
    let square = |&[row, column]: &[usize; 2]| {
        if row.min(column) < base || row.max(column) - base >= size {
            let cause = format!(
                "[{row}, {column}] is off the board, whose rows and columns count from {base} to {}",
                size + base - 1
            );
            return Err(ParseError::at(line, cause));
        }
        Ok(Square::new(row - base, column - base))
    };
    pairs.iter().map(square).collect()
}
