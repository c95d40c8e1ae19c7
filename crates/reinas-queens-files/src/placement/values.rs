//! Finding placements in the tree of a JSON, XML or literal value.

use reinas_tables::ParseError;
use reinas_tables::container::{Content, Line, Node, Syntax, Value, names_size};
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::Labels;
use reinas_tables::shape::placed::Placed;
use reinas_tables::shape::{has_word, tree, whole_number};

use super::block::LabelledLine;
use super::list::{List, ListOf};
use super::squares;
use super::text::Text;
use crate::board::picture;

/// Where a record has one of these, its other fields only describe the placement.
const PLACEMENT_NAMES: [&str; 10] = [
    "solution",
    "solutions",
    "placement",
    "placements",
    "queens",
    "positions",
    "q",
    "board",
    "boards",
    "text",
];
/// The keys of the lists in reinas' own JSON that are not placements.
const OWN_LISTS: [&str; 4] = ["pairs", "violations", "stats", "core_hours_interval"];

pub(super) fn add(value: &Value, text: &mut Text, reading: &mut Reading) -> Result<()> {
    let node = &value.node;
    let mut walk = Walk { text, reading };
    match &node.content {
        Content::Record(facts) if value.syntax == Syntax::Facts => walk.facts(facts),
        _ if value.name == "rows" && is_numbers(node) => walk.keyed(node),
        Content::Text(_) if names_size(&value.name) && node.number().is_some() => {
            walk.state_size(node.number().unwrap_or(0), node.line());
            Ok(())
        }
        Content::Text(string) => walk.text.add_line(
            Line::new(node.line(), format!("{}: {string}", value.name)),
            walk.reading,
        ),
        // Lists on lines of their own may be the rows of one matrix.
        Content::List(_) if is_numbers(node) || is_row_of_symbols(node) => {
            let line = Line {
                after_gap: value.after_gap,
                ..line_of(node)
            };
            walk.text.add_cells(
                LabelledLine {
                    line,
                    label: Some(value.name.to_string()),
                },
                walk.reading,
            )
        }
        _ => {
            let is_own_summary = node.field(&["status"]).is_some();
            if !walk.node(node)? && !is_own_summary {
                return Err(node.error("there is no placement in this"));
            }
            walk.text.settle(walk.reading);
            Ok(())
        }
    }
}

/// Whether `node` is a flat list that is meant as numbers, and not as strings of digits.
fn is_numbers(node: &Node) -> bool {
    let Some(items) = node.flat() else {
        return node.items().is_some_and(<[Node]>::is_empty);
    };
    let texts = || items.iter().filter_map(Node::text);
    let are_digit_strings = texts().all(|text| text.len() >= 4 && !text.contains('.'));
    2 * texts().filter(|text| text.parse::<f64>().is_ok()).count() > items.len()
        && !are_digit_strings
}

/// The list in a tuple such as `("red", [1, 3, 0, 2], 6)`, whose other items are a name or a score.
fn only_list(items: &[Node]) -> Option<&Node> {
    let is_short =
        |item: &&Node| item.text().is_some() || item.flat().is_some_and(|cells| cells.len() < 3);
    let mut others = items.iter().filter(|item| !is_short(item));
    let list = others
        .next()
        .filter(|list| is_numbers(list) && list.flat().is_some_and(|rows| rows.len() > 3))?;
    ((2..=4).contains(&items.len()) && others.next().is_none()).then_some(list)
}

fn is_row_of_symbols(node: &Node) -> bool {
    let is_symbol = |text: &str| {
        text.chars().count() <= 1 || ["true", "false"].contains(&text.to_lowercase().as_str())
    };
    node.flat()
        .is_some_and(|items| items.len() > 1 && items.iter().filter_map(Node::text).all(is_symbol))
}

/// Writes a flat list as a line of text. An empty item keeps its place, so that it is refused as a
/// number or read as a free square.
fn line_of(node: &Node) -> Line {
    let is_list = is_numbers(node);
    let cell = |item: &Node| match item.text().unwrap_or("").trim() {
        "" => String::from(if is_list { "null" } else { "." }),
        text => text.replace([',', ';', '\t', ' ', '#'], "_"),
    };
    Line::new(
        node.line(),
        node.items()
            .unwrap_or_default()
            .iter()
            .map(cell)
            .collect::<Vec<_>>()
            .join(" "),
    )
}

struct Walk<'a> {
    text: &'a mut Text,
    reading: &'a mut Reading,
}

