//! Puzzles made to order.

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use reinas_methods::Error;
use reinas_methods::sudoku::{
    Difficulty, GenerateRequest, MinimalRequest, Puzzle, RateRequest, Rating, Shape, Symmetry,
    Technique,
};

use super::spread::spread;
use crate::job::Job;
use crate::puzzles::Generated;

/// Which puzzles to make. The default is one 9x9 puzzle of medium difficulty.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Order {
    /// The boxes.
    pub shape: Shape,
    /// How many puzzles are wanted.
    pub count: u64,
    /// How many guesses a simple solver should need. It does not go with the five fields below.
    pub difficulty: Option<Difficulty>,
    /// Whether each puzzle is to have no given to spare. The fields below imply it, but for `givens`.
    pub minimal: bool,
    /// How hard the puzzles are to be for people.
    pub ratings: Option<RangeInclusive<Rating>>,
    /// The pattern of the givens.
    pub symmetry: Option<Symmetry>,
    /// A technique that each puzzle is to need.
    pub technique: Option<Technique>,
    /// The number of givens. Unless `minimal` is set, givens are added in order to reach it.
    pub givens: Option<RangeInclusive<usize>>,
    /// How many puzzles of the seed's list are left out before the first.
    pub skip: u64,
    /// Whether the puzzles are to spread evenly over `ratings`, from easy to hard, as in a booklet.
    pub spreads: bool,
}

impl Default for Order {
    fn default() -> Self {
        Self {
            shape: Shape::CLASSIC,
            count: 1,
            difficulty: None,
            minimal: false,
            ratings: None,
            symmetry: None,
            technique: None,
            givens: None,
            skip: 0,
            spreads: false,
        }
    }
}

/// Reads a number of givens such as `30`, or a range such as `24..30`, `..23` or `40..`.
pub fn parse_givens(text: &str) -> Result<RangeInclusive<usize>, Error> {
    let (least, most) = text.split_once("..").unwrap_or((text, text));
    let end = |end: &str, open| {
        if end.is_empty() && !text.is_empty() {
            Ok(open)
        } else {
            end.trim().parse()
        }
    };
    match (end(least, 0), end(most, usize::MAX)) {
        (Ok(least), Ok(most)) => Ok(least..=most),
        _ => Err(Error::Invalid(format!(
            "--givens is a number or a range such as 24..30, not {text:?}"
        ))),
    }
}

impl Order {
    fn starts_from_minimal(&self) -> bool {
        let has_pattern = self.symmetry.is_some() || self.givens.is_some();
        self.minimal || has_pattern || self.ratings.is_some() || self.technique.is_some()
    }

    fn minimal_request(&self) -> MinimalRequest {
        let mut request = MinimalRequest::new()
            .with_shape(self.shape)
            .with_skip(self.skip);
        if let Some(ratings) = self.ratings.clone() {
            request = request.with_ratings(ratings);
        }
        if let Some(technique) = self.technique {
            request = request.with_technique(technique);
        }
        match self.givens.clone() {
            Some(givens) if self.minimal => request = request.with_givens(givens),
            Some(givens) => request = request.with_givens_added_up_to(givens),
            None => {}
        }
        request.with_symmetry(self.symmetry.unwrap_or_default())
    }

    /// The heading of a booklet of these puzzles.
    pub fn title(&self) -> String {
        self.technique.map_or("Sudoku".into(), |technique| {
            format!("Sudoku that needs {technique}")
        })
    }

    /// The words that a booklet prints beside `puzzle`, and its rank from easy to hard.
    pub fn caption(&self, job: &Job, puzzle: &Puzzle) -> (String, u32) {
        let Ok(rated) = RateRequest::new()
            .with_budget(job.limits.budget())
            .rate(puzzle)
        else {
            return ("not rated".into(), u32::MAX);
        };
        let caption = match self
            .technique
            .or(rated.technique)
            .filter(|_| rated.is_exact)
        {
            Some(technique) => format!("rating {}, {technique}", rated.rating),
            None => format!("rating at least {}", rated.rating),
        };
        (caption, rated.rating.tenths().into())
    }
}

impl Job {
    /// Begins to make the puzzles of `order`. A seed gives the same ones for any number of threads.
    pub fn generate_puzzles(&self, order: &Order) -> Result<Generated<Puzzle>, Error> {
        match (order.starts_from_minimal(), order.difficulty) {
            (true, None) => self.generate_from_minimal(order),
            (false, difficulty) => self.generate_by_difficulty(order, difficulty.unwrap_or(Difficulty::Medium)),
            (true, Some(_)) => Err(Error::Invalid(
                "difficulty does not go with minimal, rating or symmetry, nor with technique or givens".into(),
            )),
        }
    }

    fn generate_from_minimal(&self, order: &Order) -> Result<Generated<Puzzle>, Error> {
        let request = order
            .minimal_request()
            .with_seed(self.seed())
            .with_engine(self.limits.engine());
        let mut puzzles = request.with_budget(self.limits.budget()).puzzles()?;
        let alternative = Some(match (order.technique, &order.givens) {
            (None, None) => "for other ratings",
            _ => "for something less rare",
        });
        let (count, spreads) = (order.count, order.spreads && order.count > 1);
        let mut chosen: Option<VecDeque<_>> = None;
        Ok(Generated::new(
            count,
            alternative,
            move |waiting| match &mut chosen {
                _ if !spreads => puzzles.next_with(|tried| waiting(Some(tried))),
                None => match spread(&mut puzzles, count as usize, waiting) {
                    Ok(all) => chosen.insert(all).pop_front().map(Ok),
                    Err(error) => Some(Err(error)),
                },
                Some(rest) => rest.pop_front().map(Ok),
            },
        ))
    }

    fn generate_by_difficulty(
        &self,
        order: &Order,
        difficulty: Difficulty,
    ) -> Result<Generated<Puzzle>, Error> {
        let request = GenerateRequest::new()
            .with_shape(order.shape)
            .with_difficulty(difficulty);
        let request = request
            .with_seed(self.seed())
            .with_engine(self.limits.engine());
        let indices = order.skip..order.skip.saturating_add(order.count);
        let mut runs = request
            .with_budget(self.limits.budget())
            .generate_many(indices)?;
        Ok(Generated::new(order.count, None, move |waiting| {
            if runs.may_wait() {
                waiting(None);
            }
            runs.next()
        }))
    }
}
