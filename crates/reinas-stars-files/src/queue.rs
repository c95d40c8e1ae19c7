//! The puzzles that wait to be handed out, and what the lines around them say of them.

use std::collections::VecDeque;

use reinas_tables::ParseError;
use reinas_tables::error::Result;

use crate::draft::Draft;
use crate::heading::Heading;

/// Puzzles and errors, in the order of the file.
#[derive(Default)]
pub(crate) struct Queue {
    pub(crate) ready: VecDeque<Result<Draft>>,
    /// The last puzzle, while marks or a number of stars may still follow it.
    pub(crate) held: Option<Draft>,
    /// The heading whose puzzle is still to come.
    pub(crate) heading: Option<Heading>,
    /// The heading before that. Its stars also hold for further puzzles of its size.
    last_heading: Option<Heading>,
    /// The stars that the file has stated for all further puzzles.
    stars: Option<usize>,
}

impl Queue {
    /// Adds a puzzle or an error that is complete.
    pub(crate) fn push(&mut self, draft: Result<Draft>) {
        self.hold(draft);
        self.release();
    }

    /// Adds a puzzle or an error, and waits for what may follow the puzzle.
    pub(crate) fn hold(&mut self, mut draft: Result<Draft>) {
        self.release();
        if let Some(heading) = self.heading.take() {
            self.last_heading = Some(heading);
            draft = draft.and_then(|draft| {
                draft.check_size(heading.size)?;
                draft.with_stars(heading.stars)
            });
        }
        match draft {
            Ok(draft) => self.held = Some(draft),
            Err(error) => self.ready.push_back(Err(error)),
        }
    }

    /// Hands out the puzzle that is held.
    pub(crate) fn release(&mut self) {
        if let Some(mut draft) = self.held.take() {
            let fits = |heading: &Heading| heading.size == draft.puzzle.size();
            let inherited = self.last_heading.filter(fits).map(|heading| heading.stars);
            draft.stars = draft.stars.or(inherited).or(self.stars);
            self.ready.push_back(Ok(draft));
        }
    }

    /// Takes the stars of all further puzzles. If the file has stated none before, they are also
    /// those of the puzzle just before.
    pub(crate) fn state_stars(&mut self, stars: usize) {
        if self.stars.is_some() || self.last_heading.is_some() {
            self.release();
        }
        (self.stars, self.last_heading) = (Some(stars), None);
    }

    /// Takes the next heading, or `None` at the end of the file. It is an error if the one before
    /// has had no puzzle, unless both say the same.
    pub(crate) fn start(&mut self, next: Option<Heading>) {
        self.release();
        let said = |heading: Heading| (heading.size, heading.stars);
        if let Some(heading) = std::mem::replace(&mut self.heading, next)
            && Some(said(heading)) != next.map(said)
        {
            let cause = format!("no board of {0}x{0} follows this heading", heading.size);
            self.ready
                .push_back(Err(ParseError::at(heading.line, cause)));
        }
    }
}
