//! Counting the disjoint pairs of two lists, against two nested loops.

use rand::RngExt;
use reinas_core::{Kernel, seeded_rng};
use reinas_count::probes::{BLOCK, Slices};
use reinas_simd::{List, Task, Vectors, dispatch};

/// Counts the pairs of two lists, whose items use the given number of bits, by slices and by byte tables.
struct CountPairs<'a>([List<'a>; 2], u32);

impl Task for CountPairs<'_> {
    type Output = (u64, Option<u64>);

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) -> Self::Output {
        let Self([a, b], bits) = self;
        (
            Slices::default().disjoint_pairs(vectors.octets(), a, b, bits),
            vectors.pairs_by_byte_tables(a, b, bits),
        )
    }
}

/// Calls `check` with lists of many lengths and widths, and the count that two loops give.
fn for_each_sample(check: impl Fn([List<'_>; 2], u32, u64)) {
    let mut rng = seeded_rng(1, 0);
    let lengths = [0, 1, 7, 8, 9, 63, 64, 65, 128, 150, 255, 256, 257, 600];
    for (a, b) in lengths.into_iter().flat_map(|a| lengths.map(|b| (a, b))) {
        for bits in [5, 30, 31, 32] {
            // The padding looks like items, so counting any of it would show.
            let mut item = || (rng.random::<u32>() & rng.random::<u32>()) >> (32 - bits);
            let left: Vec<_> = (0..a + BLOCK).map(|_| item()).collect();
            let right: Vec<_> = (0..b + BLOCK).map(|_| item()).collect();
            let partners = |x: &u32| right[..b].iter().filter(|&y| x & y == 0).count() as u64;
            let lists = [
                List {
                    items: &left,
                    length: a,
                },
                List {
                    items: &right,
                    length: b,
                },
            ];
            check(lists, bits, left[..a].iter().map(partners).sum());
        }
    }
}

#[test]
fn slices_agree_with_two_loops() {
    for_each_sample(|lists, bits, expected| {
        for kernel in Kernel::available() {
            assert_eq!(
                dispatch(kernel, CountPairs(lists, bits)).0,
                expected,
                "{kernel}, {bits} bits"
            );
        }
    });
}

/// This repeats the kernel's own detection, so that the test fails if the kernel stops using the tables.
fn cpu_has_byte_tables() -> bool {
    #[cfg(target_arch = "x86_64")]
    {
        use std::is_x86_feature_detected as has;
        Kernel::Avx512.is_available()
            && has!("avx512vbmi")
            && has!("avx512vpopcntdq")
            && has!("gfni")
    }
    #[cfg(not(target_arch = "x86_64"))]
    false
}

#[test]
fn byte_tables_agree_with_two_loops_where_the_cpu_has_them() {
    let has_tables = cpu_has_byte_tables();
    if !has_tables {
        // The notice bypasses the test harness, which would swallow `eprintln!`.
        let notice = b"NOT TESTED: the byte tables need AVX-512 with VBMI, VPOPCNTDQ and GFNI\n";
        std::io::Write::write_all(&mut std::io::stderr(), notice).unwrap();
    }
    for_each_sample(|lists, bits, expected| {
        let tabled = dispatch(Kernel::default(), CountPairs(lists, bits)).1;
        assert_eq!(tabled, has_tables.then_some(expected), "{bits} bits");
    });
}
