//! Completion in vectors, for boards on which every line has few squares.
//!
//! # The idea
//!
//! Each open row and column is one 16-bit *lane*, with a bit (a *slot*) for each of its squares. A
//! square thus has two bits, one in its row and one in its column. For each square a mask is stored
//! that clears the bits of all squares which a queen on it attacks. Placing a queen is then one
//! `and`, and two comparisons show every line that is empty or down to one square.
//!
//! # An example
//!
//! ```text
//! board      lanes                        after a queen on a
//! . a b .    row 0: a b   column 0: d     row 0: a -   column 0: d
//! . . . c    row 1: c     column 1: a e   row 1: c     column 1: a -
//! d e . .    row 2: d e   column 2: b f   row 2: d -   column 2: - f
//! . . f .    row 3: f     column 3: c     row 3: f     column 3: c
//! ```
//!
//! Every lane is down to one square, so `c`, `d` and `f` are forced. Their masks strike nothing
//! more, and the board is solved with no second branch.
//!
//! # Why it is right
//!
//! A mask spares the queen's own bits and clears only attacked squares, so every solution that holds
//! the queens placed keeps all its bits. A line's only square is in every such solution. Two forced
//! queens that attack clear each other's bits, which empties a lane. Otherwise the search branches
//! on all squares of one line, so it meets each solution once.
//!
//! The choice of that line affects only the speed. Of the lines with two squares, the search takes
//! the one whose squares both remove the most from other lines that have few squares.

use std::collections::HashMap;

use reinas_core::{Observer, StopReason};
use reinas_simd::{Chunk, Task, Vectors, WORDS, bits, dispatch};

use super::context::SearchContext;
use super::squares::LiveSquares;

/// The most squares in a line. The sign bit of a lane stays clear, so that signed comparisons work.
const SLOTS: usize = 15;
/// The most vectors of lanes. With more lines than they hold, the masks outgrow the cache.
const MAX_CHUNKS: usize = 16;
/// When a branch is chosen, removing a square from a line of 2, 3, 4 or more squares scores this
/// much.
const SCARCITY: [i16; 4] = [16, 5, 2, 1];

/// Roughly how many instructions one state takes.
const WORK_OF_A_STATE: usize = 256;

/// The search of one packed board, which can pause at each solution.
pub(super) struct PackedSearch {
    packed: Packed,
    stack: Box<dyn Stack + Send>,
}

impl PackedSearch {
    /// Returns `None` while the board is too large or too dense to pack.
    pub(super) fn new(squares: &LiveSquares) -> Option<Self> {
        let packed = Packed::new(squares)?;
        let stack: Box<dyn Stack + Send> = match packed.chunks {
            1 => Box::new(vec![State::<1>::first(&packed)]),
            2 => Box::new(vec![State::<2>::first(&packed)]),
            4 => Box::new(vec![State::<4>::first(&packed)]),
            8 => Box::new(vec![State::<8>::first(&packed)]),
            _ => Box::new(vec![State::<MAX_CHUNKS>::first(&packed)]),
        };
        Some(Self { packed, stack })
    }

    /// Runs to the next completion, and returns the numbers of its squares. Each appears twice:
    /// once for its row and once for its column. `depth` is the number of queens placed before
    /// packing.
    pub(super) fn resume(
        &mut self,
        depth: usize,
        context: &mut SearchContext,
        observer: &mut dyn Observer,
    ) -> Found {
        self.stack.resume(&self.packed, depth, context, observer)
    }
}

type Found = Result<Option<Vec<usize>>, StopReason>;

/// The stack of open states. The trait hides the number of vectors in a state, which is a constant
/// of each compiled search.
trait Stack {
    fn resume(
        &mut self,
        packed: &Packed,
        depth: usize,
        context: &mut SearchContext,
        observer: &mut dyn Observer,
    ) -> Found;
}

impl<const C: usize> Stack for Vec<State<C>> {
    fn resume(
        &mut self,
        packed: &Packed,
        depth: usize,
        context: &mut SearchContext,
        observer: &mut dyn Observer,
    ) -> Found {
        dispatch(
            context.kernel,
            Resume {
                packed,
                stack: self,
                depth,
                context,
                observer,
            },
        )
    }
}

