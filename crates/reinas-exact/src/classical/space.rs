//! What a problem must say of itself to be searched blindly, and N-queens said that way.

use std::collections::VecDeque;

use reinas_core::{Board, Budget, Meter, Occupancy, OpenSquares, Placement, Square, StopReason};

/// Making one child that owns its rows takes roughly this many instructions.
pub(super) const WORK_OF_A_CHILD: usize = 64;

/// Making this many children takes about a millisecond.
const ROWS_BETWEEN_CHECKS: usize = 1 << 14;

/// Freeing this many states takes some 50 ms.
const STATES_FREED_AT_ONCE: usize = 1 << 20;

/// A tree of states. No state is remembered once expanded, so a space with cycles must not lead back along its path.
pub trait StateSpace {
    /// A node of the tree.
    type State;

    /// Returns the root of the tree.
    fn start(&self) -> Self::State;

    /// Appends the children of `state`, the one to try first first.
    fn children(&self, state: &Self::State, children: &mut Vec<Self::State>);

    /// Appends the [`children`](Self::children) in a space where they may be millions, and stops once `meter` runs out.
    fn children_within(
        &self,
        state: &Self::State,
        children: &mut Vec<Self::State>,
        _meter: &Meter,
    ) -> Result<(), StopReason> {
        self.children(state, children);
        Ok(())
    }

    /// Whether `state` is a solution. Solutions are not expanded further.
    fn is_goal(&self, state: &Self::State) -> bool;

    /// The memory that `state` owns besides itself, for the memory limit.
    fn heap_bytes(&self, _state: &Self::State) -> usize {
        0
    }

    /// How an observer sees `state`.
    fn view<'s>(&self, _state: &'s Self::State) -> &'s [u32] {
        &[]
    }

    /// Frees the states, with their depths, that a stopped search has left open.
    #[doc(hidden)]
    fn discard(&self, _open: VecDeque<(Self::State, usize)>) {}

    /// The most children that a state can have, for checking the budget in time.
    fn branching(&self) -> usize {
        1
    }
}

/// The states of a board: queens in the first columns, none attacking another.
#[derive(Clone, Debug)]
pub struct Queens<'a> {
    pub(super) open: OpenSquares<'a>,
}

impl<'a> Queens<'a> {
    /// Makes the space of `board`.
    pub fn new(board: &'a Board) -> Self {
        Self {
            open: OpenSquares::new(board),
        }
    }

    /// Makes a space that owns its board, so that its search can be stored or sent to another thread.
    pub fn owning(board: Board) -> Self {
        Self {
            open: OpenSquares::owning(board),
        }
    }

    #[inline]
    pub(super) fn board(&self) -> &Board {
        self.open.board()
    }
}

impl StateSpace for Queens<'_> {
    type State = Placement;

    fn start(&self) -> Placement {
        Placement::default()
    }

    fn children(&self, state: &Placement, children: &mut Vec<Placement>) {
        self.children_within(state, children, &Budget::unlimited().start())
            .expect("there is no limit");
    }

    fn children_within(
        &self,
        state: &Placement,
        children: &mut Vec<Placement>,
        meter: &Meter,
    ) -> Result<(), StopReason> {
        let size = self.board().size();
        let column = state.size();
        let mut queens = Occupancy::new(size);
        for queen in state.squares() {
            queens.place(queen);
        }
        for row in self.open.rows(column) {
            if !queens.attacks(Square::new(row, column)) {
                children.push(Placement::from([state.rows(), &[row as u32]].concat()));
                if children.len().is_multiple_of(ROWS_BETWEEN_CHECKS) {
                    meter.check_clock()?;
                }
            }
        }
        Ok(())
    }

    fn is_goal(&self, state: &Placement) -> bool {
        state.size() == self.board().size() && reinas_core::verify(self.board(), state).is_ok()
    }

    /// The allocator of glibc adds a header of 8 bytes, rounds up to 16, and takes at least 32.
    fn heap_bytes(&self, state: &Placement) -> usize {
        (size_of_val(state.rows()) + 8).next_multiple_of(16).max(32)
    }

    fn view<'s>(&self, state: &'s Placement) -> &'s [u32] {
        state.rows()
    }

    /// Freeing millions of states takes a second, which the caller's time limit has not allowed for.
    fn discard(&self, open: VecDeque<(Placement, usize)>) {
        if open.len() > STATES_FREED_AT_ONCE {
            // Where there are no threads, they are freed here after all.
            let _ = std::thread::Builder::new().spawn(move || drop(open));
        }
    }

    fn branching(&self) -> usize {
        self.board().size()
    }
}
