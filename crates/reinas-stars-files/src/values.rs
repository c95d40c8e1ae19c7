//! The puzzles in a tree: JSON, XML or a program's literal.

use reinas_regions::Squares;
use reinas_tables::container::{Node, names_size};
use reinas_tables::error::{Result, quoted};
use reinas_tables::reading::Reading;
use reinas_tables::shape::labels::CellOrder;
use reinas_tables::shape::{Row, Table, placed, split, tree};

use crate::cells::{self, HOLE};
use crate::draft::Draft;
use crate::one_line::{self, FEWEST_SQUARES, WIDEST_ROW};
use crate::{grid, keys, marks};

/// The fields that reinas writes about a puzzle, and that say nothing more of it.
const OWN_FIELDS: [&str; 3] = ["status", "kind", "line"];

/// The puzzles in `node`. `wanted` is the field of each record that the user has named.
pub(crate) fn read(node: &Node, wanted: Option<&str>, reading: &mut Reading) -> Vec<Result<Draft>> {
    if wanted.is_none()
        && let Some(draft) = board(node, FEWEST_SQUARES, reading)
    {
        return vec![draft];
    }
    let Some(items) = node.items() else {
        return of_record(node, wanted, reading);
    };
    let found: Vec<_> = (items.iter())
        .map(|item| read(item, wanted, reading))
        .collect();
    if found.iter().all(Vec::is_empty) {
        return Vec::new();
    }
    let or_error = |(item, drafts): (&Node, Vec<_>)| match drafts.is_empty() {
        true => vec![Err(item.error("this item of the list holds no puzzle"))],
        false => drafts,
    };
    items.iter().zip(found).flat_map(or_error).collect()
}

/// Reads `node` if it is one board: a string, a list of cells, or a list of rows. It must have at
/// least `fewest` squares, unless it is a sound list of rows.
fn board(node: &Node, fewest: usize, reading: &mut Reading) -> Option<Result<Draft>> {
    if let Some(text) = node.text() {
        return one_line::of_cell(text, fewest, node.line(), reading);
    }
    let items = node.items()?;
    let flat: Option<Vec<_>> = node.flat().map(|items| items.iter().map(cell).collect());
    let few_labels =
        |cells: &Vec<&str>| 2 * cells::count_labels(cells.iter().copied()) < cells.len();
    if let Some(cells) = flat.filter(|cells| cells.len() >= fewest && few_labels(cells))
        && cells[0].len() < FEWEST_SQUARES
        && let Some(draft) = one_line::of_cells(&cells, node.line())
    {
        return Some(draft);
    }
    if items.len() > WIDEST_ROW {
        return None;
    }
    let table = Table {
        rows: items.iter().map(row).collect::<Option<_>>()?,
        ..Table::default()
    };
    let (size, width) = (table.rows.len(), table.width());
    let draft = grid::of_square(&table, &CellOrder::default(), reading);
    // Sixteen small puzzles are square too, but have few labels.
    let labels = cells::count_labels(table.cells());
    let is_damaged = size.abs_diff(width) <= 2 && size * width >= fewest && 2 * labels > size;
    (draft.is_ok() || is_damaged).then_some(draft)
}

/// The text of a cell, where `null` is a hole.
fn cell(node: &Node) -> &str {
    match node.text().map(str::trim) {
        None | Some("" | "None") => HOLE,
        Some(text) => text,
    }
}

/// A row of a grid, as a list of cells or as one string.
fn row(node: &Node) -> Option<Row> {
    Some(match node.text().map(str::trim) {
        Some(text) if text.contains(' ') => Row::new(node.line(), split::words(text)),
        Some(text) => Row::new(node.line(), cells::packed(text)),
        None => Row::new(node.line(), node.flat()?.iter().map(cell)),
    })
}

/// The first field of `record` that has one of `keys` and passes `test`, in the order of the keys.
pub(crate) fn field<'a>(
    record: &'a Node,
    keys: &[&str],
    test: impl Fn(&Node) -> bool,
) -> Option<&'a Node> {
    let fields = record.fields()?;
    let is_it = |name: &str, key, node| keys::is_among(name, &[key]) && test(node);
    let under = |&key| fields.iter().find(|(name, node)| is_it(name, key, node));
    keys.iter().find_map(under).map(|(_, node)| node)
}

