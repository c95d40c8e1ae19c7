//! Arranging a line in which a digit occurs twice, as it can where givens clash.
//!
//! Sorting cannot find the least row of such a line, since the second cell of a new digit depends on
//! the name that its first cell gets: `5 7 7` is least as `7 7 5`, which is written `1 1 2`. So the
//! orders of each stack are tried one by one.

use std::ops::ControlFlow::{self, Continue};

use super::{Arrangement, ORDERS, Stack};
use crate::row::{Key, Line, stack_of};

impl Arrangement {
    /// The least cells that `line` can have from the stack at `place` on.
    pub(super) fn least_key_by_trial(&self, line: &Line, place: usize) -> Key {
        if place == 3 {
            return 0;
        }
        let mut least_cells = u32::MAX;
        let _ = self.each_order::<()>(line, place, |_, cells| {
            least_cells = least_cells.min(cells);
            Continue(())
        });
        let mut least_rest = Key::MAX;
        let _ = self.each_order::<()>(line, place, |next, cells| {
            if cells == least_cells {
                least_rest = least_rest.min(next.least_key_by_trial(line, place + 1));
            }
            Continue(())
        });
        Key::from(least_cells) << (24 - 12 * place) | least_rest
    }

    /// Visits each way to arrange the stacks from `place` on so that `line` becomes `key`.
    pub(super) fn refine_by_trial<B>(
        &self,
        line: &Line,
        key: Key,
        place: usize,
        visit: &mut impl FnMut(&Self) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if place == 3 {
            return visit(&self.after_row(key));
        }
        self.each_order(line, place, |next, cells| {
            if cells == stack_of(key, place) {
                next.refine_by_trial(line, key, place + 1, visit)?;
            }
            Continue(())
        })
    }

    /// Visits each stack that may stand at `place`, in each order of its columns, with the three cells
    /// that `line` then has there. Of orders that differ only in columns that stay tied, it visits one.
    #[inline]
    fn each_order<B>(
        &self,
        line: &Line,
        place: usize,
        mut visit: impl FnMut(&Self, u32) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let sources = self.stacks_for(place);
        let is_blank = |&source: &usize| {
            self.stacks[source].columns.map(|column| line.digit(column)) == [0; 3]
        };
        // Nothing is less than a blank stack, and all blank stacks are alike.
        if let Some(source) = sources.clone().find(is_blank) {
            let mut next = *self;
            next.stacks.swap(place, source);
            return visit(&next, 0);
        }
        for source in sources {
            let Stack { columns, ties } = self.stacks[source];
            for order in ORDERS[usize::from(ties)] {
                let columns = order.map(|index| columns[index]);
                let digits = columns.map(|column| line.digit(column));
                let exchanges_equals =
                    |i: usize, j: usize| digits[i] == digits[j] && order[i] > order[j];
                if exchanges_equals(0, 1) || exchanges_equals(1, 2) || exchanges_equals(0, 2) {
                    continue;
                }
                let mut next = *self;
                next.stacks[source] = self.stacks[place];
                let cells = next.put(place, Stack { columns, ties }, digits);
                visit(&next, cells)?;
            }
        }
        Continue(())
    }
}
