//! JSON fields and exit codes. Programs rely on them: a snapshot may gain fields, and never lose one.

use crate::Folder;

#[test]
fn json_fields_and_exit_codes() {
    let folder = Folder::new();
    let mut transcript = String::new();
    let batch = format!(
        "1..4..1..1..4..1\n{:.<81}\n{}\n{:.<81}\n",
        "11",
        ".".repeat(80),
        "12345678.........9"
    );
    for (arguments, input) in [
        ("solve 8", ""),
        ("solve 3", ""),
        ("solve 8 --queen 0,0 --queen 2,2", ""),
        ("solve 8 --queen 8,0", ""),
        ("solve 4 --all --method dfs", ""),
        ("solve 8 --limit 1 --method backtracking", ""),
        ("solve 8 --method iddfs --depth-limit 3", ""),
        ("solve 17 --method bfs --memory-limit 1", ""),
        (
            "solve 8 --method hill-climbing --sideways 0 --restarts 0 --seed 1",
            "",
        ),
        ("solve 8 --method kick --runs 2 --seed 1", ""),
        ("solve 8 --method nonsense", ""),
        ("count 8", ""),
        ("count 8 --unique", ""),
        ("count 8 --queen 0,0 --queen 2,2", ""),
        ("count 8 --shard 1/3 --checkpoint 1.ckpt", ""),
        ("merge 1.ckpt", ""),
        ("count 20 --time-limit 0", ""),
        (
            "optimize weights.csv --method best-first --bound simple",
            "",
        ),
        (
            "optimize - --maximize --method brute-force",
            "0 0.5 2 0\n1 0 0 0.25\n-3 0 0 1\n0 4 1 0\n",
        ),
        (
            "optimize weights.csv --method best-first --time-limit 0",
            "",
        ),
        ("optimize - --method best-first", "1,2\n3,4\n"),
        ("optimize -", "1,2\n3\n"),
        ("verify - --weights weights.csv", "2 0 3 1"),
        ("verify -", "0 1 3 2"),
        ("verify -", "Q...\n..Q.\nQ...\n...x\n"),
        ("sudoku solve -", &batch),
        ("sudoku count -", &batch),
        ("sudoku solve - --method dp --seed 1", "1..4..1..1..4..1"),
    ] {
        let output = folder.run(&format!("{arguments} --json"), input);
        transcript += &format!(
            "$ reinas {arguments} --json\n{}exit {}\n\n",
            output
                .json()
                .iter()
                .map(|line| format!("{line}\n"))
                .collect::<String>(),
            output.code
        );
    }
    // These results vary with the machine, so only their fields are pinned.
    for arguments in [
        "optimize weights.csv",
        "count 9 --estimate",
        "compare 4",
        "experiments --quick --only brute-force",
    ] {
        let output = folder.run(&format!("{arguments} --json"), "");
        let fields: Vec<_> = output.json()[0]
            .as_object()
            .unwrap()
            .keys()
            .cloned()
            .collect();
        transcript += &format!(
            "$ reinas {arguments} --json\n{}\nexit {}\n\n",
            fields.join(" "),
            output.code
        );
    }
    transcript += std::fs::read_to_string(folder.path("results/brute-force.csv"))
        .unwrap()
        .lines()
        .next()
        .unwrap();
    insta::assert_snapshot!(transcript);
}