fn of_record(record: &Node, wanted: Option<&str>, reading: &mut Reading) -> Vec<Result<Draft>> {
    let Some(fields) = record.fields() else {
        return Vec::new();
    };
    let named = match wanted {
        Some(name) => record.field(&[name]),
        None => field(record, keys::REGIONS, |node| node.number().is_none()),
    };
    let mut sources = Vec::from_iter(named);
    let mut drafts = Vec::from_iter(named.and_then(|node| board(node, 1, reading)));
    if drafts.is_empty() {
        // Without a field of a usual name, every field may hold puzzles.
        sources.clear();
        for (_, node) in fields
            .iter()
            .filter(|(name, _)| !keys::is_among(name, keys::ANSWER))
        {
            let is_named = named.is_some_and(|named| std::ptr::eq(named, node));
            let found = read(node, wanted.filter(|_| !is_named), reading);
            sources.extend((!found.is_empty()).then_some(node));
            drafts.extend(found);
        }
    }
    if drafts.is_empty() {
        return Vec::from_iter(
            wanted
                .is_none()
                .then(|| data_frame(record, reading))
                .flatten(),
        );
    }
    let complete = |draft: Result<Draft>| with_fields(draft?, record, &mut sources, reading);
    let drafts: Vec<_> = drafts.into_iter().map(complete).collect();
    for (name, node) in fields.iter().filter(|_| drafts.iter().any(Result::is_ok)) {
        let is_read = sources.iter().any(|&source| std::ptr::eq(source, node));
        if !is_read && !names_size(name) && !OWN_FIELDS.contains(&name.as_str()) {
            reading.leave_out_field(name);
        }
    }
    drafts
}

/// Reads `record`, if it is a sound grid in a form that pandas writes.
fn data_frame(record: &Node, reading: &mut Reading) -> Option<Result<Draft>> {
    let mut trial = reading.clone();
    let found = tree::table(record, &mut trial).ok()??;
    let draft = grid::of_square(&found.table, &found.order, &mut trial).ok()?;
    *reading = trial;
    Some(Ok(draft))
}

/// Adds to `draft` what the other fields of its `record` say, and lists those fields in `sources`.
fn with_fields<'a>(
    mut draft: Draft,
    record: &'a Node,
    sources: &mut Vec<&'a Node>,
    reading: &mut Reading,
) -> Result<Draft> {
    let size = draft.puzzle.size();
    if let Some((stated, _)) = record.stated_size() {
        draft.check_size(stated)?;
    }
    if record.field(&["kind"]).and_then(Node::text) == Some("stars") {
        // The records of reinas number the regions, which its messages call by letters.
        draft.puzzle = draft.puzzle.without_region_names();
    }
    let mut take = |keys: &[&str], test: fn(&Node) -> bool| {
        field(record, keys, test).inspect(|&node| sources.push(node))
    };
    if let Some(node) = take(keys::STARS, |node| {
        node.text().is_some_and(|text| !text.is_empty())
    }) {
        let text = quoted(node.text().unwrap_or(""));
        let not_a_number = || node.error(format!("{text} is no number of stars"));
        draft = draft.with_stars(node.number().ok_or_else(not_a_number)?)?;
    }
    let base = placed::declared_base(reading).unwrap_or(0);
    let mut squares = |key| {
        let Some(node) = take(&[key], |node| node.text() != Some("")) else {
            return Ok(Squares::EMPTY);
        };
        let not_pairs = || node.error(format!("`{key}` must be a list of [row, column] pairs"));
        let pairs = marks::pairs(node).ok_or_else(not_pairs)?;
        marks::squares(&pairs, base, size, node.line())
    };
    draft = draft.with_marks(squares("given")?, squares("crossed")?)?;
    if let Some(node) = answer_field(record)
        && let Some(stars) = marks::stars_of(node, size, reading)
    {
        sources.push(node);
        let (stars, all) = (stars?, size * draft.stars.unwrap_or(1));
        let is_played = field(record, keys::PLACED, |node| node.items().is_some()).is_some();
        // A game that is not finished holds a player's marks, from which a hint must go on.
        match is_played && stars.len() < all {
            true => draft = draft.with_marks(stars, Squares::EMPTY)?,
            false => draft.answer = Some(stars),
        }
    }
    Ok(draft)
}

/// The field of `record` that holds an answer. `stars` or `queens` is one if it is a list.
pub(crate) fn answer_field(record: &Node) -> Option<&Node> {
    field(record, keys::PLACED, |node| node.items().is_some())
        .or_else(|| field(record, keys::ANSWER, |_| true))
}
