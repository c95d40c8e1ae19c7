//! Cycles and forcing chains whose links are weak and strong in turn.
//!
//! A *forcing chain* leads from a candidate's being true to its being false, so it is false. A *cycle*
//! leads back to where it started, so one end of each of its weak links is true, and a candidate that
//! sees both is false. X-chains stay on one digit, and Y-cycles have their strong links in cells.

use reinas_core::LineSet;

use super::link_graph::{Graph, Links, Reach};
use super::telling::{Case, contradiction, either_way, tell_both_ways};
use crate::found::Found;
use crate::sheet::Sheet;
use crate::step::{Candidate, Effect, Link, Proof, Truth};
use crate::technique::Technique;

/// The nodes of the shortest forcing X-chain, counting its start twice.
const TURBOT_FISH: usize = 6;

pub(super) fn search(sheet: &Sheet, found: &mut Found<'_>) {
    // A forcing chain with strong links in cells alone is rated as a mixed one.
    for (in_units, in_cells, cycle, chain) in [
        (true, false, Technique::XCycle, Some(Technique::XChain)),
        (false, true, Technique::YCycle, None),
        (true, true, Technique::Cycle, Some(Technique::ForcingChain)),
    ] {
        if !found.wants(cycle.least_rating(), 0) {
            continue;
        }
        let graph = Graph::new(sheet, Links { in_units, in_cells });
        let mut reach = Reach::new(&graph);
        let mut weak_links = weak_links(sheet, &graph);
        let mut starts = chain.map(|chain| (chain, Starts::new(sheet, &graph)));
        while reach.grow(&graph) {
            // One strong link comes before the hops.
            let nodes = 2 * reach.hops + 2;
            if !found.wants(cycle.least_rating().of_chain(nodes), nodes) || found.is_stopped() {
                break;
            }
            weak_links.retain(|&link| !close_cycle(sheet, &graph, &reach, link, cycle, found));
            if let Some((chain, starts)) = &mut starts
                && found.wants(chain.least_rating().of_chain(nodes + 2), nodes + 2)
            {
                starts.refute(sheet, &graph, &reach, *chain, found);
            }
        }
    }
}

/// The weak links between nodes of one digit that some third candidate sees.
fn weak_links(sheet: &Sheet, graph: &Graph<'_>) -> Vec<[usize; 2]> {
    let mut links = Vec::new();
    for (node, &own) in graph.nodes.iter().enumerate() {
        graph.for_each_weak(own, |other| {
            let Candidate { cell, digit } = graph.nodes[other];
            if other < node
                && digit == own.digit
                && sheet
                    .geometry
                    .shared_units(&[own.cell, cell])
                    .any(|unit| sheet.places(unit, digit).len() > 2)
            {
                links.push([node, other]);
            }
        });
    }
    links
}

/// Says whether the link closes a cycle within `reach`, and adds the step if it does.
fn close_cycle(
    sheet: &Sheet,
    graph: &Graph<'_>,
    reach: &Reach,
    [end, start]: [usize; 2],
    technique: Technique,
    found: &mut Found<'_>,
) -> bool {
    if !graph.strong_of(start).any(|next| reach.reaches(next, end)) {
        return false;
    }
    let nodes = 2 * reach.hops + 2;
    let rating = technique.least_rating().of_chain(nodes);
    if !found.wants(rating, nodes) {
        return true;
    }
    let chain = graph.chain(&[start], |node| node == end);
    let effect = || Effect::strike(struck_by_cycle(sheet, &chain));
    let proof = || cycle_proof(sheet, &chain);
    found.add_rated(technique, rating, nodes, effect, proof);
    true
}

/// The candidates outside the cycle's cells that see both ends of one of its weak links.
fn struck_by_cycle(sheet: &Sheet, chain: &[Candidate]) -> Vec<Candidate> {
    let mut false_ones = Vec::new();
    for index in (1..chain.len()).step_by(2) {
        let [a, b] = [chain[index], chain[(index + 1) % chain.len()]];
        if a.digit == b.digit {
            let cells = [a.cell, b.cell];
            false_ones.extend(
                sheet
                    .seeing_all(&cells, a.digit)
                    .filter(|other| chain.iter().all(|own| own.cell != other.cell)),
            );
        }
    }
    false_ones
}

