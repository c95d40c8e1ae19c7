//! The tables of methods as JSON, from which the page makes its controls.

use reinas_jobs::{Kinds, MethodSummary};
use reinas_methods::Family;
use reinas_methods::options::{Declaration, ValueKind};
use reinas_tables::Format;
use serde_json::{Value, json};

pub(crate) fn all() -> Value {
    let mut tables = json!({});
    for row in Kinds::built_in().iter() {
        // The fast methods show no steps. They give the page its answers.
        let methods = (row.methods)()
            .into_iter()
            .filter(|method| method.family != Family::Fast);
        tables[row.names[row.names.len() - 1]] = methods.map(|summary| method(&summary)).collect();
    }
    let formats = Format::ALL
        .iter()
        .filter(|format| !matches!(format, Format::Xlsx | Format::Ods));
    tables["formats"] = formats
        .map(|format| json!({"name": format.name(), "description": format.description()}))
        .collect();
    tables
}

fn method(method: &MethodSummary) -> Value {
    json!({
        "name": method.name,
        "description": method.description,
        "isLocal": method.family == Family::Local,
        "canList": method.can_list,
        "options": method.options.iter().map(option).collect::<Value>(),
    })
}

fn option(option: &Declaration) -> Value {
    let choices = match option.kind() {
        ValueKind::Choice(names) => Some(names),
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
