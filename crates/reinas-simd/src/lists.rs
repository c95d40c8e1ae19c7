//! Lists of bit sets, and the filters that the back ends apply to them.

/// How many spare items must follow a list, because whole vectors are read and written.
pub const PADDING: usize = 16;

/// A list of bit sets, each of 32 bits, that is followed by padding.
#[derive(Clone, Copy)]
pub struct List<'a> {
    /// The list itself, and then at least [`PADDING`] items of any value.
    pub items: &'a [u32],
    /// The number of items that belong to the list.
    pub length: usize,
}

impl List<'_> {
    /// The list without its first `count` items, of which it must have that many.
    #[inline(always)]
    pub fn after(self, count: usize) -> Self {
        Self {
            items: &self.items[count..],
            length: self.length - count,
        }
    }
}

/// The place of one list in a buffer that holds many.
#[derive(Clone, Copy, Default)]
pub struct Span {
    /// The index of the list's first item.
    pub start: u32,
    /// The number of items in the list.
    pub length: u32,
}

/// What [`Vectors::filter`](crate::Vectors::filter) does to one plane of a list of bit sets.
#[derive(Clone, Copy, Default)]
pub struct Filter {
    /// Items with any of these bits are dropped.
    pub reject: u32,
    /// The items that remain lose all bits but these.
    pub keep: u32,
    /// They then gain these bits.
    pub add: u32,
}

/// The most 32-bit words that an item may have. A *plane* is an array that holds the same word of
/// every item in a list.
pub const PLANES: usize = 2;
