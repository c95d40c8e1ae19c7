//! A line such as `4,4,1,"ABBBAABCDDBCDDCC","0100000110000010"`: the rows, the columns, the stars, a
//! symbol for each square, and perhaps a bit for each square of an answer.

use reinas_regions::Puzzle;
use reinas_tables::ParseError;
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;

use crate::cells;
use crate::draft::Draft;
use crate::marks::{Marks, are_marks};

/// A shorter field is more likely one cell of a row of numbers, unless it alone has quotes.
const FEWEST_SYMBOLS: usize = 9;

/// Reads `text`, if it starts with three numbers and a board.
pub(crate) fn read(text: &str, line: usize, reading: &mut Reading) -> Option<Result<Draft>> {
    let mut fields = text
        .split([',', ';', '\t', ' '])
        .filter(|field| !field.is_empty());
    let mut number = || fields.next()?.trim_matches('"').parse::<u8>().ok();
    let numbers = [number()?, number()?, number()?].map(usize::from);
    let board = fields.next()?;
    let is_only_quoted = board.starts_with('"') && !text.starts_with('"');
    let board = board.trim_matches('"');
    // In a list, the numbers may as well be a level, a grade and a count.
    let states_size = numbers[0] == numbers[1] || numbers[0] * numbers[1] == board.len();
    if !states_size || (board.len() < FEWEST_SYMBOLS && !is_only_quoted) {
        return None;
    }
    let mut others = fields.map(|field| field.trim_matches('"')).peekable();
    let answer = others.next_if(|field| field.len() >= numbers[0] && are_marks(field));
    if others.next().is_some() {
        reading.leave_out("the fields after a puzzle");
    }
    Some(decode(numbers, board, answer, line))
}

fn decode(
    [size, columns, stars]: [usize; 3],
    board: &str,
    answer: Option<&str>,
    line: usize,
) -> Result<Draft> {
    check_shape(size, columns, line)?;
    let mut draft = match cells::plain_puzzle(board, line) {
        Some(draft) => draft,
        None => cells::puzzle(&Vec::from_iter(cells::packed(board)), line)?,
    };
    draft.check_size(size)?;
    if let Some(answer) = answer {
        draft.answer = Some(Marks::of_text(answer, size, line)?.stars);
    }
    draft.with_stars(stars)
}

/// It is an error unless a board can have these numbers of `rows` and `columns`.
pub(super) fn check_shape(rows: usize, columns: usize, line: usize) -> Result<()> {
    let cause = match rows {
        _ if rows != columns => format!("the board must be square, but it is {rows}x{columns}"),
        0 => "the board has no squares".into(),
        1..=Puzzle::MAX_SIZE => return Ok(()),
        _ => cells::too_large(),
    };
    Err(ParseError::at(line, cause))
}