impl Walk<'_> {
    fn state_size(&mut self, size: usize, line: usize) {
        self.text.end_run(self.reading);
        self.text.results.state_size(size, line);
    }

    fn keyed(&mut self, node: &Node) -> Result<()> {
        let list = List::of(&tree::row(node).unwrap_or_default())?;
        self.text.add_list(
            List {
                line: node.line(),
                ..list
            },
            Some(ListOf::Rows),
            self.reading,
        );
        Ok(())
    }

    /// Reads facts as clingo prints them, such as `queen(1,3) queen(2,5)`, with a line for each
    /// answer or for each fact.
    fn facts(&mut self, facts: &[(compact_str::CompactString, Node)]) -> Result<()> {
        let mut pairs = Vec::new();
        for (name, arguments) in facts
            .iter()
            .filter(|(_, arguments)| arguments.items().is_none_or(|items| items.len() != 1))
        {
            let is_queen = name.starts_with('q')
                || ["at", "pos", "position", "dame", "reina", "reine"].contains(&name.as_str());
            match Placed::of(arguments) {
                Some(pair) if is_queen && pair.content.is_none() => pairs.push(pair),
                _ => {
                    return Err(arguments.error(format!(
                        "the fact {} places no queen; expected `queen(row,column)`",
                        quoted(name)
                    )));
                }
            }
        }
        let lines: Vec<_> = pairs.chunk_by(|a, b| a.line == b.line).collect();
        let size = pairs
            .iter()
            .map(|pair| pair.row.max(pair.column))
            .max()
            .unwrap_or(0);
        let has_answer_a_line = lines.first().is_some_and(|first| first.len() >= size);
        for answer in if has_answer_a_line {
            lines
        } else {
            pairs.chunks(pairs.len().max(1)).collect()
        } {
            let queens = squares::of_pairs(answer, self.reading);
            self.text.add(queens, self.reading);
        }
        Ok(())
    }

    /// Reads `lines` that are known to hold cells, and returns whether they held a placement.
    fn rows(&mut self, lines: impl IntoIterator<Item = Line>) -> Result<bool> {
        let mut own = Text::new(self.text.list_of);
        for line in lines {
            own.add_cells(
                LabelledLine {
                    line,
                    label: Some(String::new()),
                },
                self.reading,
            )?;
        }
        Ok(self.take_over(own))
    }

    /// Reads `lines` of any text but prose, and returns whether they held a placement.
    fn lines(&mut self, lines: impl IntoIterator<Item = Line>) -> Result<bool> {
        let mut own = Text::new(self.text.list_of);
        for line in lines {
            if has_word(&line.text) && !line.text.contains(|symbol: char| symbol.is_ascii_digit()) {
                let cause = format!("{} is no placement", quoted(&line.text));
                return Err(ParseError::at(line.number, cause));
            }
            own.add_line(line, self.reading)?;
        }
        Ok(self.take_over(own))
    }

    /// Adds the placements that `own` has read, and returns whether there were any.
    fn take_over(&mut self, mut own: Text) -> bool {
        own.settle(self.reading);
        let all = own.results.take_released();
        let has_any = !all.is_empty();
        for queens in all {
            self.text.add(queens, self.reading);
        }
        has_any
    }

    /// Reads the placements in `node`, and returns whether there were any.
    fn node(&mut self, node: &Node) -> Result<bool> {
        let items = match &node.content {
            Content::Text(text) => {
                return self.lines(
                    text.lines()
                        .filter(|line| !line.trim().is_empty())
                        .map(|line| Line::new(node.line(), line)),
                );
            }
            Content::Record(fields) => return self.record(node, fields),
            Content::List(items) if items.is_empty() => return Ok(false),
            Content::List(items) => items,
        };
        let is_row =
            |item: &Node| item.flat().is_some() && (is_numbers(item) || is_row_of_symbols(item));
        if is_numbers(node) {
            self.rows([line_of(node)])
        } else if node.flat().is_some() {
            self.lines(picture::lines_of(node).unwrap_or_default())
        } else if let Some(list) = only_list(items) {
            self.reading
                .leave_out("what stands beside each list in brackets");
            self.rows([line_of(list)])
        } else if items.iter().all(is_row) {
            self.rows(items.iter().map(line_of))
        } else if let Some(pairs) = items.iter().map(Placed::of).collect::<Option<Vec<_>>>() {
            let queens = squares::of_pairs(&pairs, self.reading);
            self.text.add(queens, self.reading);
            Ok(true)
        } else {
            for item in items {
                if !self.node(item)? {
                    return Err(item.error("there is no placement in this item of the list"));
                }
            }
            Ok(true)
        }
    }

    fn record(
        &mut self,
        node: &Node,
        fields: &[(compact_str::CompactString, Node)],
    ) -> Result<bool> {
        if let Some((size, line)) = node.stated_size() {
            self.state_size(size, line);
        }
        // A record with a status is reinas' own, and its other fields need no note.
        let is_own = node.field(&["status"]).is_some();
        let needs_note = |key: &str| !is_own && !names_size(key);
        if let Some(rows) = node.field(&["rows"]).filter(|rows| is_numbers(rows)) {
            for (key, _) in fields {
                if needs_note(key) && !key.eq_ignore_ascii_case("rows") {
                    self.reading.leave_out_field(key);
                }
            }
            return self.keyed(rows).map(|()| true);
        }
        // The SVG that reinas draws has its placement in this attribute.
        if let Some(rows) = node.field(&["data-rows"]).and_then(Node::text) {
            return self
                .text
                .add_line(
                    Line::new(node.line(), format!("rows: {rows}")),
                    self.reading,
                )
                .map(|()| true);
        }
        // Constraint solvers give a variable for each column.
        if let Some(labels) = Labels::of(fields.iter().map(|(key, _)| key.as_str()))
            && fields.iter().all(|(_, value)| {
                value
                    .text()
                    .and_then(whole_number)
                    .is_some_and(|row| row <= fields.len())
            })
        {
            let mut cells = vec![""; fields.len()];
            for (index, (_, value)) in fields.iter().enumerate() {
                cells[labels.rank(index)] = value.text().unwrap_or("");
            }
            return self.rows([Line::new(node.line(), cells.join(" "))]);
        }

        let is_count = |field: &Node| field.text().is_some_and(|text| text.len() < 4);
        let named = PLACEMENT_NAMES
            .iter()
            .find(|&&name| node.field(&[name]).is_some_and(|field| !is_count(field)));
        let mut has_any = false;
        for (key, field) in fields {
            let is_wanted = match named {
                Some(name) => key.eq_ignore_ascii_case(name),
                None => field.text().is_none() && !OWN_LISTS.contains(&key.as_str()),
            };
            has_any |= is_wanted && self.node(field)?;
            if !is_wanted && needs_note(key) {
                self.reading.leave_out_field(key);
            }
        }
        Ok(has_any)
    }
}
