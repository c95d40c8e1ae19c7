//! Running sweeps: one trial at a time, so that timed runs never compete for cores.

use std::collections::{HashMap, HashSet};

use reinas_core::{Budget, Meter, StopReason};

use crate::config::Config;
use crate::error::Error;
use crate::error::in_file;
use crate::store::{self, Journal};
use crate::sweep::{Sweep, Trial};
use crate::{manifest, report};
use reinas_statistics::Row;

/// How far a run of sweeps has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Advance {
    /// The sweep that is running.
    pub sweep: &'static str,
    /// Its trials that are done.
    pub done: usize,
    /// Its trials in all.
    pub total: usize,
}

/// Runs the sweeps, and writes their CSVs, plots, the manifest and `report.html`.
///
/// Each row is saved as it comes, and a later call with the same configuration goes on from there.
/// A CSV is replaced only once its sweep is finished. It is an error if two sweeps have one name, or
/// two trials of a sweep the same labels.
pub fn run(
    sweeps: &[Sweep],
    config: &Config,
    budget: &Budget,
    mut progress: impl FnMut(Advance),
) -> Result<(), Error> {
    let meter = budget.start();
    let planned = plan(sweeps, config)?;
    std::fs::create_dir_all(&config.out).map_err(in_file(&config.out))?;
    // A folder that cannot be written fails now, not after the last sweep.
    reinas_output::AtomicFile::create(config.out.join(report::FILE))?;
    let mut journals = Vec::new();
    for (sweep, trials) in planned {
        let entry = manifest::entry(config, &trials);
        let (mut journal, earlier) = Journal::open(&config.out, sweep.name, &entry.to_string())?;
        let rows = run_trials(&trials, earlier, &mut journal, &meter, |done| {
            progress(Advance {
                sweep: sweep.name,
                done,
                total: trials.len(),
            });
        })?;
        store::save(&config.out, sweep.name, &rows)?;
        manifest::record(&config.out, sweep.name, &entry)?;
        journals.push(journal);
    }
    report::write(sweeps, &config.out)?;
    // They are kept until now, so that a run which is cut short does not repeat the finished sweeps.
    journals.into_iter().try_for_each(Journal::remove)
}

/// The chosen sweeps that have anything to run, with their trials.
fn plan<'a>(sweeps: &'a [Sweep], config: &Config) -> Result<Vec<(&'a Sweep, Vec<Trial>)>, Error> {
    let mut names = HashSet::new();
    let mut planned = Vec::new();
    for sweep in sweeps {
        if !names.insert(sweep.name) {
            return Err(Error::invalid(format!(
                "two sweeps are named `{}`, and would share their files",
                sweep.name
            )));
        }
        if config.only.is_empty() || config.only.iter().any(|name| name == sweep.name) {
            planned.push((sweep, sweep.plan(config)?));
        }
    }
    planned.retain(|(_, trials)| !trials.is_empty());
    if planned.is_empty() {
        return Err(Error::invalid(
            "no sweep has anything to run with these names and sizes",
        ));
    }
    Ok(planned)
}

/// The row of each trial, in order. Trials that have one among `earlier` are not run again.
fn run_trials(
    trials: &[Trial],
    earlier: Vec<Row>,
    journal: &mut Journal,
    meter: &Meter,
    mut progress: impl FnMut(usize),
) -> Result<Vec<Row>, Error> {
    let mut rows: HashMap<_, _> = earlier.into_iter().map(|row| (row.key(), row)).collect();
    // Trials grow with N. Taking them in a stride mixes the sizes, so the share done predicts the
    // time left. A prime that does not divide their number visits each once.
    let stride = if trials.len().is_multiple_of(7919) {
        7927
    } else {
        7919
    };
    for done in 0..trials.len() {
        progress(done);
        let trial = &trials[done * stride % trials.len()];
        if rows.contains_key(&trial.label.key()) {
            continue;
        }
        let row = trial.run(&meter.remaining(0))?;
        meter.check(0).map_err(Error::Stopped)?;
        // Unlike a limit in states, this would make the row depend on the machine.
        if row.reason == StopReason::Memory.name() {
            return Err(Error::Stopped(StopReason::Memory));
        }
        journal.append(&row)?;
        rows.insert(row.key(), row);
    }
    let row_of = |trial: &Trial| {
        rows.remove(&trial.label.key())
            .expect("every trial has been run")
    };
    Ok(trials.iter().map(row_of).collect())
}

/// What is out of date in the folder of `config`: sweeps whose saved rows are not the runs that they
/// declare, and rows of the quick subset that come out differently now. Sweeps that depend on the
/// CPU need only be there.
pub fn stale(sweeps: &[Sweep], config: &Config) -> Result<Vec<String>, Error> {
    let mut complaints = Vec::new();
    for sweep in sweeps {
        complaints.extend(complaint(sweep, config)?);
    }
    Ok(complaints)
}

fn complaint(sweep: &Sweep, config: &Config) -> Result<Option<String>, Error> {
    let saved = store::load(&config.out, sweep.name)?;
    if sweep.varies && !saved.is_empty() {
        return Ok(None);
    }
    let declared = sweep.plan(config)?;
    if !saved
        .iter()
        .map(Row::key)
        .eq(declared.iter().map(|trial| trial.label.key()))
    {
        return Ok(Some(format!(
            "{}.csv does not hold the runs that the sweep declares",
            sweep.name
        )));
    }
    let repeatable = |row: &Row| {
        row.clone().with(|new| {
            new.seconds = 0.0;
            new.peak_bytes = 0;
        })
    };
    let saved: HashMap<_, _> = saved
        .iter()
        .map(|row| (row.key(), repeatable(row)))
        .collect();
    for trial in sweep.plan(&config.clone().with_quick(true))? {
        let row = repeatable(&trial.run(&Budget::unlimited())?);
        if saved.get(&row.key()) != Some(&row) {
            return Ok(Some(format!(
                "{}.csv differs for {} at N={}, seed {}, run {}",
                sweep.name, row.method, row.n, row.seed, row.run
            )));
        }
    }
    Ok(None)
}
