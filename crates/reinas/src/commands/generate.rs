use std::io::Write;

use anyhow::{Result, ensure};
use clap::{Subcommand, ValueEnum};
use reinas_core::{Board, Status, Weights, seeded_rng};
use reinas_formats::sudoku::Style;
use reinas_formats::{board, weights};
use reinas_sudoku::{Difficulty, Shape, generate};

use crate::arguments::shape;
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
    /// Puzzles with exactly one solution, one a line
    #[command(
        after_help = "Examples:\n  reinas generate sudoku --count 100 > puzzles.txt\n  reinas generate sudoku --box 4x4 --difficulty hard --grid"
    )]
    Sudoku {
        /// The rows and columns of a box
        #[arg(long = "box", value_name = "RxC", default_value = "3x3", value_parser = shape)]
        shape: Shape,
        /// How many
        #[arg(long, value_name = "K", default_value_t = 1)]
        count: u64,
        /// By the guesses that a solver needs besides naked and hidden singles
        #[arg(long, default_value = "medium")]
        difficulty: Level,
        /// Write each as a grid instead
        #[arg(long)]
        grid: bool,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Level {
    /// no guess, and half of the cells given
    Easy,
    /// no guess, and no given to spare
    Medium,
    /// 1 to 9 guesses
    Hard,
    /// 10 to 99 guesses
    Expert,
}

impl Generate {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        ensure!(
            !context.json(),
            "generate writes input files, not results, so it takes no --json"
        );
        let seed = context.seed();
        let text = match self {
            Self::Weights { n: 0, .. } | Self::Blocked { n: 0, .. } => {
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
                if csplib {
                    board::to_csplib(&board)
                } else {
                    board::to_picture(&board, None)
                }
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
    level: Level,
    as_grid: bool,
) -> Result<Exit> {
    let difficulty = [
        Difficulty::Easy,
        Difficulty::Medium,
        Difficulty::Hard,
        Difficulty::Expert,
    ][level as usize];
    let seed = context.seed();
    let budget = context.budget();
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
    let make = |index| generate(shape, difficulty, &mut seeded_rng(seed, index), &budget);
    context.stream(
        0..count,
        shape.cell_count(),
        make,
        |context, index, outcome| {
            let outcome = outcome?;
            status = outcome.status;
            if let Some(reason) = outcome.status.stop_reason() {
                context.note(format_args!("stopped: {}", print::reason(reason)));
            }
            let Some(puzzle) = outcome.value else {
                return Ok(false);
            };
            write!(
                context.out,
                "{}{}",
                if as_grid && index > 0 { "\n" } else { "" },
                style.format(puzzle.givens())
            )?;
            Ok(true)
        },
    )?;
    Ok(status.into())
}
