//! The tables of methods as JSON, from which the page makes its controls.

use reinas_formats::Format;
use reinas_methods::options::{Declaration, Kind};
use reinas_methods::sudoku::Puzzle;
use reinas_methods::{Board, BuiltIn, Family, Method, WeightedBoard};
use serde_json::{Value, json};

pub(crate) fn all() -> Value {
    let is_text = |format: &&Format| !matches!(format, Format::Xlsx | Format::Ods);
    let formats = Format::ALL.iter().filter(is_text);
    let formats =
        formats.map(|format| json!({"name": format.name(), "description": format.description()}));
    json!({
        "queens": watchable::<Board>(),
        "weights": watchable::<WeightedBoard>(),
        "sudoku": watchable::<Puzzle>(),
        "formats": formats.collect::<Value>(),
    })
}

/// The fast methods show no steps; they give the page its answers.
fn watchable<P: BuiltIn>() -> Value {
    let row = |method: &Method<P>| {
        json!({
            "name": method.name(),
            "description": method.description(),
            "isLocal": method.family() == Family::Local,
            "canList": method.can_list(),
            "options": method.options().iter().map(option).collect::<Value>(),
        })
    };
    let methods = P::methods().iter();
    methods
        .filter(|method| method.family() != Family::Fast)
        .map(row)
        .collect()
}

fn option(option: &Declaration) -> Value {
    let choices = match option.kind() {
        Kind::Choice(names) => Some(names),
        _ => None,
    };
    json!({
        "name": option.name(),
        "help": option.help(),
        "takes": option.kind().to_string(),
        "choices": choices,
        "default": option.default_text(),
    })
}
