//! What a kind of puzzle declares in order to get its commands.

use clap::Args;
use reinas_jobs::ReadOptions;
use reinas_jobs::puzzles::PuzzleKind;

/// The arguments that settle how one kind's files are read, with that kind and its help.
pub(crate) trait PuzzleSyntax: Args + Sync {
    type Kind: PuzzleKind;

    const HELP: Help;

    fn options(&self) -> ReadOptions;
}

/// What `--help` says of a kind's commands and arguments.
pub(crate) struct Help {
    /// The word after `reinas`.
    pub(crate) name: &'static str,
    pub(crate) solve: CommandHelp,
    pub(crate) count: CommandHelp,
    pub(crate) verify: CommandHelp,
    pub(crate) rate: CommandHelp,
    pub(crate) explain: CommandHelp,
    /// The help of FILE.
    pub(crate) file: &'static str,
    /// The help of `verify --puzzle`.
    pub(crate) started_from: &'static str,
    /// The help of `explain --next`.
    pub(crate) hint: &'static str,
    /// What the cost of a local search is called.
    pub(crate) cost: &'static str,
}

pub(crate) struct CommandHelp {
    pub(crate) about: &'static str,
    pub(crate) examples: &'static [&'static str],
}

impl CommandHelp {
    pub(super) fn after_help(&self) -> String {
        format!("Examples:\n  {}", self.examples.join("\n  "))
    }
}
