//! Streaming a list of millions of queens on one line, with four bytes of memory for each queen.

use reinas_tables::container::Line;
use reinas_tables::error::Result;
use reinas_tables::{ParseError, Source};

use super::list::{List, ListOf};
use super::text::Text;

/// The most bytes before the list. There is room for a label, or for the first fields of reinas'
/// JSON.
const LONGEST_START: usize = 1000;

fn is_in_list(symbol: char) -> bool {
    symbol.is_ascii_digit() || " \t,;".contains(symbol)
}

fn start_of_list(text: &str) -> usize {
    text.trim_end_matches(is_in_list).len()
}

pub(super) fn is_long_list(first_fragment: &str) -> bool {
    let start = start_of_list(first_fragment);
    start < LONGEST_START
        && !first_fragment[..start].contains("[[")
        && first_fragment[start..].contains(|symbol: char| symbol.is_ascii_digit())
}

/// Adds the numbers of one fragment. Two commas in a row are an empty cell, which is refused.
fn push_numbers(list: &mut List, numbers: &str) -> Result<()> {
    for cell in numbers
        .split_terminator([',', ';'])
        .filter(|cell| cell.is_empty() || !cell.trim().is_empty())
    {
        cell.split_whitespace()
            .chain(cell.is_empty().then_some(""))
            .try_for_each(|number| list.push(number))?;
    }
    Ok(())
}

/// Reads the list that starts in the fragment `first` to its end, and adds it to `text`.
pub(super) fn read(first: Line, source: &mut Source<'_>, text: &mut Text) -> Result<()> {
    let (label, numbers) = first.text.split_at(start_of_list(&first.text));
    let key = ListOf::named_by(label.trim_end_matches(['[', ' ', ':', '"']));
    let mut is_open = label.ends_with('[');
    let mut list = List {
        line: first.number,
        numbers: Vec::new(),
    };
    let mut fragment = Line {
        text: numbers.into(),
        ..first
    };
    let mut has_ended = false;
    loop {
        let end = if has_ended {
            0
        } else {
            fragment
                .text
                .find(|symbol| !is_in_list(symbol))
                .unwrap_or(fragment.text.len())
        };
        let (numbers, rest) = fragment.text.split_at(end);
        push_numbers(&mut list, numbers)?;
        if !rest.is_empty() && !has_ended {
            if !is_open || !rest.starts_with(']') {
                list.push(rest)?;
            }
            is_open = false;
            has_ended = true;
        }
        if rest.contains('[') {
            return Err(ParseError::at(
                list.line,
                "a list this long needs a line of its own",
            ));
        }
        let next = if fragment.continues || is_open {
            source.container.bytes.next_line()?
        } else {
            None
        };
        match next {
            Some(next) => fragment = next,
            None if is_open => {
                return Err(ParseError::at(
                    fragment.number,
                    "the list ends without its closing `]`",
                ));
            }
            None => break,
        }
    }
    text.add_list(list, key, &mut source.reading);
    Ok(())
}
