//! A game saved by KSudoku, which is XML with the givens and the history of the player's moves.
//!
//! ```text
//! <ksudoku><game>
//!   <puzzle><graph order="4" type="sudoku"/><values>b__d__b__b__e__b</values></puzzle>
//!   <history><simple-event index="1" value="3"/></history>
//! </game></ksudoku>
//! ```
//!
//! The cells run column by column. `_` is a blank, `b` is 1, `c` is 2, and so on.

use reinas_grid::Shape;
use reinas_tables::container::Node;
use reinas_tables::error::{Result, quoted};

use super::{Found, NOTES, Saved, each, number, required};

pub(super) fn read(node: &Node) -> Option<Found> {
    let root = node.field(&["ksudoku"])?;
    let mut left_out = Vec::new();
    let saved = required(root, "game").and_then(|node| game(node, &mut left_out));
    Some(Found {
        program: "a KSudoku game",
        games: vec![saved],
        left_out,
    })
}

fn game(node: &Node, left_out: &mut Vec<&'static str>) -> Result<Saved> {
    let puzzle = required(node, "puzzle")?;
    let shape = shape_of(required(puzzle, "graph")?)?;
    let givens = values(required(puzzle, "values")?, shape)?;
    let mut board = Board {
        shape,
        digits: givens.clone(),
        has_notes: vec![false; givens.len()],
    };
    if let Some(history) = node.field(&["history"])
        && history.text() != Some("")
    {
        board.replay(history)?;
    }
    if puzzle.field(&["solution"]).is_some() {
        left_out.push("the solution");
    }
    if board.has_notes.contains(&true) {
        left_out.push(NOTES);
    }
    Saved::game(shape, givens, board.digits, node)
}

/// The cell, counted row by row, that KSudoku calls `index`. The mapping is its own inverse.
fn transposed(index: usize, shape: Shape) -> usize {
    index % shape.size() * shape.size() + index / shape.size()
}

fn shape_of(graph: &Node) -> Result<Shape> {
    let text = |key| graph.field(&[key]).and_then(Node::text);
    let kind = required(graph, "type")?.text().unwrap_or("");
    let order = required(graph, "order")?.text().unwrap_or("");
    let shape = order.parse().ok().filter(|&order| order <= 25);
    let shape = shape.and_then(Shape::for_size);
    let is_plain = text("specific-type").is_none_or(|name| name == "Plain");
    match (kind, shape) {
        ("sudoku", Some(shape)) if is_plain && is_square(shape) => Ok(shape),
        ("sudoku", _) if is_plain => Err(graph.error(format!(
            "the order of a KSudoku game is 4, 9, 16 or 25, not {}",
            quoted(order)
        ))),
        ("custom", Some(shape)) if is_plain && has_usual_groups(graph, shape) => Ok(shape),
        _ => {
            // Several variants are saved with the specific type `Plain`, so the name says more.
            let name = text("name").or(text("specific-type").filter(|_| !is_plain));
            Err(graph.error(format!(
                "this is KSudoku's {}, a variant that is not supported",
                quoted(name.unwrap_or(kind))
            )))
        }
    }
}

fn is_square(shape: Shape) -> bool {
    shape.box_rows() == shape.box_columns()
}

/// Whether a custom graph has only rows, columns and boxes. KSudoku saves its ordinary puzzles of
/// 4x4 and 6x6 in this way.
fn has_usual_groups(graph: &Node, shape: Shape) -> bool {
    let is = |node: &Node, key, number| node.field(&[key]).and_then(Node::number) == Some(number);
    let named = |name: &'static str| {
        let fields = graph.fields().unwrap_or_default().iter();
        fields
            .filter(move |(key, _)| key == name)
            .flat_map(|(_, node)| each(node))
    };
    let [lines] = named("sudokugroups").collect::<Vec<_>>()[..] else {
        return false;
    };
    let cells_of = |clique: &Node| {
        let indices = clique.field(&["text"])?.text()?.split_whitespace();
        let mut cells = indices
            .map(|index| index.parse().ok().filter(|&at| at < shape.cell_count()))
            .map(|index| Some(transposed(index?, shape)))
            .collect::<Option<Vec<_>>>()?;
        cells.sort_unstable();
        Some(cells)
    };
    let mut cliques: Vec<_> = named("clique").map(cells_of).collect();
    cliques.sort_unstable();
    let boxes = shape.units().into_iter().skip(2 * shape.size()).map(Some);
    let has_boxes = if is(lines, "withblocks", 0) {
        boxes.eq(cliques)
    } else {
        is_square(shape) && cliques.is_empty()
    };
    has_boxes
        && is(lines, "at", 0)
        && is(graph, "sizeX", shape.size())
        && is(graph, "sizeY", shape.size())
        && is(graph, "sizeZ", 1)
        && graph.field(&["cage", "roxdokugroups"]).is_none()
}

fn values(node: &Node, shape: Shape) -> Result<Vec<u8>> {
    let text = node.text().unwrap_or("").trim();
    let (size, count) = (shape.size(), text.chars().count());
    if count != shape.cell_count() {
        return Err(node.error(format!(
            "a KSudoku game of order {size} has {} values, not {count}",
            shape.cell_count()
        )));
    }
    let last = char::from(b'a' + size as u8);
    let mut cells = vec![0; count];
    for (index, symbol) in text.chars().enumerate() {
        if ('b'..=last).contains(&symbol) {
            cells[transposed(index, shape)] = symbol as u8 - b'a';
        } else if symbol != '_' {
            return Err(node.error(format!(
                "{} in a KSudoku game is neither `_` nor a letter from b to {last}",
                quoted(&symbol.to_string())
            )));
        }
    }
    Ok(cells)
}

struct Board {
    shape: Shape,
    digits: Vec<u8>,
    has_notes: Vec<bool>,
}

impl Board {
    /// Plays one move, or all the moves that `node` holds. A hint is saved as a move that calls its
    /// digit given, but it is no part of the puzzle.
    fn replay(&mut self, node: &Node) -> Result<()> {
        if let Some(moves) = node.items() {
            return moves.iter().try_for_each(|node| self.replay(node));
        }
        if node.field(&["simple-event", "complex-event"]).is_some() {
            let mut moves = node.fields().unwrap_or_default().iter();
            return moves.try_for_each(|(_, node)| self.replay(node));
        }
        let index = number(required(node, "index")?, "index", self.digits.len() - 1)?;
        let cell = transposed(index, self.shape);
        (self.digits[cell], self.has_notes[cell]) =
            match (node.field(&["value"]), node.field(&["markers"])) {
                (Some(value), None) => (number(value, "value", self.shape.size())? as u8, false),
                (None, Some(notes)) => (0, notes.text().is_some_and(|bits| bits.contains('1'))),
                _ => return Err(node.error("a KSudoku move has either `value` or `markers`")),
            };
        Ok(())
    }
}
