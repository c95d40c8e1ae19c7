//! The loop that breadth-first search, depth-first search and iterative deepening share. They differ
//! only in their open list and their depth limit.

use reinas_core::bookkeeping::{Bookkeeping, Resumable};
use reinas_core::{Observer, StepKind, StopReason};

use super::open_list::OpenList;
use super::space::StateSpace;

/// A depth that no search reaches.
pub(super) const NO_LIMIT: usize = usize::MAX;

/// A search that takes a state off its open list, and reports it or adds its children.
pub(super) struct OpenListSearch<S: StateSpace, L: OpenList<(S::State, usize)>> {
    space: S,
    /// The open states, each with its depth.
    open: L,
    heap_bytes: usize,
    children: Vec<S::State>,
    /// States this deep get no children, and only goals at least `shallowest_goal` deep are reported.
    pub(super) depth_limit: usize,
    shallowest_goal: usize,
    /// Whether the depth limit has held a state back.
    pub(super) cut_off: bool,
}

impl<S: StateSpace, L: OpenList<(S::State, usize)>> OpenListSearch<S, L> {
    pub(super) fn new(space: S, depth_limit: usize) -> Self {
        let mut search = Self {
            space,
            open: L::default(),
            heap_bytes: 0,
            children: Vec::new(),
            depth_limit,
            shallowest_goal: 0,
            cut_off: false,
        };
        search.open_start();
        search
    }

    /// Starts over one level deeper, and skips the goals that have been reported.
    pub(super) fn deepen(&mut self) {
        self.depth_limit += 1;
        self.shallowest_goal = self.depth_limit;
        self.cut_off = false;
        self.open_start();
    }

    fn open_start(&mut self) {
        let start = self.space.start();
        self.heap_bytes += self.space.heap_bytes(&start);
        self.open.add([(start, 0)].into_iter());
    }

    /// The open list's memory with `more` states like `state`. Its buffer grows by doubling.
    fn bytes_with(&self, more: usize, state: &S::State) -> usize {
        let buffer = (self.open.len() + more).next_power_of_two() * size_of::<(S::State, usize)>();
        (buffer + self.heap_bytes).saturating_add(more.saturating_mul(self.space.heap_bytes(state)))
    }
}

impl<S: StateSpace, L: OpenList<(S::State, usize)>> Resumable for OpenListSearch<S, L> {
    type Solution = S::State;

    fn resume<O: Observer>(
        &mut self,
        books: &mut Bookkeeping<O>,
    ) -> Result<Option<S::State>, StopReason> {
        while let Some((state, depth)) = self.open.take() {
            self.heap_bytes -= self.space.heap_bytes(&state);
            books
                .stats
                .note_open(self.open.len() + 1, self.bytes_with(1, &state));
            books.count_expansion()?;
            books.show_why(StepKind::Expand, self.space.view(&state), |details| {
                details.open_list = Some(L::KIND);
                details.depth_limit = Some(self.depth_limit).filter(|&limit| limit != NO_LIMIT);
            });
            if self.space.is_goal(&state) {
                if depth >= self.shallowest_goal {
                    books.show(StepKind::Solution, self.space.view(&state));
                    return Ok(Some(state));
                }
            } else if depth == self.depth_limit {
                self.cut_off = true;
            } else {
                books
                    .meter
                    .check_memory(self.bytes_with(self.space.branching(), &state) as u64)?;
                self.space
                    .children_within(&state, &mut self.children, &books.meter)?;
                for child in &self.children {
                    self.heap_bytes += self.space.heap_bytes(child);
                    books.generate(self.space.view(child));
                }
                self.open
                    .add(self.children.drain(..).map(|child| (child, depth + 1)));
            }
        }
        Ok(None)
    }
}

impl<S: StateSpace, L: OpenList<(S::State, usize)>> Drop for OpenListSearch<S, L> {
    fn drop(&mut self) {
        self.space.discard(std::mem::take(&mut self.open).into());
    }
}
