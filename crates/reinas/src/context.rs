//! What every command shares: the global options, the limits and the output.

use std::hash::{BuildHasher, RandomState};
use std::io::{BufWriter, IsTerminal, Stdout, Write};
use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use anyhow::Result;
use clap::{Args, value_parser};
use rayon::prelude::*;
use reinas_core::Budget;
use reinas_exact::Engine;
use reinas_formats::{ParseError, Source};
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::progress::Progress;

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

pub(crate) struct Context {
    global: Global,
    pub(crate) out: BufWriter<Stdout>,
    pub(crate) colour: bool,
    drawn_seed: OnceLock<u64>,
    interrupted: OnceLock<Arc<AtomicBool>>,
    pool: OnceLock<Option<rayon::ThreadPool>>,
}

impl Context {
    pub(crate) fn new(global: Global) -> Self {
        let colour = std::io::stdout().is_terminal()
            && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let out = BufWriter::with_capacity(1 << 16, std::io::stdout());
        Self {
            global,
            out,
            colour,
            drawn_seed: OnceLock::new(),
            interrupted: OnceLock::new(),
            pool: OnceLock::new(),
        }
    }

    pub(crate) fn json(&self) -> bool {
        self.global.json
    }

    pub(crate) fn note(&self, note: impl std::fmt::Display) {
        if !self.global.quiet {
            let _ = writeln!(std::io::stderr(), "note: {note}");
        }
    }

    /// Reads a file with `reader`, and shows what that had to infer.
    pub(crate) fn read<T>(
        &self,
        path: &Path,
        reader: impl FnOnce(&mut Source<'_>) -> Result<T, ParseError>,
    ) -> Result<T> {
        let mut source = Source::open(path)?;
        let value = reader(&mut source)?;
        for note in source.take_notes().iter() {
            self.note(note);
        }
        Ok(value)
    }

    pub(crate) fn given_seed(&self) -> Option<u64> {
        self.global.seed
    }

    /// The seed that was given, or else one that is drawn and shown. It is short enough to retype, and exact in any JSON reader.
    pub(crate) fn seed(&self) -> u64 {
        self.global.seed.unwrap_or_else(|| {
            *self.drawn_seed.get_or_init(|| {
                let seed = RandomState::new().hash_one(()) >> 32;
                self.note(format_args!("drew --seed {seed}"));
                seed
            })
        })
    }

    pub(crate) fn engine(&self) -> Engine {
        Engine::default().with_threads(self.global.threads.unwrap_or(0) as usize)
    }

    pub(crate) fn has_time_limit(&self) -> bool {
        self.global.time_limit.is_some()
    }

    /// The limits alone: Ctrl-C still ends the program outright, as it must while that may be waiting for input.
    pub(crate) fn limits(&self) -> Budget {
        let memory = self
            .global
            .memory_limit
            .map(|mib| mib.saturating_mul(1 << 20))
            .or_else(crate::memory::default_limit);
        memory.into_iter().fold(
            self.global
                .time_limit
                .into_iter()
                .fold(Budget::unlimited(), Budget::with_time),
            Budget::with_memory,
        )
    }

    /// The limits. From here on, Ctrl-C and SIGTERM stop the search and let it report.
    pub(crate) fn budget(&self) -> Budget {
        self.limits().with_cancel(self.interrupt_flag().into())
    }

    pub(crate) fn interrupt_flag(&self) -> Arc<AtomicBool> {
        let flag = self.interrupted.get_or_init(|| {
            let flag = Arc::new(AtomicBool::new(false));
            for signal in [SIGINT, SIGTERM] {
                // Without the handler the signal still ends the program, only without its report.
                let _ = signal_hook::flag::register(signal, flag.clone());
            }
            flag
        });
        flag.clone()
    }

    pub(crate) fn is_interrupted(&self) -> bool {
        self.interrupted
            .get()
            .is_some_and(|flag| flag.load(std::sync::atomic::Ordering::Relaxed))
    }

    pub(crate) fn progress(&self, unit: &'static str) -> Progress {
        Progress::new(unit, !self.global.quiet && std::io::stderr().is_terminal())
    }

    /// `work` on each item, on all threads, with the results in order.
    pub(crate) fn in_parallel<I: Sync, T: Send>(
        &self,
        items: &[I],
        work: impl Fn(&I) -> T + Sync + Send,
    ) -> Vec<T> {
        let start = || {
            let threads = self.engine().threads();
            (threads > 1)
                .then(|| {
                    rayon::ThreadPoolBuilder::new()
                        .num_threads(threads)
                        .build()
                        .ok()
                })
                .flatten()
        };
        match (items.len() > 1)
            .then(|| self.pool.get_or_init(start).as_ref())
            .flatten()
        {
            Some(pool) => pool.install(|| {
                items
                    .par_iter()
                    .with_max_len(1 + items.len() / 256)
                    .map(work)
                    .collect()
            }),
            None => items.iter().map(work).collect(),
        }
    }

    /// Does `work` for each number of `range` on all threads, a batch at a time, and hands the results to `take` in order, for
    /// as long as that returns true. `size` is about the numbers that one result holds.
    pub(crate) fn stream<T: Send>(
        &mut self,
        range: std::ops::Range<u64>,
        size: usize,
        work: impl Fn(u64) -> T + Sync + Send,
        mut take: impl FnMut(&mut Self, u64, T) -> Result<bool>,
    ) -> Result<()> {
        let batch = self.engine().threads() * (4096 / size.max(1)).clamp(1, 256);
        let mut progress = self.progress("done");
        for start in range.clone().step_by(batch) {
            let numbers: Vec<_> = (start..range.end).take(batch).collect();
            let results = self.in_parallel(&numbers, |&number| work(number));
            progress.clear();
            for (&number, result) in numbers.iter().zip(results) {
                if !take(self, number, result)? {
                    return Ok(());
                }
            }
            self.out.flush()?;
            progress.show(
                start - range.start + numbers.len() as u64,
                Some(range.end - range.start),
                "",
            );
        }
        Ok(())
    }
}
