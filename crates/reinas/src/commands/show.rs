//! `reinas show`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context as _, Result, ensure};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use reinas_jobs::show::{Notation, PLACEMENT_NAMES};
use reinas_jobs::{Conclusion, Kinds};
use reinas_tables::Source;

use crate::arguments::{AnyKindArguments, InputArguments, kind_names};
use crate::context::Context;

/// Print what a file is read as and what is left out, or convert it
#[derive(Args)]
#[command(after_help = "\
Examples:
  reinas show weights.csv
  reinas show weights.csv --range A1:D4 --to json
  reinas show puzzle.txt --to csv")]
pub(crate) struct Show {
    /// Weights, boards, Sudoku puzzles, regions or placements, in any form
    file: PathBuf,
    /// What the file holds [default: what it fits best]
    #[arg(long = "as", value_name = "KIND", value_parser = kind_names(&[PLACEMENT_NAMES]))]
    kind: Option<String>,
    /// Write only the problems, in a form that reads back as the same
    #[arg(long, value_name = "FORM", value_parser = notation())]
    to: Option<Notation>,
    #[command(flatten)]
    input: InputArguments,
    #[command(flatten)]
    reading: AnyKindArguments,
}

fn notation() -> impl TypedValueParser<Value = Notation> {
    PossibleValuesParser::new(Notation::ALL.map(Notation::name))
        .try_map(|name| name.parse::<Notation>())
}

impl Show {
    pub(crate) fn run(self, context: &mut Context) -> Result<Conclusion> {
        let notation = self.to.or(context.json().then_some(Notation::Json));
        ensure!(
            !context.json() || notation == Some(Notation::Json),
            "--json is --to json, so it goes with no other --to"
        );
        let options = self.reading.options();
        let source = self.input.open(context, &self.file)?;
        let name = source.name().to_owned();
        let read = move |source: &mut Source<'_>| {
            Kinds::built_in().show(source, self.kind.as_deref(), &options)
        };
        let showing = context.read(source, read)?;
        let text = match notation {
            Some(notation) => {
                context.note(format_args!("{name}: {}", showing.account.join("; ")));
                context
                    .in_time("writing it", move || showing.write(notation))?
                    .context(name)?
            }
            None => showing.to_page(),
        };
        context.out.write_all(text.as_bytes())?;
        Ok(Conclusion::Answered)
    }
}
