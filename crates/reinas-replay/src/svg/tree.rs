//! The whole tree of a small search.

use std::fmt::Write as _;

use reinas_core::Moment;

use super::document::{BLUE, GREEN, INK, ORANGE, VERMILION, document};
use crate::trace::{Trace, roles};

/// The largest N whose search tree is drawn.
pub const MAX_TREE_SIZE: usize = 8;

/// The pixels from one level of a tree to the next.
const LEVEL: f64 = 58.0;
/// The pixels that are kept above a root, for the label of a round of iterative deepening.
const HEADING: f64 = 24.0;

/// The furthest that the search went with a state.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Fate {
    #[default]
    Open,
    Pruned,
    Expanded,
    DeadEnd,
    CutOff,
    Solution,
}

#[derive(Default)]
struct Node {
    fate: Fate,
    /// Its place among the expansions, from 1.
    visit: Option<usize>,
    /// The row and the column of its last queen.
    queen: Option<(u32, usize)>,
    bound: Option<i64>,
    depth: usize,
    depth_limit: Option<usize>,
    children: Vec<usize>,
    x: f64,
    y: f64,
}

/// Draws the states of a tree search, each as the row of its last queen with the order of its
/// visit. Dead ends, cut-offs, pruned states and solutions each have their shape, and each round of
/// iterative deepening has its tree.
pub fn tree(title: &str, trace: &Trace) -> String {
    let (mut nodes, roots) = nodes_of(trace);
    let has_bounds = nodes.iter().any(|node| node.bound.is_some());
    let is_out_of_order = |node: &Node| {
        node.queen
            .is_some_and(|(_, column)| column + 1 != node.depth)
    };
    let names_columns = nodes.iter().any(is_out_of_order);
    let leaf_width = if has_bounds { 44.0 } else { 40.0 };

    let mut body = String::new();
    let mut width = 0.0_f64;
    let mut height = 0.0;
    for root in roots {
        if let Some(limit) = nodes[root].depth_limit {
            let y = height + 4.0;
            let _ = writeln!(
                body,
                r#"<text y="{y}" font-size="12" text-anchor="start">depth limit {limit}</text>"#
            );
            height += HEADING;
        }
        let mut right = 0.0;
        height = place(&mut nodes, root, height + 6.0, leaf_width, &mut right) + 34.0;
        width = width.max(right);
    }

    let mut edges = String::new();
    for node in &nodes {
        for child in node.children.iter().map(|&child| &nodes[child]) {
            let _ = write!(edges, "M{} {}L{} {}", node.x, node.y, child.x, child.y);
        }
    }
    let _ = writeln!(body, r#"<path d="{edges}" stroke="silver"/>"#);
    for node in &nodes {
        let column = node
            .queen
            .filter(|_| names_columns)
            .map(|(_, column)| column.to_string());
        let below = node.bound.map(|bound| trace.format_cost(bound)).or(column);
        draw(&mut body, node, &below.unwrap_or_default());
    }

    let has = |fate| nodes.iter().any(|node| node.fate == fate);
    let keys = [
        (has(Fate::Solution), "square: solution"),
        (has(Fate::DeadEnd), "filled circle: dead end"),
        (has(Fate::CutOff), "triangle: cut off"),
        (has(Fate::Pruned), "diamond: pruned"),
        (has(Fate::Open), "dashed: left open"),
        (true, "inside: row"),
        (true, "in italics: order of visits"),
        (has_bounds, "below: bound or cost"),
        (names_columns, "below: column"),
        (trace.is_truncated(), "cut short"),
    ];
    let key: Vec<_> = keys.iter().filter(|key| key.0).map(|key| key.1).collect();
    document(title, &key.join("; "), "", (width, height), &body)
}

/// The nodes, and which of them are roots.
fn nodes_of(trace: &Trace) -> (Vec<Node>, Vec<usize>) {
    let mut nodes = Vec::<Node>::new();
    let mut roots = Vec::new();
    let mut visits = 0;
    for (event, role) in trace.events().iter().zip(roles::of(trace)) {
        let Some(place) = role.node else {
            continue;
        };
        if place.number == nodes.len() {
            match place.parent {
                Some(parent) => nodes[parent].children.push(place.number),
                None => roots.push(place.number),
            }
            let column = event
                .cells
                .last()
                .copied()
                .unwrap_or(place.depth.saturating_sub(1));
            nodes.push(Node {
                queen: event.state.last().map(|&row| (row, column)),
                depth: place.depth,
                depth_limit: event.details.depth_limit,
                ..Node::default()
            });
        }
        let node = &mut nodes[place.number];
        node.bound = event.cost;
        node.fate = match role.moment {
            Moment::Child => Fate::Open,
            Moment::Prune => Fate::Pruned,
            Moment::DeadEnd => Fate::DeadEnd,
            Moment::CutOff => Fate::CutOff,
            Moment::Solution | Moment::NewBest => Fate::Solution,
            _ => Fate::Expanded,
        };
        if matches!(node.fate, Fate::Expanded | Fate::DeadEnd | Fate::CutOff) {
            visits += 1;
            node.visit = Some(visits);
        }
    }
    (nodes, roots)
}

/// Puts leaves side by side from `right` on, and each parent midway above its children. Returns the
/// lowest `y` of the subtree.
fn place(nodes: &mut [Node], index: usize, y: f64, leaf_width: f64, right: &mut f64) -> f64 {
    let children = nodes[index].children.clone();
    let mut lowest = y;
    for &child in &children {
        lowest = lowest.max(place(nodes, child, y + LEVEL, leaf_width, right));
    }
    nodes[index].y = y;
    nodes[index].x = match (children.first(), children.last()) {
        (Some(&first), Some(&last)) => (nodes[first].x + nodes[last].x) / 2.0,
        _ => {
            *right += leaf_width;
            *right - leaf_width / 2.0
        }
    };
    lowest
}

fn draw(body: &mut String, node: &Node, below: &str) {
    let filled = |colour| format!(r#"fill="{colour}" fill-opacity=".45" stroke="{colour}""#);
    let outline = match node.fate {
        Fate::Solution => format!(
            r#"rect x="-11" y="-11" width="22" height="22" {}"#,
            filled(GREEN)
        ),
        Fate::Pruned => format!(r#"path d="M0 -14 14 0 0 14 -14 0z" {}"#, filled(ORANGE)),
        Fate::CutOff => format!(r#"path d="M0 -16 15 10 -15 10z" {}"#, filled(BLUE)),
        Fate::DeadEnd => format!(r#"circle r="11" {}"#, filled(VERMILION)),
        Fate::Expanded => format!(r#"circle r="11" fill="none" stroke="{INK}""#),
        Fate::Open => r#"circle r="11" fill="none" stroke="gray" stroke-dasharray="3 2""#.into(),
    };
    let row = node
        .queen
        .map(|(row, _)| row.to_string())
        .unwrap_or_default();
    let visit = node
        .visit
        .map(|visit| visit.to_string())
        .unwrap_or_default();
    let Node { x, y, .. } = node;
    let _ = writeln!(
        body,
        r#"<g transform="translate({x} {y})"><circle r="11" fill="white"/><{outline}/><text y="4" font-size="12">{row}</text><text y="25" font-size="10">{below}</text><text x="-9" y="-12" font-size="9" font-style="italic" text-anchor="end">{visit}</text></g>"#
    );
}
