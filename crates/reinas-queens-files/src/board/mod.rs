//! Boards with given queens and blocked squares: pictures, lists of squares, and excluded diagonals.

mod parameters;
pub(crate) mod picture;
pub(crate) mod symbols;

use reinas_core::{Board, Placement, Square};
use reinas_output::plural;
use reinas_tables::container::{Line, Part, Wanted};
use reinas_tables::error::Result;
use reinas_tables::reading::Reading;
use reinas_tables::shape::is_rule;
use reinas_tables::{ParseError, Source};

use parameters::Parameters;
use symbols::Purpose;

/// The most bytes of text. The widest picture fits, with spaces between its squares and a rule
/// between its rows.
const MOST_TEXT: usize = 4 * picture::MAX_SIZE * picture::MAX_SIZE;
/// A file with more lines of prose than this is taken to hold no board.
const MOST_PROSE: usize = 1000;

/// Reads a board in any form.
///
/// ```
/// use reinas_queens_files::{Source, board};
///
/// let facts = board::read(&mut Source::new("facts", &b"num(1..3). block(1,2)."[..]))?;
/// let picture = board::read(&mut Source::new("picture", &b".#.\n...\n..."[..]))?;
/// assert_eq!(facts, picture);
/// # Ok::<(), reinas_queens_files::ParseError>(())
/// ```
pub fn read(source: &mut Source<'_>) -> Result<Board> {
    let mut boards = read_all(source)?;
    if let Some((line, _)) = boards.get(1) {
        return Err(source.own(ParseError::at(
            *line,
            "a second board starts here, where one is needed",
        )));
    }
    Ok(boards.remove(0).1)
}

/// Reads one or more boards, each with the line on which it starts.
pub fn read_all(source: &mut Source<'_>) -> Result<Vec<(usize, Board)>> {
    let boards = parts(source).map_err(|error| source.own(error))?;
    source.reading.found(match &boards[..] {
        [(_, only)] => in_words(only),
        several => plural(several.len(), "board"),
    });
    Ok(boards)
}

fn in_words(board: &Board) -> String {
    let queens = plural(board.queens().len(), "queen");
    let blocked = plural(board.blocked().len(), "blocked square");
    format!(
        "a board of {0}x{0} with {queens} and {blocked}",
        board.size()
    )
}

fn parts(source: &mut Source<'_>) -> Result<Vec<(usize, Board)>> {
    source.container.wanted = Wanted {
        splits_list: parameters::is_list_of_squares,
        ..Wanted::WHOLE
    };
    let mut parameters = Parameters::default();
    let mut lines = Vec::new();
    // The boards that need no other part of the file.
    let mut whole = Vec::new();
    let mut text = 0;
    let mut prose = 0;
    while let Some(part) = source.next_part()? {
        if let Some(board) = whole_board(&part, &mut source.reading) {
            whole.push(board?);
            continue;
        }
        let line = match part {
            // A table is a whole board, so it has been taken above.
            Part::Table(_) => continue,
            Part::Value(value) => {
                parameters.add(&value, &mut lines, &mut source.reading)?;
                continue;
            }
            Part::Line(line) if is_comment(&line) => {
                continue;
            }
            Part::Line(line) => line,
        };
        text += line.text.len() + size_of::<Line>();
        let Some(line) = picture::without_comment(line) else {
            continue;
        };
        picture::check_width(&line)?;
        if text > MOST_TEXT || prose > MOST_PROSE {
            return Err(ParseError::at(
                line.number,
                "the file is too long for a board",
            ));
        } else if picture::is_drawn(&line.text)
            || (picture::is_spoilt_row(&line.text) && !is_broken_statement(&line.text))
        {
            lines.push(line);
        } else if parameters.has_squares()
            || line.text.contains(":-")
            || is_broken_statement(&line.text)
        {
            return Err(ParseError::at(
                line.number,
                format!(
                    "{} is no statement that reinas knows",
                    reinas_tables::error::quoted(&line.text)
                ),
            ));
        } else {
            prose += 1;
            source.reading.pass_over(line.number);
        }
    }
    if whole.is_empty() {
        return boards(parameters, &lines, &mut source.reading);
    }
    if lines.is_empty() && !parameters.has_squares() {
        parameters.check_sizes(&whole)?;
        return Ok(whole);
    }
    let mut others = boards(parameters, &lines, &mut source.reading)?;
    // A single picture is said to start with the file, which is wrong where other boards come first.
    if let ([(start, _)], Some(first)) = (&mut others[..], lines.first()) {
        *start = first.number;
    }
    whole.extend(others);
    whole.sort_by_key(|&(line, _)| line);
    Ok(whole)
}

