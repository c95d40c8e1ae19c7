//! Boards drawn in characters.

use reinas_core::Board;
use reinas_tables::ParseError;
use reinas_tables::container::{Line, Node};
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{self, CellOrder, Labels};
use reinas_tables::shape::{
    Row, Table, drawing, frame, has_word, is_rule, is_stamp, split, whole_number,
};

use super::symbols::{Mark, Purpose, Symbols};

/// The most squares in a row of a picture.
pub(super) const MAX_SIZE: usize = 10_000;
/// Blocked squares are added to the board this many rows at a time, since it stores them in words
/// of 64 bits.
const BAND: usize = 64;

/// Whether `text` is a row of a picture, or a rule or labels beside one.
pub(crate) fn is_drawn(text: &str) -> bool {
    let cells = || {
        text.split([' ', '\t', ',', ';', '"'])
            .flat_map(split::words)
    };
    if Labels::of(cells()).is_some_and(|labels| labels.len() > 2) {
        return true;
    }
    let text = match cells().next() {
        Some(label) if Labels::is_of_a_row(label) => text
            .split_once(label)
            .map_or(text, |(_, rest)| rest.trim_start_matches(':')),
        _ => labels::in_front(text).1,
    };
    // A title such as `Solution 1:` has nothing after its label.
    if text.is_empty() {
        return false;
    }
    // The first 400 bytes of a wide row are enough to judge it.
    let text = &text[..(0..=text.len().min(400))
        .rfind(|&end| text.is_char_boundary(end))
        .unwrap_or(0)];
    let is_truths = split::words(&text.replace([',', ';'], " ")).all(|word| {
        ["true", "false"]
            .iter()
            .any(|truth| truth.starts_with(&word.to_lowercase()))
    });
    let is_caption =
        text.contains([':', '=', '%', '$']) && text.matches(char::is_alphanumeric).nth(1).is_some();
    let is_short_words = text.split([' ', '.']).any(|word| {
        word.len() == 2
            && word
                .bytes()
                .all(|byte| byte.is_ascii_alphabetic() && !b"qQxXoO".contains(&byte))
    });
    let is_letters = || frame::is_heading(&Row::new(0, split::characters(text)));
    is_truths
        || is_rule(text)
        || !(has_word(text) || is_caption || is_stamp(text) || is_short_words)
        || is_letters()
}

/// Refuses a row that is plainly wider than the limit, so that the rest of the file need not be read.
/// A row with labels or unusual symbols is judged later, with the whole picture.
pub(crate) fn check_width(line: &Line) -> Result<()> {
    let is_square = |cell: &str| Mark::of_known(cell).is_some() && whole_number(cell).is_none();
    let squares = || split::characters(&line.text);
    let is_too_wide = line.text.len() > MAX_SIZE
        && squares().all(is_square)
        && squares().count() > MAX_SIZE
        && !is_rule(&line.text);
    if is_too_wide {
        return Err(too_wide(line.number));
    }
    Ok(())
}

fn too_wide(line: usize) -> ParseError {
    let cause = format!(
        "the picture is wider than the limit of {MAX_SIZE}; write a larger board as a CSPLib file"
    );
    ParseError::at(line, cause)
}

/// Whether `text` is a row of squares in which one cell is no square. Such a row must be refused,
/// and not skipped as prose.
pub(crate) fn is_spoilt_row(text: &str) -> bool {
    let cells = || {
        text.split([',', ';', '\t'])
            .flat_map(split::segments)
            .map(str::trim)
            .take(400)
    };
    let is_long = |cell: &&str| {
        cell.chars().nth(1).is_some() && !Labels::is_of_a_row(cell) && whole_number(cell).is_none()
    };
    let is_square = |cell: &&str| cell.chars().count() == 1;
    cells().nth(3).is_some()
        && cells().filter(is_long).count() == 1
        && cells().any(|cell| is_square(&cell))
}

/// Removes the comment from `line`. In a picture, `#` starts a comment only if words or numbers
/// follow it.
pub(crate) fn without_comment(line: Line) -> Option<Line> {
    let Some((before, after)) = line.text.split_once('#') else {
        return Some(line);
    };
    let mut letters: Vec<_> = after
        .chars()
        .take(400)
        .filter(|symbol| symbol.is_alphabetic())
        .collect();
    letters.dedup();
    let has_number = after.contains(|symbol: char| symbol.is_ascii_digit())
        && after.matches('#').nth(1).is_none();
    let follows_numbers = before
        .split_whitespace()
        .filter_map(whole_number)
        .nth(1)
        .is_some();
    if has_word(after)
        || letters.len() > 1
        || has_number
        || follows_numbers
        || (before.is_empty() && after.is_empty())
    {
        return line.without_comment();
    }
    Some(line)
}

