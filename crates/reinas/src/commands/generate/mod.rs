mod sudoku;

use std::io::Write;

use anyhow::{Result, ensure};
use clap::Subcommand;

use reinas_formats::{board, weights};
use reinas_methods::{Board, Weights, seeded_rng};

use crate::context::Context;
use crate::exit::Exit;

/// Make a random instance; a seed gives the same one on every machine
#[derive(Subcommand)]
#[command(after_help = "\
Examples:
  reinas generate weights 30 --seed 1 > weights.csv
  reinas generate blocked 20 --blocks 270 > board.txt
  reinas generate sudoku --rating 3.0..4.4 --count 10")]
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
    Sudoku(sudoku::Order),
}

fn board_text(board: &Board, csplib: bool) -> String {
    if csplib {
        board::to_csplib(board)
    } else {
        board::to_picture(board, None)
    }
}

impl Generate {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        ensure!(
            !context.json(),
            "generate writes input files, not results, so it takes no --json"
        );
        let seed = context.seed();
        if let Self::Sudoku(order) = self {
            return order.run(context);
        }
        let text = context.in_time("making the instance", move || self.board_or_table(seed))??;
        context.out.write_all(text.as_bytes())?;
        Ok(Exit::Answered)
    }

    fn board_or_table(self, seed: u64) -> Result<String> {
        let rng = &mut seeded_rng(seed, 0);
        Ok(match self {
            Self::Weights { n: 0, .. }
            | Self::Blocked { n: 0, .. }
            | Self::Diagonals { n: 0, .. } => anyhow::bail!("N must be at least 1"),
            Self::Weights { n, low, high } => {
                weights::to_csv(&Weights::random(n, low..=high, rng)?)
            }
            Self::Blocked { n, blocks, csplib } => {
                let blocks = blocks.unwrap_or(n.saturating_mul(n) / 2);
                board_text(&Board::random_blocked(n, blocks, rng)?, csplib)
            }
            Self::Diagonals {
                n,
                diagonals,
                csplib,
            } => {
                let diagonals = diagonals.unwrap_or(n.saturating_mul(9) / 10);
                board_text(&Board::random_diagonals(n, diagonals, rng)?, csplib)
            }
            Self::Sudoku(_) => unreachable!("puzzles are made one by one"),
        })
    }
}