/// The board that `part` holds by itself, with its line: a table, a FEN, or what `reinas show` writes.
fn whole_board(part: &Part, reading: &mut Reading) -> Option<Result<(usize, Board)>> {
    let (line, board) = match part {
        Part::Table(table) => (
            table.rows[0].line,
            picture::of_picked(table, Purpose::Board, reading),
        ),
        Part::Line(line) if line.is_program_comment() => return None,
        Part::Line(line) => (line.number, crate::fen::read(line, reading)?),
        Part::Value(value) => {
            value
                .node
                .field(&["kind"])
                .filter(|kind| kind.text() == Some("board"))?;
            // Its other fields are ours, so they need no note.
            let (mut parameters, mut unheard) = (Parameters::default(), Reading::default());
            let added = parameters.add(value, &mut Vec::new(), &mut unheard);
            (
                value.node.line(),
                added.and_then(|()| parameters.into_board(None, &mut unheard)),
            )
        }
    };
    Some(board.map(|board| (line, board)))
}

/// Whether `line` is a comment. Its first symbol does not settle that, since a row of a picture may
/// start with `#`, `%` or `$` too.
fn is_comment(line: &Line) -> bool {
    let is_letter = |symbol: char| symbol.is_alphabetic() && !"QqXx".contains(symbol);
    line.is_program_comment()
        && (line.text.len() == 1 || line.text.contains(is_letter) || !picture::is_drawn(&line.text))
}

/// Whether `text` is a fact or a list with a typo. Such a line must be refused, and not skipped as
/// prose.
fn is_broken_statement(text: &str) -> bool {
    let after_bracket = text.split(['(', '[']).nth(1).unwrap_or("");
    text.starts_with("letting")
        || (after_bracket.contains(',')
            && after_bracket.starts_with(|first: char| first.is_ascii_digit()))
}

fn boards(
    mut parameters: Parameters,
    lines: &[Line],
    reading: &mut Reading,
) -> Result<Vec<(usize, Board)>> {
    let has_picture = lines.iter().any(|line| !is_rule(&line.text))
        || (lines.len() > 2 && !parameters.has_squares());
    if !has_picture || parameters.add_plain_pairs(lines) {
        return Ok(vec![(1, parameters.into_board(None, reading)?)]);
    }
    let mut pictures = picture::read(lines, Purpose::Board, reading)?;
    if pictures.len() > 1 {
        return match parameters.has_squares() {
            true => Err(ParseError::at(
                pictures[1].0,
                "a second board starts here, but the list of squares is for one",
            )),
            false => Ok(pictures),
        };
    }
    Ok(vec![(
        1,
        parameters.into_board(pictures.pop().map(|(_, board)| board), reading)?,
    )])
}

/// Draws the board with one line for each row: `Q` for a queen, `x` for a blocked square and `.`
/// for the rest. The queens are those of `placement`, or else the given ones.
pub fn to_picture(board: &Board, placement: Option<&Placement>) -> String {
    let size = board.size();
    let mut picture = (". ".repeat(size.saturating_sub(1)) + ".\n")
        .repeat(size)
        .into_bytes();
    let mut draw = |square: Square, symbol: u8| {
        if square.row.max(square.column) < size {
            picture[2 * (square.row * size + square.column)] = symbol;
        }
    };
    board.blocked().for_each(|square| draw(square, b'x'));
    match placement {
        Some(placement) => placement.squares().for_each(|queen| draw(queen, b'Q')),
        None => board.queens().for_each(|queen| draw(queen, b'Q')),
    }
    String::from_utf8(picture).expect("the symbols are ASCII")
}

/// Writes the board as a CSPLib parameter file, in which queens count from 0 and blocks from 1.
pub fn to_csplib(board: &Board) -> String {
    let list = |name: &str, squares: &mut dyn Iterator<Item = Square>, base: usize| {
        let pairs: Vec<_> = squares
            .map(|square| format!("[{},{}]", square.row + base, square.column + base))
            .collect();
        if pairs.is_empty() {
            String::new()
        } else {
            format!("letting {name} = [{}]\n", pairs.join(",\n"))
        }
    };
    format!(
        "letting n = {}\n{}{}",
        board.size(),
        list("init", &mut board.queens(), 0),
        list("blocks", &mut board.blocked(), 1)
    )
}