/// The rows of the picture in `node`, which may be strings or lists of symbols.
pub(crate) fn lines_of(node: &Node) -> Option<Vec<Line>> {
    if let Some(text) = node.text().filter(|text| text.contains('\n')) {
        let rows = text
            .lines()
            .enumerate()
            .filter(|(_, row)| !row.trim().is_empty());
        return Some(rows.map(|(_, row)| Line::new(node.line(), row)).collect());
    }
    let line_of = |row: &Node| match row.flat() {
        Some(cells) => Some(Line::new(
            row.line(),
            cells
                .iter()
                .filter_map(Node::text)
                .map(|cell| if cell.trim().is_empty() { "." } else { cell })
                .collect::<Vec<_>>()
                .join(" "),
        )),
        None => Some(Line::new(row.line(), row.text()?)),
    };
    match node.flat() {
        Some(cells)
            if cells.len() > 1
                && cells
                    .iter()
                    .all(|cell| cell.text().is_some_and(|text| text.chars().count() <= 1)) =>
        {
            Some(vec![line_of(node)?])
        }
        _ => node
            .items()
            .filter(|rows| !rows.is_empty())?
            .iter()
            .map(line_of)
            .collect(),
    }
}

/// Reads each picture that `lines` draw, and returns it with the number of its first line.
pub(crate) fn read(
    lines: &[Line],
    purpose: Purpose,
    reading: &mut Reading,
) -> Result<Vec<(usize, Board)>> {
    let is_banner = |line: &Line| line.text.chars().all(|symbol| "# ".contains(symbol));
    let hashes_are_squares = purpose == Purpose::Board
        && lines
            .iter()
            .any(|line| line.text.contains('#') && !is_banner(line));
    let width = lines.get(lines.len() / 2).map_or(0, |line| line.text.len());
    let mut drawn = Vec::new();
    let mut numbers = Vec::new();
    for line in lines {
        match whole_number(line.text.trim_matches([' ', ',', ';', '\t', '.', ')'])) {
            Some(number) if lines.len() > 1 && is_lone_number(&line.text, width) => {
                numbers.push((number, line.number))
            }
            _ if is_banner(line) && !hashes_are_squares && line.text.len() != width => {}
            _ => drawn.push(Line {
                text: unboxed(&line.text),
                ..*line
            }),
        }
    }

    let pieces: Vec<_> = drawn.chunk_by(|_, next| !next.after_gap).collect();
    let mut trial = reading.clone();
    let pictures = match read_piece(&drawn, purpose, &mut trial) {
        Ok(pictures)
            if pictures.len() == 1
                || pictures.len() == pieces.len()
                || pieces.len() == 1
                || pieces[0].len() == 1 =>
        {
            *reading = trial;
            pictures
        }
        _ if pieces.len() > 1 && pieces[0].len() > 1 => pieces
            .iter()
            .map(|piece| read_piece(piece, purpose, reading))
            .collect::<Result<Vec<_>>>()?
            .concat(),
        whole => whole?,
    };
    for (index, &(number, line)) in numbers.iter().enumerate() {
        let place = pictures.partition_point(|&(start, _)| start < line);
        let size = pictures.get(place).map(|(_, board)| board.size());
        let is_right = size == Some(number)
            || (index == 0 && number == pictures.len())
            || (place..=place + 1).contains(&number);
        if size.is_none() || !is_right {
            return Err(ParseError::at(
                line,
                format!("{number} is neither the size nor the number of the pictures that follow"),
            ));
        }
    }
    Ok(pictures)
}

/// Whether `text` is a number above a picture, and not a row such as `0100` or `..1.`.
fn is_lone_number(text: &str, width: usize) -> bool {
    let digits = text.trim_end_matches([',', ';', '\t']).trim();
    digits.len() < width.min(6)
        && digits.len() == text.trim_start().len().min(digits.len())
        && text.starts_with(|first: char| ('1'..='9').contains(&first))
        && (digits.len() == text.len() || digits != "1")
}

/// Rewrites boxes such as `[ ][Q]` with bars, as `| |Q|`.
fn unboxed(text: &str) -> String {
    match text.contains('[') {
        true => text
            .replace("] [", "|")
            .replace("][", "|")
            .replace(['[', ']'], "|"),
        false => text.into(),
    }
}