/// The candidates that are not yet refuted, each with the nodes that it makes false.
struct Starts {
    words: usize,
    candidates: Vec<(Candidate, std::ops::Range<usize>)>,
    /// For each candidate, a bit for each of those nodes.
    false_ones: Vec<u64>,
    /// The nodes that are then true, of all candidates end to end.
    true_ones: Vec<u16>,
}

impl Starts {
    fn new(sheet: &Sheet, graph: &Graph<'_>) -> Self {
        let words = graph.nodes.len().div_ceil(64);
        let mut starts = Self {
            words,
            candidates: Vec::new(),
            false_ones: Vec::new(),
            true_ones: Vec::new(),
        };
        for candidate in sheet.among(sheet.open_cells(), LineSet::below(LineSet::CAPACITY)) {
            let first_word = starts.false_ones.len();
            let first_true = starts.true_ones.len();
            starts.false_ones.resize(first_word + words, 0);
            graph.for_each_weak(candidate, |node| {
                starts.false_ones[first_word + node / 64] |= 1 << (node % 64);
                starts
                    .true_ones
                    .extend(graph.strong_of(node).map(|next| next as u16));
            });
            starts
                .candidates
                .push((candidate, first_true..starts.true_ones.len()));
        }
        starts
    }

    fn refute(
        &mut self,
        sheet: &Sheet,
        graph: &Graph<'_>,
        reach: &Reach,
        technique: Technique,
        found: &mut Found<'_>,
    ) {
        let nodes = 2 * reach.hops + 4;
        let technique = if technique == Technique::XChain && nodes == TURBOT_FISH {
            Technique::TurbotFish
        } else {
            technique
        };
        for ((candidate, true_ones), false_ones) in self
            .candidates
            .iter_mut()
            .zip(self.false_ones.chunks(self.words))
        {
            if !self.true_ones[true_ones.clone()]
                .iter()
                .any(|&node| reach.meets(node.into(), false_ones))
            {
                continue;
            }
            *true_ones = 0..0;
            let proof = || {
                let mut first = Vec::new();
                graph.for_each_weak(*candidate, |node| first.push(node));
                let chain = graph.chain(&first, |node| first.contains(&node));
                forcing_proof(sheet, &[&[*candidate], &chain[..], &[*candidate]].concat())
            };
            found.add_rated(
                technique,
                technique.least_rating().of_chain(nodes),
                nodes,
                || Effect::strike([*candidate]),
                proof,
            );
        }
    }
}

/// If the first candidate of `chain` is false, the cycle runs forwards, and if it is true, backwards.
/// Each way makes one end of every weak link true.
fn cycle_proof(sheet: &Sheet, chain: &[Candidate]) -> Proof {
    let forwards = [chain, &chain[..1]].concat();
    let backwards: Vec<_> = forwards.iter().rev().copied().collect();
    Proof {
        reason: format!(
            "{}, and the two ways round the loop agree",
            either_way(sheet, chain[0])
        ),
        lines: tell_both_ways(
            sheet,
            [&forwards, &backwards],
            struck_by_cycle(sheet, chain),
        ),
        ..outline(&forwards, Truth::False)
    }
}

/// The `chain` leads from a candidate's being true to its being false.
fn forcing_proof(sheet: &Sheet, chain: &[Candidate]) -> Proof {
    let start = chain[0];
    let mut lines = Vec::new();
    Case::along(sheet, chain, Truth::True).tell([(start, Truth::False)], &mut lines);
    Proof {
        reason: contradiction(sheet, start, Truth::True, start),
        lines,
        ..outline(chain, Truth::True)
    }
}

/// A proof without words, of a closed `chain` whose candidates are true and false in turn, from `first` on.
fn outline(chain: &[Candidate], first: Truth) -> Proof {
    Proof {
        cells: chain[1..].iter().map(|candidate| candidate.cell).collect(),
        candidates: chain[1..].into(),
        links: (1..chain.len())
            .map(|index| Link {
                from: chain[index - 1],
                to: chain[index],
                is_strong: index.is_multiple_of(2) == (first == Truth::True),
                case: 0,
            })
            .collect(),
        ..Proof::default()
    }
}
