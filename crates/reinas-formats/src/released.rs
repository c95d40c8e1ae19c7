//! The paths under which items were released before they moved. They stay for good, and are no part
//! of the design.

pub use reinas_cluster::checkpoint;
pub use reinas_output::{
    AtomicFile, escape_csv_text, escape_markup, escape_message, escape_terminal,
};
#[doc(hidden)]
pub use reinas_replay::viewer;
pub use reinas_replay::{pages, svg, trace};
pub use reinas_tables::{Format, ParseError, Source};

/// Boards with given queens and blocked squares.
pub mod board {
    pub use reinas_jobs::reading::read_board as read;
    pub use reinas_queens_files::board::{to_csplib, to_picture};
}

/// Placements of queens.
pub mod placement {
    pub use reinas_jobs::reading::Placements as Reader;
    pub use reinas_queens_files::placement::{Queens, write_rows};
}

/// Tables of weights.
pub mod weights {
    pub use reinas_jobs::reading::{read_all_weights as read_all, read_weights as read};
    pub use reinas_queens_files::weights::{DecimalMark, Entry, to_csv, to_exact_csv};
}

/// Sudoku puzzles.
pub mod sudoku {
    use reinas_jobs::reading::advised;
    pub use reinas_sudoku_files::{Alphabet, Entry, Options, Style, cell_name};
    use reinas_tables::{ParseError, Source};

    /// A [`reinas_sudoku_files::Reader`] whose first error names the right command for a file of another kind.
    pub struct Reader<'a> {
        reader: reinas_sudoku_files::Reader<'a>,
        has_begun: bool,
    }

    impl<'a> Reader<'a> {
        /// A reader of `source`.
        pub fn new(source: Source<'a>, options: Options) -> Self {
            Self {
                reader: reinas_sudoku_files::Reader::new(source, options),
                has_begun: false,
            }
        }

        /// The source, for its notes.
        pub fn source(&mut self) -> &mut Source<'a> {
            self.reader.source()
        }

        /// Whether asking for the next puzzle may have to wait for the input.
        pub fn may_wait(&self) -> bool {
            self.reader.may_wait()
        }
    }

    impl Iterator for Reader<'_> {
        type Item = Result<Entry, ParseError>;

        fn next(&mut self) -> Option<Self::Item> {
            match (
                std::mem::replace(&mut self.has_begun, true),
                self.reader.next()?,
            ) {
                (false, Err(error)) => Some(Err(advised::<Entry>(self.source(), error))),
                (_, entry) => Some(entry),
            }
        }
    }
}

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
