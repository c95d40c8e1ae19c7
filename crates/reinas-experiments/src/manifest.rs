//! `manifest.json`: for each sweep, the version, hardware and options that made its rows.

use std::path::Path;

use reinas_output::AtomicFile;
use serde_json::{Map, Value, json};
use sysinfo::{CpuRefreshKind, RefreshKind, System};

use crate::config::Config;
use crate::error::Error;
use crate::sweep::Trial;

const FILE: &str = "manifest.json";

/// The entry for a sweep that is run now.
pub(crate) fn entry(config: &Config, trials: &[Trial]) -> Value {
    let system =
        System::new_with_specifics(RefreshKind::nothing().with_cpu(CpuRefreshKind::nothing()));
    let mut entry = json!({
        "version": env!("CARGO_PKG_VERSION"),
        "cpu": system.cpus().first().map_or("unknown", |cpu| cpu.brand().trim()),
        "kernel": config.engine.kernel().name(),
        "threads": config.engine.threads(),
        "seed": config.seed,
        "quick": config.quick,
        "sizes": config.size_range.as_ref().map(|sizes| format!("{}..{}", sizes.start(), sizes.end())),
        "puzzles": config.puzzles.as_ref().map(|folder| folder.display().to_string()),
    });
    if trials.iter().any(|trial| trial.content.is_some()) {
        let mut checksum = crc32fast::Hasher::new();
        for trial in trials {
            checksum.update(trial.label.instance.as_bytes());
            checksum.update(&trial.content.unwrap_or(0).to_le_bytes());
        }
        entry["content"] = format!("{:08x}", checksum.finalize()).into();
    }
    entry
}

pub(crate) fn load(folder: &Path) -> Map<String, Value> {
    std::fs::read(folder.join(FILE))
        .ok()
        .and_then(|bytes| serde_json::from_slice(&bytes).ok())
        .unwrap_or_default()
}

pub(crate) fn record(folder: &Path, sweep: &str, entry: &Value) -> Result<(), Error> {
    let mut manifest = load(folder);
    manifest.insert(sweep.into(), entry.clone());
    Ok(AtomicFile::create(folder.join(FILE))?.commit(format!("{:#}\n", Value::from(manifest)))?)
}
