//! Options and commands in the messages of Python.

use reinas_jobs::in_python_words;

#[test]
fn flags_become_keywords_and_commands_become_functions() {
    for (shell, python) in [
        (
            "DFS (--method dfs) needs less",
            r#"DFS (method="dfs") needs less"#,
        ),
        (
            "say --format from-0 or --as board",
            r#"say format="from-0" or kind="board""#,
        ),
        ("--decimal says otherwise", "decimal says otherwise"),
        (
            "raise --memory-limit, if you can",
            "raise memory_limit, if you can",
        ),
        (
            "it is for `reinas sudoku solve`",
            "it is for `reinas.sudoku.solve`",
        ),
        (
            "`reinas solve --board` completes it",
            "`reinas.solve` completes it",
        ),
    ] {
        assert_eq!(in_python_words(shell), python);
    }
}

#[test]
fn the_users_own_text_stays() {
    for message in [
        "a--box.csv: line 1: `--box` is not a number",
        "é --unknown --",
    ] {
        assert_eq!(in_python_words(message), message);
    }
}
