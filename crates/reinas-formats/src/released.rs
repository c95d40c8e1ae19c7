//! The paths under which items were released before they moved. They stay for good, and are no part
//! of the design.

pub use reinas_cluster::checkpoint;
pub use reinas_output::{
    AtomicFile, escape_csv_text, escape_markup, escape_message, escape_terminal,
};
pub use reinas_queens_files::{board, placement, weights};
#[doc(hidden)]
pub use reinas_replay::viewer;
pub use reinas_replay::{pages, svg, trace};
pub use reinas_sudoku_files as sudoku;
pub use reinas_tables::{Format, ParseError, Source};

/// Files whose kind is not known beforehand. New programs use [`reinas_jobs::Kinds`], which is open
/// to further kinds.
pub mod problem {
    use reinas_core::{Board, Weights};
    use reinas_jobs::{AnyProblem, Kinds, ReadOptions};
    use reinas_methods::WeightedBoard;
    use reinas_queens_files::weights::DecimalMark;
    use reinas_sudoku_files::{Entry, Options};
    use reinas_tables::{ParseError, Source};

    /// What a file of one problem can hold.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[non_exhaustive]
    pub enum Kind {
        /// A table of weights.
        Weights,
        /// Given queens and blocked squares.
        Board,
        /// A puzzle.
        Sudoku,
    }

    /// One problem of any [`Kind`].
    #[derive(Clone, Debug)]
    #[non_exhaustive]
    pub enum Problem {
        /// A table of weights.
        Weights(Weights),
        /// Given queens and blocked squares.
        Board(Board),
        /// A puzzle.
        Sudoku(Entry),
    }

    /// Reads one problem of `kind`, or else of the kind that fits. A table of small numbers is both
    /// weights and a puzzle; it is a puzzle if it has blanks and no clash.
    pub fn read(
        source: &mut Source<'_>,
        kind: Option<Kind>,
        mark: Option<DecimalMark>,
        options: &Options,
    ) -> Result<Problem, ParseError> {
        let mut problems = read_all(source, kind, mark, options)?;
        if let Some((line, _)) = problems.get(1) {
            return Err(source.own(ParseError::at(
                *line,
                "a second problem starts here, where one is needed",
            )));
        }
        Ok(problems.remove(0).1)
    }

    /// [`read`] for a file of one or more problems of one kind, each with the line where it starts.
    pub fn read_all(
        source: &mut Source<'_>,
        kind: Option<Kind>,
        mark: Option<DecimalMark>,
        options: &Options,
    ) -> Result<Vec<(usize, Problem)>, ParseError> {
        let name = kind.map(|kind| match kind {
            Kind::Weights => "weights",
            Kind::Board => "board",
            Kind::Sudoku => "sudoku",
        });
        let mut read_options = ReadOptions::default();
        read_options.decimal = mark;
        read_options.puzzle = options.clone();
        let mut problems = Vec::new();
        for (line, problem) in Kinds::built_in().read(source, name, &read_options)? {
            let unknown = || {
                source.own(ParseError::at(
                    line,
                    "this kind of problem needs reinas-jobs",
                ))
            };
            problems.push((line, typed(&problem).ok_or_else(unknown)?));
        }
        Ok(problems)
    }

    fn typed(problem: &AnyProblem) -> Option<Problem> {
        let weights = || {
            Some(Problem::Weights(
                problem.downcast::<WeightedBoard>()?.weights.clone(),
            ))
        };
        let board = || problem.downcast().cloned().map(Problem::Board);
        problem
            .downcast()
            .cloned()
            .map(Problem::Sudoku)
            .or_else(weights)
            .or_else(board)
    }
}
