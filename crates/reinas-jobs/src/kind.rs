//! What a kind of puzzle must say of itself in order to take part in every job.

use reinas_methods::{BuiltIn, Error, Outcome, Problem, Weights};
use reinas_replay::Depict;
use reinas_replay::scene::Scene;
use reinas_tables::{ParseError, Source};

use crate::conditions::Conditions;
use crate::description::{Description, Notation};
use crate::fields::{Fields, Value};
use crate::puzzles::AnyPuzzle;
use crate::read_options::ReadOptions;

/// What solves a problem of the kind `K`.
pub(crate) type Answer<K> = <<K as Kind>::Problem as Problem>::Answer;

/// A kind of puzzle. A value of it is one problem as it was read, with whatever is needed to answer
/// in the same symbols.
///
/// Its [`Problem`] verifies answers, has the methods and says how it looks. This trait adds how it
/// is read, written, generated and reported. `examples/latin_squares.rs` is a whole kind.
pub trait Kind: Clone + Send + Sync + 'static {
    /// What the methods take. It may be the type itself.
    type Problem: BuiltIn + Depict;

    /// The names by which `--as` chooses the kind. Messages use the first, and the playground the last.
    const NAMES: &'static [&'static str];
    /// What a message calls a problem of the kind, as in "this could be a board".
    const NOUN: &'static str;
    /// The words after `reinas` in the command that solves a file of the kind.
    const COMMAND: &'static str;
    /// The name of the field that holds an answer.
    const ANSWER_FIELD: &'static str;

    /// The problem itself.
    fn problem(&self) -> &Self::Problem;

    /// Reads every problem of `source`, each with the line on which it starts.
    fn read(
        source: &mut Source<'_>,
        options: &ReadOptions,
    ) -> Result<Vec<(usize, Self)>, ParseError>;

    /// The problem as a text that [`read`](Self::read) takes back.
    fn write(&self) -> Written;

    /// The problem as `show` prints and converts it. By default that is its text and no other form.
    fn description(&self) -> Box<dyn Description> {
        Box::new(PlainDescription {
            summary: format!("{} of {1}x{1}", Self::NOUN, self.problem().size()),
            text: self.write().text,
        })
    }

    /// A random problem that is fit to show to a newcomer. A seed always gives the same one.
    fn example(size: usize, seed: u64) -> Result<Self, Error>;

    /// An answer as the value of its field.
    fn answer_value(answer: &<Self::Problem as Problem>::Answer) -> Value<'_>;

    /// The answer whose value holds these `numbers`, in reading order. It need not be a solution.
    fn answer_from(&self, numbers: Vec<u32>) -> Result<<Self::Problem as Problem>::Answer, Error>;

    /// Adds the fields that say how good the answer of `outcome` is.
    fn add_cost<'a>(
        &self,
        outcome: &Outcome<<Self::Problem as Problem>::Answer>,
        fields: Fields<'a>,
    ) -> Fields<'a> {
        fields.with_some("conflicts", outcome.cost)
    }

    /// Names givens that break a rule by themselves, if there are any.
    fn clash(&self) -> Option<String> {
        None
    }

    /// How it looks with `answer`, or as it is given, in its own symbols.
    fn scene(&self, answer: Option<&<Self::Problem as Problem>::Answer>) -> Result<Scene, Error> {
        self.problem().scene(answer)
    }

    /// The same problem under `conditions`. It is an error if they do not apply to the kind.
    fn with_conditions(self, conditions: &Conditions) -> Result<Self, Error> {
        conditions.refuse_maximize()?;
        match conditions.has_squares() {
            true => Err(Conditions::misplaced_squares()),
            false => Ok(self),
        }
    }

    /// How likely it is that `file`, which was read as this problem, is meant as one of this kind.
    fn fit(&self, _file: &[u8]) -> Fit {
        Fit::Possible
    }

    /// Whether `source`, which the reader of another kind has refused, is plainly of this kind.
    fn is_plainly_in(_source: Source<'_>) -> bool {
        false
    }

    /// The problem itself, if its kind is a [`PuzzleKind`](crate::puzzles::PuzzleKind).
    fn as_puzzle(&self) -> Option<&dyn AnyPuzzle> {
        None
    }

    /// The line of its file, if every report on it is to say that.
    fn line(&self) -> Option<usize> {
        None
    }

    /// The number of its blocked squares, for the column `blocks` of a CSV.
    fn blocks(&self) -> usize {
        0
    }

    /// The weights that turn its costs into decimal numbers, if it has any.
    fn weights(&self) -> Option<&Weights> {
        None
    }
}

struct PlainDescription {
    summary: String,
    text: String,
}

impl Description for PlainDescription {
    fn summary(&self) -> String {
        self.summary.clone()
    }

    fn add_fields<'a>(&'a self, fields: Fields<'a>) -> Fields<'a> {
        fields.with("text", self.text.as_str())
    }

    fn write(&self, notation: Notation) -> Option<String> {
        (notation == Notation::Text).then(|| self.text.clone())
    }
}

/// How well a file fits a kind that can read it. Where several can, the best fit is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// It can be read so, but is taken so only if no other kind can read it.
    LastResort,
    /// It can be read so, but nobody would write such a problem.
    Unlikely,
    /// Nothing speaks for or against it.
    Possible,
    /// It is what a file of this form usually holds.
    Usual,
    /// It keeps rules of the kind that other files would break.
    Likely,
}

/// A problem as text, for a file or for the standard input of a command.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Written {
    /// The text, which ends with a line break.
    pub text: String,
    /// The arguments that state the problem to [`Kind::COMMAND`], where `-` stands for the text.
    pub arguments: Vec<String>,
}

/// A text that needs no options.
impl From<String> for Written {
    fn from(text: String) -> Self {
        Self {
            text,
            arguments: vec!["-".into()],
        }
    }
}

impl Written {
    pub(crate) fn with_arguments(mut self, arguments: &str) -> Self {
        self.arguments
            .extend(arguments.split(' ').map(String::from));
        self
    }
}

/// Lends `source` to a reader that must own it, and that gives it back with its result.
pub(crate) fn with_lent_source<'a, T>(
    source: &mut Source<'a>,
    read: impl FnOnce(Source<'a>) -> (T, Source<'a>),
) -> T {
    let (result, returned) = read(std::mem::replace(source, Source::new("", std::io::empty())));
    *source = returned;
    result
}

/// A problem that is any smaller fits too many kinds to say which is meant.
pub(crate) const SMALLEST_TO_TELL: usize = 4;
