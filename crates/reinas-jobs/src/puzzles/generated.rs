//! The puzzles of an order, handed out as they are made.

use reinas_methods::{Error, Outcome, Status, StopReason};

/// What a generator calls before each stretch of work. The argument is the number of puzzles that it
/// has tried so far, where it tries more than it keeps.
pub(crate) type Waiting<'a> = &'a mut dyn FnMut(Option<u64>);

/// Makes the next puzzle of a seed's list.
type Generator<T> = Box<dyn FnMut(Waiting<'_>) -> Option<Result<Outcome<T>, Error>> + Send>;

/// The puzzles of an order, which are made on all threads as they are asked for.
pub struct Generated<T> {
    generator: Generator<T>,
    wanted: u64,
    made: u64,
    status: Status,
    /// What else a user could ask for, if the generator can run out of puzzles.
    alternative: Option<&'static str>,
}

impl<T> Generated<T> {
    pub(crate) fn new(
        wanted: u64,
        alternative: Option<&'static str>,
        generator: impl FnMut(Waiting<'_>) -> Option<Result<Outcome<T>, Error>> + Send + 'static,
    ) -> Self {
        Self {
            generator: Box::new(generator),
            wanted,
            made: 0,
            status: Status::Solved,
            alternative,
        }
    }

    /// The next puzzle, or none once the order is met or given up. `waiting` is called before each
    /// stretch of work, with the number of puzzles tried so far where that is more than those made.
    pub fn next_with(&mut self, mut waiting: impl FnMut(Option<u64>)) -> Result<Option<T>, Error> {
        if self.made == self.wanted || self.status != Status::Solved {
            return Ok(None);
        }
        let Some(outcome) = (self.generator)(&mut waiting).transpose()? else {
            return Ok(None);
        };
        self.status = outcome.status;
        self.made += u64::from(outcome.value.is_some());
        Ok(outcome.value)
    }

    /// The number of puzzles that were ordered.
    pub fn wanted(&self) -> u64 {
        self.wanted
    }

    /// The number of puzzles that have been handed out.
    pub fn made(&self) -> u64 {
        self.made
    }

    /// [`Status::Solved`], unless the order was given up.
    pub fn status(&self) -> Status {
        self.status
    }

    /// What to ask for instead, as in "for other ratings", if the order was given up because no more
    /// such puzzles turn up, and not for a limit.
    pub fn alternative(&self) -> Option<&'static str> {
        self.alternative
            .filter(|_| self.status.stop_reason() == Some(StopReason::Steps))
    }

    /// Why fewer puzzles were made than were ordered, if that is so.
    pub fn shortfall(&self) -> Option<String> {
        match self.alternative() {
            Some(alternative) => Some(format!("no more turn up; ask for fewer, or {alternative}")),
            None => Some(self.status.stop_reason()?.in_words().into()),
        }
    }
}
