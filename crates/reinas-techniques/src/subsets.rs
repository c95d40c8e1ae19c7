//! The search that naked sets, hidden sets and fish share.

use reinas_core::LineSet;

/// Shows `visit` each way to choose `count` of `members` whose sets, with `start`, have just `size`
/// elements between them: the names of the chosen, and those elements.
pub(crate) fn for_each(
    members: &[(usize, LineSet)],
    count: usize,
    start: LineSet,
    size: usize,
    visit: &mut impl FnMut(LineSet, LineSet),
) {
    extend(members, count, LineSet::EMPTY, start, size, visit);
}

fn extend(
    members: &[(usize, LineSet)],
    missing: usize,
    chosen: LineSet,
    union: LineSet,
    size: usize,
    visit: &mut impl FnMut(LineSet, LineSet),
) {
    if missing == 0 {
        if union.len() == size {
            visit(chosen, union);
        }
        return;
    }
    for (index, &(name, set)) in members
        .iter()
        .enumerate()
        .take((members.len() + 1).saturating_sub(missing))
    {
        if (union | set).len() <= size {
            extend(
                &members[index + 1..],
                missing - 1,
                chosen.with(name),
                union | set,
                size,
                visit,
            );
        }
    }
}

/// Refills `members` with those of `all` that can be part of a set of `size`. One with a single
/// element is a single, which is an easier step.
pub(crate) fn keep_small(
    members: &mut Vec<(usize, LineSet)>,
    all: impl Iterator<Item = (usize, LineSet)>,
    size: usize,
) {
    members.clear();
    members.extend(all.filter(|(_, set)| (2..=size).contains(&set.len())));
}
