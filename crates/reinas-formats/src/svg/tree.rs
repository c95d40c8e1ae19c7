use std::collections::BTreeMap;
use std::fmt::Write as _;

use reinas_core::{Square, StepKind};

use super::{GREEN, INK, ORANGE, VERMILION, document};
use crate::trace::Trace;

/// The largest N whose search tree is drawn.
pub const MAX_TREE_SIZE: usize = 8;

#[derive(Clone, Copy, Default)]
struct Node {
    /// The furthest that the search went with it.
    fate: Fate,
    bound: Option<i64>,
    x: f64,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    #[default]
    Open,
    Pruned,
    Expanded,
    Solution,
}

/// Draws the states of a tree search, each as the row of its last queen, with dead ends, pruned states and solutions marked.
pub fn tree(title: &str, trace: &Trace) -> String {
    // In this order a state comes right before its subtree.
    let mut nodes = BTreeMap::<Vec<Square>, Node>::new();
    for event in trace.events() {
        let fate = match event.kind {
            StepKind::Prune => Fate::Pruned,
            StepKind::Expand => Fate::Expanded,
            StepKind::Solution => Fate::Solution,
            _ => Fate::Open,
        };
        let column = |index: usize| event.cells.get(index).copied().unwrap_or(index);
        let queens = event
            .state
            .iter()
            .enumerate()
            .map(|(index, &row)| Square::new(row as usize, column(index)));
        let node = nodes.entry(queens.collect()).or_default();
        node.fate = node.fate.max(fate);
        node.bound = event.cost;
    }
    let mut nodes: Vec<_> = nodes
        .iter()
        .map(|(queens, &node)| (&queens[..], node))
        .collect();
    let is_in_order = |queens: &[Square]| {
        queens
            .iter()
            .enumerate()
            .all(|(index, queen)| queen.column == index)
    };
    let names_columns = !nodes.iter().all(|(queens, _)| is_in_order(queens));
    let has_bounds = nodes.iter().any(|(_, node)| node.bound.is_some());
    let step = if has_bounds { 40.0 } else { 32.0 };
    let level = 58.0;
    let children = |nodes: &[(&[Square], Node)], parent: usize| -> Vec<usize> {
        let subtree = (parent + 1..nodes.len())
            .take_while(|&index| nodes[index].0.starts_with(nodes[parent].0));
        subtree
            .filter(|&index| nodes[index].0.len() == nodes[parent].0.len() + 1)
            .collect()
    };
    let leaves: Vec<_> = (0..nodes.len())
        .filter(|&index| children(&nodes, index).is_empty())
        .collect();
    for (place, &leaf) in leaves.iter().enumerate() {
        nodes[leaf].1.x = (place as f64 + 0.5) * step;
    }

    let mut edges = String::new();
    let mut marks = String::new();
    for index in (0..nodes.len()).rev() {
        let below = children(&nodes, index);
        if let (Some(&first), Some(&last)) = (below.first(), below.last()) {
            nodes[index].1.x = (nodes[first].1.x + nodes[last].1.x) / 2.0;
        }
        let (state, Node { fate, bound, x }) = nodes[index];
        let y = nodes[index].0.len() as f64 * level + 6.0;
        edges.extend(
            below
                .iter()
                .map(|&child| format!("M{x} {y}L{} {}", nodes[child].1.x, y + level)),
        );
        let outline = match fate {
            Fate::Solution => format!(
                r#"rect x="-11" y="-11" width="22" height="22" fill="{GREEN}" fill-opacity=".45" stroke="{GREEN}""#
            ),
            Fate::Pruned => format!(
                r#"path d="M0 -14 14 0 0 14 -14 0z" fill="{ORANGE}" fill-opacity=".45" stroke="{ORANGE}""#
            ),
            Fate::Expanded if below.is_empty() => {
                format!(
                    r#"circle r="11" fill="{VERMILION}" fill-opacity=".45" stroke="{VERMILION}""#
                )
            }
            Fate::Expanded => format!(r#"circle r="11" fill="none" stroke="{INK}""#),
            Fate::Open => {
                r#"circle r="11" fill="none" stroke="gray" stroke-dasharray="3 2""#.into()
            }
        };
        let row = state
            .last()
            .map(|queen| queen.row.to_string())
            .unwrap_or_default();
        let column = state
            .last()
            .filter(|_| names_columns)
            .map(|queen| queen.column.to_string());
        let bound = bound
            .map(|bound| trace.format_cost(bound))
            .or(column)
            .unwrap_or_default();
        let _ = writeln!(
            marks,
            r#"<g transform="translate({x} {y})"><circle r="11" fill="white"/><{outline}/><text y="4" font-size="12">{row}</text><text y="25" font-size="10">{bound}</text></g>"#
        );
    }
    let depth = nodes
        .iter()
        .map(|(state, _)| state.len())
        .max()
        .unwrap_or(0) as f64;
    let keys = [
        (Fate::Solution, "square: solution"),
        (Fate::Expanded, "filled circle: dead end"),
        (Fate::Pruned, "diamond: pruned"),
        (Fate::Open, "dashed: left open"),
    ];
    let mut key: Vec<_> = keys
        .into_iter()
        .filter(|key| leaves.iter().any(|&leaf| nodes[leaf].1.fate == key.0))
        .map(|key| key.1)
        .collect();
    key.extend(
        [
            (true, "inside: row"),
            (has_bounds, "below: bound or cost"),
            (names_columns, "below: column"),
            (trace.is_truncated(), "cut short"),
        ]
        .into_iter()
        .filter(|key| key.0)
        .map(|key| key.1),
    );
    let body = format!("<path d=\"{edges}\" stroke=\"silver\"/>\n{marks}");
    document(
        title,
        &key.join("; "),
        "",
        (leaves.len() as f64 * step, depth * level + 28.0),
        &body,
    )
}
