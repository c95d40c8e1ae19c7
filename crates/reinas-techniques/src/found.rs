//! Where a technique puts the steps that it finds.

use std::collections::BTreeMap;

use reinas_core::{Meter, StopReason};

use crate::rating::Rating;
use crate::sheet::Sheet;
use crate::step::{Candidate, Effect, Proof, Step};
use crate::technique::Technique;

/// What the steps are wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// A rating has no use for proofs, so none are written.
    Rating,
    Explanation,
    /// Every step of this technique is wanted, each effect once.
    Listing(Technique),
}

/// What a step places, and what it strikes in ascending order.
type EffectKey = (Option<Candidate>, Vec<Candidate>);

/// The steps that one technique has found in one position.
pub(crate) struct Found<'a> {
    sheet: &'a Sheet,
    meter: &'a Meter,
    purpose: Purpose,
    /// All steps up to this rating are kept, since taking them cannot raise the puzzle's.
    free: Rating,
    /// The rating and the size of the easiest step so far.
    easiest: (Rating, usize),
    steps: Vec<Step>,
    /// In a listing, the size of the step that has each effect, and its index in `steps`.
    listed: BTreeMap<EffectKey, (usize, usize)>,
    stop: Option<StopReason>,
}

impl<'a> Found<'a> {
    pub(crate) fn new(sheet: &'a Sheet, meter: &'a Meter, purpose: Purpose, free: Rating) -> Self {
        Self {
            sheet,
            meter,
            purpose,
            free,
            easiest: (Rating::MAX, 0),
            steps: Vec::new(),
            listed: BTreeMap::new(),
            stop: None,
        }
    }

    /// Whether a step of this rating and size would be kept.
    pub(crate) fn wants(&self, rating: Rating, size: usize) -> bool {
        rating <= self.free || (rating, size) < self.easiest
    }

    /// Whether all steps are wanted. Easier steps may then be left in the position.
    pub(crate) fn is_listing(&self) -> bool {
        matches!(self.purpose, Purpose::Listing(_))
    }

    /// Whether a long search should end, since the budget has.
    pub(crate) fn is_stopped(&mut self) -> bool {
        self.stop = self.stop.or_else(|| self.meter.check_clock().err());
        self.stop.is_some()
    }

    /// Adds a step at its technique's usual rating.
    pub(crate) fn add(
        &mut self,
        technique: Technique,
        effect: impl FnOnce() -> Effect,
        proof: impl FnOnce() -> Proof,
    ) {
        self.add_rated(technique, technique.least_rating(), 0, effect, proof);
    }

    /// Adds a step at its technique's usual rating, where a pattern of a smaller `size` is preferred.
    pub(crate) fn add_sized(
        &mut self,
        technique: Technique,
        size: usize,
        effect: impl FnOnce() -> Effect,
        proof: impl FnOnce() -> Proof,
    ) {
        self.add_rated(technique, technique.least_rating(), size, effect, proof);
    }

    /// Of equal ratings, the least `size` wins, and then the first. A step with no effect is dropped.
    pub(crate) fn add_rated(
        &mut self,
        technique: Technique,
        rating: Rating,
        size: usize,
        effect: impl FnOnce() -> Effect,
        proof: impl FnOnce() -> Proof,
    ) {
        if !self.wants(rating, size) {
            return;
        }
        if matches!(self.purpose, Purpose::Listing(wanted) if wanted != technique) {
            return;
        }
        let mut effect = effect();
        if effect.places.is_none() && effect.strikes.is_empty() {
            return;
        }
        if self.purpose != Purpose::Rating {
            effect.strikes.sort_unstable();
            effect.strikes.dedup();
        }
        let index = if self.is_listing() {
            let Some(index) = self.index_in_listing(&effect, rating, size) else {
                return;
            };
            index
        } else {
            if self.easiest.0 > self.free {
                self.steps.clear();
            }
            self.steps.len()
        };
        let mut own = Proof::default();
        if self.purpose != Purpose::Rating {
            own = proof();
            own.reason = self.sheet.sentence(&own.reason, &effect);
        }
        self.easiest = self.easiest.min((rating, size));
        let step = Step {
            technique,
            rating,
            effect,
            proof: own,
        };
        match self.steps.get_mut(index) {
            Some(harder) => *harder = step,
            None => self.steps.push(step),
        }
    }

    /// Where a step belongs in the listing; nowhere if one as easy has the same effect.
    fn index_in_listing(&mut self, effect: &Effect, rating: Rating, size: usize) -> Option<usize> {
        let key = (effect.places, effect.strikes.clone());
        let (least_size, index) = self.listed.entry(key).or_insert((size, self.steps.len()));
        if self
            .steps
            .get(*index)
            .is_some_and(|known| (known.rating, *least_size) <= (rating, size))
        {
            return None;
        }
        *least_size = size;
        Some(*index)
    }

    /// Returns the steps that cannot raise the rating, or else the easiest step.
    pub(crate) fn into_steps(self) -> Result<Vec<Step>, StopReason> {
        self.stop.map_or(Ok(self.steps), Err)
    }
}
