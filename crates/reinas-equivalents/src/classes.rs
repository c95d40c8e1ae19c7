//! A compact and exact set of canonical forms.

use std::fmt;
use std::hash::{BuildHasher, RandomState};

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

/// A form with two cells to a byte.
type Packed = [u8; 41];

/// How many forms share an allocation. Growing by chunks never holds the forms twice.
const CHUNK: usize = 1 << 14;

/// The classes of equivalent puzzles that have been seen, as a set of their canonical forms.
///
/// Whole forms are compared, so different classes are never merged. A class takes about 50 bytes.
#[derive(Clone, Default)]
pub struct Classes {
    chunks: Vec<Vec<Packed>>,
    /// The position of each form in the chunks, found by the form's hash.
    positions: HashTable<u32>,
    hasher: RandomState,
}

impl Classes {
    /// Adds a form from [`canonical_cells`](crate::canonical_cells), and returns whether it is new.
    ///
    /// # Panics
    ///
    /// If the set already holds 2³² forms, which take over 200 GB.
    pub fn insert(&mut self, form: &[u8; 81]) -> bool {
        let packed = pack(form);
        let count = self.len();
        let at =
            |&position: &u32| &self.chunks[position as usize / CHUNK][position as usize % CHUNK];
        let Entry::Vacant(entry) = self.positions.entry(
            self.hasher.hash_one(packed),
            |position| *at(position) == packed,
            |position| self.hasher.hash_one(at(position)),
        ) else {
            return false;
        };
        entry.insert(u32::try_from(count).expect("a set holds at most 2^32 forms"));
        if count.is_multiple_of(CHUNK) {
            self.chunks.push(Vec::with_capacity(CHUNK));
        }
        self.chunks[count / CHUNK].push(packed);
        true
    }

    /// The number of classes.
    pub fn len(&self) -> usize {
        self.positions.len()
    }

    /// Whether no form has been added.
    pub fn is_empty(&self) -> bool {
        self.positions.is_empty()
    }
}

impl fmt::Debug for Classes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Classes")
            .field("len", &self.len())
            .finish_non_exhaustive()
    }
}

fn pack(form: &[u8; 81]) -> Packed {
    let mut packed = [form[80]; 41];
    for (byte, pair) in packed.iter_mut().zip(form.chunks_exact(2)) {
        *byte = pair[0] << 4 | pair[1];
    }
    packed
}
