//! `--svg`, `--trace` and `--tree`: checked before the search, written after it.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use clap::Args;
use reinas_core::{Board, Error, Placement, Weights};
use reinas_experiments::methods::Family;
use reinas_formats::trace::Trace;
use reinas_formats::{AtomicFile, svg};

use crate::context::Context;

#[derive(Args)]
pub(crate) struct PictureArguments {
    /// Draw the result
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Record a classical method's steps: FILE.jsonl for programs, FILE.html to replay
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
}

pub(crate) struct Pictures {
    svg: Option<AtomicFile>,
    trace_file: Option<AtomicFile>,
    tree: Option<AtomicFile>,
    pub(crate) trace: Option<Trace>,
}

pub(crate) fn open(path: Option<&PathBuf>) -> Result<Option<AtomicFile>> {
    Ok(path.map(AtomicFile::create).transpose()?)
}

fn is_page(file: &AtomicFile) -> bool {
    file.path().extension().is_some_and(|extension| {
        extension.eq_ignore_ascii_case("html") || extension.eq_ignore_ascii_case("htm")
    })
}

impl PictureArguments {
    pub(crate) fn any(&self) -> bool {
        self.svg.is_some() || self.trace.is_some()
    }

    /// Opens the files for a method of `family` on a problem of `size`.
    pub(crate) fn open(
        &self,
        tree: Option<&PathBuf>,
        family: Family,
        size: usize,
        trace: impl FnOnce() -> Trace,
    ) -> Result<Pictures> {
        if self.trace.is_some() && family == Family::Fast {
            bail!("--trace records the classical methods; choose one with --method");
        }
        ensure!(
            tree.is_none() || family == Family::Tree,
            "--tree draws the classical tree searches; choose one with --method"
        );
        let limits = [
            (&self.svg, "N for --svg", svg::MAX_BOARD_SIZE),
            (&self.trace, "N for --trace", Trace::MAX_BOARD_SIZE),
            (&tree.cloned(), "N for --tree", svg::MAX_TREE_SIZE),
        ];
        for (_, what, limit) in limits.into_iter().filter(|limit| limit.0.is_some()) {
            Error::check_limit(what, size, limit)?;
        }
        let trace = (self.trace.is_some() || tree.is_some()).then(trace);
        Ok(Pictures {
            svg: open(self.svg.as_ref())?,
            trace_file: open(self.trace.as_ref())?,
            tree: open(tree)?,
            trace,
        })
    }
}

impl Pictures {
    pub(crate) fn write(
        self,
        context: &Context,
        title: &str,
        picture: impl FnOnce() -> Result<String, Error>,
    ) -> Result<()> {
        if let Some(file) = self.svg {
            file.commit(picture()?)?;
        }
        let Some(trace) = self.trace else {
            return Ok(());
        };
        if trace.is_truncated() {
            context.note(format_args!(
                "the trace holds only the start of the search (at most {} steps)",
                Trace::MAX_STEPS
            ));
        }
        if let Some(file) = self.trace_file {
            let text = if is_page(&file) {
                trace.to_html(title)
            } else {
                trace.to_jsonl()
            };
            file.commit(text)?;
        }
        self.tree
            .map_or(Ok(()), |file| Ok(file.commit(svg::tree(title, &trace))?))
    }

    pub(crate) fn write_board(
        self,
        context: &Context,
        title: &str,
        board: &Board,
        placement: Option<&Placement>,
        weights: Option<&Weights>,
    ) -> Result<()> {
        self.write(context, title, || {
            svg::board(title, board, placement, weights)
        })
    }
}
