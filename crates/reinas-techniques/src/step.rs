use crate::rating::Rating;
use crate::technique::Technique;

/// A digit in a cell. Cells count row by row from 0, and digits from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Candidate {
    /// The cell.
    pub cell: usize,
    /// The digit.
    pub digit: usize,
}

impl Candidate {
    pub(crate) fn new(cell: usize, digit: usize) -> Self {
        Self { cell, digit }
    }
}

/// One inference of a chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Link {
    /// What is known.
    pub from: Candidate,
    /// What follows.
    pub to: Candidate,
    /// Whether `from` is false and so `to` true, or else the other way round.
    pub is_strong: bool,
}

/// What a step does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Effect {
    pub(crate) places: Option<Candidate>,
    pub(crate) strikes: Vec<Candidate>,
}

impl Effect {
    pub(crate) fn place(candidate: Candidate) -> Self {
        Self {
            places: Some(candidate),
            strikes: Vec::new(),
        }
    }

    pub(crate) fn strike(candidates: impl IntoIterator<Item = Candidate>) -> Self {
        Self {
            places: None,
            strikes: candidates.into_iter().collect(),
        }
    }
}

/// Why it may.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Proof {
    /// A clause, to which the effect is added; then the whole sentence.
    pub(crate) reason: String,
    pub(crate) cells: Vec<usize>,
    pub(crate) candidates: Vec<Candidate>,
    pub(crate) links: Vec<Link>,
}

/// One deduction.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Step {
    pub(crate) technique: Technique,
    pub(crate) rating: Rating,
    pub(crate) effect: Effect,
    pub(crate) proof: Proof,
}

impl Step {
    /// How it reasons.
    pub fn technique(&self) -> Technique {
        self.technique
    }

    /// How hard it is.
    pub fn rating(&self) -> Rating {
        self.rating
    }

    /// The digit that it writes, if any.
    pub fn places(&self) -> Option<Candidate> {
        self.effect.places
    }

    /// The candidates that it strikes out, besides those that a written digit rules out.
    pub fn strikes(&self) -> &[Candidate] {
        &self.effect.strikes
    }

    /// The cells to look at.
    pub fn cells(&self) -> &[usize] {
        &self.proof.cells
    }

    /// The candidates that prove it.
    pub fn candidates(&self) -> &[Candidate] {
        &self.proof.candidates
    }

    /// The inferences of its chains.
    pub fn links(&self) -> &[Link] {
        &self.proof.links
    }

    /// The reason and the conclusion in plain words. Rows and columns count from 1, as in `r2c7`.
    pub fn sentence(&self) -> &str {
        &self.proof.reason
    }
}
