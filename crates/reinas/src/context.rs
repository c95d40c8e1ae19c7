//! What every command shares: the global options, the limits and the output.

use std::cell::{Cell, OnceCell, RefCell};
use std::fmt::Display;
use std::io::{BufWriter, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, ensure};
use clap::{Args, value_parser};
use reinas_jobs::{Conclusion, Job, Report};
use reinas_methods::{CancelFlag, Engine};
use reinas_output::escape_terminal;
use reinas_tables::{ParseError, Source};

use crate::deadline::{Deadline, Pipe, Waiting};
use crate::progress::Progress;

/// The output is buffered by as many bytes as a pipe holds.
const OUTPUT_BUFFER: usize = 1 << 16;

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub(crate) struct Global {
    /// Print each result as one line of JSON
    #[arg(long, global = true)]
    json: bool,
    /// Print no progress, notes or seed on standard error
    #[arg(long, short, global = true)]
    quiet: bool,
    /// Repeat random choices [default: drawn, and printed]
    #[arg(long, global = true, value_name = "S")]
    seed: Option<u64>,
    /// Threads to use [default: all cores]
    #[arg(long, global = true, value_name = "T", value_parser = value_parser!(u64).range(1..=Engine::MAX_THREADS as u64))]
    threads: Option<u64>,
    /// Stop each search after this long, with the best so far
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    time_limit: Option<Duration>,
    /// Stop a search that needs more memory [default: half of what is available]
    #[arg(long, global = true, value_name = "MIB")]
    memory_limit: Option<u64>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a number of seconds, 0 or more")
}

pub(crate) type Stream = Box<dyn Write + Send>;

pub(crate) struct Context {
    global: Global,
    /// Where results go.
    pub(crate) out: BufWriter<Box<dyn Write>>,
    is_out_moved: bool,
    pub(crate) colour: bool,
    /// The job that the global options describe, on which each command builds.
    job: Job,
    has_read_standard_input: Cell<bool>,
    interrupted: OnceCell<CancelFlag>,
    waiting: Waiting,
    /// The time that reading has taken, which the first search has less of.
    set_up: Cell<Duration>,
    /// The files that are read or will be written, which no further output may replace.
    files: RefCell<Vec<PathBuf>>,
}

impl Context {
    pub(crate) fn new(global: Global) -> Self {
        let wants_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let notes = Notes {
            is_quiet: global.quiet,
        };
        let mut job = Job::default();
        job.seed = global.seed;
        job.limits.threads = global.threads.unwrap_or(0) as usize;
        job.limits.time = global.time_limit;
        job.limits.memory_mib = global.memory_limit;
        job.listener = Some(Arc::new(move |note| notes.say(note)));
        Self {
            global,
            out: BufWriter::with_capacity(OUTPUT_BUFFER, Box::new(std::io::stdout())),
            is_out_moved: false,
            colour: wants_colour && std::io::stdout().is_terminal(),
            job,
            has_read_standard_input: Cell::default(),
            interrupted: OnceCell::new(),
            waiting: Waiting::default(),
            set_up: Cell::default(),
            files: RefCell::default(),
        }
    }

    pub(crate) fn json(&self) -> bool {
        self.global.json
    }

    /// A handle for making remarks from any thread.
    pub(crate) fn notes(&self) -> Notes {
        Notes {
            is_quiet: self.global.quiet,
        }
    }

    pub(crate) fn note(&self, note: impl Display) {
        self.notes().say(note);
    }

