use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use clap::Args;
use reinas_core::{Board, Placement, Square, Violation, Weights, attacking_pairs, violations};
use reinas_formats::placement::{Queens, Reader};
use reinas_formats::{Source, svg};

use crate::arguments::{BoardArguments, WeightArguments, title_of};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::{pictures, print};

/// The most broken rules that are named.
const NAMED: usize = 100;

/// Check placements, and name the attacking pairs
#[derive(Args)]
#[command(after_help = "\
Examples:
  echo 2 0 3 1 | reinas verify -
  reinas optimize weights.csv | reinas verify - --weights weights.csv
  reinas verify picture.txt --svg attacks.svg")]
pub(crate) struct Verify {
    /// A list of rows, a 0/1 matrix, a picture, or any output of reinas
    file: PathBuf,
    #[command(flatten)]
    board: BoardArguments,
    /// Also price the placement, and check its forbidden squares
    #[arg(long, value_name = "FILE")]
    weights: Option<PathBuf>,
    #[command(flatten)]
    weight_options: WeightArguments,
    /// Draw the (first) placement with its attacks
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

/// One placement's verdict. A picture with two queens in a column has no placement.
struct Checked {
    placement: Option<Placement>,
    broken: Vec<Violation>,
    conflicts: u64,
}

impl Verify {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let mut picture = pictures::open(self.svg.as_ref())?;
        let weights = self
            .weights
            .as_ref()
            .map(|path| context.read(path, |source| self.weight_options.read(source)))
            .transpose()?;
        let fixed_size = weights.as_ref().map(Weights::size);
        let fixed_board = (fixed_size.is_some() || self.board.has_file())
            .then(|| self.board.load(context, fixed_size))
            .transpose()?;
        let mut source = Source::open(&self.file)?;
        let name = source.name().to_owned();
        let mut exit = Exit::Answered;
        for queens in Reader::new(&mut source) {
            let queens = queens?;
            let size = match &queens {
                Queens::Rows(placement) => placement.size(),
                Queens::Picture(picture) => picture.size(),
                _ => bail!("{name}: this form of placement is not known"),
            };
            let mut board = fixed_board
                .clone()
                .map_or_else(|| self.board.load(context, Some(size)), Ok)?;
            ensure!(
                board.size() == size,
                "{name}: the placement has {size} columns, but the board is {0}x{0}",
                board.size()
            );
            let checked = check(&name, queens, &mut board, weights.as_ref())?;
            report(context, &checked, weights.as_ref())?;
            exit = exit.max(if checked.broken.is_empty() {
                Exit::Answered
            } else {
                Exit::NoSolution
            });
            if let Some(file) = picture.take() {
                let title = format!(
                    "{}: {}",
                    title_of(&self.file),
                    if checked.broken.is_empty() {
                        "valid"
                    } else {
                        "conflict"
                    }
                );
                file.commit(svg::board(
                    &title,
                    &board,
                    checked.placement.as_ref(),
                    weights.as_ref(),
                )?)?;
            }
        }
        for note in source.take_notes().iter() {
            context.note(note);
        }
        Ok(exit)
    }
}

/// Adds a picture's blocked squares, and the forbidden squares under the queens, to `board`.
fn check(
    name: &str,
    queens: Queens,
    board: &mut Board,
    weights: Option<&Weights>,
) -> Result<Checked> {
    let placement = match queens {
        Queens::Picture(picture) => {
            for square in picture.blocked() {
                board.block(square)?;
            }
            let queens: Vec<_> = picture.queens().collect();
            if queens
                .windows(2)
                .any(|pair| pair[0].column == pair[1].column)
            {
                for &queen in queens.iter() {
                    board.add_queen(queen)?;
                }
                return Ok(crowded(&queens, board.size()));
            } else if let Some(column) = (0..board.size()).find(|&column| {
                queens
                    .get(column)
                    .is_none_or(|queen| queen.column != column)
            }) {
                bail!(
                    "{name}: column {column} (from 0) has no queen; `reinas solve --board` completes a board"
                );
            }
            queens.iter().map(|queen| queen.row as u32).collect()
        }
        Queens::Rows(placement) => placement,
        _ => Placement::default(),
    };
    if let Some(weights) = weights {
        for queen in placement
            .squares()
            .filter(|&queen| weights.get(queen).is_none())
        {
            board.block(queen)?;
        }
    }
    let broken = violations(board, &placement, NAMED);
    Ok(Checked {
        conflicts: if broken.is_empty() {
            0
        } else {
            attacking_pairs(&placement)
        },
        placement: Some(placement),
        broken,
    })
}

/// Queens that are not one to a column.
fn crowded(queens: &[Square], size: usize) -> Checked {
    let mut seen = vec![[0; 4]; 2 * size];
    let mut conflicts = 0;
    for queen in queens {
        for (kind, line) in [
            queen.row,
            queen.column,
            queen.diagonal(size),
            queen.antidiagonal(),
        ]
        .into_iter()
        .enumerate()
        {
            conflicts += seen[line][kind];
            seen[line][kind] += 1;
        }
    }
    let pairs = queens
        .iter()
        .enumerate()
        .flat_map(|(index, &b)| queens[..index].iter().map(move |&a| (a, b)));
    Checked {
        placement: None,
        broken: pairs
            .filter(|(a, b)| a.attacks(*b))
            .take(NAMED)
            .map(|(a, b)| Violation::Attack(a, b))
            .collect(),
        conflicts,
    }
}

fn report(
    context: &mut Context,
    checked: &Checked,
    weights: Option<&Weights>,
) -> std::io::Result<()> {
    let Checked {
        placement,
        broken,
        conflicts,
    } = checked;
    let cost = weights
        .zip(placement.as_ref())
        .and_then(|(weights, placement)| Some(weights.format(weights.cost(placement)?)));
    let status = if broken.is_empty() {
        "valid"
    } else {
        "conflict"
    };
    if context.json() {
        let pair = |violation: &Violation| {
            if let Violation::Attack(a, b) = violation {
                Some([a, b].map(|queen| [queen.row, queen.column]))
            } else {
                None
            }
        };
        let object = Object::new(&mut context.out, status)
            .rows(placement.as_ref())
            .number("cost", cost)
            .field("conflicts", conflicts);
        let messages: Vec<_> = broken.iter().map(Violation::to_string).collect();
        return object
            .field("pairs", broken.iter().filter_map(pair).collect::<Vec<_>>())
            .field("violations", messages)
            .end();
    }
    let size = placement
        .as_ref()
        .map(|placement| print::plural(placement.size(), "queen"));
    let details: Vec<_> = [
        size,
        Some(print::plural(conflicts, "attacking pair")),
        cost.map(|cost| format!("cost {cost}")),
    ]
    .into_iter()
    .flatten()
    .collect();
    print::verdict(context, status, broken.is_empty(), &details.join(", "))?;
    for violation in broken.iter() {
        writeln!(context.out, "  {violation}")?;
    }
    if broken.len() == NAMED {
        writeln!(context.out, "  (only the first {NAMED} are named)")
    } else {
        Ok(())
    }
}
