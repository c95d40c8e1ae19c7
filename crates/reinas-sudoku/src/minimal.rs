//! Puzzles with one solution and no given to spare.

use std::str::FromStr;

use rand::seq::SliceRandom;
use reinas_core::{Budget, ChaCha8Rng, Error, Kernel, Meter, Outcome, Stats, Status, StopReason};
use reinas_grid::{Grid, Puzzle, Shape, verify};

use crate::exact;
use crate::local::algorithm::DEFAULT_MAX_STEPS;
use crate::local::searches::weighted_dp;

/// Which cells are given or blank together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Symmetry {
    /// Each cell is given or blank by itself.
    #[default]
    None,
    /// The pattern is the same after a half turn.
    Rotate180,
    /// The pattern is the same after a quarter turn.
    Rotate90,
    /// The right half of the pattern mirrors its left.
    Mirror,
    /// The pattern is mirrored in the diagonal from the top left.
    Diagonal,
}

impl Symmetry {
    /// Every symmetry.
    pub const ALL: &[Self] = &[
        Self::None,
        Self::Rotate180,
        Self::Rotate90,
        Self::Mirror,
        Self::Diagonal,
    ];

    /// The name used on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Rotate180 => "rotate-180",
            Self::Rotate90 => "rotate-90",
            Self::Mirror => "mirror",
            Self::Diagonal => "diagonal",
        }
    }

    /// The sets of cells that it maps onto one another.
    #[doc(hidden)]
    pub fn orbits(self, size: usize) -> Vec<Vec<usize>> {
        let image = |cell: usize| {
            let [row, column] = [cell / size, cell % size];
            let [row, column] = match self {
                Self::None => [row, column],
                Self::Rotate180 => [size - 1 - row, size - 1 - column],
                Self::Rotate90 => [column, size - 1 - row],
                Self::Mirror => [row, size - 1 - column],
                Self::Diagonal => [column, row],
            };
            row * size + column
        };
        let orbit = |first: usize| {
            std::iter::successors(Some(first), |&cell| {
                Some(image(cell)).filter(|&next| next != first)
            })
            .collect::<Vec<_>>()
        };
        (0..size * size)
            .map(orbit)
            .filter(|orbit| orbit.iter().all(|&cell| cell >= orbit[0]))
            .collect()
    }
}

impl FromStr for Symmetry {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().find(|symmetry| symmetry.name() == name);
        found
            .copied()
            .ok_or_else(|| Error::Invalid(format!("there is no symmetry {name:?}")))
    }
}

/// Makes from each of `rngs` a puzzle with one solution, and that solution. No given can be taken away, with
/// its images under `symmetry`, and leave it the only one.
///
/// 9x9 puzzles are made in vector lanes, so ask for some hundreds at once. They do not depend on the kernel.
///
/// ```
/// use reinas_core::{Budget, Kernel, seeded_rng};
/// use reinas_sudoku::{Shape, Symmetry, generate_minimal, verify};
///
/// let made = generate_minimal(Shape::CLASSIC, Symmetry::Mirror, &mut [seeded_rng(1, 0)], Kernel::default(), &Budget::unlimited())?;
/// let (puzzle, solution) = &made.into_answer()?[0];
/// assert!(verify(puzzle, solution).is_ok());
/// # Ok::<(), reinas_core::Error>(())
/// ```
pub fn generate_minimal(
    shape: Shape,
    symmetry: Symmetry,
    rngs: &mut [ChaCha8Rng],
    kernel: Kernel,
    budget: &Budget,
) -> Result<Outcome<Vec<(Puzzle, Grid)>>, Error> {
    let kernel = kernel.checked()?;
    let meter = budget.start();
    let orbits = symmetry.orbits(shape.size());
    let made = meter.check_clock().and_then(|()| match shape {
        Shape::CLASSIC => Ok(exact::make_minimal(rngs, &orbits, kernel)),
        _ => rngs
            .iter_mut()
            .map(|rng| one_by_one(shape, &orbits, rng, &meter))
            .collect(),
    });
    let verified = |[givens, solution]: [Grid; 2]| {
        let puzzle = Puzzle::from(givens);
        assert_eq!(
            verify(&puzzle, &solution),
            Ok(()),
            "the generator produced a wrong grid"
        );
        (puzzle, solution)
    };
    Ok(match made {
        Ok(made) => Outcome::new(
            Status::Solved,
            Some(made.into_iter().map(verified).collect()),
            Stats::default(),
            meter.elapsed(),
        ),
        Err(reason) => meter.stopped(reason),
    })
}

fn one_by_one(
    shape: Shape,
    orbits: &[Vec<usize>],
    rng: &mut ChaCha8Rng,
    meter: &Meter,
) -> Result<[Grid; 2], StopReason> {
    let filled = weighted_dp::fill(
        &Grid::empty(shape).into(),
        DEFAULT_MAX_STEPS,
        rng,
        &meter.remaining(0),
    );
    let solution = filled
        .answer()
        .cloned()
        .ok_or(filled.status.stop_reason().unwrap_or(StopReason::Steps))?;
    let mut givens = solution.clone();
    let mut order: Vec<_> = orbits.iter().collect();
    order.shuffle(rng);
    for orbit in order {
        let mut fewer = givens.clone();
        for &cell in orbit {
            fewer.cells_mut()[cell] = 0;
        }
        let counted = exact::count(&fewer.clone().into(), 2, &meter.remaining(0));
        counted
            .status
            .stop_reason()
            .map_or(meter.check_clock(), Err)?;
        if counted.answer().is_some_and(|found| found.count == 1) {
            givens = fewer;
        }
    }
    Ok([givens, solution])
}
