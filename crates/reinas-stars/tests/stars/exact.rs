//! The exact solver against a plain search.

use rand::SeedableRng;
use reinas_core::{Budget, ChaCha8Rng};
use reinas_stars::exact;

use crate::support::{plain_solutions, random_marked_puzzle};

#[test]
fn lists_what_the_plain_search_finds() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for case in 0..200 {
        let puzzle = random_marked_puzzle(1 + case % 7, 1, &mut rng);
        let mut found: Vec<_> = exact::solutions(&puzzle, &Budget::unlimited()).collect();
        found.sort();
        assert_eq!(found, plain_solutions(&puzzle), "{puzzle:?}");
    }
}
