//! Every language gives the same tree, and a bad text is refused at its line.

use reinas_trees::{Content, Node, parse};

fn written(node: &Node) -> String {
    match &node.content {
        Content::Text(text) => text.to_string(),
        Content::List(items) => format!(
            "[{}]",
            items.iter().map(written).collect::<Vec<_>>().join(" ")
        ),
        Content::Record(fields) => fields
            .iter()
            .map(|(key, value)| format!("{key}:{}", written(value)))
            .collect(),
    }
}

#[test]
fn every_language_gives_the_same_tree() {
    for text in [
        r#"{"w": [[1, -2], [3.50, "x"]]}"#,
        "{'w': np.array([(1, -2), (3.50, 'x')], dtype=object)}",
        "{w = new int[][] {{1, -2}, {3.50, x}}}",
        "{w: [| 1, -2 | 3.50, x |]}",
        "<w><r><c>1</c><c>-2</c></r><r><c>3.50</c><c>x</c></r></w>",
    ] {
        assert_eq!(
            written(&parse(text).unwrap()[0].node),
            "w:[[1 -2] [3.50 x]]",
            "{text}"
        );
    }
}

#[test]
fn a_bad_text_is_refused_at_its_line() {
    for (text, line, cause) in [
        ("[1,\n'two]", 2, "no closing quote"),
        ("np.transpose([[1, 2]])", 1, "may reorder the cells"),
        ("<a>\n<b></a>", 2, "not XML"),
        (&"[".repeat(100), 1, "nested deeper"),
    ] {
        let error = parse(text).unwrap_err();
        assert!(
            error.line == Some(line) && error.cause.contains(cause),
            "{text}: {error}"
        );
    }
}
