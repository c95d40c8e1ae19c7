//! Learning a nogood from a conflict.
//!
//! The latest fact of the conflict is replaced by its reason, again and again, until only one fact
//! of the latest level is left: the *first unique implication point*. Each replacement keeps the
//! set a nogood. Facts that follow from the others are then dropped.

use super::facts::{Fact, FactSet, Group, bits};
use super::trail::{Conflict, Trail};

/// The result of an analysis, and the room that it needs.
#[derive(Default)]
pub(super) struct Analysis {
    /// Every fact that took part in the conflict.
    pub(super) involved: Vec<Fact>,
    /// The nogood.
    pub(super) groups: Vec<Group>,
}

/// What the search needs to know of a learnt nogood.
pub(super) struct Lesson {
    /// Its one fact of the conflict's level.
    pub(super) last: Fact,
    /// A fact of the highest level among the others, if there are others.
    pub(super) runner_up: Option<Fact>,
    /// The number of levels that its facts have.
    pub(super) glue: u32,
}

impl Analysis {
    /// Analyses `conflict`, whose latest fact is of `level`. That must not be level 0.
    pub(super) fn learn(&mut self, trail: &Trail, conflict: &Conflict, level: usize) -> Lesson {
        let mut seen = trail.certain().clone();
        self.involved.clear();
        let mut reason = trail.groups_of(conflict.0);
        let mut earlier = trail.facts.iter().rev();
        let mut pending = 0;
        let last = loop {
            for group in reason {
                for fact in group.outside(&seen).facts() {
                    seen.insert(fact);
                    self.involved.push(fact);
                    pending += usize::from(trail.level_of(fact) == level);
                }
            }
            let latest = *earlier
                .find(|&&fact| seen.contains(fact))
                .expect("a fact is pending");
            pending -= 1;
            if pending == 0 {
                break latest;
            }
            reason = trail.reason_of(latest);
        };
        self.shorten(trail, last, seen)
    }

    /// Makes the nogood from `last` and those facts of earlier levels that the others do not imply.
    fn shorten(&mut self, trail: &Trail, last: Fact, mut implied: FactSet) -> Lesson {
        let (mut kept, mut independent) = (FactSet::NONE, FactSet::NONE);
        kept.insert(last);
        let (mut rows, mut levels) = (1_u32 << last.row(), 0_u64);
        let mut runner_up = (0, None);
        for &fact in &self.involved {
            let level = trail.level_of(fact);
            if level < trail.level_of(last) && !follows(trail, fact, &mut implied, &mut independent)
            {
                kept.insert(fact);
                rows |= 1 << fact.row();
                levels |= 1 << (level % 64);
                if level > runner_up.0 {
                    runner_up = (level, Some(fact));
                }
            }
        }
        let groups = bits(rows).flat_map(|row| [Group::stars(row, !0), Group::empties(row, !0)]);
        self.groups.clear();
        self.groups.extend(
            groups
                .map(|group| group.within(&kept))
                .filter(|group| group.squares != 0),
        );
        Lesson {
            last,
            runner_up: runner_up.1,
            glue: levels.count_ones() + 1,
        }
    }
}

/// Whether `fact` follows from the facts of `implied`, by way of reasons. The two sets remember
/// the answers for the facts on the way.
fn follows(trail: &Trail, fact: Fact, implied: &mut FactSet, independent: &mut FactSet) -> bool {
    let reason = trail.reason_of(fact);
    for group in reason {
        let missing = group.outside(implied);
        if missing.within(independent).squares != 0 {
            return false;
        }
        for cause in missing.facts() {
            if !follows(trail, cause, implied, independent) {
                independent.insert(cause);
                return false;
            }
            implied.insert(cause);
        }
    }
    !reason.is_empty()
}
