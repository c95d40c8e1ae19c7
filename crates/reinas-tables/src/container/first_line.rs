//! The options that a file states for itself, in a first line such as `# reinas --box 3x2`.
//!
//! `reinas show --to` writes that line where the cells alone would be read as another problem.

use crate::error::{ParseError, Result, quoted};
use crate::reading::Reading;

/// What such a line starts with.
pub const OPTIONS_LINE: &str = "# reinas ";
/// The options that it may state, besides `format`.
const OPTIONS: [&str; 4] = ["decimal", "box", "alphabet", "stars"];

/// Takes in the options of `line`, if it states any.
pub(super) fn take_options(line: &str, reading: &mut Reading) -> Result<()> {
    let Some(arguments) = line
        .strip_prefix(OPTIONS_LINE)
        .filter(|rest| rest.starts_with("--"))
    else {
        return Ok(());
    };
    let mut stated = Vec::new();
    // A spreadsheet that has saved the file again has padded the line with delimiters.
    let mut words = arguments
        .trim_end_matches([',', ';', '\t'])
        .split_whitespace();
    while let Some(word) = words.next() {
        match (word.trim_start_matches('-'), words.next()) {
            ("format", Some(name)) => reading
                .formats
                .push(name.parse().map_err(|cause| ParseError::at(1, cause))?),
            (option, Some(value)) if OPTIONS.contains(&option) => {
                stated.push((option.into(), value.into()))
            }
            _ => {
                return Err(ParseError::at(
                    1,
                    format!("a file cannot state the option {}", quoted(word)),
                ));
            }
        }
    }
    reading.stated = stated.into();
    Ok(())
}