/// The lanes of a board, and the mask of each square.
struct Packed {
    /// The vectors that the lanes fill, rounded up to a size that the search is compiled for.
    chunks: usize,
    start: Vec<Chunk>,
    /// For each lane and slot, the square's place in `numbers` and `spared`.
    slots: Vec<[u16; SLOTS + 1]>,
    /// Each square's number in [`LiveSquares`].
    numbers: Vec<usize>,
    /// For each square, `chunks` vectors of what a queen on it leaves alive, itself included.
    spared: Vec<Chunk>,
}

impl Packed {
    fn new(squares: &LiveSquares) -> Option<Self> {
        let lines: Vec<_> = squares
            .open_lines()
            .map(|line| (squares.count(line) <= SLOTS).then_some(line))
            .collect::<Option<_>>()?;
        let chunks = [1, 2, 4, 8, MAX_CHUNKS]
            .into_iter()
            .find(|chunks| lines.len() <= chunks * WORDS)?;
        // Spare lanes hold one bit that nothing strikes, like a line that has its queen.
        let mut start = vec![Chunk([1; WORDS]); chunks];
        let mut slots = vec![[0; SLOTS + 1]; lines.len()];
        let mut numbers = Vec::new();
        // Each square's index here, and by that its two places as (lane, slot).
        let mut index_of = HashMap::new();
        let mut places = Vec::<Vec<_>>::new();
        for (lane, &line) in lines.iter().enumerate() {
            start[lane / WORDS].0[lane % WORDS] = ((1_u32 << squares.count(line)) - 1) as i16;
            for (slot, number) in squares.live_on(line).enumerate() {
                let index = *index_of.entry(number).or_insert_with(|| {
                    numbers.push(number);
                    places.push(Vec::new());
                    numbers.len() - 1
                });
                slots[lane][slot] = index as u16;
                places[index].push((lane, slot));
            }
        }
        let mut spared = vec![Chunk([-1; WORDS]); numbers.len() * chunks];
        for (&queen, spared) in numbers.iter().zip(spared.chunks_exact_mut(chunks)) {
            let attacked = numbers.iter().zip(&places).filter(|&(&other, _)| {
                other != queen && squares.square(other).attacks(squares.square(queen))
            });
            for &(lane, slot) in attacked.flat_map(|(_, places)| places) {
                spared[lane / WORDS].0[lane % WORDS] &= !(1 << slot);
            }
        }
        Some(Self {
            chunks,
            start,
            slots,
            numbers,
            spared,
        })
    }

    /// The square in the lowest of `slots` of `lane`.
    #[inline(always)]
    fn square(&self, lane: usize, slots: i16) -> usize {
        self.slots[lane][slots.trailing_zeros() as usize % (SLOTS + 1)].into()
    }

    #[inline(always)]
    fn spared<const C: usize>(&self, lane: usize, slots: i16) -> &[Chunk; C] {
        &self.spared.as_chunks().0[self.square(lane, slots)]
    }
}

/// A state of the search, in `C` vectors of lanes.
#[derive(Clone, Copy)]
struct State<const C: usize> {
    live: [Chunk; C],
    /// A bit for each lane whose queen has not been placed.
    open: [u32; C],
}

impl<const C: usize> State<C> {
    fn first(packed: &Packed) -> Self {
        let open_in = |chunk: usize| {
            let lanes = packed.slots.len().saturating_sub(chunk * WORDS).min(WORDS);
            ((1_u64 << lanes) - 1) as u32
        };
        Self {
            live: std::array::from_fn(|chunk| packed.start[chunk]),
            open: std::array::from_fn(open_in),
        }
    }

    #[inline(always)]
    fn lane(&mut self, lane: usize) -> &mut i16 {
        &mut self.live[lane / WORDS].0[lane % WORDS]
    }

    /// Places the queen of every line that is down to one square, until none is. Fails on an empty line.
    #[inline(always)]
    fn propagate<V: Vectors>(&mut self, vectors: V, packed: &Packed) -> Option<()> {
        let one = vectors.splat(1);
        let mut live = [one; C];
        for (live, stored) in live.iter_mut().zip(&self.live) {
            *live = vectors.load(&stored.0);
        }
        loop {
            let mut empty = 0;
            let mut forced = [0; C];
            for chunk in 0..C {
                vectors.store(live[chunk], &mut self.live[chunk].0);
                empty |= vectors.less_bits(live[chunk], one);
                forced[chunk] =
                    vectors.less_bits(without_lowest(vectors, live[chunk]), one) & self.open[chunk];
                self.open[chunk] ^= forced[chunk];
            }
            let any_forced = forced.iter().fold(0, |any, lanes| any | lanes);
            if empty != 0 {
                return None;
            } else if any_forced == 0 {
                return Some(());
            }
            // Two forced queens that attack strike each other out, which the next round sees as an empty line.
            for lane in lanes(forced) {
                let spared = packed.spared::<C>(lane, *self.lane(lane));
                for chunk in 0..C {
                    live[chunk] = vectors.and(live[chunk], vectors.load(&spared[chunk].0));
                }
            }
        }
    }

