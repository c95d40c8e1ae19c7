//! Running sweeps: one trial at a time, so that timed runs never compete for cores.

use std::collections::HashMap;

use reinas_core::{Budget, StopReason};

use crate::error::in_file;
use crate::store::{self, Journal};
use crate::{Config, Error, Row, Sweep, manifest, report};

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
/// Each row is saved as it comes, and a later call with the same configuration goes on from there. A CSV is replaced only
/// once its sweep is finished.
pub fn run(
    sweeps: &[Sweep],
    config: &Config,
    budget: &Budget,
    mut progress: impl FnMut(Advance),
) -> Result<(), Error> {
    let meter = budget.start();
    let is_chosen = |sweep: &&Sweep| {
        config.only.is_empty() || config.only.iter().any(|name| name == sweep.name)
    };
    let planned = sweeps
        .iter()
        .filter(is_chosen)
        .map(|sweep| Ok((sweep, (sweep.trials)(config)?)))
        .collect::<Result<Vec<_>, Error>>()?;
    if planned.iter().all(|(_, trials)| trials.is_empty()) {
        return Err(reinas_core::Error::Invalid(
            "no sweep has anything to run with these names and sizes".into(),
        )
        .into());
    }
    std::fs::create_dir_all(&config.out).map_err(in_file(&config.out))?;
    reinas_formats::AtomicFile::create(config.out.join(report::FILE))?;
    let entry = manifest::entry(config);
    let mut journals = Vec::new();
    for (sweep, trials) in planned.into_iter().filter(|(_, trials)| !trials.is_empty()) {
        let (mut journal, earlier) = Journal::open(&config.out, sweep.name, &entry.to_string())?;
        let mut rows: HashMap<_, _> = earlier.into_iter().map(|row| (row.key(), row)).collect();
        // Trials grow with N. Taking them in a stride mixes the sizes, so the share done predicts the time left.
        let stride = [7919, 7927]
            .into_iter()
            .find(|&prime| !trials.len().is_multiple_of(prime))
            .unwrap_or(1);
        for done in 0..trials.len() {
            progress(Advance {
                sweep: sweep.name,
                done,
                total: trials.len(),
            });
            let trial = &trials[done * stride % trials.len()];
            if let std::collections::hash_map::Entry::Vacant(place) = rows.entry(trial.label.key())
            {
                let row = trial.run(&meter.remaining(0))?;
                meter.check(0).map_err(Error::Stopped)?;
                // Unlike a limit in states, this would make the row depend on the machine.
                if row.reason == StopReason::Memory.name() {
                    return Err(Error::Stopped(StopReason::Memory));
                }
                journal.append(place.insert(row))?;
            }
        }
        let rows: Vec<_> = trials
            .iter()
            .filter_map(|trial| rows.remove(&trial.label.key()))
            .collect();
        store::save(&config.out, sweep.name, &rows)?;
        manifest::record(&config.out, sweep.name, &entry)?;
        journals.push(journal);
    }
    report::write(sweeps, &config.out)?;
    journals.into_iter().try_for_each(Journal::remove)
}

/// What is out of date in the folder of `config`: sweeps whose saved rows are not the runs that they declare, and rows of the
/// quick subset that come out differently now. Sweeps that depend on the CPU need only be there.
pub fn stale(sweeps: &[Sweep], config: &Config) -> Result<Vec<String>, Error> {
    let mut complaints = Vec::new();
    let repeatable = |row: &Row| Row {
        seconds: 0.0,
        peak_bytes: 0,
        ..row.clone()
    };
    for sweep in sweeps {
        let saved = store::load(&config.out, sweep.name)?;
        if sweep.varies && !saved.is_empty() {
            continue;
        } else if !saved.iter().map(Row::key).eq((sweep.trials)(config)?
            .iter()
            .map(|trial| trial.label.key()))
        {
            complaints.push(format!(
                "{}.csv does not hold the runs that the sweep declares",
                sweep.name
            ));
            continue;
        }
        let saved: HashMap<_, _> = saved
            .iter()
            .map(|row| (row.key(), repeatable(row)))
            .collect();
        for trial in (sweep.trials)(&config.clone().with_quick(true))? {
            let row = repeatable(&trial.run(&Budget::unlimited())?);
            if saved.get(&row.key()) != Some(&row) {
                complaints.push(format!(
                    "{}.csv differs for {} at N={}, seed {}, run {}",
                    sweep.name, row.method, row.n, row.seed, row.run
                ));
                break;
            }
        }
    }
    Ok(complaints)
}
