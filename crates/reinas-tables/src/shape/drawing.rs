//! Lines that draw a grid of symbols: a Sudoku, or a picture of a board.
//!
//! One line seldom says how it is meant: `32 1` may be two numbers, three digits or four cells. So
//! the lines are split in each way that people use, and the reader takes the first that makes sense.

use super::border::{is_bar, rules};
use super::table::{Row, Table};
use super::{labels, split};
use crate::container::line::Line;
use crate::error::Result;
use crate::reading::Reading;

pub use super::border::period;

/// In a drawing whose blanks are spaces, at most this many columns on the right may be all blank.
const MOST_PADDING: usize = 1000;

/// A way of splitting a line into cells.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    /// `3,2,,1`
    Delimited(char),
    /// `| 3 | 2 |   | 1 |`
    Ruled,
    /// `3 2 . 1`
    Words,
    /// `32.1`
    Characters,
    /// `|32 |1  |`, where a space is a cell.
    Positions,
}

/// A line that is no rule, with the rule above it.
struct Drawn<'a> {
    line: &'a Line,
    text: &'a str,
    /// A label in front such as `r1` or `1:`, which no way of splitting should take apart.
    label: Option<&'a str>,
    rule: Option<char>,
}

/// Splits `lines` in each way in turn, and returns the first result that `interpret` accepts. If it
/// accepts none, the error is that of the way that gives the squarest table.
pub fn read<T>(
    lines: &[Line],
    reading: &mut Reading,
    mut interpret: impl FnMut(Table, &mut Reading) -> Result<T>,
) -> Result<T> {
    let drawn = without_rules(lines);
    let delimiter = drawn
        .get(drawn.len() / 2)
        .and_then(|drawn| split::delimiter_of(drawn.text, reading));
    let ways = delimiter.map(Way::Delimited).into_iter().chain([
        Way::Ruled,
        Way::Words,
        Way::Characters,
        Way::Positions,
    ]);
    let mut failure = None;
    for way in ways {
        let Some(table) = table(&drawn, way) else {
            continue;
        };
        let has_short_cells = table
            .rows
            .get(table.rows.len() / 2)
            .is_none_or(|row| 2 * row.cells().filter(|cell| cell.len() > 4).count() < row.len());
        let misfit = (!has_short_cells, table.width().abs_diff(table.rows.len()));
        // Each way works on a copy of the notes, since remarks on a way that fails would mislead.
        let mut trial = reading.clone();
        match interpret(table, &mut trial) {
            Ok(value) => {
                *reading = trial;
                return Ok(value);
            }
            // No other way is tried, because it would close up the empty cells.
            Err(error) if matches!(way, Way::Delimited(_)) && has_short_cells => return Err(error),
            Err(error)
                if way != Way::Positions
                    && failure.as_ref().is_none_or(|(least, _)| misfit < *least) =>
            {
                failure = Some((misfit, error))
            }
            Err(_) => {}
        }
    }
    Err(failure.expect("lines can always be split into words").1)
}

fn without_rules(lines: &[Line]) -> Vec<Drawn<'_>> {
    let mut drawn = Vec::new();
    let mut above = None;
    for (line, rule) in lines.iter().zip(rules(lines)) {
        if rule.is_some() {
            above = rule;
            continue;
        }
        let rule = above.take().or(line.after_gap.then_some(' '));
        let (label, text) = labels::in_front(&line.text);
        drawn.push(Drawn {
            line,
            text,
            label,
            rule,
        });
    }
    drawn
}

