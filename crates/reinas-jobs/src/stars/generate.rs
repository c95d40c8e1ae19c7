//! Boards with regions, made to order.

use reinas_methods::Error;
use reinas_methods::stars::{self, GenerateRequest, Level};
use reinas_output::plural;

use crate::job::Job;
use crate::puzzles::Generated;

/// Which boards to make.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Order {
    /// The number of rows.
    pub size: usize,
    /// The stars in each row, column and region.
    pub stars: usize,
    /// How hard the puzzles are to be for people. With none, they are easy or medium.
    pub level: Option<Level>,
    /// How many puzzles are wanted.
    pub count: u64,
}

impl Order {
    /// One puzzle of `size` with one star in each unit.
    pub fn new(size: usize) -> Self {
        Self {
            size,
            stars: 1,
            level: None,
            count: 1,
        }
    }

    /// The heading of a booklet of these puzzles, which states their rules.
    pub fn title(&self) -> String {
        let stars = plural(self.stars, "star");
        format!("{stars} in each row, column and region; no two may touch")
    }
}

impl Job {
    /// Begins to make the puzzles of `order`. A seed gives the same ones for any number of threads.
    pub fn generate_stars(&self, order: &Order) -> Result<Generated<stars::Generated>, Error> {
        let request = GenerateRequest::new(order.size)
            .with_stars(order.stars)
            .with_level(order.level);
        let request = request
            .with_seed(self.seed())
            .with_engine(self.limits.engine());
        let mut puzzles = request.with_budget(self.limits.budget()).puzzles()?;
        let alternative = Some("for another size, level or number of stars");
        Ok(Generated::new(order.count, alternative, move |waiting| {
            if puzzles.may_wait() {
                waiting(None);
            }
            puzzles.next()
        }))
    }
}
