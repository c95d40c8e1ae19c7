//! A sweep's rows on disk: `NAME.csv` once finished, and `NAME.csv.partial` as they come.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use reinas_output::AtomicFile;

use crate::error::Error;
use crate::error::in_file;
use reinas_statistics::Row;

fn read_if_there(path: &Path) -> Result<Vec<u8>, Error> {
    std::fs::read(path)
        .or_else(|error| {
            if error.kind() == ErrorKind::NotFound {
                Ok(Vec::new())
            } else {
                Err(error)
            }
        })
        .map_err(in_file(path))
}

/// The finished rows; none if the sweep has not been run.
pub(crate) fn load(folder: &Path, name: &str) -> Result<Vec<Row>, Error> {
    let path = folder.join(format!("{name}.csv"));
    csv::Reader::from_reader(&read_if_there(&path)?[..])
        .deserialize()
        .collect::<Result<_, _>>()
        .map_err(in_file(&path))
}

pub(crate) fn save(folder: &Path, name: &str, rows: &[Row]) -> Result<(), Error> {
    Ok(AtomicFile::create(folder.join(format!("{name}.csv")))?.commit(Row::to_csv(rows))?)
}

/// The rows of a run that is not finished.
pub(crate) struct Journal {
    path: PathBuf,
    file: File,
    has_header: bool,
}

impl Journal {
    /// Returns with it the whole rows that an earlier run left. The first line is `stamp`, so rows made under another are dropped.
    pub(crate) fn open(folder: &Path, name: &str, stamp: &str) -> Result<(Self, Vec<Row>), Error> {
        let path = folder.join(format!("{name}.csv.partial"));
        let stamp = format!("# {stamp}\n");
        let earlier = read_if_there(&path)?;
        let earlier = earlier.strip_prefix(stamp.as_bytes()).unwrap_or_default();
        let whole = &earlier[..earlier.iter().rposition(|&byte| byte == b'\n').unwrap_or(0)];
        let rows: Vec<_> = csv::Reader::from_reader(whole)
            .deserialize()
            .map_while(Result::ok)
            .collect();
        AtomicFile::create(&path)?.commit(stamp + &Row::to_csv(&rows))?;
        let file = File::options()
            .append(true)
            .open(&path)
            .map_err(in_file(&path))?;
        Ok((
            Self {
                path,
                file,
                has_header: !rows.is_empty(),
            },
            rows,
        ))
    }

    pub(crate) fn append(&mut self, row: &Row) -> Result<(), Error> {
        let text = match std::mem::replace(&mut self.has_header, true) {
            true => row.to_csv_line(),
            false => Row::to_csv(std::slice::from_ref(row)),
        };
        self.file
            .write_all(text.as_bytes())
            .map_err(in_file(&self.path))
    }

    pub(crate) fn remove(self) -> Result<(), Error> {
        drop(self.file);
        std::fs::remove_file(&self.path).map_err(in_file(&self.path))
    }
}
