//! Runs the `console` blocks of the README, the tour and the page on stars. Each command must succeed and print the lines shown under it.
#![cfg(unix)]

use std::path::Path;
use std::process::Command;

#[test]
fn the_manuals_commands_print_what_it_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let binary = Path::new(env!("CARGO_BIN_EXE_reinas"));
    let path = format!(
        "{}:{}",
        binary.parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    for page in ["README.md", "docs/tour.md", "docs/stars.md"] {
        let text = std::fs::read_to_string(root.join(page)).unwrap();
        let folder = tempfile::tempdir().unwrap();
        std::fs::create_dir(folder.path().join("data")).unwrap();
        std::os::unix::fs::symlink(
            root.join("data/examples"),
            folder.path().join("data/examples"),
        )
        .unwrap();
        let examples: Vec<_> = text
            .split("```console")
            .skip(1)
            .flat_map(|block| block.split("```").next().unwrap().split("\n$ ").skip(1))
            .collect();
        assert!(examples.len() > 3, "{page}");
        for example in examples {
            let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
            let output = Command::new("sh")
                .args(["-c", command])
                .env("PATH", &path)
                .current_dir(&folder)
                .output()
                .unwrap();
            let printed = String::from_utf8_lossy(&output.stdout);
            // A line that ends in ... shows only its start.
            let is_printed = |line: &str| {
                line.strip_suffix("...")
                    .map_or(printed.lines().any(|own| own == line), |start| {
                        printed.lines().any(|own| own.starts_with(start))
                    })
            };
            let fails_as_shown = ["conflict", "stuck", "stopped", "infeasible"]
                .iter()
                .any(|status| shown.lines().any(|line| line.starts_with(status)));
            assert!(
                output.status.success() != fails_as_shown && shown.lines().all(is_printed),
                "{page}: {command}\n{printed}{}",
                String::from_utf8_lossy(&output.stderr)
            );
        }
    }
}