    /// Chooses the line to branch on. Returns `None` once every line has its queen.
    #[inline(always)]
    fn choose<V: Vectors>(&mut self, vectors: V, packed: &Packed) -> Option<usize> {
        let zero = vectors.splat(0);
        let one = vectors.splat(1);
        let mut live = [zero; C];
        let mut scarcity = [zero; C];
        let mut pairs = [0; C];
        for chunk in 0..C {
            live[chunk] = vectors.load(&self.live[chunk].0);
            let beyond_two = without_lowest(vectors, without_lowest(vectors, live[chunk]));
            let beyond_three = without_lowest(vectors, beyond_two);
            let beyond_four = without_lowest(vectors, beyond_three);
            pairs[chunk] = vectors.less_bits(beyond_two, one) & self.open[chunk];
            let looser = vectors.if_less(
                beyond_four,
                one,
                vectors.splat(SCARCITY[2]),
                vectors.splat(SCARCITY[3]),
            );
            let looser = vectors.if_less(beyond_three, one, vectors.splat(SCARCITY[1]), looser);
            scarcity[chunk] = vectors.if_less(beyond_two, one, vectors.splat(SCARCITY[0]), looser);
        }
        // The product favours a line on which both squares strike much, so that both subtrees are small.
        let mut best = None;
        for lane in lanes(pairs) {
            let slots = *self.lane(lane);
            let mut score = 1;
            for spared in [
                packed.spared::<C>(lane, slots),
                packed.spared::<C>(lane, slots & (slots - 1)),
            ] {
                let mut struck = zero;
                for chunk in 0..C {
                    let left = vectors.and(live[chunk], vectors.load(&spared[chunk].0));
                    struck = vectors.add(
                        struck,
                        vectors.if_less(left, live[chunk], scarcity[chunk], zero),
                    );
                }
                score *= vectors.total(vectors.add_products(vectors.no_sums(), struck, one));
            }
            best = best.max(Some((score, lane)));
        }
        best.map(|(_, lane)| lane)
            .or_else(|| lanes(self.open).min_by_key(|&lane| self.lane(lane).count_ones()))
    }
}

#[inline(always)]
fn without_lowest<V: Vectors>(vectors: V, slots: V::Words) -> V::Words {
    vectors.and(slots, vectors.sub(slots, vectors.splat(1)))
}

#[inline(always)]
fn lanes<const C: usize>(sets: [u32; C]) -> impl Iterator<Item = usize> {
    (0..C).flat_map(move |chunk| bits(sets[chunk]).map(move |lane| chunk * WORDS + lane))
}

/// The task of searching on until the next solution.
struct Resume<'a, const C: usize> {
    packed: &'a Packed,
    stack: &'a mut Vec<State<C>>,
    depth: usize,
    context: &'a mut SearchContext,
    observer: &'a mut dyn Observer,
}

impl<const C: usize> Task for Resume<'_, C> {
    type Output = Found;

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> Found {
        let Self {
            packed,
            stack,
            depth,
            context,
            observer,
        } = self;
        while let Some(mut state) = stack.pop() {
            context.expand(depth + stack.len(), WORK_OF_A_STATE, observer)?;
            if state.propagate(vectors, packed).is_none() {
                context.stats.pruned += 1;
                continue;
            }
            let Some(lane) = state.choose(vectors, packed) else {
                let queen = |lane| packed.numbers[packed.square(lane, *state.lane(lane))];
                return Ok(Some((0..packed.slots.len()).map(queen).collect()));
            };
            let mut slots = *state.lane(lane);
            while slots != 0 {
                let mut child = state;
                for (live, spared) in child.live.iter_mut().zip(packed.spared::<C>(lane, slots)) {
                    vectors.store(
                        vectors.and(vectors.load(&live.0), vectors.load(&spared.0)),
                        &mut live.0,
                    );
                }
                stack.push(child);
                slots &= slots - 1;
            }
        }
        Ok(None)
    }
}
