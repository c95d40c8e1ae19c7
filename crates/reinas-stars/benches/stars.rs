//! The exact solver on both of its engines. Each benchmark asserts its answer.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, criterion_group, criterion_main};
use reinas_core::Budget;
use reinas_stars::{Puzzle, exact};

/// Puzzles with one solution, each with its stars per unit.
const PUZZLES: [(usize, &str); 3] = [
    (
        1,
        "AAAABCCC AAAABBCC ABABDBCC BBBBDDDE FGBDDDEE FGGDDDDD HHGDDDDD HHHDDDDD",
    ),
    (
        2,
        "AAAABBBBCC ADABBBBBCC DDDBBBEBCC DDDEEEBBFF DDDEEEEECF
         GDHHEEHCCF GDDIEEHIIF GDDIIIIIIF GGGIIJIIIF GGGGIJJJIF",
    ),
    (
        3,
        "ABBBBBBCCCCCCC AAAABCCCCCCCCC AAADABECCCCCFF AAADEEEEEGGFFF AHDDDIIEEEFFFF
         HHHDDDIIEEGFFF DHDDDDIIEEGFJF DDDDDDIGGKKKJJ HLHDDDLIIKKKJJ LLLLLLLIIKKKJJ
         LLLLLLLLLKKKJJ LLMLLLMKKKKKJJ MMMLMMMMMKKNNN MMMMMMMMMNKNNN",
    ),
];

fn proofs(criterion: &mut Criterion) {
    for (stars, regions) in PUZZLES {
        let puzzle: Puzzle = regions.parse().unwrap();
        let puzzle = puzzle.with_stars_per_unit(stars).unwrap();
        bench_count(criterion, "prove", &puzzle, 1);
    }
}

/// Boards whose regions are their rows, and so have many solutions.
fn counts(criterion: &mut Criterion) {
    for (size, stars, expected) in [(9, 1, 47_622), (9, 2, 664)] {
        let puzzle = Puzzle::new((0..size * size).map(|at| Some(at / size)), stars).unwrap();
        bench_count(criterion, "count", &puzzle, expected);
    }
}

fn bench_count(criterion: &mut Criterion, job: &str, puzzle: &Puzzle, expected: u64) {
    let (size, stars) = (puzzle.size(), puzzle.stars_per_unit());
    let budget = Budget::unlimited();
    criterion.bench_function(&format!("{job} {size}x{size}/{stars}"), |bencher| {
        bencher.iter(|| {
            let found = exact::count(puzzle, expected + 1, &budget).into_answer();
            assert_eq!(found.unwrap().count, expected);
        });
    });
}

criterion_group!(benches, proofs, counts);
criterion_main!(benches);
