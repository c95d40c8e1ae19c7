use std::io::Write;

use anyhow::{Result, ensure};
use clap::Subcommand;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use reinas_formats::sudoku::Style;
use reinas_formats::{board, weights};
use reinas_methods::sudoku::{Difficulty, GenerateRequest, Shape};
use reinas_methods::{Board, Status, Weights, seeded_rng};

use crate::context::Context;
use crate::exit::Exit;
use crate::print;

/// Make a random instance; a seed gives the same one on every machine
#[derive(Subcommand)]
#[command(after_help = "\
Examples:
  reinas generate weights 30 --seed 1 > weights.csv
  reinas generate blocked 20 --blocks 270 > board.txt
  reinas generate sudoku --difficulty expert --count 10")]
pub(crate) enum Generate {
    /// A table of uniform whole weights, as CSV
    #[command(
        allow_negative_numbers = true,
        after_help = "Examples:\n  reinas generate weights 12 --low -50 --high 50 --seed 1"
    )]
    Weights {
        /// The size
        n: usize,
        /// The least weight
        #[arg(long, default_value_t = 0)]
        low: i64,
        /// The greatest weight
        #[arg(long, default_value_t = 999)]
        high: i64,
    },
    /// A board with blocked squares, as a picture
    #[command(
        after_help = "Examples:\n  reinas generate blocked 20 --blocks 270 | reinas solve --board -"
    )]
    Blocked {
        /// The size
        n: usize,
        /// The number of blocked squares [default: half]
        #[arg(long, value_name = "K")]
        blocks: Option<usize>,
        /// Write a CSPLib parameter file instead
        #[arg(long)]
        csplib: bool,
    },
    /// A board with whole diagonals blocked, as a picture: the hardest kind that is known
    #[command(
        after_help = "Examples:\n  reinas generate diagonals 30 --diagonals 28 | reinas solve --board -"
    )]
    Diagonals {
        /// The size
        n: usize,
        /// The number of closed diagonals [default: 0.9 N]
        #[arg(long, value_name = "K")]
        diagonals: Option<usize>,
        /// Write a CSPLib parameter file instead
        #[arg(long)]
        csplib: bool,
    },
    /// Puzzles with exactly one solution, one a line
    #[command(
        after_help = "Examples:\n  reinas generate sudoku --count 100 > puzzles.txt\n  reinas generate sudoku --box 4x4 --difficulty hard --grid"
    )]
    Sudoku {
        /// The rows and columns of a box
        #[arg(long = "box", value_name = "RxC", default_value = "3x3")]
        shape: Shape,
        /// How many
        #[arg(long, value_name = "K", default_value_t = 1)]
        count: u64,
        /// By the guesses that a solver needs besides naked and hidden singles
        #[arg(long, default_value = "medium", value_parser = difficulty())]
        difficulty: Difficulty,
        /// Write each as a grid instead
        #[arg(long)]
        grid: bool,
    },
}

fn board_text(board: &Board, csplib: bool) -> String {
    if csplib {
        board::to_csplib(board)
    } else {
        board::to_picture(board, None)
    }
}

fn difficulty() -> impl TypedValueParser<Value = Difficulty> {
    let value = |level: &Difficulty| PossibleValue::new(level.name()).help(level.description());
    PossibleValuesParser::new(Difficulty::ALL.iter().map(value))
        .try_map(|name| name.parse::<Difficulty>())
}

impl Generate {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        ensure!(
            !context.json(),
            "generate writes input files, not results, so it takes no --json"
        );
        let seed = context.seed();
        let text = match self {
            Self::Weights { n: 0, .. }
            | Self::Blocked { n: 0, .. }
            | Self::Diagonals { n: 0, .. } => {
                anyhow::bail!("N must be at least 1")
            }
            Self::Weights { n, low, high } => {
                weights::to_csv(&Weights::random(n, low..=high, &mut seeded_rng(seed, 0))?)
            }
            Self::Blocked { n, blocks, csplib } => {
                let board = Board::random_blocked(
                    n,
                    blocks.unwrap_or(n.saturating_mul(n) / 2),
                    &mut seeded_rng(seed, 0),
                )?;
                board_text(&board, csplib)
            }
            Self::Diagonals {
                n,
                diagonals,
                csplib,
            } => {
                let diagonals = diagonals.unwrap_or(n.saturating_mul(9) / 10);
                board_text(
                    &Board::random_diagonals(n, diagonals, &mut seeded_rng(seed, 0))?,
                    csplib,
                )
            }
            Self::Sudoku {
                shape,
                count,
                difficulty,
                grid,
            } => {
                return puzzles(context, shape, count, difficulty, grid);
            }
        };
        context.out.write_all(text.as_bytes())?;
        Ok(Exit::Answered)
    }
}

fn puzzles(
    context: &mut Context,
    shape: Shape,
    count: u64,
    difficulty: Difficulty,
    as_grid: bool,
) -> Result<Exit> {
    let request = GenerateRequest::new()
        .with_shape(shape)
        .with_difficulty(difficulty)
        .with_seed(context.seed())
        .with_engine(context.engine())
        .with_budget(context.budget());
    let style = if as_grid {
        Style::table()
    } else {
        Style::line(shape)
    };
    if Shape::for_size(shape.size()) != Some(shape) {
        context.note(format_args!(
            "these boxes are not the usual ones for the size, so solve with --box {shape}"
        ));
    }
    let mut status = Status::Solved;
    context.take_runs(
        request.generate_many(0..count)?,
        count,
        |context, index, outcome| {
            status = outcome.status;
            if let Some(reason) = status.stop_reason() {
                context.note(format_args!("stopped: {}", print::reason(reason)));
            }
            let Some(puzzle) = outcome.value else {
                return Ok(false);
            };
            let gap = if as_grid && index > 0 { "\n" } else { "" };
            write!(context.out, "{gap}{}", style.format(puzzle.givens()))?;
            Ok(true)
        },
    )?;
    Ok(status.into())
}
