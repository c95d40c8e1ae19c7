//! Every operation of every kernel against the portable one. The tests are small enough for valgrind.

use std::array::from_fn;
use std::fmt::Debug;

use rand::RngExt;
use reinas_core::{ChaCha8Rng, Kernel, seeded_rng};
use reinas_simd::{
    Filter, List, Octets, PADDING, PLANES, Span, Task, Vectors, WORDS, bits, dispatch,
};

/// Runs `task` on every kernel, and returns the result on which they all agree.
#[track_caller]
fn agreed<T: Task<Output: PartialEq + Debug> + Copy>(task: T) -> T::Output {
    let expected = dispatch(Kernel::Portable, task);
    for kernel in Kernel::available() {
        assert_eq!(dispatch(kernel, task), expected, "{kernel}");
    }
    expected
}

/// Random items with a quarter of their bits set, so that some pairs are disjoint.
fn sparse_items(length: usize, rng: &mut ChaCha8Rng) -> Vec<u32> {
    (0..length)
        .map(|_| rng.random::<u32>() & rng.random::<u32>())
        .collect()
}

/// Applies every operation on 16-bit lanes.
#[derive(Clone, Copy)]
struct WordOperations {
    a: [i16; WORDS],
    b: [i16; WORDS],
    mask: u32,
    shift: u32,
}

impl Task for WordOperations {
    type Output = ([[i16; WORDS]; 10], u32, i32);

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> Self::Output {
        let a = vectors.load(&self.a);
        let b = vectors.load(&self.b);
        let results = [
            vectors.splat(self.a[0]),
            vectors.add(a, b),
            vectors.sub(a, b),
            vectors.min(a, b),
            vectors.max(a, b),
            vectors.and(a, b),
            vectors.shift_left(a, self.shift),
            vectors.scale(a, vectors.max(b, vectors.splat(i16::MIN + 1))),
            vectors.if_less(a, b, vectors.splat(1), b),
            vectors.if_bit(self.mask, a, b),
        ];
        let mut stored = [[0; WORDS]; 10];
        for (result, place) in results.into_iter().zip(&mut stored) {
            vectors.store(result, place);
        }
        let sums = vectors.add_products(vectors.add_products(vectors.no_sums(), a, b), a, a);
        (stored, vectors.less_bits(a, b), vectors.total(sums))
    }
}

#[test]
fn operations_on_words_agree() {
    const EXTREMES: [i16; 5] = [i16::MIN, -1, 0, 1, i16::MAX];
    let mut rng = seeded_rng(1, 0);
    for round in 0..320 {
        let mut lane = |_| {
            EXTREMES
                .get(rng.random_range(0..10))
                .copied()
                .unwrap_or(rng.random())
        };
        let (a, b) = (from_fn(&mut lane), from_fn(&mut lane));
        let (_, less, _) = agreed(WordOperations {
            a,
            b,
            mask: rng.random(),
            shift: round % 16,
        });
        assert!(bits(less).eq((0..WORDS).filter(|&lane| a[lane] < b[lane])));
    }
}

/// Applies every operation on 32-bit lanes to two vectors.
#[derive(Clone, Copy)]
struct OctetOperations([[u32; 8]; 2]);

impl Task for OctetOperations {
    type Output = ([[u32; 8]; 7], u64);

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> Self::Output {
        let octets = vectors.octets();
        let a = octets.load(&self.0[0]);
        let b = octets.load(&self.0[1]);
        let results = [
            octets.and(a, b),
            octets.or(a, b),
            octets.xor(a, b),
            octets.shift_left::<1>(a),
            octets.shift_left::<31>(a),
            octets.shift_right::<1>(a),
            octets.shift_right::<31>(a),
        ];
        let mut stored = [[0; 8]; 7];
        for (result, place) in results.into_iter().zip(&mut stored) {
            octets.store(result, place);
        }
        let ones = octets.add_ones(octets.add_ones(octets.load(&[0; 8]), a), b);
        (stored, octets.total(ones))
    }
}

