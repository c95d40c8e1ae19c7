//! The options that settle how a file is read.

use std::path::Path;

use anyhow::{Result, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum, value_parser};
use reinas_jobs::{Kinds, ReadOptions};
use reinas_methods::sudoku::Shape;
use reinas_queens_files::weights::DecimalMark;
use reinas_sudoku_files::Alphabet;
use reinas_tables::{CellRange, Format, Source};

use crate::context::Context;

#[derive(Args)]
pub(crate) struct InputArguments {
    /// What the file is, where it could be read in two ways; may be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = format(), ignore_case = true)]
    format: Vec<Format>,
    /// The sheet of a workbook, by name or by number from 1
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Read only these cells of a sheet or a delimited file, such as B2:J10, with no guessing
    #[arg(long, value_name = "CELLS")]
    range: Option<CellRange>,
    /// Read only this column of a list, by its heading, letter or number, or this field of each record
    #[arg(long, value_name = "NAME", conflicts_with = "range")]
    column: Option<String>,
}

fn format() -> impl TypedValueParser<Value = Format> {
    let value = |format: &Format| PossibleValue::new(format.name()).help(format.description());
    PossibleValuesParser::new(Format::ALL.iter().map(value)).try_map(|name| name.parse::<Format>())
}

/// The values of `--as`: the kinds of puzzle, and `others`, each with its further names.
pub(crate) fn kind_names(others: &[&'static [&'static str]]) -> PossibleValuesParser {
    let kinds = Kinds::built_in();
    let all = kinds
        .iter()
        .map(|row| row.names)
        .chain(others.iter().copied());
    PossibleValuesParser::new(all.map(|names| PossibleValue::new(names[0]).aliases(&names[1..])))
}

impl InputArguments {
    pub(crate) fn open(&self, context: &Context, path: &Path) -> Result<Source<'static>> {
        Ok(self.prepare(context.open(path)?))
    }

    /// `source` with these options.
    pub(crate) fn prepare(&self, source: Source<'static>) -> Source<'static> {
        let mut options = ReadOptions::default();
        options.formats.clone_from(&self.format);
        options.sheet.clone_from(&self.sheet);
        options.range.clone_from(&self.range);
        options.column.clone_from(&self.column);
        options.prepare(source)
    }

    pub(crate) fn refuse_without_file(&self) -> Result<()> {
        ensure!(
            self.format.is_empty() && self.sheet.is_none(),
            "--format and --sheet say how to read a file, and none is given"
        );
        ensure!(
            self.range.is_none() && self.column.is_none(),
            "--range and --column pick cells of a file, and none is given"
        );
        Ok(())
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum Decimal {
    Point,
    Comma,
}

#[derive(Args)]
pub(crate) struct WeightArguments {
    /// The decimal mark, where a weight such as 1,234 is ambiguous
    #[arg(long, value_name = "MARK")]
    decimal: Option<Decimal>,
}

impl WeightArguments {
    pub(crate) fn mark(&self) -> Option<DecimalMark> {
        self.decimal.map(|mark| match mark {
            Decimal::Point => DecimalMark::Point,
            Decimal::Comma => DecimalMark::Comma,
        })
    }
}

#[derive(Args)]
pub(crate) struct SudokuArguments {
    /// The rows and columns of a box [default: as drawn; else 2x3 for 6x6, 3x4 for 12x12, and so on]
    #[arg(long = "box", value_name = "RxC")]
    shape: Option<Shape>,
    /// The digits' symbols, such as 0-F, 1-9A-G, A-P or numbers [default: told from the puzzle]
    #[arg(long, value_name = "SYMBOLS")]
    alphabet: Option<Alphabet>,
}

impl SudokuArguments {
    pub(crate) fn add_to(&self, mut options: ReadOptions) -> ReadOptions {
        options.puzzle.shape = self.shape;
        options.puzzle.alphabet.clone_from(&self.alphabet);
        options
    }
}

#[derive(Args)]
pub(crate) struct StarsArguments {
    /// The stars in each row, column and region [default: as the file says, else 1]
    #[arg(long, value_name = "K", value_parser = value_parser!(u8).range(1..))]
    stars: Option<u8>,
}

impl StarsArguments {
    pub(crate) fn add_to(&self, mut options: ReadOptions) -> ReadOptions {
        options.regions.stars = self.stars.map(usize::from);
        options
    }
}

/// The options of every kind's reader, for a command that learns the kind from its file.
#[derive(Args)]
pub(crate) struct AnyKindArguments {
    #[command(flatten)]
    weights: WeightArguments,
    #[command(flatten)]
    sudoku: SudokuArguments,
    #[command(flatten)]
    stars: StarsArguments,
}

impl AnyKindArguments {
    /// Whether any of them is given.
    pub(crate) fn any(&self) -> bool {
        let SudokuArguments { shape, alphabet } = &self.sudoku;
        self.weights.decimal.is_some()
            || shape.is_some()
            || alphabet.is_some()
            || self.stars.stars.is_some()
    }

    pub(crate) fn options(&self) -> ReadOptions {
        let mut options = self
            .stars
            .add_to(self.sudoku.add_to(ReadOptions::default()));
        options.decimal = self.weights.mark();
        options
    }
}
