//! A method's pseudocode, tied to the steps that a replay shows.

macro_rules! moments {
    ($($variant:ident, $name:literal, $meaning:literal;)*) => {
        /// What a step amounts to. It is finer than a [`StepKind`](crate::StepKind), and may show
        /// only in the steps around it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Moment {
            $(#[doc = $meaning] $variant,)*
        }

        impl Moment {
            /// The lower-case name used in traces.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }
    };
}

moments! {
    Enter, "enter", "A state is expanded, and will have children.";
    DeadEnd, "dead-end", "A state is expanded, and has no child.";
    CutOff, "cut-off", "A state is held back by the depth limit.";
    Deepen, "deepen", "The search starts over with a greater depth limit.";
    Goal, "goal", "A complete state is expanded.";
    Child, "child", "A child is made and kept.";
    Prune, "prune", "A child is made and dropped.";
    Solution, "solution", "A solution is reported.";
    NewBest, "new-best", "A solution beats all before it.";
    Exhausted, "exhausted", "Nothing is left to search.";
    Start, "start", "A local search begins.";
    Restart, "restart", "A local search begins again. The reason is that of [`Stuck`](Self::Stuck).";
    Sample, "sample", "Another random state is drawn.";
    Gain, "gain", "A move lowers the cost.";
    Level, "level", "A move keeps the cost.";
    Loss, "loss", "A move raises the cost.";
    Stay, "stay", "A step leaves the state as it was.";
    Kick, "kick", "A random move shakes the search loose.";
    Aspiration, "aspiration", "A move is made although it is tabu.";
    Populate, "populate", "The first population is drawn.";
    Generation, "generation", "A population gives way to the next.";
    Stuck, "stuck", "A local search gives up an attempt.";
}

/// One line of a method's pseudocode.
///
/// ```
/// use reinas_core::{CodeLine, Moment};
///
/// const DRIFT: &[CodeLine] = &[
///     CodeLine::new("start from a random state", &[(Moment::Start, "")]),
///     CodeLine::new("take any move that does no harm", &[(Moment::Gain, "it does no harm")]),
/// ];
/// assert_eq!(DRIFT[1].reason_for(Moment::Gain), Some("it does no harm"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CodeLine {
    text: &'static str,
    moments: &'static [(Moment, &'static str)],
}

impl CodeLine {
    /// Makes a line that a replay lights at each of `moments`. It ends its sentence with that moment's reason,
    /// which may be empty.
    pub const fn new(text: &'static str, moments: &'static [(Moment, &'static str)]) -> Self {
        Self { text, moments }
    }

    /// The text of the line, with its indentation.
    pub fn text(&self) -> &'static str {
        self.text
    }

    /// Why the method does what it does at `moment`, if this is the line for it.
    pub fn reason_for(&self, moment: Moment) -> Option<&'static str> {
        let found = self.moments.iter().find(|(own, _)| *own == moment);
        found.map(|&(_, reason)| reason)
    }
}

/// Writes a list of [`CodeLine`]s. Each line is its text, followed by `Moment: "reason"` for each
/// moment at which a replay lights it.
#[doc(hidden)]
#[macro_export]
macro_rules! pseudocode {
    ($($text:literal $(, $moment:ident: $reason:literal)*;)*) => {
        &[$($crate::CodeLine::new($text, &[$(($crate::Moment::$moment, $reason)),*]),)*]
    };
}
