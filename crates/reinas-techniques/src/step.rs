//! One deduction, with what it changes and what proves it.

use crate::rating::Rating;
use crate::technique::Technique;

/// A digit in a cell. Cells count row by row from 0, and digits from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Candidate {
    /// The number of the cell.
    pub cell: usize,
    /// The digit that the cell may hold.
    pub digit: usize,
}

impl Candidate {
    pub(crate) fn new(cell: usize, digit: usize) -> Self {
        Self { cell, digit }
    }
}

/// What is assumed or concluded about a candidate.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Truth {
    False,
    True,
}

impl Truth {
    #[inline]
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::False => Self::True,
            Self::True => Self::False,
        }
    }
}

/// One inference of a chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Link {
    /// The candidate whose truth is known.
    pub from: Candidate,
    /// The candidate whose truth follows from it.
    pub to: Candidate,
    /// Whether `from` is false and so `to` true, or else the other way round.
    pub is_strong: bool,
    /// The supposition under which the inference is drawn, as in [`ChainLine::case`].
    #[cfg_attr(feature = "serde", serde(default))]
    pub case: usize,
}

/// One line of a chain that is written out: a supposition, or what follows from earlier lines.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ChainLine {
    /// The supposition that the line belongs to, counting from 0.
    pub case: usize,
    /// The candidate that the line is about.
    pub candidate: Candidate,
    /// Whether the line says that the candidate is true, or else that it is false.
    pub is_true: bool,
    /// The indices of the earlier lines of the step that this one follows from; none for a supposition.
    pub premises: Vec<usize>,
    /// The line in plain words, with its reason.
    pub text: String,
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

/// Why a step is right.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Proof {
    /// A technique writes a clause here, which is then completed to a sentence with the effect.
    pub(crate) reason: String,
    pub(crate) cells: Vec<usize>,
    pub(crate) candidates: Vec<Candidate>,
    pub(crate) links: Vec<Link>,
    #[cfg_attr(feature = "serde", serde(default))]
    pub(crate) lines: Vec<ChainLine>,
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
    /// The technique that found the step.
    pub fn technique(&self) -> Technique {
        self.technique
    }

    /// How hard the step is.
    pub fn rating(&self) -> Rating {
        self.rating
    }

    /// The digit that the step writes, if any.
    pub fn places(&self) -> Option<Candidate> {
        self.effect.places
    }

    /// The candidates that the step strikes out, besides those that a written digit rules out.
    pub fn strikes(&self) -> &[Candidate] {
        &self.effect.strikes
    }

    /// The cells to look at.
    pub fn cells(&self) -> &[usize] {
        &self.proof.cells
    }

    /// The candidates that prove the step.
    pub fn candidates(&self) -> &[Candidate] {
        &self.proof.candidates
    }

    /// The inferences of the step's chains.
    pub fn links(&self) -> &[Link] {
        &self.proof.links
    }

    /// The step's chains written out, case by case; empty for a step whose sentence says it all.
    ///
    /// Each case opens with its supposition. A lone case ends in a contradiction. Several cases cover
    /// all possibilities, and each ends in what the step concludes.
    pub fn lines(&self) -> &[ChainLine] {
        &self.proof.lines
    }

    /// The reason and the conclusion in plain words. Rows and columns count from 1, as in `r2c7`.
    /// For a chain, this sums up its [`lines`](Self::lines).
    pub fn sentence(&self) -> &str {
        &self.proof.reason
    }
}
