//! [`lanes::count`] compiled for wider vectors. It is plain Rust; only the choice of instructions differs.

use reinas_core::{Budget, Kernel, Outcome};

use super::{Solutions, lanes};
use crate::Puzzle;

macro_rules! kernel {
    ($name:ident, $kernel:expr, $features:literal) => {
        pub(super) fn $name(
            puzzles: &[&Puzzle],
            limit: u64,
            budget: &Budget,
        ) -> Vec<Outcome<Solutions>> {
            #[target_feature(enable = $features)]
            fn with_features(
                puzzles: &[&Puzzle],
                limit: u64,
                budget: &Budget,
            ) -> Vec<Outcome<Solutions>> {
                lanes::count(puzzles, limit, budget)
            }
            assert!($kernel.is_available());
            // SAFETY: the line above checked every feature enabled here.
            unsafe { with_features(puzzles, limit, budget) }
        }
    };
}

kernel!(
    avx512,
    Kernel::Avx512,
    "avx512f,avx512bw,avx512dq,avx512vl,avx2,bmi1,bmi2,popcnt"
);
kernel!(avx2, Kernel::Avx2, "avx2,bmi1,bmi2,popcnt");
