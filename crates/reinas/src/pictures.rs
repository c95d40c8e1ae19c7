//! `--svg`, `--trace`, `--tree`, `--log` and `--plot`: checked before the search, written after it.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use clap::Args;
use reinas_formats::trace::{Log, Subject, Trace};
use reinas_formats::{AtomicFile, svg};
use reinas_methods::{Error, Family, Observer, Outcome, Placement, Request, Step};

use crate::context::{Context, Stream};

/// The endings of pictures and documents that reinas does not write.
const OTHER_KINDS: [&str; 13] = [
    "png", "jpg", "jpeg", "gif", "webp", "avif", "bmp", "tif", "tiff", "pdf", "eps", "ps", "svgz",
];

#[derive(Args)]
pub(crate) struct PictureArguments {
    /// Draw the result; - is standard output
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Record a classical method's steps: FILE.jsonl for programs, FILE.html to replay
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Print a classical method's steps as they come, with a local search's board and cost matrix
    #[arg(long, conflicts_with = "json")]
    pub(crate) log: bool,
}

/// Whoever wants a search's steps.
#[derive(Default)]
pub(crate) struct Recorders {
    trace: Option<Trace>,
    log: Option<Log<Stream>>,
    /// Set to be told the first state of a local search.
    pub(crate) wants_start: bool,
    pub(crate) start: Option<Placement>,
}

impl Observer for Recorders {
    fn wants_steps(&self) -> bool {
        self.wants_start
            || self.log.is_some()
            || self.trace.as_ref().is_some_and(Trace::wants_steps)
    }

    fn wants_details(&self) -> bool {
        self.trace.as_ref().is_some_and(Trace::wants_details)
    }

    fn step(&mut self, step: &Step<'_>) {
        if std::mem::take(&mut self.wants_start) {
            self.start = Some(step.state.into());
        }
        if let Some(trace) = self.trace.as_mut().filter(|trace| trace.wants_steps()) {
            trace.step(step);
        }
        if let Some(log) = &mut self.log {
            log.step(step);
        }
    }
}

/// A file that has been checked, and is written once.
pub(crate) struct Output(AtomicFile);

fn ending(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}

impl Output {
    pub(crate) fn for_svg(context: &mut Context, path: Option<&PathBuf>) -> Result<Option<Self>> {
        Self::open(
            context,
            path,
            "SVG: name it .svg, and convert it with a tool such as rsvg-convert",
        )
    }

    pub(crate) fn for_csv(context: &mut Context, path: Option<&PathBuf>) -> Result<Option<Self>> {
        Self::open(context, path, "a table: name it .csv")
    }

    pub(crate) fn for_page(context: &mut Context, path: Option<&PathBuf>) -> Result<Option<Self>> {
        if let Some(path) = path {
            ensure!(
                matches!(ending(path).as_str(), "html" | "htm" | ""),
                "{}: this is a web page, so name it .html; a browser prints it to PDF",
                path.display()
            );
        }
        Self::open(context, path, "a web page")
    }

    fn open(context: &mut Context, path: Option<&PathBuf>, written: &str) -> Result<Option<Self>> {
        let Some(path) = path else {
            return Ok(None);
        };
        let ending = ending(path);
        if OTHER_KINDS.contains(&ending.as_str()) {
            bail!(
                "{}: reinas writes no {} files. This is {written}",
                path.display(),
                ending.to_uppercase()
            );
        }
        let file = AtomicFile::create(path)?;
        context.claim(path)?;
        Ok(Some(Self(file)))
    }

    /// The results come first, since the file may be the very stream that they go to.
    pub(crate) fn write(self, context: &mut Context, contents: String) -> Result<()> {
        let flushed = context.out.flush();
        self.0.commit(contents)?;
        Ok(flushed?)
    }
}

pub(crate) struct Pictures {
    svg: Option<Output>,
    trace_file: Option<Output>,
    is_trace_a_page: bool,
    tree: Option<Output>,
    pub(crate) recorders: Recorders,
}

impl PictureArguments {
    pub(crate) fn any(&self) -> bool {
        self.svg.is_some() || self.trace.is_some() || self.log
    }

    /// Opens the files for a run of `request` on `problem`.
    pub(crate) fn open<P: Subject>(
        &self,
        context: &mut Context,
        tree: Option<&PathBuf>,
        request: &Request<P>,
        problem: &P,
    ) -> Result<Pictures> {
        let family = request.method().family();
        let size = problem.side();
        if self.log {
            ensure!(
                family != Family::Fast,
                "--log shows the classical methods; choose one with --method"
            );
            Error::check_limit("N for --log", size, Trace::MAX_BOARD_SIZE)?;
        }
        if self.svg.is_some() {
            Error::check_limit("N for --svg", size, svg::MAX_BOARD_SIZE)?;
        }
        if self.trace.is_some() {
            ensure!(
                family != Family::Fast,
                "--trace records the classical methods; choose one with --method"
            );
            Error::check_limit("N for --trace", size, Trace::MAX_BOARD_SIZE)?;
        }
        if tree.is_some() {
            ensure!(
                family == Family::Tree,
                "--tree draws the classical tree searches; choose one with --method"
            );
            Error::check_limit("N for --tree", size, svg::MAX_TREE_SIZE)?;
        }
        Ok(Pictures {
            svg: Output::for_svg(context, self.svg.as_ref())?,
            trace_file: Output::open(
                context,
                self.trace.as_ref(),
                "a trace: name it .jsonl or .html",
            )?,
            is_trace_a_page: self
                .trace
                .as_ref()
                .is_some_and(|path| matches!(ending(path).as_str(), "html" | "htm")),
            tree: Output::for_svg(context, tree)?,
            recorders: Recorders {
                trace: (self.trace.is_some() || tree.is_some())
                    .then(|| Trace::of(request, problem))
                    .transpose()?,
                log: self.log.then(|| {
                    let cancel = context.budget().cancel_flag().clone();
                    problem.log(context.unbuffered_out(), cancel)
                }),
                ..Recorders::default()
            },
        })
    }
}

impl Pictures {
    pub(crate) fn write<T>(
        self,
        context: &mut Context,
        title: &str,
        outcome: &Outcome<T>,
        picture: impl FnOnce() -> Result<String, Error>,
    ) -> Result<()> {
        if let Some(file) = self.svg {
            file.write(context, picture()?)?;
        }
        let Some(mut trace) = self.recorders.trace else {
            return Ok(());
        };
        trace.end(outcome);
        if trace.is_truncated() {
            context.note(format_args!(
                "the trace holds only the start of the search (at most {} steps)",
                Trace::MAX_STEPS
            ));
        }
        if let Some(file) = self.trace_file {
            let text = if self.is_trace_a_page {
                trace.to_html(title)
            } else {
                trace.to_jsonl()
            };
            file.write(context, text)?;
        }
        if let Some(file) = self.tree {
            file.write(context, svg::tree(title, &trace))?;
        }
        Ok(())
    }
}
