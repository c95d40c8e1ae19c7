//! The open lists, which are the one thing in which breadth-first and depth-first search differ.

use std::collections::VecDeque;

use reinas_core::OpenListKind;

pub(super) trait OpenList<T>: Default + Into<VecDeque<T>> {
    const KIND: OpenListKind;

    /// Adds children so that, among themselves, the first comes out first.
    fn add(&mut self, children: impl DoubleEndedIterator<Item = T>);
    fn take(&mut self) -> Option<T>;
    fn len(&self) -> usize;
}

/// A queue is first in, first out, which makes a search breadth-first.
pub(super) type Queue<T> = VecDeque<T>;

impl<T> OpenList<T> for Queue<T> {
    const KIND: OpenListKind = OpenListKind::Queue;
    fn add(&mut self, children: impl DoubleEndedIterator<Item = T>) {
        self.extend(children);
    }

    fn take(&mut self) -> Option<T> {
        self.pop_front()
    }

    fn len(&self) -> usize {
        self.len()
    }
}

/// A stack is last in, first out, which makes a search depth-first.
pub(super) type Stack<T> = Vec<T>;

impl<T> OpenList<T> for Stack<T> {
    const KIND: OpenListKind = OpenListKind::Stack;
    fn add(&mut self, children: impl DoubleEndedIterator<Item = T>) {
        self.extend(children.rev());
    }

    fn take(&mut self) -> Option<T> {
        self.pop()
    }

    fn len(&self) -> usize {
        self.len()
    }
}
