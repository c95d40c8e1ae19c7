//! Finding and opening the files that a merge is given.

use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};

use crate::checkpoint::Contents;
use crate::error::Error;

/// Lists the files of a folder in the order of their names. Any other path is returned as it is.
pub(crate) fn list(path: &Path) -> Result<Vec<PathBuf>, Error> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let cannot_list = Error::io(path, "cannot list");
    let mut files = Vec::new();
    for entry in std::fs::read_dir(path).map_err(&cannot_list)? {
        let file = entry.map_err(&cannot_list)?.path();
        if file.is_file() && is_wanted(&file, || File::open(&file).is_ok()) {
            files.push(file);
        }
    }
    files.sort();
    Ok(files)
}

/// Whether a file of a folder is read. A stray file that cannot be opened, such as a log, is
/// skipped. A `.ckpt` file never is, so that failing to open it is an error.
fn is_wanted(file: &Path, can_open: impl FnOnce() -> bool) -> bool {
    file.extension().is_some_and(|ending| ending == "ckpt") || can_open()
}

/// Reads the file at `path`, or standard input if the path is `-`.
pub(crate) fn read(path: &Path) -> Result<Contents, Error> {
    let name = path.display().to_string();
    if name == "-" {
        return Ok(Contents::read(&name, std::io::stdin().lock())?);
    }
    let file = File::open(path).map_err(Error::io(path, "cannot open"))?;
    Ok(Contents::read(&name, BufReader::new(file))?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn of_the_files_that_cannot_be_opened_only_checkpoints_are_wanted() {
        assert!(is_wanted(Path::new("0.ckpt"), || false));
        assert!(!is_wanted(Path::new("0.log"), || false));
        assert!(is_wanted(Path::new("0.log"), || true));
    }
}
