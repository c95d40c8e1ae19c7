//! Finding puzzles in the tree of a JSON, XML or literal value.

use reinas_grid::Shape;
use reinas_tables::container::{Content, Line, Node, Syntax, Value};
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::{CellOrder, Labels};
use reinas_tables::shape::placed::Placed;
use reinas_tables::shape::{Row, Table, frame, has_word, tree, whole_number};

use crate::entry::Entry;
use crate::notation::blank_as_dot;
use crate::options::Options;
use crate::record::{
    self, LONGEST_ROW, is_long_field, is_small_field, names_puzzle, names_solution,
};
use crate::text::Text;
use crate::{cell_lists, meaning, saved, shown};

type Entries = Vec<Result<Entry>>;
type Fields = [(compact_str::CompactString, Node)];

pub(crate) fn add(value: &Value, text: &mut Text, reading: &mut Reading) {
    let node = &value.node;
    if let Some(found) = saved::of_node(node) {
        return text.add_saved(found, reading);
    }
    // Lists on lines of their own are the rows of a grid, or else givens with their places.
    let given = Placed::of(node).and_then(|cell| {
        Some(Row::new(
            cell.line,
            [
                &cell.row.to_string(),
                &cell.column.to_string(),
                cell.content?,
            ],
        ))
    });
    if let Some(row) = given
        .or_else(|| tree::row(node))
        .filter(|row| (3..=LONGEST_ROW).contains(&row.len()) && row.cells().all(is_cell))
    {
        let cells: Vec<_> = row.cells().map(blank_as_dot).collect();
        return text.add_row(
            Line {
                after_gap: value.after_gap,
                ..Line::new(node.line(), cells.join(" "))
            },
            reading,
        );
    }
    let options = text.options.clone();
    let mut walk = Walk {
        options: &options,
        reading,
    };
    let mut entries = match &node.content {
        Content::Record(facts) if value.syntax == Syntax::Facts => {
            let cells = facts
                .iter()
                .map(|(_, arguments)| arguments)
                .filter(|arguments| arguments.items().is_none_or(|items| items.len() > 1));
            match cells.clone().next() {
                Some(_) => vec![cell_lists::of_nodes(cells, walk.options, walk.reading)],
                None => Vec::new(),
            }
        }
        _ if names_solution(&value.name) => Vec::new(),
        _ => walk.node(node),
    };
    let is_empty_list = node.items().is_some_and(<[Node]>::is_empty);
    let is_own_summary = node.field(&["status"]).is_some();
    if entries.is_empty()
        && !reading.is_picked
        && (node.text().is_some() || is_own_summary || names_solution(&value.name))
    {
        reading.pass_over(node.line());
    } else if entries.is_empty() && !is_empty_list {
        entries.push(Err(no_puzzle(node)));
    }
    text.end_block(reading);
    for entry in entries {
        text.add(entry, reading);
    }
}

fn no_puzzle(node: &Node) -> reinas_tables::ParseError {
    match node.text() {
        Some(text) => node.error(format!("{} is not a puzzle", quoted(text))),
        None => node.error("there is no puzzle in this"),
    }
}

fn is_cell(text: &str) -> bool {
    text.chars().count() <= 2
        || (text.parse::<f64>().is_ok() && text.contains(['.', 'e']))
        || text.eq_ignore_ascii_case("nan")
}

fn with_dots(row: &Row) -> Row {
    Row::new(row.line, row.cells().map(blank_as_dot))
}

fn is_full(entry: &Result<Entry>) -> bool {
    entry
        .as_ref()
        .is_ok_and(|entry| !entry.puzzle.givens().cells().contains(&0))
}

struct Walk<'a> {
    options: &'a Options,
    reading: &'a mut Reading,
}

