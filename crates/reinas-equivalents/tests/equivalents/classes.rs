//! The set of classes behaves as a plain set does.

use std::collections::HashSet;

use rand::RngExt;
use reinas_core::seeded_rng;
use reinas_equivalents::Classes;

#[test]
fn the_set_agrees_with_a_hash_set() {
    let rng = &mut seeded_rng(1, 0);
    let (mut classes, mut plain) = (Classes::default(), HashSet::new());
    assert!(classes.is_empty());
    // Forms with two givens often repeat or differ in one cell, and they fill several chunks.
    for _ in 0..50_000 {
        let mut form = [0; 81];
        for _ in 0..2 {
            form[rng.random_range(0..81)] = rng.random_range(0..=9);
        }
        assert_eq!(classes.insert(&form), plain.insert(form));
    }
    assert_eq!(classes.len(), plain.len());
    assert!(!classes.is_empty());
}
