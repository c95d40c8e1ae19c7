//! The parameter files of CSPLib's problems 79 (completion) and 80 (blocked queens).

use reinas_core::{Board, Square};

use crate::error::quoted;
use crate::source::Line;
use crate::{ParseError, Source};

/// What the next token must be.
#[derive(Clone, Copy, PartialEq)]
enum Expecting {
    Letting,
    Name,
    Size,
    List,
    PairOrEnd,
    Row,
    Column(usize),
    PairEnd,
}

#[derive(Default)]
struct Parameters {
    /// With its line.
    size: Option<(usize, usize)>,
    in_blocks: bool,
    /// Each with its line, and whether it is a block.
    pairs: Vec<(usize, bool, [usize; 2])>,
}

impl Parameters {
    fn take(
        &mut self,
        state: Expecting,
        token: &str,
        line: usize,
    ) -> Result<Expecting, &'static str> {
        use Expecting::*;
        Ok(match (state, token, token.parse::<usize>()) {
            (Letting, "letting", _) => Name,
            (Letting, ..) => return Err("`letting`"),
            (Name, "n" | "N", _) if self.size.is_none() => Size,
            (Name, "init" | "blocks", _) => {
                self.in_blocks = token == "blocks";
                List
            }
            (Name, ..) => return Err("`n` (once), `init` or `blocks`"),
            (Size | List, "be", _) => state,
            (Size, _, Ok(size)) => {
                self.size = Some((size, line));
                Letting
            }
            (List, "[", _) | (PairEnd, "]", _) => PairOrEnd,
            (PairOrEnd, "[", _) => Row,
            (PairOrEnd, "]", _) => Letting,
            (Row, _, Ok(row)) => Column(row),
            (Column(row), _, Ok(column)) => {
                self.pairs.push((line, self.in_blocks, [row, column]));
                PairEnd
            }
            (Size | Row | Column(_), ..) => return Err("a whole number"),
            (List | PairOrEnd, ..) => return Err("`[`"),
            (PairEnd, ..) => return Err("`]`"),
        })
    }
}

/// Reads on from `first`, the first `letting` line.
pub(super) fn read(source: &mut Source<'_>, first: Line) -> Result<Board, ParseError> {
    let mut parameters = Parameters::default();
    let mut state = Expecting::Letting;
    let mut last_line = first.number;
    let mut next = Some(first);
    while let Some(line) = next {
        last_line = line.number;
        let words = line
            .text
            .split('$')
            .next()
            .unwrap_or("")
            .split([' ', '\t', ',', '='])
            .flat_map(|word| word.split_inclusive(['[', ']']));
        let tokens = words.flat_map(|word| {
            <[&str; 2]>::from(word.split_at(word.trim_end_matches(['[', ']']).len()))
        });
        for token in tokens.filter(|token| !token.is_empty()) {
            let unexpected = |expected| {
                source
                    .error(format!("expected {expected}, found {}", quoted(token)))
                    .on_line(line.number)
            };
            state = parameters
                .take(state, token, line.number)
                .map_err(unexpected)?;
        }
        next = source.next_line(super::LINE_LIMIT)?;
    }
    if state != Expecting::Letting {
        return Err(source
            .error("the file ends in the middle of a `letting`")
            .on_line(last_line));
    }
    let (size, size_line) = parameters.size.ok_or_else(|| {
        source
            .error("there is no `letting n = ...`")
            .on_line(last_line)
    })?;
    let mut board = Board::new(size).map_err(|cause| source.error(cause).on_line(size_line))?;
    for (line, is_block, [row, column]) in parameters.pairs {
        let (name, base) = if is_block { ("blocks", 1) } else { ("init", 0) };
        let square = Square::new(row.wrapping_sub(base), column.wrapping_sub(base));
        let off_board = |_| {
            source
                .error(format!(
                    "[{row},{column}] is off the {size}x{size} board (`{name}` counts from {base})"
                ))
                .on_line(line)
        };
        if is_block {
            board.block(square)
        } else {
            board.add_queen(square)
        }
        .map_err(off_board)?;
    }
    Ok(board)
}
