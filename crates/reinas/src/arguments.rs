//! Arguments that several commands share.

use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow, bail, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum, value_parser};
use reinas_core::{Board, Kernel, Square, Weights};
use reinas_exact::Engine;
use reinas_experiments::methods::{Family, Method, named};
use reinas_formats::sudoku::{Alphabet, Options, Reader};
use reinas_formats::weights::DecimalMark;
use reinas_formats::{Source, board, weights};
use reinas_sudoku::Shape;

use crate::context::Context;

#[derive(Args)]
pub(crate) struct BoardArguments {
    /// Given queens and blocked squares: a picture of Q, x and . or a CSPLib file
    #[arg(long, value_name = "FILE")]
    board: Option<PathBuf>,
    /// A given queen, counted from 0; may be repeated
    #[arg(long, value_name = "ROW,COL", value_parser = square)]
    queen: Vec<Square>,
}

fn square(text: &str) -> Result<Square, &'static str> {
    pair(text, &[','])
        .map(|(row, column)| Square::new(row, column))
        .ok_or("expected ROW,COL, both counted from 0, such as 3,1")
}

/// Two whole numbers around one of `separators`.
pub(crate) fn pair(text: &str, separators: &[char]) -> Option<(usize, usize)> {
    let (first, second) = text.split_once(separators)?;
    Some((first.trim().parse().ok()?, second.trim().parse().ok()?))
}

impl BoardArguments {
    pub(crate) fn any(&self) -> bool {
        self.board.is_some() || !self.queen.is_empty()
    }

    pub(crate) fn has_file(&self) -> bool {
        self.board.is_some()
    }

    /// The board of the file, which must be of `size` where that is known, or else an empty one; and the queens on it.
    pub(crate) fn load(&self, context: &Context, size: Option<usize>) -> Result<Board> {
        let mut board = match (&self.board, size) {
            (Some(path), _) => context.read(path, board::read)?,
            (None, Some(size)) => Board::new(size)?,
            (None, None) => bail!("give the size N, or a board with --board FILE"),
        };
        if let (Some(path), Some(size)) = (&self.board, size) {
            ensure!(
                size == board.size(),
                "{}: the board is {1}x{1}, but N is {size}",
                path.display(),
                board.size()
            );
        }
        self.queen
            .iter()
            .try_for_each(|&queen| board.add_queen(queen))
            .map_err(|error| anyhow!("--queen: {error}"))?;
        Ok(board)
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
    pub(crate) fn read(
        &self,
        source: &mut Source<'_>,
    ) -> Result<Weights, reinas_formats::ParseError> {
        weights::read(
            source,
            self.decimal.map(|mark| {
                if matches!(mark, Decimal::Point) {
                    DecimalMark::Point
                } else {
                    DecimalMark::Comma
                }
            }),
        )
    }
}

#[derive(Args)]
pub(crate) struct PuzzleArguments {
    /// The rows and columns of a box [default: 2x3 for 6x6, 3x4 for 12x12, and so on]
    #[arg(long = "box", value_name = "RxC", value_parser = shape)]
    shape: Option<Shape>,
    /// The digits' symbols, such as 0-F, 1-9A-G, A-P or numbers [default: told from the puzzle]
    #[arg(long, value_name = "SYMBOLS")]
    alphabet: Option<Alphabet>,
}

pub(crate) fn shape(text: &str) -> Result<Shape> {
    let (rows, columns) = pair(text, &['x', 'X'])
        .ok_or_else(|| anyhow!("expected ROWSxCOLUMNS, such as 3x3 or 2x3"))?;
    Ok(Shape::new(rows, columns)?)
}

impl PuzzleArguments {
    pub(crate) fn reader<'a>(&self, source: Source<'a>) -> Reader<'a> {
        let mut options = Options::default();
        options.shape = self.shape;
        options.alphabet = self.alphabet.clone();
        Reader::new(source, options)
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum KernelName {
    Auto,
    Avx512,
    Avx2,
    Portable,
}

#[derive(Args)]
pub(crate) struct KernelArgument {
    /// The vector instructions to use [default: auto, the best that the CPU has]
    #[arg(long)]
    kernel: Option<KernelName>,
}

impl KernelArgument {
    pub(crate) fn is_given(&self) -> bool {
        self.kernel.is_some()
    }

    pub(crate) fn engine(&self, context: &Context) -> Result<Engine> {
        let kernel = match self.kernel {
            None | Some(KernelName::Auto) => Kernel::default(),
            Some(KernelName::Avx512) => Kernel::Avx512,
            Some(KernelName::Avx2) => Kernel::Avx2,
            Some(KernelName::Portable) => Kernel::Portable,
        };
        Ok(context.engine().with_kernel(kernel.checked()?))
    }
}

/// The rows of all runs are kept for their medians.
pub(crate) const MAX_RUNS: u64 = 10_000_000;

#[derive(Args)]
pub(crate) struct RunArguments {
    /// Make K independent runs of a local search, and sum them up
    #[arg(long, value_name = "K", value_parser = value_parser!(u64).range(1..=MAX_RUNS), conflicts_with_all = ["svg", "trace"])]
    pub(crate) runs: Option<u64>,
    /// Repeat run I of --runs alone; give the same --seed
    #[arg(long, value_name = "I", conflicts_with = "runs", requires = "seed")]
    run: Option<u64>,
}

impl RunArguments {
    /// For a local search, the seed and the first run's number. Other methods take neither option, and no seed is drawn for them.
    pub(crate) fn seeding<P, T>(
        &self,
        context: &Context,
        method: &Method<P, T>,
    ) -> Result<Option<(u64, u64)>> {
        let is_local = method.family == Family::Local;
        ensure!(
            is_local || (self.runs.is_none() && self.run.is_none()),
            "--runs and --run belong to the local searches, not to --method {}",
            method.name
        );
        Ok(is_local.then(|| (context.seed(), self.run.unwrap_or(0))))
    }
}

/// `--method`, with its values and their help taken from `table`.
pub(crate) fn method<P, T>(
    table: &'static [Method<P, T>],
) -> impl TypedValueParser<Value = &'static Method<P, T>> {
    PossibleValuesParser::new(
        table
            .iter()
            .map(|method| PossibleValue::new(method.name).help(method.description)),
    )
    .try_map(|name| named(table, &name))
}

/// Refuses the first of `options` that is given but belongs to other methods of `table`.
pub(crate) fn check_options<P, T>(
    table: &[Method<P, T>],
    method: &Method<P, T>,
    options: &[(&str, bool)],
) -> Result<()> {
    let Some((option, _)) = options
        .iter()
        .find(|(option, is_given)| *is_given && !method.accepts.contains(option))
    else {
        return Ok(());
    };
    let owners: Vec<_> = table
        .iter()
        .filter(|other| other.accepts.contains(option))
        .map(|other| other.name)
        .collect();
    bail!(
        "--{option} belongs to --method {}, not to {}",
        owners.join(", "),
        method.name
    )
}

/// A file's own name, for a title.
pub(crate) fn title_of(path: &Path) -> String {
    path.file_name()
        .filter(|&name| name != "-")
        .map_or("standard input".into(), |name| {
            name.to_string_lossy().into()
        })
}
