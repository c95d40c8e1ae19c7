//! The facts that hold at a node of the search, in the order of their finding and with their reasons.
//!
//! A *reason* is a list of earlier facts that together imply a fact. A *level* is a decision with
//! all that follows from it; level 0 has what follows from the puzzle alone.

use super::facts::{COLUMNS, Fact, FactSet, Group};
use super::layout::Layout;

/// A range of the trail's stack of groups.
#[derive(Clone, Copy, Default)]
pub(super) struct Reason {
    start: u32,
    end: u32,
}

/// Facts that hold now, and that no solution has all of.
pub(super) struct Conflict(pub(super) Reason);

/// When and why a fact came to hold.
#[derive(Clone, Copy, Default)]
struct Origin {
    level: u32,
    reason: Reason,
}

/// What is needed to take a decision back.
struct Checkpoint {
    known: FactSet,
    stars_in_region: [u8; COLUMNS],
    facts: usize,
    groups: usize,
}

pub(super) struct Trail {
    pub(super) known: FactSet,
    pub(super) facts: Vec<Fact>,
    /// A bit for each line that has gained a fact since this was last cleared.
    pub(super) changed_lines: u64,
    /// The same for the regions.
    pub(super) changed_regions: u32,
    /// The number of facts that [`next_new_fact`](Self::next_new_fact) has handed out.
    handed_out: usize,
    stars_in_region: [u8; COLUMNS],
    origins: Vec<Origin>,
    groups: Vec<Group>,
    checkpoints: Vec<Checkpoint>,
}

impl Trail {
    pub(super) fn new(layout: &Layout) -> Self {
        let size = layout.size;
        Self {
            known: FactSet::off_board(size),
            facts: Vec::with_capacity(size * size),
            changed_lines: layout.lines(),
            changed_regions: layout.lines() as u32,
            handed_out: 0,
            stars_in_region: [0; COLUMNS],
            origins: vec![Origin::default(); Fact::table_length(size)],
            groups: Vec::with_capacity(4 * size * size),
            checkpoints: Vec::with_capacity(2 * size),
        }
    }

    pub(super) fn level(&self) -> usize {
        self.checkpoints.len()
    }

    pub(super) fn level_of(&self, fact: Fact) -> usize {
        self.origins[fact.index()].level as usize
    }

    /// The highest level of a fact of `conflict`.
    pub(super) fn level_of_conflict(&self, conflict: &Conflict) -> usize {
        let groups = self.groups_of(conflict.0).iter();
        let facts = groups.flat_map(|group| group.outside(self.certain()).facts());
        facts.map(|fact| self.level_of(fact)).max().unwrap_or(0)
    }

    /// Whether no square is open.
    #[inline(always)]
    pub(super) fn is_complete(&self, layout: &Layout) -> bool {
        self.facts.len() == layout.size * layout.size
    }

    /// Hands out each fact once, in order.
    #[inline(always)]
    pub(super) fn next_new_fact(&mut self) -> Option<Fact> {
        let fact = *self.facts.get(self.handed_out)?;
        self.handed_out += 1;
        Some(fact)
    }

    /// The facts of level 0.
    pub(super) fn certain(&self) -> &FactSet {
        self.checkpoints
            .first()
            .map_or(&self.known, |first| &first.known)
    }

    /// The reason of `fact`, which is empty if the fact is a decision.
    pub(super) fn reason_of(&self, fact: Fact) -> &[Group] {
        self.groups_of(self.origins[fact.index()].reason)
    }

    pub(super) fn groups_of(&self, Reason { start, end }: Reason) -> &[Group] {
        &self.groups[start as usize..end as usize]
    }

    /// The decision that began `level`.
    pub(super) fn decision(&self, level: usize) -> Fact {
        self.facts[self.checkpoints[level - 1].facts]
    }

    /// Begins a level with `fact`, whose square must be open.
    pub(super) fn decide(&mut self, layout: &Layout, fact: Fact) {
        self.checkpoints.push(Checkpoint {
            known: self.known.clone(),
            stars_in_region: self.stars_in_region,
            facts: self.facts.len(),
            groups: self.groups.len(),
        });
        self.assume(layout, fact, Reason::default());
    }