fn read_piece(
    lines: &[Line],
    purpose: Purpose,
    reading: &mut Reading,
) -> Result<Vec<(usize, Board)>> {
    let first_line = lines.first().map_or(1, |line| line.number);
    drawing::read(lines, reading, |mut table, reading| {
        let order = frame::strip(&mut table, reading)?;
        table.check_alignment()?;
        if table.is_aligned {
            trim_margins(&mut table, purpose, reading)?;
        }
        let size =
            table.rows.first().map(Row::len).ok_or_else(|| {
                ParseError::at(first_line, "there is no picture here, only rules")
            })?;
        check_square(&table, size, purpose)?;
        reading.take_rows(&table.rows, table.separator)?;
        let picture = |rows: &[Row]| {
            Ok((
                rows[0].line,
                board(&table.with_rows(rows.to_vec()), &order, purpose, reading)?,
            ))
        };
        table.rows.chunks(size).map(picture).collect()
    })
}

/// Reads the picture in a table whose every cell is a square: a range that the user has picked, or
/// an array.
pub(crate) fn of_picked(table: &Table, purpose: Purpose, reading: &mut Reading) -> Result<Board> {
    check_square(table, table.width(), Purpose::Board)?;
    reading.take_rows(&table.rows, table.separator)?;
    board(table, &CellOrder::default(), purpose, reading)
}

/// Removes the empty rows and columns around a picture, where that is safe. If free squares are
/// empty cells, an empty margin may be part of a board. It cannot be part of a placement, which has
/// a queen on every edge.
fn trim_margins(table: &mut Table, purpose: Purpose, reading: &mut Reading) -> Result<()> {
    let (Some(rows), Some(columns)) = (table.filled_rows(), table.filled_columns()) else {
        return Ok(());
    };
    let width = table.width();
    let mut without_gaps = table.with_rows(
        table
            .rows
            .iter()
            .filter(|row| !row.is_blank())
            .cloned()
            .collect(),
    );
    let has_free_symbol = !without_gaps.has_holes()
        && without_gaps
            .cells()
            .any(|cell| Mark::of_known(cell) == Some(Mark::Free) && !cell.is_empty());
    let is_whole_placement = purpose == Purpose::Placement
        && (without_gaps.rows.len().is_multiple_of(columns.len()) || !without_gaps.has_holes());
    if has_free_symbol || is_whole_placement {
        if rows.len() < table.rows.len() || columns.len() < width {
            reading.remark("the empty margin is left out");
        }
        without_gaps.trim();
        *table = without_gaps;
    } else if reading.is_sheet && purpose == Purpose::Board {
        return Err(table.rows[rows.start].error("empty cells do not show where the board ends; write `.` in its free squares, number its rows and columns, or say --range"));
    } else if rows.end <= width && table.rows.len() > width {
        table.rows.truncate(width);
    }
    Ok(())
}

fn check_square(table: &Table, size: usize, purpose: Purpose) -> Result<()> {
    if size > MAX_SIZE {
        return Err(too_wide(table.rows[0].line));
    }
    if let Some(row) = table.rows.iter().find(|row| row.len() != size) {
        return Err(row.error(format!(
            "the row has {} squares where the first has {size}",
            row.len()
        )));
    }
    let height = table.rows.len();
    let is_stack = purpose == Purpose::Placement && size > 1 && height.is_multiple_of(size);
    if height != size && !is_stack {
        return Err(table.rows[size.min(height - 1)].error(format!(
            "the board is not square: it has {height} rows of {size} squares"
        )));
    }
    Ok(())
}

fn board(
    table: &Table,
    order: &CellOrder,
    purpose: Purpose,
    reading: &mut Reading,
) -> Result<Board> {
    let size = table.rows.len();
    let symbols = Symbols::of(table, purpose, reading)?;
    let mut board = Board::new(size).expect("a picture is small");
    let mut blocked_rows = vec![Vec::new(); size];
    for (index, row) in table.rows.iter().enumerate() {
        for (column, cell) in row.cells().enumerate() {
            let square = order.square(index, column);
            match symbols.mark(cell) {
                Mark::Queen => board.add_queen(square).expect("it is on the board"),
                Mark::Blocked => blocked_rows[square.column].push(square.row),
                Mark::Free => {}
            }
        }
        if (index + 1).is_multiple_of(BAND) || index + 1 == size {
            for (column, rows) in blocked_rows.iter_mut().enumerate() {
                board
                    .block_rows(column, rows.drain(..))
                    .expect("they are on the board");
            }
        }
    }
    Ok(board)
}
