//! Arguments that several commands share.

mod board;
mod input;
mod method;

use std::path::Path;

pub(crate) use board::BoardArguments;
pub(crate) use input::{
    AnyKindArguments, InputArguments, StarsArguments, SudokuArguments, WeightArguments, kind_names,
};
pub(crate) use method::{
    AnyOptions, FastSolver, KernelArgument, Lessons, MethodArguments, OptionsOf, RunArguments,
};

/// A file's own name, for a title.
pub(crate) fn title_of(path: &Path) -> String {
    match path.file_name() {
        Some(name) if name != "-" => reinas_output::escape_terminal(&name.to_string_lossy()).into(),
        _ => "standard input".into(),
    }
}