impl Walk<'_> {
    /// The puzzles in `node`. The list is empty if `node` is nothing like a puzzle.
    fn node(&mut self, node: &Node) -> Entries {
        match &node.content {
            Content::Text(text) => self.string(text, node.line()),
            Content::List(items) if node.flat().is_some() => self.flat_list(node, items),
            Content::List(items) => self.list(node, items),
            Content::Record(fields) => self.record(node, fields),
        }
    }

    /// Reads `node` where a puzzle is due, so that finding none is an error.
    fn demand(&mut self, node: &Node) -> Entries {
        let entries = self.node(node);
        if entries.is_empty() {
            vec![Err(no_puzzle(node))]
        } else {
            entries
        }
    }

    fn string(&mut self, text: &str, line: usize) -> Entries {
        if is_small_field(text)
            || (is_long_field(text) && !text.contains([' ', '\n', ',', ';', '/', ':']))
        {
            let (row, separator) = record::packed(line, text);
            return vec![meaning::of_line(
                &row,
                separator,
                self.options,
                self.reading,
            )];
        }
        let is_prose = has_word(text)
            && !text.contains('\n')
            && !text.split([' ', '=', '/', ',']).any(is_long_field);
        if text.len() < 16
            || is_prose
            || reinas_tables::shape::is_stamp(text)
            || text.contains(['T', 'Z']) && text.contains(':')
        {
            return Vec::new();
        }
        let mut entries = self.lines(text.lines().map(|row| Line::new(line, row)));
        // A short string that fails to read is an id or a hash, and not a bad puzzle.
        if text.len() <= LONGEST_ROW && !text.contains('\n') {
            entries.retain(Result::is_ok);
        }
        entries
    }

    fn lines(&mut self, lines: impl Iterator<Item = Line>) -> Entries {
        let mut text = Text::new(self.options.clone());
        let mut after_gap = false;
        for line in lines {
            if line.text.is_empty() {
                after_gap = true;
            } else {
                text.add_line(
                    Line {
                        after_gap: std::mem::take(&mut after_gap),
                        ..line
                    },
                    self.reading,
                );
            }
        }
        text.finish(self.reading);
        text.ready.into()
    }

    /// Reads a list of strings or numbers, which may be a puzzle's cells, a grid's rows, or several
    /// puzzles.
    fn flat_list(&mut self, node: &Node, items: &[Node]) -> Entries {
        let texts = || items.iter().filter_map(Node::text);
        let count = items.len();
        if 2 * texts().filter(|text| is_cell(text)).count() > count {
            // MATLAB ends a row at the end of a line, which makes no difference to the order of the cells.
            let row = with_dots(&tree::row(node).unwrap_or_default());
            return match count {
                ..16 => Vec::new(),
                _ => vec![meaning::of_line(
                    &row,
                    Some(' '),
                    self.options,
                    self.reading,
                )],
            };
        }
        let is_large_grid = [16, 36].contains(&count)
            && texts().all(|text| text.len() == count)
            && !texts().all(is_small_field);
        let is_whole = |text: &str| {
            text.len() > 2 * LONGEST_ROW - 20 || is_long_field(text) || is_small_field(text)
        };
        if !is_large_grid
            && texts().any(is_whole)
            && !(Shape::for_size(count).is_some()
                && texts().all(|text| text.split_whitespace().count() == count))
        {
            return items.iter().flat_map(|item| self.demand(item)).collect();
        }
        if count < 4
            || 2 * texts()
                .filter(|text| {
                    has_word(text) && text.contains(char::is_lowercase) && text.len() != count
                })
                .count()
                > count
        {
            return Vec::new();
        }
        let rows = items.iter().map(|item| {
            let text = item.text().unwrap_or("");
            Line::new(
                item.line(),
                if text.chars().count() == count {
                    text.replace([' ', '#'], ".")
                } else {
                    text.into()
                },
            )
        });
        self.lines(rows)
    }

    fn list(&mut self, node: &Node, items: &[Node]) -> Entries {
        let is_row_of_cells = |item: &Node| match (item.flat(), item.fields()) {
            (Some(cells), _) => {
                cells.len() <= LONGEST_ROW
                    && 2 * cells
                        .iter()
                        .filter_map(Node::text)
                        .filter(|text| is_cell(text))
                        .count()
                        > cells.len()
            }
            (_, Some(fields)) => {
                fields.len() > 3
                    && fields
                        .iter()
                        .all(|(_, cell)| cell.text().is_some_and(is_cell))
            }
            _ => false,
        };
        let are_placed = items.len() > 3
            && 2 * items
                .iter()
                .filter(|item| {
                    Placed::of(item).is_some_and(|cell| cell.content.is_some_and(is_cell))
                })
                .count()
                > items.len();
        if are_placed {
            return vec![cell_lists::of_nodes(
                items.iter(),
                self.options,
                self.reading,
            )];
        }
        if let Some(entry) = cell_lists::of_records(items, self.options, self.reading) {
            return vec![entry];
        }
        if items.len() > 1
            && 2 * items.iter().filter(|item| is_row_of_cells(item)).count() > items.len()
        {
            return self.table(node).unwrap_or_else(|| {
                vec![Err(
                    node.error("the rows of the grid are not all plain lists")
                )]
            });
        }
        let found: Vec<_> = items.iter().map(|item| self.item(item)).collect();
        if found.iter().all(Vec::is_empty) {
            return Vec::new();
        }
        let or_error = |(entries, item): (Entries, &Node)| {
            if entries.is_empty() {
                vec![Err(no_puzzle(item))]
            } else {
                entries
            }
        };
        found.into_iter().zip(items).flat_map(or_error).collect()
    }

    /// Reads an item of a list, which may be a tuple such as `[id, puzzle, solution]`.
    fn item(&mut self, node: &Node) -> Entries {
        const LONGEST_TUPLE: usize = 6;
        let Some(parts) = node.items().filter(|parts| parts.len() <= LONGEST_TUPLE) else {
            return self.node(node);
        };
        let mut entries: Entries = parts.iter().flat_map(|part| self.node(part)).collect();
        let open = entries.iter().filter(|entry| !is_full(entry)).count();
        if open != 1 || entries.len() > 2 {
            entries = self.node(node);
        }
        if entries.len() == 2 && !entries.iter().all(is_full) {
            let solution = entries
                .iter()
                .position(is_full)
                .map(|index| entries.remove(index));
            return self.with_solutions(entries, Vec::from_iter(solution));
        }
        entries
    }

    /// Puts each of `solutions` beside its puzzle in `entries` if they are wanted, and else leaves them out.
    fn with_solutions(&mut self, entries: Entries, solutions: Entries) -> Entries {
        if self.options.reads_answers && solutions.len() == entries.len() {
            return entries
                .into_iter()
                .zip(solutions)
                .map(|(entry, solution)| entry?.with_answer(solution))
                .collect();
        }
        if !solutions.is_empty() {
            self.reading.leave_out("the solution beside each puzzle");
        }
        entries
    }

    fn table(&mut self, node: &Node) -> Option<Entries> {
        let found = match tree::table(node, self.reading) {
            Ok(found) => found?,
            Err(error) => return Some(vec![Err(error)]),
        };
        let mut table = found.table;
        let width = table.width();
        let is_small = |cell: &str| whole_number(cell).is_none_or(|digit| digit <= width.isqrt());
        if [16, 36].contains(&width)
            && !table.is_aligned
            && (table.rows.len() != width || table.cells().all(is_small))
        {
            return Some(
                table
                    .rows
                    .iter()
                    .map(|row| {
                        meaning::of_line(&with_dots(row), Some(' '), self.options, self.reading)
                    })
                    .collect(),
            );
        }
        let mut order = found.order;
        if found.is_bare {
            table.rows = table.rows.iter().map(with_dots).collect();
            // The keys of records are a heading, whatever they are.
            if std::mem::take(&mut table.is_aligned) && !frame::is_heading(&table.rows[0]) {
                table.rows.remove(0);
            }
            order = match frame::strip(&mut table, self.reading) {
                Ok(order) => order,
                Err(error) => return Some(vec![Err(error)]),
            };
        }
        Some(vec![self.grid(&table, &order)])
    }

    fn grid(&mut self, table: &Table, order: &CellOrder) -> Result<Entry> {
        let size = table.width();
        let Some(first) = table.rows.first() else {
            return Err(reinas_tables::ParseError::at(1, "the grid has no rows"));
        };
        meaning::check_rows(&table.rows, size)?;
        if table.rows.len() != size || !order.fits(size) {
            return Err(first.error(format!(
                "{} rows of {size} cells are not a Sudoku grid",
                table.rows.len()
            )));
        }
        meaning::of_grid(
            &table.with_rows(table.rows.iter().map(with_dots).collect()),
            order,
            self.options,
            self.reading,
        )
    }

    fn record(&mut self, node: &Node, fields: &Fields) -> Entries {
        if let Some(entry) =
            shown::read(node).or_else(|| cell_lists::of_columns(node, self.options, self.reading))
        {
            return vec![entry];
        }
        let is_frame = node.field(&["columns"]).is_some()
            || (fields.len() > 3 && Shape::for_size(fields.len()).is_some());
        if is_frame && let Some(entries) = self.table(node) {
            return entries;
        }
        let wanted: Vec<_> = fields
            .iter()
            .filter(|(key, _)| !names_solution(key) && key != "stats")
            .collect();
        let found: Vec<_> = wanted.iter().map(|(_, field)| self.node(field)).collect();
        let with_puzzles = found.iter().filter(|entries| !entries.is_empty()).count();
        // In a dictionary of puzzles by their names, a name without a puzzle is an error.
        let is_dictionary = with_puzzles > 0
            && (Labels::of(fields.iter().map(|(key, _)| key.as_str())).is_some()
                || (with_puzzles > 1
                    && with_puzzles + 1 == fields.len()
                    && fields.iter().all(|(key, _)| !names_puzzle(key))));
        let has_open = found.iter().flatten().any(|entry| !is_full(entry));
        let has_named = wanted
            .iter()
            .zip(&found)
            .any(|((key, _), entries)| names_puzzle(key) && !entries.is_empty());

        let mut all = Vec::new();
        let mut solutions = Vec::new();
        for ((key, field), entries) in wanted.into_iter().zip(found) {
            let is_owed = (is_dictionary && key != "name")
                || (with_puzzles == 0
                    && names_puzzle(key)
                    && field.items().is_none_or(|items| !items.is_empty()));
            let is_solution =
                has_open && !is_dictionary && !entries.is_empty() && entries.iter().all(is_full);
            // Beside a named puzzle, a field that fails to read is a hash or a list of moves, and
            // not a bad puzzle.
            let is_other_data =
                has_named && !names_puzzle(key) && entries.iter().all(Result::is_err);
            if entries.is_empty() && is_owed {
                all.push(Err(no_puzzle(field)));
            } else if is_solution {
                solutions = entries;
            } else if with_puzzles > 0 && (is_other_data || entries.is_empty()) {
                self.reading.leave_out_field(key);
            } else {
                all.extend(entries);
            }
        }
        match fields.iter().find(|(key, _)| names_solution(key)) {
            _ if all.is_empty() => {}
            Some((_, field)) if self.options.reads_answers && field.text() != Some("") => {
                solutions = self.demand(field)
            }
            Some((key, _)) => self.reading.leave_out_field(key),
            None => {}
        }
        self.with_solutions(all, solutions)
    }
}
