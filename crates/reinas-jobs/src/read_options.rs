//! The options that settle how a file is read.

use reinas_methods::Error;
use reinas_queens_files::weights::DecimalMark;
use reinas_tables::{CellRange, Format, Source};

/// How to read a file that could be read in more than one way. Each kind takes what applies to it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// What the file is.
    pub formats: Vec<Format>,
    /// The sheet of a workbook, by name or by number from 1.
    pub sheet: Option<String>,
    /// The only cells of a sheet or a delimited file that are read.
    pub range: Option<CellRange>,
    /// The only column of a list that is read, or the only field of each record.
    pub column: Option<String>,
    /// The decimal mark of weights.
    pub decimal: Option<DecimalMark>,
    /// The boxes and the alphabet of a Sudoku.
    pub puzzle: reinas_sudoku_files::Options,
    /// The stars in each unit of a board with regions.
    pub regions: reinas_stars_files::Options,
}

impl ReadOptions {
    /// Sets `format`, `sheet`, `range`, `column`, `decimal`, `box`, `alphabet` or `stars` from text. Each
    /// `format` adds to those before.
    pub fn set(&mut self, option: &str, value: &str) -> Result<(), Error> {
        fn parsed<T: std::str::FromStr<Err: ToString>>(value: &str) -> Result<T, Error> {
            value
                .parse()
                .map_err(|error: T::Err| Error::Invalid(error.to_string()))
        }
        match option {
            "format" => self.formats.push(parsed(value)?),
            "sheet" => self.sheet = Some(value.into()),
            "range" | "column" if self.range.is_some() || self.column.is_some() => {
                return Err(Error::Invalid(
                    "say either --range or --column, and not both".into(),
                ));
            }
            "range" => self.range = Some(parsed(value)?),
            "column" => self.column = Some(value.into()),
            "decimal" => self.decimal = Some(parsed(value)?),
            "box" => self.puzzle.shape = Some(parsed(value)?),
            "alphabet" => self.puzzle.alphabet = Some(parsed(value)?),
            "stars" => {
                let complaint =
                    |_| Error::Invalid(format!("--stars is a whole number, not {value:?}"));
                self.regions.stars = Some(value.parse().map_err(complaint)?);
            }
            _ => {
                return Err(Error::Invalid(format!(
                    "no reader has the option {option:?}"
                )));
            }
        }
        Ok(())
    }

    /// `source` with the formats, the sheet and the picked cells, which must be set before anything is read from it.
    pub fn prepare<'a>(&self, source: Source<'a>) -> Source<'a> {
        let source = self
            .formats
            .iter()
            .copied()
            .fold(source, Source::with_format);
        let source = match (&self.range, &self.column) {
            (Some(range), _) => source.with_range(range.clone()),
            (None, Some(column)) => source.with_column(column),
            (None, None) => source,
        };
        match &self.sheet {
            Some(sheet) => source.with_sheet(sheet),
            None => source,
        }
    }
}
