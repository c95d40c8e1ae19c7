//! Opening a checkpoint so that no second count writes to it, while a merge may still read it.

use std::fs::{File, OpenOptions};
use std::io;
use std::path::Path;

pub(crate) enum Opened {
    Exclusive(File),
    /// The file system has no locks. Two writers could then make the file fail its checksums, but
    /// they could never cause a wrong total.
    Unguarded(File),
    InUse,
}

fn options() -> OpenOptions {
    let mut options = File::options();
    options.read(true).write(true).create(true).truncate(false);
    options
}

#[cfg(not(windows))]
pub(crate) fn open(path: &Path) -> io::Result<Opened> {
    let file = options().open(path)?;
    let locked = file.try_lock();
    Ok(after_locking(file, locked))
}

/// Interprets the result of locking. NFS without its lock daemon answers ENOLCK, Lustre without
/// `flock` answers ENOSYS, and other file systems have other codes. Only a lock that another
/// process holds is a reason to stop.
#[cfg(not(windows))]
fn after_locking(file: File, locked: Result<(), std::fs::TryLockError>) -> Opened {
    match locked {
        Ok(()) => Opened::Exclusive(file),
        Err(std::fs::TryLockError::WouldBlock) => Opened::InUse,
        Err(std::fs::TryLockError::Error(_)) => Opened::Unguarded(file),
    }
}

/// On Windows a lock would keep readers out too. Sharing the file for reading alone keeps out only
/// writers.
#[cfg(windows)]
pub(crate) fn open(path: &Path) -> io::Result<Opened> {
    use std::os::windows::fs::OpenOptionsExt;

    const FILE_SHARE_READ: u32 = 1;
    const ERROR_SHARING_VIOLATION: i32 = 32;
    match options().share_mode(FILE_SHARE_READ).open(path) {
        Ok(file) if file.metadata()?.is_file() => Ok(Opened::Exclusive(file)),
        Ok(device) => Ok(Opened::Unguarded(device)),
        Err(error) if error.raw_os_error() == Some(ERROR_SHARING_VIOLATION) => Ok(Opened::InUse),
        Err(error) => Err(error),
    }
}

#[cfg(all(test, not(windows)))]
mod tests {
    use std::fs::TryLockError;

    use super::*;

    #[test]
    fn a_file_system_without_locks_does_not_stop_a_count() {
        // ENOLCK, ENOSYS and EOPNOTSUPP on Linux.
        for code in [37, 38, 95] {
            let refusal = TryLockError::Error(io::Error::from_raw_os_error(code));
            let opened = after_locking(tempfile::tempfile().unwrap(), Err(refusal));
            assert!(matches!(opened, Opened::Unguarded(_)));
        }
    }
}
