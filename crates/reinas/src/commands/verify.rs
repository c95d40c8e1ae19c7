use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context as _, Result, bail, ensure};
use clap::Args;
use reinas_formats::placement::{Queens, Reader};
use reinas_formats::{Source, svg, weights};
use reinas_methods::{Board, Verdict, Violation, Weights};

use crate::arguments::{BoardArguments, InputArguments, WeightArguments, title_of};
use crate::context::Context;
use crate::exit::Exit;
use crate::json::Object;
use crate::pictures::Output;
use crate::print;

/// Check placements, and name the attacking pairs
#[derive(Args)]
#[command(after_help = "\
Examples:
  echo 2 0 3 1 | reinas verify -
  reinas optimize weights.csv | reinas verify - --weights weights.csv
  reinas verify picture.txt --svg attacks.svg")]
pub(crate) struct Verify {
    /// Lists of rows, pairs, chess squares, pictures, or any output of reinas
    file: PathBuf,
    #[command(flatten)]
    input: InputArguments,
    /// The file's lists give each row's column instead of each column's row
    #[arg(long)]
    by_row: bool,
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

impl Verify {
    pub(crate) fn run(self, context: &mut Context) -> Result<Exit> {
        let weights = self.read_weights(context)?;
        let weights = weights.as_ref();
        let mut fixed_board = None;
        if weights.is_some() || self.board.has_file() {
            fixed_board = Some(self.board.load(context, weights.map(Weights::size))?);
        }
        let mut source = self.input.open(context, &self.file)?;
        let mut picture = Output::for_svg(context, self.svg.as_ref())?;
        let name = source.name().to_owned();
        let doing = format!("checking {name}");
        let notes = context.notes();
        let checker = Checker {
            arguments: self.board.clone(),
            fixed_board,
            weights: weights.cloned(),
        };
        let check_all = move |send: &mut dyn FnMut(Verdict) -> Result<()>| {
            for queens in Reader::new(&mut source).with_by_row(self.by_row) {
                send(checker.check(queens?).context(name.clone())?)?;
            }
            source.take_notes().iter().for_each(|note| notes.say(note));
            Ok(())
        };
        let mut exit = Exit::Answered;
        context.deadline().stream(&doing, check_all, |verdict| {
            report(context, &verdict, weights)?;
            if !verdict.is_valid() {
                exit = Exit::NoSolution;
            }
            if let Some(file) = picture.take() {
                let title = format!("{}: {}", title_of(&self.file), status(&verdict));
                file.write(
                    context,
                    svg::board(&title, &verdict.board, verdict.placement.as_ref(), weights)?,
                )?;
            }
            Ok(())
        })?;
        Ok(exit)
    }

    fn read_weights(&self, context: &Context) -> Result<Option<Weights>> {
        let mark = self.weight_options.mark();
        let Some(path) = &self.weights else {
            if mark.is_some() {
                context.note("--decimal has no effect without --weights");
            }
            return Ok(None);
        };
        let read = move |source: &mut Source<'_>| weights::read(source, mark);
        context.read(context.open(path)?, read).map(Some)
    }
}

/// What each placement is checked against.
struct Checker {
    arguments: BoardArguments,
    /// The board of all placements. Without one, each gets an empty board of its own size.
    fixed_board: Option<Board>,
    weights: Option<Weights>,
}

impl Checker {
    fn check(&self, queens: Queens) -> Result<Verdict> {
        let size = queens.size();
        let weights = self.weights.as_ref();
        let board = match &self.fixed_board {
            Some(board) => board,
            None => &self.arguments.with_queens(Board::new(size)?)?,
        };
        ensure!(
            board.size() == size,
            "the placement has {size} columns, but the board is {0}x{0}",
            board.size()
        );
        Ok(match queens {
            Queens::Rows(placement) => Verdict::of_placement(placement, board, weights)?,
            Queens::Picture(picture) => Verdict::of_picture(&picture, board, weights)?,
            _ => bail!("this form of placement is not known"),
        })
    }
}

fn status(verdict: &Verdict) -> &'static str {
    if verdict.is_valid() {
        "valid"
    } else {
        "conflict"
    }
}

fn report(
    context: &mut Context,
    verdict: &Verdict,
    weights: Option<&Weights>,
) -> std::io::Result<()> {
    let cost = weights
        .zip(verdict.placement.as_ref())
        .and_then(|(weights, placement)| weights.format_cost(placement));
    if context.json() {
        let mut pairs = Vec::new();
        for violation in &verdict.violations {
            if let Violation::Attack(a, b) = violation {
                pairs.push([[a.row, a.column], [b.row, b.column]]);
            }
        }
        let messages: Vec<_> = verdict
            .violations
            .iter()
            .map(Violation::to_string)
            .collect();
        return Object::new(&mut context.out, status(verdict))
            .rows(verdict.placement.as_ref())
            .number("cost", cost)
            .field("conflicts", verdict.conflicts)
            .field("pairs", pairs)
            .field("violations", messages)
            .end();
    }
    let mut details = Vec::new();
    if let Some(placement) = &verdict.placement {
        details.push(print::plural(placement.size(), "queen"));
    }
    details.push(print::plural(verdict.conflicts, "attacking pair"));
    details.extend(cost.map(|cost| format!("cost {cost}")));
    print::verdict(
        context,
        status(verdict),
        verdict.is_valid(),
        &details.join(", "),
    )?;
    for violation in &verdict.violations {
        writeln!(context.out, "  {violation}")?;
    }
    if verdict.violations.len() == Verdict::MAX_NAMED {
        writeln!(
            context.out,
            "  (only the first {} are named)",
            Verdict::MAX_NAMED
        )?;
    }
    Ok(())
}