    pub(crate) fn open(&self, path: &Path) -> Result<Source<'static>> {
        self.open_through(path, |input| input)
    }

    /// Opens `path` so that its bytes pass through the reader that `filter` makes.
    pub(crate) fn open_through<R: Read + Send + 'static>(
        &self,
        path: &Path,
        filter: impl FnOnce(Box<dyn Read + Send>) -> R,
    ) -> Result<Source<'static>> {
        if path == Path::new("-") {
            ensure!(
                !self.has_read_standard_input.replace(true),
                "standard input can be read only once, so only one file can be -"
            );
            let pipe = Pipe(std::io::stdin(), self.waiting.clone());
            return Ok(Source::new("standard input", filter(Box::new(pipe))));
        }
        let Ok(file) = std::fs::File::open(path) else {
            // This fails too, with the message that every client gives.
            return Ok(Source::open(path)?);
        };
        let input: Box<dyn Read + Send> = if path.is_file() {
            self.files.borrow_mut().extend(path.canonicalize());
            Box::new(file)
        } else {
            Box::new(Pipe(file, self.waiting.clone()))
        };
        Ok(Source::new(path.display().to_string(), filter(input)))
    }

    /// The limits on work that looks at no clock.
    pub(crate) fn deadline(&self) -> Deadline {
        Deadline {
            limit: self.global.time_limit,
            interrupted: self.interrupted.get().cloned(),
            waiting: self.waiting.clone(),
            spent: self.set_up.get(),
        }
    }

    /// Does `work` within the time limit. `doing` names it, as in "reading x.csv".
    pub(crate) fn in_time<T: Send + 'static>(
        &self,
        doing: &str,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        let mut deadline = self.deadline();
        let mut result = None;
        let keep = |made| {
            result = Some(made);
            Ok(())
        };
        deadline.stream(doing, |send| send(work()), keep)?;
        self.set_up.set(deadline.spent);
        Ok(result.expect("work that has ended has sent its result"))
    }

    /// What `reader` makes of `source` within the time limit, with a note on how it was read.
    pub(crate) fn read<T: Send + 'static>(
        &self,
        mut source: Source<'static>,
        reader: impl FnOnce(&mut Source<'static>) -> Result<T, ParseError> + Send + 'static,
    ) -> Result<T> {
        let doing = format!("reading {}", source.name());
        let (read, mut source) = self.in_time(&doing, move || (reader(&mut source), source))?;
        let read = read?;
        self.say_how_read(&mut source);
        Ok(read)
    }

    pub(crate) fn say_how_read(&self, source: &mut Source<'_>) {
        for note in source.take_notes() {
            self.note(note);
        }
    }

    /// Reserves `path` for one output. For `-`, the results move to standard error.
    pub(crate) fn claim(&mut self, path: &Path) -> Result<()> {
        let is_standard_output = path == Path::new("-");
        if path.exists() && !path.is_file() && !is_standard_output {
            return Ok(());
        }
        let file = path.canonicalize().or_else(|_| std::path::absolute(path))?;
        let files = self.files.get_mut();
        ensure!(
            !files.contains(&file),
            "{}: this command reads or writes that already; choose another name",
            path.display()
        );
        files.push(file);
        if is_standard_output {
            ensure!(
                !self.json(),
                "--json needs standard output, so write the picture or trace to a file"
            );
            self.out = BufWriter::new(Box::new(std::io::stderr()));
            self.is_out_moved = true;
            self.colour = false;
        }
        Ok(())
    }

    /// Where results go, for writing during a search.
    pub(crate) fn unbuffered_out(&self) -> Stream {
        if self.is_out_moved {
            Box::new(std::io::stderr())
        } else {
            Box::new(std::io::stdout())
        }
    }

    /// The job of the global options. Ctrl-C still ends the program outright, as it must while the
    /// program may be waiting for input.
    pub(crate) fn job(&self) -> Job {
        self.job.clone()
    }

    /// The same job, which Ctrl-C and SIGTERM from now on stop, so that it can still report.
    pub(crate) fn stoppable_job(&self) -> Job {
        let mut job = self.job();
        job.limits.cancel = self
            .interrupted
            .get_or_init(crate::interrupt::catch)
            .clone();
        job
    }

    /// [`stoppable_job`](Self::stoppable_job), less the time that reading has taken since the last such call.
    pub(crate) fn job_after_reading(&self) -> Job {
        let mut job = self.stoppable_job();
        job.limits.spent = self.set_up.take();
        job
    }

    /// Prints `report` as JSON if that was asked for, and else by `as_text`.
    pub(crate) fn report(
        &mut self,
        report: &impl Report,
        as_text: impl FnOnce(&mut Self) -> std::io::Result<()>,
    ) -> Result<Conclusion> {
        match self.json() {
            true => report.fields().write_line(&mut self.out)?,
            false => as_text(self)?,
        }
        Ok(report.conclusion())
    }

    pub(crate) fn is_interrupted(&self) -> bool {
        self.interrupted.get().is_some_and(CancelFlag::is_cancelled)
    }

    pub(crate) fn progress(&self, unit: &'static str) -> Progress {
        match !self.global.quiet && std::io::stderr().is_terminal() {
            true => Progress::new(unit),
            false => Progress::hidden(),
        }
    }
}

/// Remarks on standard error.
#[derive(Clone, Copy)]
pub(crate) struct Notes {
    is_quiet: bool,
}

impl Notes {
    pub(crate) fn say(self, note: impl Display) {
        if !self.is_quiet {
            let _ = writeln!(
                std::io::stderr(),
                "note: {}",
                escape_terminal(&note.to_string())
            );
        }
    }
}
