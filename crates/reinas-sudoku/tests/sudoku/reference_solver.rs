//! The large solver and the generator against a solver that shares no code with them.

use rand::RngExt;
use reinas_core::{Budget, Kernel, seeded_rng};
use reinas_sudoku::*;

/// Naked and hidden singles, then the lowest digit of the first cell with the fewest.
struct Reference {
    size: usize,
    units: Vec<Vec<usize>>,
    solutions: u64,
    guesses: u64,
}

impl Reference {
    fn search_all(givens: &Grid) -> Self {
        let shape = givens.shape();
        let size = shape.size();
        let mut units = vec![Vec::new(); 3 * size];
        for cell in 0..size * size {
            let row = cell / size;
            let column = cell % size;
            let block = row / shape.box_rows() * shape.box_rows() + column / shape.box_columns();
            for unit in [row, size + column, 2 * size + block] {
                units[unit].push(cell);
            }
        }
        let mut reference = Self {
            size,
            units,
            solutions: 0,
            guesses: 0,
        };
        let digits = |&given: &u8| {
            if given == 0 {
                (1 << size) - 1
            } else {
                1 << (given - 1)
            }
        };
        reference.search(givens.cells().iter().map(digits).collect());
        reference
    }

    /// False where a cell or a digit has no place left.
    fn fill_singles(&self, cells: &mut [u64]) -> bool {
        loop {
            let before = cells.to_vec();
            for unit in &self.units {
                for digit in (0..self.size).map(|digit| 1 << digit) {
                    let places: Vec<_> = unit
                        .iter()
                        .copied()
                        .filter(|&cell| cells[cell] & digit != 0)
                        .collect();
                    match (
                        &places[..],
                        places.iter().find(|&&cell| cells[cell] == digit),
                    ) {
                        ([], _) => return false,
                        (&[only], _) => cells[only] = digit,
                        (_, Some(&holder)) => places
                            .iter()
                            .filter(|&&cell| cell != holder)
                            .for_each(|&cell| cells[cell] &= !digit),
                        _ => {}
                    }
                }
            }
            if cells == before {
                return !cells.contains(&0);
            }
        }
    }

    fn search(&mut self, mut cells: Vec<u64>) {
        if !self.fill_singles(&mut cells) {
            return;
        }
        let open = (0..cells.len()).filter(|&cell| cells[cell].count_ones() > 1);
        let Some(cell) = open.min_by_key(|&cell| cells[cell].count_ones()) else {
            self.solutions += 1;
            return;
        };
        self.guesses += 1;
        let lowest = 1 << cells[cell].trailing_zeros();
        for digits in [lowest, cells[cell] - lowest] {
            let mut child = cells.clone();
            child[cell] = digits;
            self.search(child);
        }
    }
}

fn generated(size: usize, difficulty: Difficulty, seed: u64) -> Grid {
    let made = generate(
        Shape::for_size(size).unwrap(),
        difficulty,
        &mut seeded_rng(seed, 0),
        &Budget::unlimited(),
    );
    made.unwrap().value.unwrap().givens().clone()
}

/// `givens` less the given cells whose numbers among them are in `dropped`.
fn without(givens: &Grid, dropped: std::ops::Range<usize>) -> Grid {
    let mut cells = givens.cells().to_vec();
    for digit in cells
        .iter_mut()
        .filter(|digit| **digit != 0)
        .take(dropped.end)
        .skip(dropped.start)
    {
        *digit = 0;
    }
    Grid::new(givens.shape(), cells).unwrap()
}

#[test]
fn generated_puzzles_are_as_hard_as_their_names_say() {
    for (difficulty, guesses) in [
        (Difficulty::Easy, 0..=0),
        (Difficulty::Medium, 0..=0),
        (Difficulty::Hard, 1..=9),
        (Difficulty::Expert, 10..=99),
    ] {
        for size in [9, 12, 16] {
            let givens = generated(size, difficulty, 2);
            let reference = Reference::search_all(&givens);
            assert_eq!(reference.solutions, 1);
            assert!(
                guesses.contains(&reference.guesses),
                "{difficulty:?} took {}",
                reference.guesses
            );
            let given = givens.cells().iter().filter(|&&digit| digit != 0).count();
            assert_eq!(2 * given >= size * size, difficulty == Difficulty::Easy);
        }
    }
}

