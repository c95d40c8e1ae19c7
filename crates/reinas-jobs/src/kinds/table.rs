//! The table of kinds, and reading a file whose kind may not be known.

use reinas_methods::options::Declaration;
use reinas_methods::{Board, BuiltIn, Error, WeightedBoard};
use reinas_output::listed;
use reinas_queens_files::placement::{self, Queens};
use reinas_sudoku_files::Entry;
use reinas_tables::container::MOST_TEXT;
use reinas_tables::{ParseError, Source};

use crate::any_problem::AnyProblem;
use crate::kind::{Kind, SMALLEST_TO_TELL};
use crate::method_summary::MethodSummary;
use crate::read_options::ReadOptions;

/// The problems of a file, each with the line on which it starts.
type Problems = Vec<(usize, AnyProblem)>;

/// One [`Kind`], as a value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct KindRow {
    /// See [`Kind::NAMES`].
    pub names: &'static [&'static str],
    /// See [`Kind::NOUN`].
    pub noun: &'static str,
    /// See [`Kind::COMMAND`].
    pub command: &'static str,
    /// Lists the kind's methods.
    pub methods: fn() -> Vec<MethodSummary>,
    /// See [`Kind::example`].
    pub example: fn(usize, u64) -> Result<AnyProblem, Error>,
    read: fn(&mut Source<'_>, &ReadOptions) -> Result<Problems, ParseError>,
    is_plainly_in: fn(Source<'_>) -> bool,
}

/// The kinds of puzzle that a client knows. Nothing above this table asks which kind it holds.
#[derive(Clone, Debug)]
pub struct Kinds(Vec<KindRow>);

impl Kinds {
    /// The kinds that come with reinas.
    pub fn built_in() -> Self {
        Self(Vec::new())
            .with::<WeightedBoard>()
            .with::<Board>()
            .with::<Entry>()
            .with::<reinas_stars_files::Entry>()
    }

    /// Adds the row of the kind `K`.
    #[must_use]
    pub fn with<K: Kind>(mut self) -> Self {
        self.0.push(KindRow {
            names: K::NAMES,
            noun: K::NOUN,
            command: K::COMMAND,
            methods: || {
                K::Problem::methods()
                    .iter()
                    .map(MethodSummary::from)
                    .collect()
            },
            example: |size, seed| K::example(size, seed).map(AnyProblem::new),
            read: |source, options| {
                let problems = K::read(source, options)?.into_iter();
                Ok(problems
                    .map(|(line, problem)| (line, AnyProblem::new(problem)))
                    .collect())
            },
            is_plainly_in: K::is_plainly_in,
        });
        self
    }

    /// The rows, in order.
    pub fn iter(&self) -> std::slice::Iter<'_, KindRow> {
        self.0.iter()
    }

    /// The row of the kind that has this name.
    pub fn get(&self, name: &str) -> Result<&KindRow, Error> {
        self.iter()
            .find(|row| row.names.contains(&name))
            .ok_or_else(|| {
                let names: Vec<_> = self.iter().flat_map(|row| row.names).collect();
                Error::Invalid(format!(
                    "there is no kind {name:?}; there are {}",
                    listed(&names)
                ))
            })
    }

    /// The options of all methods of all kinds, each name once.
    pub fn options(&self) -> Vec<Declaration> {
        let mut options: Vec<Declaration> = Vec::new();
        for option in self
            .iter()
            .flat_map(|row| (row.methods)())
            .flat_map(|method| method.options)
        {
            if options.iter().all(|known| known.name() != option.name()) {
                options.push(option);
            }
        }
        options
    }

    /// Reads every problem of `source` as one of `kind`, or else of the kind that fits the file best.
    /// Each comes with the line on which it starts.
    pub fn read(
        &self,
        source: &mut Source<'_>,
        kind: Option<&str>,
        options: &ReadOptions,
    ) -> Result<Vec<(usize, AnyProblem)>, ParseError> {
        let Some(name) = kind else {
            return self.read_best_fit(source, options);
        };
        let row = self
            .get(name)
            .map_err(|error| ParseError::new(source.name(), error))?;
        (row.read)(source, options).map_err(|error| self.advise(source, Some(name), error))
    }

    fn read_best_fit(
        &self,
        source: &mut Source<'_>,
        options: &ReadOptions,
    ) -> Result<Problems, ParseError> {
        let file = source.container.bytes.rest(MOST_TEXT, "the file");
        let file = file.map_err(|error| source.own(error))?;
        let mut readings = Vec::new();
        let mut refusals = String::new();
        // What `show` writes as JSON names its kind.
        let is_named = |row: &&KindRow| {
            file.starts_with(format!(r#"{{"status":"read","kind":"{}""#, row.names[0]).as_bytes())
        };
        let has_named = self.iter().any(|row| is_named(&row));
        for row in self.iter().filter(|row| is_named(row) || !has_named) {
            let mut again = source.again(&file);
            match (row.read)(&mut again, options) {
                Ok(problems) => {
                    let fit = problems.iter().map(|(_, problem)| problem.fit(&file)).max();
                    readings.push((fit, row, problems, again.reading));
                }
                Err(error) => refusals += &format!("\n  as {}: {error}", row.noun),
            }
        }
        readings.sort_by_key(|&(fit, ..)| fit);
        let Some((fit, row, problems, mut reading)) = readings.pop() else {
            return Err(ParseError::new(
                source.name(),
                format!("the file is none of the kinds that can be read:{refusals}"),
            ));
        };
        match readings.last() {
            Some((rival_fit, rival, ..)) if *rival_fit == fit => {
                let (first, second) = (rival.names[0], row.names[0]);
                let cause = format!(
                    "this could be {} or {}; say --as {first} or --as {second}",
                    rival.noun, row.noun
                );
                return Err(ParseError::new(source.name(), cause));
            }
            Some(_) => reading.remark("--as says otherwise"),
            None => {}
        }
        source.reading = reading;
        Ok(problems)
    }

    /// Adds the right command to `error` if the file is plainly of some other kind. `asked` is the
    /// kind whose reader has refused it, or none for the reader of placements.
    pub(crate) fn advise(
        &self,
        source: &Source<'_>,
        asked: Option<&str>,
        mut error: ParseError,
    ) -> ParseError {
        let needs_advice = !error.names_other_kind && error.stopped.is_none();
        let Some(file) = source.container.bytes.kept().filter(|_| needs_advice) else {
            return error;
        };
        let mut others = self
            .iter()
            .filter(|row| asked.is_none_or(|asked| !row.names.contains(&asked)));
        let (noun, command) = match others.find(|row| (row.is_plainly_in)(source.again(file))) {
            Some(row) => (row.noun, row.command),
            None if asked.is_some() && holds_placements(source.again(file)) => {
                ("a placement of queens", "verify")
            }
            None => return error,
        };
        error.cause += &format!("; the file looks like {noun}, which is for `reinas {command}`");
        error.names_other_kind = true;
        error
    }
}

/// Whether `source` plainly holds placements, which are answers and so have no row in the table.
pub(crate) fn holds_placements(mut source: Source<'_>) -> bool {
    placement::Reader::new(&mut source).all(|queens| match queens {
        Ok(Queens::Rows(rows)) => rows.size() >= SMALLEST_TO_TELL && rows.transposed().is_some(),
        Ok(Queens::Picture(board)) => {
            board.size() >= SMALLEST_TO_TELL && board.queens().len() == board.size()
        }
        _ => false,
    })
}
