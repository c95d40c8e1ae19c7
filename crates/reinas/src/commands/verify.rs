//! `reinas verify`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;
use reinas_jobs::reading::{Placements, read_weights};
use reinas_jobs::{Conclusion, Report, Verification, Verifier};
use reinas_methods::{Verdict, Weights};
use reinas_output::plural;
use reinas_replay::svg;
use reinas_tables::Source;

use crate::arguments::{BoardArguments, InputArguments, WeightArguments, title_of};
use crate::context::Context;
use crate::output_file::Output;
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
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let weights = self.read_weights(context)?;
        let verifier = Verifier::new(self.board.read(context)?, weights.clone())?;
        let mut source = self.input.open(context, &self.file)?;
        let mut picture = Output::for_svg(context, self.svg.as_ref())?;
        let name = source.name().to_owned();
        let doing = format!("checking {name}");
        let notes = context.notes();
        let check_all = move |send: &mut dyn FnMut(Verification) -> Result<()>| {
            for queens in Placements::new(&mut source).with_by_row(self.by_row) {
                send(verifier.verify(queens?).context(name.clone())?)?;
            }
            source.take_notes().iter().for_each(|note| notes.say(note));
            Ok(())
        };
        let mut conclusion = Conclusion::Answered;
        context.deadline().stream(&doing, check_all, |checked| {
            conclusion =
                conclusion.max(context.report(&checked, |context| print(context, &checked))?);
            if let Some(file) = picture.take() {
                let title = format!("{}: {}", title_of(&self.file), checked.status());
                let Verdict {
                    board, placement, ..
                } = &checked.verdict;
                file.write(
                    context,
                    svg::board(&title, board, placement.as_ref(), weights.as_ref())?,
                )?;
            }
            Ok(())
        })?;
        Ok(conclusion)
    }

    fn read_weights(&self, context: &Context) -> Result<Option<Weights>> {
        let mark = self.weight_options.mark();
        let Some(path) = &self.weights else {
            if mark.is_some() {
                context.note("--decimal has no effect without --weights");
            }
            return Ok(None);
        };
        let read = move |source: &mut Source<'_>| read_weights(source, mark);
        context.read(context.open(path)?, read).map(Some)
    }
}

fn print(context: &mut Context, checked: &Verification) -> std::io::Result<()> {
    let verdict = &checked.verdict;
    let mut details = Vec::new();
    if let Some(placement) = &verdict.placement {
        details.push(plural(placement.size(), "queen"));
    }
    details.push(plural(verdict.conflicts, "attacking pair"));
    details.extend(checked.cost.iter().map(|cost| format!("cost {cost}")));
    print::verdict(
        context,
        checked.status(),
        checked.conclusion(),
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