#[test]
fn a_medium_puzzle_has_no_given_to_spare() {
    let givens = generated(9, Difficulty::Medium, 3);
    for index in 0..givens.cells().iter().filter(|&&digit| digit != 0).count() {
        assert!(Reference::search_all(&without(&givens, index..index + 1)).guesses > 0);
    }
}

#[test]
fn large_grids_are_counted_rightly_where_backtracking_gives_up() {
    let mut went_to_sat = 0;
    for seed in 0..4 {
        let givens = without(&generated(16, Difficulty::Expert, seed), 0..2);
        let reference = Reference::search_all(&givens);
        let outcome = exact::count(&givens.into(), u64::MAX, &Budget::unlimited());
        assert_eq!(outcome.answer().unwrap().count, reference.solutions);
        // The solver's own backtracking would make the reference's guesses exactly.
        went_to_sat += usize::from(outcome.stats.expanded != reference.guesses);
    }
    assert!(went_to_sat > 0);
}

#[test]
fn minimal_puzzles_have_one_solution_and_no_given_to_spare() {
    for (size, count) in [(4, 3), (6, 3), (9, 20)] {
        for (&symmetry, image) in Symmetry::ALL.iter().zip([
            (|row, column, _| (row, column)) as fn(usize, usize, usize) -> (usize, usize),
            |row, column, last| (last - row, last - column),
            |row, column, last| (last - column, row),
            |row, column, last| (row, last - column),
            |row, column, _| (column, row),
        ]) {
            let shape = Shape::for_size(size).unwrap();
            let on = |kernel| {
                let mut rngs: Vec<_> = (0..count).map(|stream| seeded_rng(1, stream)).collect();
                generate_minimal(shape, symmetry, &mut rngs, kernel, &Budget::unlimited())
                    .unwrap()
                    .into_answer()
                    .unwrap()
            };
            let made = on(Kernel::Portable);
            assert!(
                made.len() == count as usize
                    && Kernel::available().all(|kernel| on(kernel) == made)
            );
            for (puzzle, _) in made {
                assert_eq!(Reference::search_all(puzzle.givens()).solutions, 1);
                for given in (0..size * size).filter(|&cell| puzzle.givens().cells()[cell] != 0) {
                    let mut fewer = puzzle.givens().cells().to_vec();
                    let mut at = (given / size, given % size);
                    for _ in 0..4 {
                        assert_ne!(
                            puzzle.givens().cells()[at.0 * size + at.1],
                            0,
                            "{symmetry:?}"
                        );
                        fewer[at.0 * size + at.1] = 0;
                        at = image(at.0, at.1, size - 1);
                    }
                    let counted = exact::count(
                        &Grid::new(shape, fewer).unwrap().into(),
                        2,
                        &Budget::unlimited(),
                    );
                    assert_eq!(counted.value.unwrap().count, 2);
                }
            }
        }
    }
}

#[test]
fn the_verifier_agrees_with_the_reference_on_grids_that_are_nearly_right() {
    for (seed, size) in (0..).zip([4, 6, 9, 12].repeat(60)) {
        let shape = Shape::for_size(size).unwrap();
        let mut rng = seeded_rng(seed, 0);
        let puzzle = generate(shape, Difficulty::Easy, &mut rng, &Budget::unlimited())
            .unwrap()
            .value
            .unwrap();
        let mut cells = exact::solve(&puzzle, &Budget::unlimited())
            .value
            .unwrap()
            .cells()
            .to_vec();
        let [a, b] = [0; 2].map(|_| rng.random_range(0..size));
        match seed % 5 {
            // Swapping two rows, two columns or two cells of a row keeps some units whole.
            0 => (0..size).for_each(|column| cells.swap(a * size + column, b * size + column)),
            1 => (0..size).for_each(|row| cells.swap(row * size + a, row * size + b)),
            2 => cells.swap(a, b),
            3 => cells.swap(a * size, b * size),
            _ => {}
        }
        let grid = Grid::new(shape, cells).unwrap();
        let is_sound = Reference::search_all(&grid).solutions == 1;
        let keeps_givens = puzzle
            .givens()
            .cells()
            .iter()
            .zip(grid.cells())
            .all(|(&given, &digit)| given == 0 || given == digit);
        assert_eq!(verify(&Grid::empty(shape).into(), &grid).is_ok(), is_sound);
        assert_eq!(verify(&puzzle, &grid).is_ok(), is_sound && keeps_givens);
        assert_eq!(grid.clashes().next().is_none(), is_sound);
    }
}
