//! The options that settle how a file is read.

use reinas_methods::Error;
use reinas_queens_files::weights::DecimalMark;
use reinas_tables::{Format, Source};

/// How to read a file that could be read in more than one way. Each kind takes what applies to it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// What the file is.
    pub formats: Vec<Format>,
    /// The sheet of a workbook, by name or by number from 1.
    pub sheet: Option<String>,
    /// The decimal mark of weights.
    pub decimal: Option<DecimalMark>,
    /// The boxes and the alphabet of a Sudoku.
    pub puzzle: reinas_sudoku_files::Options,
}

impl ReadOptions {
    /// Sets `format`, `sheet`, `decimal`, `box` or `alphabet` from text. Each `format` adds to those before.
    pub fn set(&mut self, option: &str, value: &str) -> Result<(), Error> {
        fn parsed<T: std::str::FromStr<Err: ToString>>(value: &str) -> Result<T, Error> {
            value
                .parse()
                .map_err(|error: T::Err| Error::Invalid(error.to_string()))
        }
        match option {
            "format" => self.formats.push(parsed(value)?),
            "sheet" => self.sheet = Some(value.into()),
            "decimal" => self.decimal = Some(parsed(value)?),
            "box" => self.puzzle.shape = Some(parsed(value)?),
            "alphabet" => self.puzzle.alphabet = Some(parsed(value)?),
            _ => {
                return Err(Error::Invalid(format!(
                    "no reader has the option {option:?}"
                )));
            }
        }
        Ok(())
    }

    /// `source` with the formats and the sheet, which must be set before anything is read from it.
    pub fn prepare<'a>(&self, source: Source<'a>) -> Source<'a> {
        let source = self
            .formats
            .iter()
            .copied()
            .fold(source, Source::with_format);
        match &self.sheet {
            Some(sheet) => source.with_sheet(sheet),
            None => source,
        }
    }
}
