//! Pictures and traces go where they are sent, and replace nothing else.

use std::fs;

use crate::Folder;

#[test]
fn a_dash_is_standard_output() {
    let folder = Folder::new();
    let output = folder.run("solve 8 --svg -", "");
    assert!(output.out.starts_with("<svg") && output.out.trim_end().ends_with("</svg>"));
    assert!(output.err.contains("rows:") && !folder.path("-").exists());
}

#[cfg(unix)]
#[test]
fn a_log_behind_standard_output_is_added_to() {
    let folder = Folder::new();
    fs::write(folder.path("log"), "earlier\n").unwrap();
    let log = fs::File::options()
        .append(true)
        .open(folder.path("log"))
        .unwrap();
    let status = folder
        .command("solve 8 --svg /dev/stdout")
        .stdout(log)
        .status()
        .unwrap();
    let text = fs::read_to_string(folder.path("log")).unwrap();
    assert!(status.success() && text.starts_with("earlier\n"));
    assert!(text.contains("</svg>") && text.contains("rows:"));
}

#[test]
fn a_name_that_cannot_be_honoured_is_refused_before_the_search() {
    let folder = Folder::new();
    for arguments in [
        "solve 8 --svg x.png",
        "solve 8 --svg newdir/",
        "solve 8 --svg no/such/folder.svg",
        "solve 8 --method dfs --svg same.svg --tree same.svg",
        "optimize weights.csv --svg weights.csv",
    ] {
        let output = folder.run(arguments, "");
        assert_eq!((output.code, &*output.out), (2, ""), "{arguments}");
    }
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 1);
    assert_eq!(
        fs::read_to_string(folder.path("weights.csv")).unwrap(),
        crate::WEIGHTS
    );
}
