//! Checking queens that someone else has placed.

use reinas_core::{
    Board, Error, Placement, Square, Violation, Weights, attacking_pairs, violations,
};

/// What is right and wrong with some queens.
///
/// ```
/// use reinas_methods::{Board, Verdict};
///
/// let verdict = Verdict::of_placement([0, 1, 3, 2].into(), &Board::new(4)?, None)?;
/// assert!(!verdict.is_valid());
/// assert_eq!(verdict.conflicts, 2);
/// # Ok::<(), reinas_methods::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// The queens as a placement. There is none if two share a column.
    pub placement: Option<Placement>,
    /// The board that they were checked on: also blocked are a picture's blocked squares and the
    /// forbidden squares under queens. Queens that share a column stand on it as given.
    pub board: Board,
    /// The first [`MAX_NAMED`](Self::MAX_NAMED) rules that are broken.
    pub violations: Vec<Violation>,
    /// The number of attacking pairs.
    pub conflicts: u64,
    /// The sum of the weights, where there are weights and no queen is on a forbidden square.
    pub cost: Option<i64>,
}

impl Verdict {
    /// The most broken rules that are named.
    pub const MAX_NAMED: usize = 100;

    /// Checks `placement` on `board`, and prices it. It is an error if the sizes differ.
    pub fn of_placement(
        placement: Placement,
        board: &Board,
        weights: Option<&Weights>,
    ) -> Result<Self, Error> {
        Error::check_size("the placement", placement.size(), board.size())?;
        let mut board = board.clone();
        if let Some(weights) = weights {
            Error::check_size("the table of weights", weights.size(), board.size())?;
            for queen in placement
                .squares()
                .filter(|&queen| weights.get(queen).is_none())
            {
                board.block(queen)?;
            }
        }
        let violations = violations(&board, &placement, Self::MAX_NAMED);
        Ok(Self {
            conflicts: if violations.is_empty() {
                0
            } else {
                attacking_pairs(&placement)
            },
            cost: weights.and_then(|weights| weights.cost(&placement)),
            placement: Some(placement),
            board,
            violations,
        })
    }

    /// Checks the queens and blocked squares of a `picture`. It is an error if a column is
    /// empty although none is crowded: such a picture is a board to complete.
    pub fn of_picture(
        picture: &Board,
        board: &Board,
        weights: Option<&Weights>,
    ) -> Result<Self, Error> {
        Error::check_size("the picture", picture.size(), board.size())?;
        let mut board = board.clone();
        for square in picture.blocked() {
            board.block(square)?;
        }
        let queens: Vec<_> = picture.queens().collect();
        if queens
            .windows(2)
            .any(|pair| pair[0].column == pair[1].column)
        {
            return Self::of_crowded(&queens, board);
        }
        let is_empty = |&column: &usize| {
            queens
                .get(column)
                .is_none_or(|queen| queen.column != column)
        };
        if let Some(column) = (0..board.size()).find(is_empty) {
            return Err(Error::Invalid(format!(
                "column {column} (from 0) has no queen; `reinas solve --board` completes a board"
            )));
        }
        Self::of_placement(
            queens.iter().map(|queen| queen.row as u32).collect(),
            &board,
            weights,
        )
    }

    /// Checks queens of which some share a column.
    fn of_crowded(queens: &[Square], mut board: Board) -> Result<Self, Error> {
        let size = board.size();
        // The queens on each line are counted by its number, and then by its direction.
        let mut queens_on = vec![[0; 4]; 2 * size];
        let mut conflicts = 0;
        for &queen in queens {
            board.add_queen(queen)?;
            let lines = [
                queen.row,
                queen.column,
                queen.diagonal(size),
                queen.antidiagonal(),
            ];
            for (direction, line) in lines.into_iter().enumerate() {
                conflicts += queens_on[line][direction];
                queens_on[line][direction] += 1;
            }
        }
        let attacks_on = |(index, &queen): (usize, &Square)| {
            let attackers = queens[..index]
                .iter()
                .filter(move |other| other.attacks(queen));
            attackers.map(move |&other| Violation::Attack(other, queen))
        };
        let violations = queens
            .iter()
            .enumerate()
            .flat_map(attacks_on)
            .take(Self::MAX_NAMED)
            .collect();
        Ok(Self {
            placement: None,
            board,
            violations,
            conflicts,
            cost: None,
        })
    }

    /// Whether the queens are a solution.
    pub fn is_valid(&self) -> bool {
        self.violations.is_empty()
    }
}
