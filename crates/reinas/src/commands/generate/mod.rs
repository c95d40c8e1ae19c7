//! `reinas generate`.

mod puzzles;
mod stars;
mod sudoku;

use std::io::Write;

use anyhow::{Result, ensure};
use clap::Subcommand;
use reinas_jobs::Job;
use reinas_methods::Board;
use reinas_queens_files::{board, weights};

use crate::context::Context;
use reinas_jobs::Conclusion;

/// Make a random instance; a seed gives the same one on every machine
#[derive(Subcommand)]
#[command(after_help = "\
Examples:
  reinas generate weights 30 --seed 1 > weights.csv
  reinas generate blocked 20 --blocks 270 > board.txt
  reinas generate sudoku --rating 3.0..4.4 --count 10
  reinas generate stars 10 --stars 2 --level medium")]
pub(crate) enum Generate {
    /// A table of uniform whole weights, as CSV
    #[command(
        allow_negative_numbers = true,
        after_help = "Examples:\n  reinas generate weights 12 --low -50 --high 50 --seed 1"
    )]
    Weights {
        /// The size
        n: usize,
        /// The least weight [default: 0]
        #[arg(long)]
        low: Option<i64>,
        /// The greatest weight [default: 999]
        #[arg(long)]
        high: Option<i64>,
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
        #[command(flatten)]
        form: BoardForm,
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
        #[command(flatten)]
        form: BoardForm,
    },
    Sudoku(sudoku::Sudoku),
    Stars(stars::Stars),
}

#[derive(clap::Args)]
pub(crate) struct BoardForm {
    /// Write a CSPLib parameter file instead
    #[arg(long)]
    csplib: bool,
}

impl BoardForm {
    fn write(&self, board: &Board) -> String {
        if self.csplib {
            board::to_csplib(board)
        } else {
            board::to_picture(board, None)
        }
    }
}

impl Generate {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        ensure!(
            !context.json(),
            "generate writes input files, not results, so it takes no --json"
        );
        let job = context.job();
        let text = match self {
            Self::Sudoku(order) => return order.run(context),
            Self::Stars(order) => return order.run(context),
            _ => context.in_time("making the instance", move || self.board_or_table(&job))??,
        };
        context.out.write_all(text.as_bytes())?;
        Ok(Conclusion::Answered)
    }

    fn board_or_table(self, job: &Job) -> Result<String> {
        Ok(match self {
            Self::Weights { n, low, high } => weights::to_csv(&job.generate_weights(n, low, high)?),
            Self::Blocked { n, blocks, form } => form.write(&job.generate_blocked(n, blocks)?),
            Self::Diagonals { n, diagonals, form } => {
                form.write(&job.generate_diagonals(n, diagonals)?)
            }
            Self::Sudoku(_) | Self::Stars(_) => unreachable!("puzzles are made one by one"),
        })
    }
}
