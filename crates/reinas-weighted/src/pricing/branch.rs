//! Ruling out squares, and choosing the line to branch on.
//!
//! A queen on a square lifts the bound by the square's *extra*: its priced cost less the cheapest of
//! its column. A square whose extra passes the *room* between the bound and the limit is ruled out.
//! Each other square gets a score for the size of its subtree, and the line with the least sum wins.

use reinas_simd::{Task, Vectors, WORDS, bits, dispatch};

use super::per_line::{ChunkPrices, copy};
use super::pricer::{Pricer, WHOLE};
use crate::node::{Choice, Node};

/// The score of a square with no extra. Some thirty of them still fit in 16 bits.
const TOP_SCORE: f32 = 1024.0;
/// What every live square scores besides: even one with no room left costs a node.
const SCORE_OF_A_NODE: i16 = 20;

impl Pricer {
    /// Rules out the squares that would lift the bound past `limit`, and lists in `choices` the
    /// squares of the line that promises the smallest subtrees, cheapest first. The list is empty
    /// if a line has no square left. `bound` must come from the last call of
    /// [`raise`](Self::raise).
    pub(crate) fn branch(
        &mut self,
        node: &mut Node,
        bound: i32,
        limit: i32,
        choices: &mut Vec<Choice>,
    ) {
        choices.clear();
        dispatch(
            self.kernel,
            Branch {
                pricer: self,
                node,
                bound,
                limit,
                choices,
            },
        );
        choices.sort_unstable();
    }
}

struct Branch<'a> {
    pricer: &'a mut Pricer,
    node: &'a mut Node,
    bound: i32,
    limit: i32,
    choices: &'a mut Vec<Choice>,
}

impl Task for Branch<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) {
        let Self {
            pricer,
            node,
            bound,
            limit,
            choices,
        } = self;
        let room = (limit - bound + 1).min(i16::MAX.into()) as i16;
        let (column_score, column) = score_lines(vectors, pricer, node, room);
        let lines = pricer.lines;
        let rows = node.free_rows.len();
        let (row_score, row_index) = pricer
            .row_scores
            .iter()
            .copied()
            .zip(0..)
            .min()
            .expect("a row is free");
        let mut list_if_live = |index: usize, column: usize| {
            if node.live[index * lines.chunks + column / WORDS] >> (column % WORDS) & 1 == 1 {
                let extra = pricer.costs[column / WORDS * rows + index].0[column % WORDS];
                choices.push(Choice {
                    bound: bound + i32::from(extra),
                    row: node.free_rows[index],
                    column: column as u16,
                });
            }
        };
        if row_score < column_score.into() {
            for column in 0..lines.size {
                list_if_live(row_index, column);
            }
        } else {
            for index in 0..rows {
                list_if_live(index, column);
            }
        }
    }
}

/// Rules out the squares whose extra is at least `room`, and scores the others. Leaves the score of
/// each row in `pricer`, and returns the lowest score of a column together with that column.
#[inline(always)]
fn score_lines<V: Vectors>(
    vectors: V,
    pricer: &mut Pricer,
    node: &mut Node,
    room: i16,
) -> (i16, usize) {
    copy(vectors, &node.prices, &mut pricer.prices.0);
    let lines = pricer.lines;
    let rows = node.free_rows.len();
    let zero = vectors.splat(0);
    // The room is doubled until it fills 15 bits, so that its fourth power keeps its precision.
    let doublings = room.leading_zeros() - 1;
    let whole_room = f32::from(room << doublings) / WHOLE;
    let fourth_power = whole_room * whole_room * whole_room * whole_room;
    let to_score = vectors.splat((TOP_SCORE / fourth_power) as i16);

    pricer.row_scores.clear();
    pricer.row_scores.resize(rows, 0);
    let mut best_column = (i16::MAX, usize::MAX);
    for chunk in 0..lines.chunks {
        let prices = ChunkPrices::new(&pricer.prices, lines, chunk);
        let cheapest = vectors.load(&pricer.cheapest_at_best[chunk].0);
        let mut column_scores = zero;
        for (index, &row) in node.free_rows.iter().enumerate() {
            let costs = &mut pricer.costs[chunk * rows + index];
            let extra = vectors.sub(prices.add_to(vectors, costs, row), cheapest);
            vectors.store(extra, &mut costs.0);
            let live = &mut node.live[index * lines.chunks + chunk];
            *live &= vectors.less_bits(extra, vectors.splat(room));

            // A subtree is taken to grow with the fourth power of the room that its square leaves.
            let left = vectors.shift_left(vectors.sub(vectors.splat(room), extra), doublings);
            let squared = vectors.scale(left, left);
            let score = vectors.scale(vectors.scale(squared, squared), to_score);
            let score = vectors.add(score, vectors.splat(SCORE_OF_A_NODE));
            let score = vectors.if_bit(*live, score, zero);
            column_scores = vectors.add(column_scores, score);
            let sums = vectors.add_products(vectors.no_sums(), score, vectors.splat(1));
            pricer.row_scores[index] += vectors.total(sums);
        }
        let mut scores = [0; WORDS];
        vectors.store(column_scores, &mut scores);
        for lane in bits(node.free_columns[chunk]) {
            best_column = best_column.min((scores[lane], chunk * WORDS + lane));
        }
    }
    best_column
}
