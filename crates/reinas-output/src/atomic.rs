//! Writing a file so that it is never half written, and keeps its permissions and links.

use std::fs::{File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// The longest chain of symbolic links that is followed. Linux has the same limit.
const MOST_LINKS: usize = 40;

/// A file that appears whole or not at all. Create it before long work starts, so that a bad path fails early.
///
/// An existing file keeps its permissions and its links. The path `-` is standard output. Standard
/// output, devices and pipes are appended to, and never replaced.
#[derive(Debug)]
pub struct AtomicFile {
    path: PathBuf,
    target: Target,
}

#[derive(Debug)]
enum Target {
    StandardOutput,
    #[cfg_attr(
        not(unix),
        expect(dead_code, reason = "only Unix has paths that lead to it")
    )]
    StandardError,
    /// A device, a pipe, or a file that some process holds open, as in `/dev/fd/3`.
    Stream,
    /// An ordinary file, at the path that is left once all symbolic links are followed.
    File(PathBuf),
}

impl AtomicFile {
    /// Checks that `path` can be written, and leaves what is there alone.
    pub fn create(path: impl Into<PathBuf>) -> io::Result<Self> {
        let path = path.into();
        let target = target_of(&path).map_err(|error| naming(&path, error))?;
        Ok(Self { path, target })
    }

    /// The path that the file is written to.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Writes `contents` beside the path and then moves it there.
    pub fn commit(self, contents: impl AsRef<[u8]>) -> io::Result<()> {
        let contents = contents.as_ref();
        let written = match &self.target {
            Target::StandardOutput => send(io::stdout(), contents),
            Target::StandardError => send(io::stderr(), contents),
            Target::Stream => File::options()
                .append(true)
                .open(&self.path)
                .and_then(|stream| send(stream, contents)),
            Target::File(path) => replace(path, contents),
        };
        written.map_err(|error| naming(&self.path, error))
    }
}

fn naming(path: &Path, error: io::Error) -> io::Error {
    io::Error::new(
        error.kind(),
        format!("{}: cannot write: {error}", path.display()),
    )
}

fn send(mut stream: impl Write, contents: &[u8]) -> io::Result<()> {
    stream.write_all(contents)?;
    stream.flush()
}

fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

fn target_of(path: &Path) -> io::Result<Target> {
    if path.as_os_str() == "-" {
        return Ok(Target::StandardOutput);
    }
    let text = path.to_string_lossy();
    let last_part = text.rsplit(std::path::is_separator).next();
    if path.is_dir() || matches!(last_part, Some("" | "." | "..")) {
        return Err(io::Error::new(
            io::ErrorKind::IsADirectory,
            "this names a directory, not a file",
        ));
    }
    match path.metadata() {
        Ok(existing) => {
            if let Some(stream) = platform::own_stream(&existing) {
                return Ok(stream);
            } else if !existing.is_file() {
                return Ok(Target::Stream);
            }
            // A rename would replace even a read-only file, so check that this one may be written.
            File::options().append(true).open(path)?;
        }
        Err(error) if error.kind() == io::ErrorKind::NotFound => {}
        Err(error) => return Err(error),
    }

    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let folder = folder_of(&path).canonicalize()?;
        if folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev")) {
            return path.metadata().map(|_| Target::Stream);
        }
        match path.read_link() {
            Ok(linked) => path = folder.join(linked),
            Err(_) => break,
        }
    }
    temporary_beside(&path)?;
    Ok(Target::File(path))
}

fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    // The file is opened by hand so that it gets the usual permissions of a new file, and not the
    // private ones of a temporary file.
    tempfile::Builder::new()
        .prefix(".reinas-")
        .make_in(folder_of(path), |path| File::create_new(path))
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let existing = path.metadata().ok();
    let mut temporary = temporary_beside(path)?;
    if let Some(existing) = &existing {
        platform::copy_owner(existing, temporary.as_file());
        // Some file systems have no permissions to keep.
        let _ = temporary.as_file().set_permissions(existing.permissions());
    }
    temporary.as_file_mut().write_all(contents)?;
    temporary.as_file().sync_all()?;
    if existing.as_ref().is_some_and(platform::has_other_names) {
        // A rename would separate the file from its hard links, so it is overwritten in place.
        // Writing the temporary copy has shown that the disk has room.
        drop(temporary);
        return std::fs::write(path, contents);
    }
    temporary
        .persist(path)
        .map(drop)
        .map_err(|failure| failure.error)
}

#[cfg(unix)]
mod platform {
    use std::os::fd::{AsFd, BorrowedFd};
    use std::os::unix::fs::{MetadataExt, fchown};

    use super::{File, Metadata, Target};

    /// Standard output or standard error, if that stream leads to `file`.
    pub(super) fn own_stream(file: &Metadata) -> Option<Target> {
        let leads_there = |stream: BorrowedFd<'_>| {
            let opened = stream
                .try_clone_to_owned()
                .and_then(|copy| File::from(copy).metadata());
            opened.is_ok_and(|opened| opened.dev() == file.dev() && opened.ino() == file.ino())
        };
        if leads_there(std::io::stdout().as_fd()) {
            Some(Target::StandardOutput)
        } else {
            leads_there(std::io::stderr().as_fd()).then_some(Target::StandardError)
        }
    }

    /// Copies the group and the owner, as far as this user is allowed to.
    pub(super) fn copy_owner(from: &Metadata, to: &File) {
        let _ = fchown(to, None, Some(from.gid()));
        let _ = fchown(to, Some(from.uid()), None);
    }

    pub(super) fn has_other_names(file: &Metadata) -> bool {
        file.nlink() > 1
    }
}

/// On other systems, stable Rust tells neither a file's identity nor its owner.
#[cfg(not(unix))]
mod platform {
    use super::{File, Metadata, Target};

    pub(super) fn own_stream(_: &Metadata) -> Option<Target> {
        None
    }

    pub(super) fn copy_owner(_: &Metadata, _: &File) {}

    pub(super) fn has_other_names(_: &Metadata) -> bool {
        false
    }
}
