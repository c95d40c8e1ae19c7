//! From what the visitor has clicked or pasted to a problem.

use reinas_jobs::{AnyProblem, Conditions, Kinds, ReadOptions};
use reinas_methods::{Error, Square};
use reinas_tables::Source;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::reply::Result;

/// No count takes a larger board than this.
const LARGEST_BOARD: usize = 32;

/// The fields of the page that state a problem. An empty string means that nothing was chosen.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct ProblemForm {
    kind: Option<String>,
    size: usize,
    queens: Vec<(usize, usize)>,
    blocked: Vec<(usize, usize)>,
    text: String,
    format: String,
    range: String,
    column: String,
    decimal: String,
    #[serde(rename = "box")]
    shape: String,
    stars: String,
    /// Which of the text's problems is meant, from 0.
    index: usize,
    maximize: bool,
}

/// A problem, and what there is to say of its text.
pub(crate) struct Read {
    pub(crate) problem: AnyProblem,
    /// The number of problems in the text.
    pub(crate) count: usize,
    pub(crate) notes: Vec<String>,
}

impl ProblemForm {
    /// A board of queens is clicked together, and every other kind is pasted.
    pub(crate) fn read(&self) -> Result<Read> {
        match self.kind.as_deref() {
            None | Some("queens") => self.clicked_board(),
            Some(kind) => self.read_text(kind),
        }
    }

    fn clicked_board(&self) -> Result<Read> {
        Error::check_limit("N in the playground", self.size, LARGEST_BOARD)?;
        let mut conditions = Conditions::default();
        conditions.queens = self.queens.iter().copied().map(Square::from).collect();
        conditions.blocked = self.blocked.iter().copied().map(Square::from).collect();
        let problem = AnyProblem::new(conditions.to_board(Some(self.size))?);
        Ok(Read {
            problem,
            count: 1,
            notes: Vec::new(),
        })
    }

    fn read_text(&self, kind: &str) -> Result<Read> {
        let mut options = ReadOptions::default();
        for (option, value) in [
            ("format", &self.format),
            ("range", &self.range),
            ("column", &self.column),
            ("decimal", &self.decimal),
            ("box", &self.shape),
            ("stars", &self.stars),
        ] {
            if !value.is_empty() {
                options.set(option, value)?;
            }
        }
        let mut source = options.prepare(Source::new("the text", self.text.as_bytes()));
        let problems = Kinds::built_in().read(&mut source, Some(kind), &options)?;
        let count = problems.len();
        let Some((_, problem)) = problems.get(self.index) else {
            let number = self.index.saturating_add(1);
            return Err(format!("the text has no problem number {number}, only {count}").into());
        };
        // The page remembers this box while another kind is shown.
        let mut conditions = Conditions::default();
        conditions.maximize = self.maximize && problem.weights().is_some();
        Ok(Read {
            problem: problem.with_conditions(&conditions)?,
            count,
            notes: source.take_notes(),
        })
    }

    /// The text of a random problem of this kind.
    pub(crate) fn example(&self, seed: u64) -> Result<Value> {
        let example = Kinds::built_in()
            .get(self.kind.as_deref().unwrap_or("queens"))?
            .example;
        Ok(json!({"text": example(self.size, seed)?.write().text}))
    }
}