fn table(drawn: &[Drawn<'_>], way: Way) -> Option<Table> {
    let has_bars = |drawn: &Drawn<'_>| drawn.text.contains(is_bar);
    let mut table = Table {
        separator: Some(' '),
        ..Table::default()
    };
    let layout = match way {
        Way::Ruled if 2 * drawn.iter().filter(|drawn| has_bars(drawn)).count() <= drawn.len() => {
            return None;
        }
        Way::Positions => Some(Layout::of(drawn)?),
        _ => None,
    };
    for one in drawn {
        let mut row = Row::new(one.line.number, one.label);
        let mut push_all = |cells: &mut dyn Iterator<Item = &str>| {
            for cell in cells {
                row.push(cell.trim());
            }
        };
        match (way, &layout) {
            (Way::Delimited(delimiter), _) => row = split::delimited(one.line, delimiter),
            (Way::Ruled, _) if has_bars(one) => push_all(&mut split::segments(one.text)),
            (Way::Characters, _) => push_all(&mut split::characters(one.text)),
            (_, Some(layout)) => push_all(&mut layout.cells(one.text)?.into_iter()),
            _ => push_all(&mut split::words(one.text)),
        }
        row.rule = one.rule;
        if !row.is_empty() {
            table.rows.push(row);
        }
    }

    match way {
        Way::Delimited(delimiter) => table.separator = Some(delimiter),
        Way::Characters => table.separator = None,
        _ => {}
    }
    table.is_aligned = matches!(way, Way::Delimited(_));
    table.has_spaces_as_cells = way == Way::Positions;
    if let Some(middle) = drawn.get(drawn.len() / 2) {
        table.bars = bars(middle, way, layout.as_ref());
    }
    // Markdown needs a header, so a table without one gets an empty one.
    let has_empty_header = table.rows.len() == table.width() + 1 && table.rows[0].is_blank();
    if way == Way::Ruled && has_empty_header {
        table.rows.remove(0);
    }
    Some(table)
}

/// The bars of one line, each with the number of cells before it. Between packed symbols, spaces
/// serve as bars.
fn bars(drawn: &Drawn<'_>, way: Way, layout: Option<&Layout>) -> Vec<(usize, char)> {
    let spaces_are_bars = way == Way::Characters && !drawn.text.contains(is_bar);
    let is_border = |symbol: char| is_bar(symbol) || (spaces_are_bars && symbol == ' ');
    let mut cells = usize::from(drawn.label.is_some());
    let mut bars = Vec::new();
    for (index, piece) in drawn.text.split_inclusive(is_border).enumerate() {
        let Some(inside) = piece.strip_suffix(is_border) else {
            break;
        };
        cells += match (way, layout) {
            _ if index == 0 && inside.trim().is_empty() && drawn.text.ends_with(is_bar) => 0,
            (Way::Ruled, _) => 1,
            (Way::Characters, _) => split::characters(inside).count(),
            (_, Some(layout)) => layout.cells_in_a_box,
            _ => split::words(inside).count(),
        };
        bars.extend(piece.chars().next_back().map(|bar| (cells, bar)));
    }
    bars
}

/// Where the cells stand in a drawing whose blanks are spaces.
struct Layout {
    cells_in_a_box: usize,
    /// For each box, the place of its first cell and the distance between cells.
    boxes: Vec<(usize, usize)>,
    /// Whether all lines start with a bar, before which nothing counts.
    is_closed: bool,
}

impl Layout {
    /// Infers the layout. The grid is square, which gives the number of cells in a box, and the
    /// positions that the lines use give their spacing.
    fn of(drawn: &[Drawn<'_>]) -> Option<Self> {
        // Short lines are padded to a square, which for a long list would take gigabytes.
        let longest = drawn.iter().map(|drawn| drawn.text.len()).max()?;
        if drawn.len() > longest + MOST_PADDING {
            return None;
        }
        let is_closed = drawn
            .iter()
            .all(|drawn| drawn.text.trim_start().starts_with(is_bar));
        let mut layout = Self {
            cells_in_a_box: 0,
            boxes: Vec::new(),
            is_closed,
        };
        let boxes = layout.pieces(drawn.first()?.text).count();
        layout.cells_in_a_box =
            Some(drawn.len() / boxes).filter(|&cells| cells > 0 && cells * boxes == drawn.len())?;
        for index in 0..boxes {
            let pieces: Vec<_> = drawn
                .iter()
                .map(|drawn| layout.pieces(drawn.text).nth(index).unwrap_or(""))
                .collect();
            let width = pieces.iter().map(|piece| piece.chars().count()).max()?;
            let is_last_and_open = index + 1 == boxes && !is_closed;
            if !is_last_and_open && pieces.iter().any(|piece| piece.chars().count() != width) {
                return None;
            }
            let fits = |&(first, step): &(usize, usize)| {
                let last = first + step * (layout.cells_in_a_box - 1);
                let is_place = |place: usize| {
                    (first..=last).contains(&place) && (place - first).is_multiple_of(step)
                };
                let covers_box = is_last_and_open || (last < width && width - last <= 3);
                covers_box
                    && pieces.iter().all(|piece| {
                        piece
                            .chars()
                            .enumerate()
                            .all(|(place, symbol)| symbol == ' ' || is_place(place))
                    })
            };
            // An open box at the end is laid out as the one before it.
            let usual = [(0, 1), (1, 2), (0, 2), (1, 3), (2, 3), (1, 1), (1, 4)];
            let earlier_step = layout.boxes.first().map(|&(_, step)| step);
            let found = usual
                .into_iter()
                .filter(|&(_, step)| earlier_step.is_none_or(|earlier| earlier == step))
                .find(fits)?;
            layout.boxes.push(found);
        }
        Some(layout)
    }

    fn pieces<'a>(&self, text: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
        let inner = if self.is_closed {
            text.trim_start().strip_prefix(is_bar).unwrap_or(text)
        } else {
            text
        };
        inner
            .strip_suffix(is_bar)
            .filter(|_| self.is_closed)
            .unwrap_or(inner)
            .split(is_bar)
    }

    fn cells<'a>(&self, text: &'a str) -> Option<Vec<&'a str>> {
        let pieces: Vec<_> = self.pieces(text).collect();
        let mut cells = Vec::new();
        for (piece, &(first, step)) in pieces.iter().zip(&self.boxes) {
            let symbols = piece.split_inclusive(|_| true).chain(std::iter::repeat(""));
            cells.extend(symbols.skip(first).step_by(step).take(self.cells_in_a_box));
        }
        (pieces.len() == self.boxes.len()).then_some(cells)
    }
}