    /// Takes back every level above `level`.
    pub(super) fn backtrack(&mut self, level: usize) {
        if let Some(checkpoint) = self.checkpoints.get(level) {
            self.known.clone_from(&checkpoint.known);
            self.stars_in_region = checkpoint.stars_in_region;
            self.facts.truncate(checkpoint.facts);
            self.handed_out = checkpoint.facts;
            self.groups.truncate(checkpoint.groups);
            self.checkpoints.truncate(level);
            (self.changed_lines, self.changed_regions) = (0, 0);
        }
    }

    /// Stores those facts of `groups` that hold, as a reason.
    #[inline(always)]
    pub(super) fn reason(&mut self, groups: impl IntoIterator<Item = Group>) -> Reason {
        let start = self.groups.len() as u32;
        let known = &self.known;
        self.groups
            .extend(groups.into_iter().map(|group| group.within(known)));
        Reason {
            start,
            end: self.groups.len() as u32,
        }
    }

    /// Stores `reason` again, with those facts of `more` that hold.
    #[inline(always)]
    pub(super) fn longer_reason(
        &mut self,
        reason: Reason,
        more: impl IntoIterator<Item = Group>,
    ) -> Reason {
        let start = self.groups.len() as u32;
        self.groups
            .extend_from_within(reason.start as usize..reason.end as usize);
        Reason {
            start,
            ..self.reason(more)
        }
    }

    /// Adds the facts of `group`, which follow from `reason`, unless the opposite of one holds.
    #[inline(always)]
    pub(super) fn imply(
        &mut self,
        layout: &Layout,
        group: Group,
        reason: Reason,
    ) -> Result<(), Conflict> {
        for fact in group.outside(&self.known).facts() {
            if self.known.contains(fact.opposite()) {
                return Err(Conflict(
                    self.longer_reason(reason, [fact.opposite().alone()]),
                ));
            }
            self.assume(layout, fact, reason);
        }
        Ok(())
    }

    /// Adds `fact`, whose square must be open.
    #[inline(always)]
    pub(super) fn assume(&mut self, layout: &Layout, fact: Fact, reason: Reason) {
        self.record(layout, fact, reason);
        if fact.is_star() {
            self.clear_around(layout, fact);
        }
    }

    #[inline(always)]
    fn record(&mut self, layout: &Layout, fact: Fact, reason: Reason) {
        let level = self.level() as u32;
        self.known.insert(fact);
        self.facts.push(fact);
        self.origins[fact.index()] = Origin { level, reason };
        self.changed_lines |= 1 << fact.row() | 1 << (COLUMNS + fact.column());
        self.changed_regions |= 1 << layout.region_of(fact.row(), fact.column());
    }

    /// Empties the neighbours of a new `star`, and the rest of each unit that it fills. Since this
    /// is done at once, a star on an open square never breaks a rule.
    fn clear_around(&mut self, layout: &Layout, star: Fact) {
        let (row, bit) = (star.row(), 1_u32 << star.column());
        let reason = self.reason([star.alone()]);
        for near in row.saturating_sub(1)..(row + 2).min(layout.size) {
            self.clear(layout, near, bit >> 1 | bit | bit << 1, reason);
        }
        for line in [row, COLUMNS + star.column()] {
            if self.known.stars(line).count_ones() == layout.quota {
                let reason = self.reason([Group::stars(line, !0)]);
                self.clear(layout, line, !0, reason);
            }
        }
        let region = layout.region_of(row, star.column());
        self.stars_in_region[region] += 1;
        if u32::from(self.stars_in_region[region]) == layout.quota {
            let stars = layout
                .rows_of(region)
                .map(|(row, squares)| Group::stars(row, squares));
            let reason = self.reason(stars);
            for (row, squares) in layout.rows_of(region) {
                self.clear(layout, row, squares, reason);
            }
        }
    }

    /// Empties those of `squares` in `line` that are open.
    #[inline(always)]
    pub(super) fn clear(&mut self, layout: &Layout, line: usize, squares: u32, reason: Reason) {
        for fact in Group::empties(line, squares & self.known.open(line)).facts() {
            self.record(layout, fact, reason);
        }
    }
}
