//! The exit codes.

use reinas_jobs::Conclusion;

/// The code with which the program ends. `docs/command-line.md` lists them.
pub(crate) fn code(conclusion: Conclusion) -> u8 {
    match conclusion {
        Conclusion::Answered => 0,
        Conclusion::NoSolution => 1,
        Conclusion::Invalid => 2,
        Conclusion::Unfinished => 3,
        Conclusion::Interrupted => 130,
    }
}
