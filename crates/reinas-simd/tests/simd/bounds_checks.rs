//! A slice that is too short causes a panic, never an access outside it.

use std::panic::catch_unwind;

use reinas_core::Kernel;
use reinas_simd::{Filter, List, Octets, PLANES, Span, Task, Vectors, dispatch};

/// A call on slices of 64 items, with arguments that may point past their end.
#[derive(Clone, Copy, Debug)]
enum Call {
    Filter { start: u32, length: u32, at: u32 },
    DisjointPairs { length: usize },
}

impl Task for Call {
    type Output = ();

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) {
        let items = &[0; 64][..];
        match self {
            Self::Filter { start, length, at } => {
                let filters = [Filter::default(); PLANES];
                vectors.filter(
                    [items],
                    Span { start, length },
                    &filters,
                    &mut [&mut [0; 64]],
                    at,
                );
            }
            Self::DisjointPairs { length } => {
                vectors
                    .octets()
                    .disjoint_pairs(items, List { items, length });
            }
        }
    }
}

#[test]
fn a_call_that_reaches_past_its_slices_panics() {
    let filter = |start, length, at| Call::Filter { start, length, at };
    for kernel in Kernel::available() {
        dispatch(kernel, filter(8, 40, 8));
        dispatch(kernel, Call::DisjointPairs { length: 48 });
        for call in [
            filter(60, 5, 0),
            filter(0, 5, 60),
            filter(0, 65, 0),
            filter(u32::MAX, 1, 0),
            filter(0, 1, u32::MAX),
            Call::DisjointPairs { length: 65 },
        ] {
            let result = catch_unwind(|| dispatch(kernel, call));
            assert!(result.is_err(), "{call:?} on {kernel}");
        }
    }
}
