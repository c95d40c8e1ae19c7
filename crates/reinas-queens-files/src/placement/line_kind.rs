//! Telling what one line of a file of placements is, by itself.

use reinas_core::Board;
use reinas_tables::container::Line;
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{Axis, Labels};
use reinas_tables::shape::{is_stamp, split, whole_number};

use super::block::LabelledLine;
use super::list::ListOf;
use super::squares::chess_square;
use super::tokens::{is_numbers, tokens};
use crate::board::picture;
use crate::fen;

const BRACKETS: [char; 4] = ['[', ']', '(', ')'];

pub(super) enum LineKind {
    /// The numbers after `rows:` or `columns:`.
    Keyed(ListOf, Line),
    /// Chess squares, each as its file and its rank.
    Chess(Vec<(usize, usize)>),
    Fen(Result<Board>),
    /// Numbers or a row of a picture, which the lines around it give their meaning.
    Cells(LabelledLine),
    /// Words.
    Prose,
    /// Words among so many numbers or squares that they must not be skipped.
    Garbled,
}

impl LineKind {
    /// `above` is the row of a table that this line follows, if there is one.
    pub(super) fn of(line: &Line, above: Option<&Line>, reading: &mut Reading) -> Self {
        let cells = |text: &str, label: Option<&str>| {
            Self::Cells(LabelledLine {
                line: Line {
                    text: text.into(),
                    ..*line
                },
                label: label.map(String::from),
            })
        };
        if let Some(board) = fen::read(line, reading) {
            return Self::Fen(board);
        }
        if let Some((before, list, after)) = bracketed_list(&line.text) {
            reading.leave_out("what stands beside each list in brackets");
            let is_keyed = ListOf::named_by(before.trim_end_matches([' ', ':', '=']))
                .filter(|_| !after.is_empty());
            return is_keyed.map_or_else(
                || cells(list, Some("")),
                |key| Self::Keyed(key, Line::new(line.number, list)),
            );
        }
        if let Some(list) = list_in_a_cell(line, reading) {
            reading.leave_out("the cells beside each list");
            return cells(&list, Some(""));
        }
        let (label, rest) = without_label(&line.text);
        let plain = as_plain_numbers(rest);
        let rest = plain.as_deref().unwrap_or(rest);
        if let Some(key) = label
            .and_then(ListOf::named_by)
            .filter(|_| is_numbers(rest) || rest.trim().is_empty())
        {
            return Self::Keyed(key, Line::new(line.number, rest));
        }
        if let Some(squares) = chess_squares(rest) {
            return Self::Chess(squares);
        }
        if let Some((list, score)) = scored_list(&line.text) {
            reading.leave_out(format!("the {} beside each list", quoted(score)));
            return cells(list, Some(""));
        }
        // `Solutions: 92` is prose, but `0: 2` gives a column its row.
        let has_one_number = tokens(rest).nth(1).is_none() && rest.trim().len() < 4;
        let is_count = has_one_number
            && label.is_some_and(|label| !label.ends_with(|last: char| last.is_ascii_digit()));
        let is_drawn = || {
            picture::is_drawn(&line.text)
                || picture::is_spoilt_row(&line.text)
                || above.is_some_and(|above| is_in_table(line, above))
        };
        match () {
            () if is_stamp(&line.text) || is_count => Self::of_words(&line.text),
            () if is_numbers(rest) => cells(rest, label),
            () if is_drawn() => cells(plain.as_deref().unwrap_or(&line.text), None),
            () => Self::of_words(&line.text),
        }
    }

    fn of_words(text: &str) -> Self {
        let numbers = tokens(text).filter_map(|token| whole_number(token.trim_matches(BRACKETS)));
        let squares = tokens(text).filter_map(chess_square);
        let cells = text
            .split([',', ';', '\t'])
            .map(|cell| cell.trim_matches([' ', '"']))
            .filter(|cell| !cell.is_empty());
        let counts = |names: Vec<_>| super::margins::counted_columns(&names).is_some();
        let is_heading =
            counts(tokens(text).collect()) || counts(cells.collect()) || text.starts_with("stats:");
        match (numbers.count() > 3 || squares.count() > 2) && !is_heading {
            true => Self::Garbled,
            false => Self::Prose,
        }
    }
}

