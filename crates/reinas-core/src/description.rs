//! What a classical method says about itself, in the file that holds its code.
//!
//! The crates of reinas share this module; it is no part of the public interface.

use crate::options::Declaration;
use crate::pseudocode::CodeLine;

/// Everything about a classical method that `--help` and a replay show.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Description {
    /// The name of the method on the command line.
    pub name: &'static str,
    /// The line that describes the method in `--help`.
    pub summary: &'static str,
    /// The book or paper that the method comes from.
    pub source: &'static str,
    /// The lines that a replay lights.
    pub pseudocode: &'static [CodeLine],
    /// Declares the method's own options, without those that its whole family takes.
    pub options: fn() -> Vec<Declaration>,
    /// What a user can do when the method runs out of memory, other than allow it more.
    pub out_of_memory_advice: Option<&'static str>,
}

impl Description {
    /// Describes a method that has no options of its own.
    pub const fn new(
        name: &'static str,
        summary: &'static str,
        source: &'static str,
        pseudocode: &'static [CodeLine],
    ) -> Self {
        Self {
            name,
            summary,
            source,
            pseudocode,
            options: Vec::new,
            out_of_memory_advice: None,
        }
    }

    /// Sets the function that declares the method's own options.
    #[must_use]
    pub const fn with_options(self, options: fn() -> Vec<Declaration>) -> Self {
        Self { options, ..self }
    }

    /// Sets the advice for a run that has reached the memory limit.
    #[must_use]
    pub const fn with_out_of_memory_advice(self, advice: &'static str) -> Self {
        Self {
            out_of_memory_advice: Some(advice),
            ..self
        }
    }
}

/// The sources that several methods cite. AIMA is Russell and Norvig's textbook.
pub mod sources {
    pub const AIMA_UNINFORMED_SEARCH: &str =
        "Russell and Norvig, Artificial Intelligence, third edition, chapter 3";
    pub const AIMA_LOCAL_SEARCH: &str =
        "Russell and Norvig, Artificial Intelligence, third edition, chapter 4";
    pub const AIMA_CONSTRAINTS: &str =
        "Russell and Norvig, Artificial Intelligence, third edition, chapter 6";
    pub const DANCING_LINKS: &str = "Knuth's Algorithm X on dancing links";
    pub const LAB_REPORTS: &str = "course lab reports";
    pub const BLOCK_STUDY: &str = "E. Alvarez Valencia's comparison of swap and dp, at CIMAT";
}
