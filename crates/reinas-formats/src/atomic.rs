use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// A file that appears whole or not at all. Create it before long work starts, so that a bad path fails early.
#[derive(Debug)]
pub struct AtomicFile {
    path: PathBuf,
}

impl AtomicFile {
    /// Checks that `path` can be written, and leaves what is there alone.
    pub fn create(path: impl Into<PathBuf>) -> io::Result<Self> {
        let path = path.into();
        // Through a symbolic link, the target is replaced rather than the link.
        let file = Self {
            path: if path.is_symlink() && path.is_file() {
                path.canonicalize()?
            } else {
                path
            },
        };
        let usable = match file.path.metadata() {
            Ok(existing) if existing.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            Ok(existing) if !existing.is_file() => Ok(()),
            _ => file.temporary().map(drop),
        };
        file.naming(usable).map(|()| file)
    }

    /// Where it goes.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Writes `contents` beside the path and then moves it there. A device or a pipe is written directly.
    pub fn commit(self, contents: impl AsRef<[u8]>) -> io::Result<()> {
        if self
            .path
            .metadata()
            .is_ok_and(|existing| !existing.is_file())
        {
            return self.naming(std::fs::write(&self.path, contents));
        }
        self.naming(self.temporary().and_then(|mut temporary| {
            temporary.as_file_mut().write_all(contents.as_ref())?;
            temporary.as_file().sync_all()?;
            temporary
                .persist(&self.path)
                .map(drop)
                .map_err(|failure| failure.error)
        }))
    }

    fn temporary(&self) -> io::Result<NamedTempFile> {
        let folder = self
            .path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        // Opened by hand so that it gets a new file's usual permissions, not a temporary file's.
        tempfile::Builder::new()
            .prefix(".reinas-")
            .make_in(folder, |path| std::fs::File::create_new(path))
    }

    fn naming<T>(&self, result: io::Result<T>) -> io::Result<T> {
        result.map_err(|error| {
            io::Error::new(
                error.kind(),
                format!("{}: cannot write: {error}", self.path.display()),
            )
        })
    }
}
