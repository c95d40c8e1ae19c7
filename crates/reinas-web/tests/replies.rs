//! The page's questions, asked without a browser.

use serde_json::{Value, json};

fn ask(question: Value) -> Value {
    serde_json::from_str(&reinas_web::reply(&question.to_string(), &mut |_| {})).unwrap()
}

#[test]
fn a_board_is_answered_in_parts_and_each_column_holds_every_solution() {
    let question =
        json!({"ask": "answer", "problem": {"size": 8, "queens": [[3, 3]], "blocked": [[4, 1]]}});
    let mut parts = Vec::new();
    let reply = reinas_web::reply(&question.to_string(), &mut |part| {
        parts.push(part.to_owned())
    });
    assert!(parts[0].contains(r#""status":"solved""#));
    let reply: Value = serde_json::from_str(&reply).unwrap();
    assert_eq!(reply["count"], "6");
    for column in 0..8 {
        let ways: u64 = (0..8)
            .map(|row| reply["ways"][row * 8 + column].as_u64().unwrap())
            .sum();
        assert_eq!(ways, 6);
    }
}

#[test]
fn every_method_of_the_tables_can_be_watched() {
    let tables = ask(json!({"ask": "tables"}));
    for kind in ["queens", "weights", "sudoku", "stars"] {
        let text = &ask(json!({"ask": "example", "seed": 1, "problem": {"kind": kind, "size": 5}}))
            ["text"];
        for method in tables[kind].as_array().unwrap() {
            let options = if method["isLocal"] == true {
                json!({"max-steps": "50"})
            } else {
                json!({})
            };
            let problem = json!({"kind": kind, "size": 5, "text": text});
            let reply = ask(
                json!({"ask": "watch", "problem": problem, "method": method["name"], "options": options, "seed": "7"}),
            );
            assert_eq!(
                reply["trace"][0]["method"], method["name"],
                "{}",
                reply["error"]
            );
        }
    }
}

#[test]
fn nothing_that_was_pasted_reaches_the_command_line() {
    let text = "END\n$(rm -r x)\n\n1,2,3,4\n5,6,7,8\n9,1,2,3\n4,5,6,7.5\n";
    let reply = ask(json!({"ask": "answer", "problem": {"kind": "weights", "text": text}}));
    let command = reply["command"].as_str().unwrap();
    assert!(
        !command.contains("$(") && command.matches("END").count() == 2,
        "{command}"
    );
}

#[test]
fn a_bad_question_gets_its_cause() {
    let watch = |method: &str, seed: &str| json!({"ask": "watch", "problem": {"size": 8}, "method": method, "seed": seed});
    for (question, cause) in [
        (watch("kick", "-1"), "the seed is a whole number"),
        (watch("auto", "1"), "shows no steps"),
        (
            json!({"ask": "answer", "problem": {"size": 33}}),
            "past the limit of 32",
        ),
        (
            json!({"ask": "answer", "problem": {"size": 4, "queens": [[4, 0]]}}),
            "off the 4x4 board",
        ),
        (
            json!({"ask": "answer", "problem": {"size": 4}, "seconds": "soon"}),
            "number of seconds",
        ),
        (
            json!({"ask": "answer", "problem": {"kind": "weights", "text": "1,2\n3,?"}}),
            "line 2",
        ),
        (
            json!({"ask": "answer", "problem": {"kind": "weights", "text": "1,2\n3,4", "index": 1}}),
            "no problem number 2",
        ),
        (
            json!({"ask": "explain", "hint": true, "problem": {"kind": "sudoku", "text": "1..............."}}),
            "several solutions",
        ),
    ] {
        let error = ask(question)["error"].to_string();
        assert!(error.contains(cause), "{error}");
    }
}
