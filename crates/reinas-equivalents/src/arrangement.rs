//! The order of the columns and the names of the digits, as far as the rows so far have settled them.
//!
//! Columns of one stack that have been equal in every row so far are *tied*: their order makes no
//! difference yet, so it is left open. In the same way, stacks that have been blank so far are left
//! in any order. Blanks come first in the least form, so these stacks are always the leading ones.
//!
//! ```text
//! row 1   000 000 001     (abc def) (gh)i      two blank stacks; g and h are tied
//! row 2   000 002 030     (abc) (de)f g h i    one blank stack; d and e are tied
//! ```
//!
//! The least way to write the next row is to sort each group of tied columns, and then the blank
//! stacks. A real choice remains only between digits that have no name yet: each of their orders
//! gives the same row, but names them differently, and only later rows can tell which is best.

mod remainder;
mod repeats;

use std::ops::ControlFlow::{self, Continue};
use std::ops::Range;

use crate::row::{Key, Line, NEW, stack_of};

pub(crate) use remainder::Remainder;

/// The orders of a stack that its ties allow, for each value of [`Stack::ties`].
const ORDERS: [&[[usize; 3]]; 4] = [
    &[[0, 1, 2]],
    &[[0, 1, 2], [1, 0, 2]],
    &[[0, 1, 2], [0, 2, 1]],
    &[
        [0, 1, 2],
        [0, 2, 1],
        [1, 0, 2],
        [1, 2, 0],
        [2, 0, 1],
        [2, 1, 0],
    ],
];

/// Three columns of the given grid, in their order in the form.
#[derive(Clone, Copy)]
struct Stack {
    columns: [u8; 3],
    /// Bit 0 ties the first column to the second, and bit 1 the second to the third.
    ties: u8,
}

/// The names that the digits of the given grid have in the form.
#[derive(Clone, Copy)]
struct Names {
    /// Four bits for each digit, which are [`NEW`] until it has a name. A blank is named 0.
    of_digit: u64,
    count: u8,
}

impl Names {
    fn get(self, digit: u8) -> u32 {
        (self.of_digit >> (4 * digit)) as u32 & 0xF
    }

    /// Returns what stands for `digit` in a key, and names the digit if it is new.
    fn write(&mut self, digit: u8) -> u32 {
        let value = self.get(digit);
        let is_new = value == NEW;
        self.count += u8::from(is_new);
        let name = if is_new { self.count.into() } else { value };
        self.of_digit ^= u64::from(value ^ name) << (4 * digit);
        value
    }
}

/// All orders of the columns that give the same first rows with the same names for the digits.
#[derive(Clone, Copy)]
pub(crate) struct Arrangement {
    stacks: [Stack; 3],
    /// How many of the leading stacks have been blank so far.
    blank_stacks: u8,
    names: Names,
}

impl Arrangement {
    /// The arrangement before the first row, which leaves everything open.
    pub(crate) fn open() -> Self {
        Self {
            stacks: [[0, 1, 2], [3, 4, 5], [6, 7, 8]].map(|columns| Stack {
                columns,
                ties: 0b11,
            }),
            blank_stacks: 3,
            names: Names {
                of_digit: !0xF,
                count: 0,
            },
        }
    }

    /// The least row that `line` can become.
    #[inline]
    pub(crate) fn least_key(&self, line: &Line) -> Key {
        if line.has_repeats {
            return self.least_key_by_trial(line, 0);
        }
        let mut stacks = [0; 3];
        for (cells, stack) in stacks.iter_mut().zip(&self.stacks) {
            let values = stack
                .columns
                .map(|column| self.names.get(line.digit(column)));
            let [a, b, c] = sort_tied(values, stack.ties);
            *cells = a << 8 | b << 4 | c;
        }
        let [a, b, c] = sort_tied(stacks, self.stack_ties()).map(Key::from);
        a << 24 | b << 12 | c
    }

    /// The ties between the stacks, in the form of [`Stack::ties`].
    fn stack_ties(&self) -> u8 {
        ((1 << self.blank_stacks) - 1) >> 1
    }

    /// Visits each way to narrow the arrangement so that `line` becomes `key`, its least row.
    pub(crate) fn each_refinement<B>(
        &self,
        line: &Line,
        key: Key,
        visit: &mut impl FnMut(&Self) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if line.has_repeats {
            return self.refine_by_trial(line, key, 0, visit);
        }
        self.each_sorted_order(line, key, 0, |first| {
            first.each_sorted_order(line, key, 1, |second| {
                second.each_sorted_order(line, key, 2, |third| visit(&third.after_row(key)))
            })
        })
    }

    /// Visits each stack and each order of its columns that give `line` the cells of `key` at `place`.
    /// Of orders that differ only in what stays tied, it visits one. The line repeats no digit.
    #[inline]
    fn each_sorted_order<B>(
        &self,
        line: &Line,
        key: Key,
        place: usize,
        mut visit: impl FnMut(&Self) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let wanted = stack_of(key, place);
        for source in self.stacks_for(place) {
            let Stack { columns, ties } = self.stacks[source];
            // Each column is sorted along in the low byte of its value.
            let tagged =
                columns.map(|column| self.names.get(line.digit(column)) << 8 | u32::from(column));
            let sorted = sort_tied(tagged, ties);
            let [a, b, c] = sorted.map(|tagged| tagged >> 8);
            if a << 8 | b << 4 | c != wanted {
                continue;
            }
            let new_pairs = u8::from(a & b == NEW) | u8::from(b & c == NEW) << 1;
            for order in ORDERS[usize::from(ties & new_pairs)] {
                let columns = order.map(|index| sorted[index] as u8);
                let mut next = *self;
                next.stacks[source] = self.stacks[place];
                next.put(
                    place,
                    Stack { columns, ties },
                    columns.map(|column| line.digit(column)),
                );
                visit(&next)?;
            }
            if wanted == 0 {
                break;
            }
        }
        Continue(())
    }

    /// The places of the stacks that may move to `place`, once the places before it are filled.
    fn stacks_for(&self, place: usize) -> Range<usize> {
        place..usize::from(self.blank_stacks).max(place + 1)
    }

    /// Fixes the order of the stacks that are no longer blank after the row `key`.
    fn after_row(&self, key: Key) -> Self {
        let blank_in_row = (key.leading_zeros() - (Key::BITS - 36)) / 12;
        Self {
            blank_stacks: self.blank_stacks.min(blank_in_row as u8),
            ..*self
        }
    }

    /// Puts `stack` at `place`, where the next row has `digits`, and returns these cells of its key.
    #[inline]
    fn put(&mut self, place: usize, mut stack: Stack, [a, b, c]: [u8; 3]) -> u32 {
        stack.ties &= u8::from(a == b) | u8::from(b == c) << 1;
        self.stacks[place] = stack;
        self.names.write(a) << 8 | self.names.write(b) << 4 | self.names.write(c)
    }
}

/// Sorts three values as far as `ties`, in the form of [`Stack::ties`], lets neighbours be exchanged.
#[inline]
fn sort_tied([a, b, c]: [u32; 3], ties: u8) -> [u32; 3] {
    let exchange = |x: u32, y: u32, tie: u8| {
        std::hint::select_unpredictable((ties & tie != 0) & (y < x), (y, x), (x, y))
    };
    let (a, b) = exchange(a, b, 0b01);
    let (b, c) = exchange(b, c, 0b10);
    let (a, b) = exchange(a, b, 0b01);
    [a, b, c]
}