/// The squares that `text` consists of. A heading such as `c1 c2 c3` has none.
fn chess_squares(text: &str) -> Option<Vec<(usize, usize)>> {
    let squares: Vec<_> = tokens(text).map(chess_square).collect::<Option<_>>()?;
    (!squares.is_empty() && Labels::of(tokens(text)).is_none()).then_some(squares)
}

fn is_list(text: &str) -> bool {
    tokens(text).nth(3).is_some() && tokens(text).all(|token| whole_number(token).is_some())
}

/// Splits `red [1, 3, 0, 2] fitness = 6` into its only list and the texts on either side.
fn bracketed_list(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_once(['[', '('])?;
    let (list, after) = rest.split_once([']', ')'])?;
    let has_another = after.split(BRACKETS).any(is_list);
    (is_list(list) && !has_another && !is_list(before)).then_some((before, list, after))
}

/// The list in a record such as `4,1 3 0 2,red`, where one cell of several holds all of it.
fn list_in_a_cell(line: &Line, reading: &Reading) -> Option<String> {
    // Tabs may be mere spacing, unless the file is a sheet.
    let delimiter = split::delimiter_of(&line.text, reading)
        .filter(|&delimiter| delimiter != '\t' || reading.is_sheet)?;
    let cells = split::delimited(line, delimiter);
    let filled = cells.cells().filter(|cell| !cell.is_empty());
    let mut lists = filled.clone().filter(|cell| is_list(cell));
    let list = lists
        .next()
        .filter(|list| tokens(list).count() >= filled.clone().count())?;
    let has_others = filled.count() > 1 && lists.next().is_none();
    has_others.then(|| list.into())
}

/// Splits `1 3 0 2 fitness = 6` into its list and the name of the score.
fn scored_list(text: &str) -> Option<(&str, &str)> {
    let (list, score) = text.split_at(text.find(char::is_alphabetic)?);
    let (name, value) = score.split_once([':', '='])?;
    let list = list.trim_end_matches([' ', '\t', ',', ';', '(', '-', '>']);
    (is_list(list) && tokens(value).count() <= 3).then_some((list, name.trim()))
}

/// Splits off a label such as `Solution 3:`, `q =` or `3.`.
fn without_label(text: &str) -> (Option<&str>, &str) {
    // A line with more than three of these signs is a picture that uses them as squares.
    if let Some((label, rest)) = text.rsplit_once([':', '='])
        && text.matches([':', '=']).count() <= 3
    {
        return (Some(label.trim()), rest);
    }
    let is_ordinal = |label: &str| {
        label
            .trim_matches(['[', ']', '(', ')', '.', '#'])
            .parse::<u32>()
            .is_ok()
            && label.ends_with(['.', ')', ']'])
    };
    match text.trim_start().split_once(' ') {
        Some((label, rest)) if is_ordinal(label) && !rest.contains('.') => (Some(label), rest),
        _ => (None, text),
    }
}

/// Rewrites `3-1-4-2` as `3 1 4 2`, and `row 3, column 1` as `3 1`.
fn as_plain_numbers(text: &str) -> Option<String> {
    let words: Vec<_> = tokens(text).take(5).collect();
    match words[..] {
        [dashed]
            if dashed.split('-').count() > 3
                && dashed
                    .split('-')
                    .all(|number| whole_number(number).is_some()) =>
        {
            Some(dashed.replace('-', " "))
        }
        [first_name, first, second_name, second] => {
            match (Axis::of_word(first_name)?, Axis::of_word(second_name)?) {
                (Axis::Row, Axis::Column) => Some(format!("{first} {second}")),
                (Axis::Column, Axis::Row) => Some(format!("{second} {first}")),
                _ => None,
            }
        }
        _ => None,
    }
}

/// Whether `line` has the delimiters of the row `above` it, and does not start at the left as a
/// title would.
fn is_in_table(line: &Line, above: &Line) -> bool {
    let delimiters = |line: &Line| line.text.matches([',', ';', '\t']).count();
    line.text.starts_with([',', ';', '\t'])
        && delimiters(above) == delimiters(line)
        && tokens(&above.text).next().is_some()
}