#[test]
fn operations_on_octets_agree() {
    let mut rng = seeded_rng(1, 0);
    for _ in 0..200 {
        agreed(OctetOperations(from_fn(|_| from_fn(|_| rng.random()))));
    }
    assert_eq!(agreed(OctetOperations([[u32::MAX; 8]; 2])).1, 512);
}

/// Filters a span into lists that have exactly the room required, and returns them up to their end.
#[derive(Clone, Copy)]
struct FilterSpan<'a, const READ: usize, const WRITTEN: usize> {
    source: &'a [Vec<u32>; PLANES],
    span: Span,
    filters: &'a [Filter; PLANES],
    at: u32,
}

impl<const READ: usize, const WRITTEN: usize> Task for FilterSpan<'_, READ, WRITTEN> {
    type Output = [Vec<u32>; WRITTEN];

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> Self::Output {
        let room = (self.at + self.span.length) as usize + PADDING;
        let mut lists = from_fn(|_| vec![7; room]);
        let source: [&[u32]; READ] = from_fn(|plane| &self.source[plane][..]);
        let mut target = lists.each_mut().map(|list| &mut list[..]);
        let end = vectors.filter(source, self.span, self.filters, &mut target, self.at);
        lists.map(|list| list[..end as usize].to_vec())
    }
}

#[test]
fn filters_agree() {
    let mut rng = seeded_rng(1, 0);
    for (length, start, at) in (0..70).flat_map(|length| [(length, 0, 0), (length, 5, 3)]) {
        let source = &from_fn(|_| sparse_items((start + length) as usize + PADDING, &mut rng));
        let filters = &from_fn(|_| Filter {
            // One shift in five rejects nothing.
            reject: 3_u32.unbounded_shl(rng.random_range(0..40)),
            keep: rng.random(),
            add: rng.random::<u32>() & rng.random::<u32>(),
        });
        let span = Span { start, length };
        agreed(FilterSpan::<2, 1> {
            source,
            span,
            filters,
            at,
        });
        agreed(FilterSpan::<2, 2> {
            source,
            span,
            filters,
            at,
        });
        let [list] = agreed(FilterSpan::<1, 1> {
            source,
            span,
            filters,
            at,
        });

        let Filter { reject, keep, add } = filters[0];
        let items = &source[0][start as usize..][..length as usize];
        let mut expected = vec![7; at as usize];
        expected.extend(
            items
                .iter()
                .filter(|&item| item & reject == 0)
                .map(|item| item & keep | add),
        );
        assert_eq!(list, expected);
    }
}

/// Counts disjoint pairs directly, and checks that byte tables, if the CPU has them, find as many.
#[derive(Clone, Copy)]
struct DisjointPairs<'a>(List<'a>, List<'a>);

impl Task for DisjointPairs<'_> {
    type Output = u64;

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> u64 {
        let Self(left, right) = self;
        let pairs = vectors
            .octets()
            .disjoint_pairs(&left.items[..left.length], right);
        if let Some(by_tables) = vectors.pairs_by_byte_tables(left, right, 32) {
            assert_eq!(by_tables, pairs);
        }
        pairs
    }
}

#[test]
fn counts_of_disjoint_pairs_agree() {
    let mut rng = seeded_rng(1, 0);
    let lengths = [0, 1, 8, 9, 17, 25, 32, 33, 64, 65, 257];
    for (a, b) in lengths.into_iter().flat_map(|a| lengths.map(|b| (a, b))) {
        // The padding looks like items, so counting any of it would show.
        let left = sparse_items(a + 64, &mut rng);
        let right = sparse_items(b + 64, &mut rng);
        let partners = |x: &u32| right[..b].iter().filter(|&y| x & y == 0).count() as u64;
        let task = DisjointPairs(
            List {
                items: &left,
                length: a,
            },
            List {
                items: &right,
                length: b,
            },
        );
        assert_eq!(agreed(task), left[..a].iter().map(partners).sum());
    }
}
