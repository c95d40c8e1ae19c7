//! A file appears whole, and keeps what its path stood for.

use std::fs;

use reinas_output::AtomicFile;

#[test]
fn a_file_appears_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.txt");
    fs::write(&path, "old").unwrap();
    let file = AtomicFile::create(&path).unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    file.commit("new").unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "new");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_path_that_can_be_no_file_is_refused_at_once() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["missing/out.txt", "", "new/", "new/.", &"long".repeat(100)] {
        assert!(
            AtomicFile::create(folder.path().join(name)).is_err(),
            "{name}"
        );
    }
}

#[cfg(unix)]
#[test]
fn a_file_keeps_its_permissions_and_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let write = |name: &str| {
        AtomicFile::create(path(name))
            .unwrap()
            .commit(name)
            .unwrap()
    };
    let read = |name: &str| fs::read_to_string(path(name)).unwrap();
    symlink("target", path("link")).unwrap();
    write("link");
    assert_eq!(read("target"), "link");

    fs::set_permissions(path("target"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("link", path("second link")).unwrap();
    write("second link");
    assert_eq!(read("target"), "second link");
    assert!(path("link").is_symlink() && path("second link").is_symlink());
    assert_eq!(
        path("target").metadata().unwrap().permissions().mode() & 0o777,
        0o640
    );

    fs::hard_link(path("target"), path("hard")).unwrap();
    write("hard");
    assert_eq!(read("target"), "hard");
    symlink("loop", path("loop")).unwrap();
    assert!(AtomicFile::create(path("loop")).is_err());
}
