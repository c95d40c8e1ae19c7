//! What happened in a step of a local search.

use reinas_core::Moment;

use super::phrases::{cell_name, in_sequence};
use crate::depict::Layout;
use crate::trace::recorder::{Event, Trace};
use crate::trace::roles::{self, Role};
use reinas_output::plural;

pub(super) fn what_happened(trace: &Trace, role: &Role, index: usize) -> String {
    let event = &trace.events[index];
    let before = &trace.events[index.saturating_sub(1)];
    let cost = cost_in_words(trace, event.cost.unwrap_or(0));
    let states = plural(event.details.population.len(), "state");
    match role.moment {
        Moment::Start => format!("Start from a state with {cost}"),
        Moment::Restart => format!("Start again, from a state with {cost}"),
        Moment::Sample => format!("Draw another state, with {cost}"),
        Moment::Populate => {
            format!("Add random states to make {states}, of which the best has {cost}")
        }
        Moment::Generation => format!(
            "Generation {} has {states}, of which the best has {cost}",
            event.stats.steps
        ),
        moment => {
            let rejected = (role.rejected > 0).then(|| {
                format!(
                    "after {} that changed nothing, ",
                    plural(role.rejected as usize, "draw")
                )
            });
            let change = match trace.layout {
                Layout::DigitInEachCell { .. } => block_changed(trace, before, event),
                Layout::QueenInEachColumn => queen_moved(trace, before, event, moment),
            };
            let mut text = in_sequence(rejected, &change) + &effect(trace, before, event);
            if let Some(chance) = roles::chance(trace, index).filter(|_| moment == Moment::Loss) {
                text += &format!(" and had a chance of {}", percent(chance));
            }
            text
        }
    }
}

pub(super) fn cost_in_words(trace: &Trace, cost: i64) -> String {
    match trace.layout {
        Layout::DigitInEachCell { .. } => format!("the fitness {cost}"),
        Layout::QueenInEachColumn => plural(cost as usize, "attacking pair"),
    }
}

fn changed(before: &Event, event: &Event) -> Vec<usize> {
    let differs = |&place: &usize| before.state[place] != event.state[place];
    (0..event.state.len()).filter(differs).collect()
}

fn queen_moved(trace: &Trace, before: &Event, event: &Event, moment: Moment) -> String {
    let verb = if moment == Moment::Kick {
        "kick"
    } else {
        "move"
    };
    match (&changed(before, event)[..], event.details.target) {
        (&[column], _) => format!(
            "{verb} the queen of column {column} from row {} to row {}",
            before.state[column], event.state[column]
        ),
        ([], Some(square)) => format!(
            "leave the queen of column {} where she is",
            square % trace.size
        ),
        (columns, _) => format!("{verb} {}", plural(columns.len(), "queen")),
    }
}

fn block_changed(trace: &Trace, before: &Event, event: &Event) -> String {
    let region = match (event.cells.first(), &trace.layout) {
        (Some(&cell), Layout::DigitInEachCell { regions, .. }) => Some(regions.get(cell)),
        _ => None,
    };
    let block = match region {
        Some(Some(region)) => format!("block {}", region + 1),
        Some(None) => "the grid".into(),
        None => "a block with no free cell".into(),
    };
    match changed(before, event)[..] {
        [] => format!("leave {block} as it is"),
        [a, b] => format!("swap {} and {}", cell_name(trace, a), cell_name(trace, b)),
        ref cells => format!("rearrange {} cells of {block}", cells.len()),
    }
}

fn effect(trace: &Trace, before: &Event, event: &Event) -> String {
    let measure = if trace.has_digits() {
        "fitness"
    } else {
        "attacking pairs"
    };
    let old = before.cost.unwrap_or(0);
    let new = event.cost.unwrap_or(0);
    match new - old {
        _ if before.state == event.state => String::new(),
        ..0 => format!(", which lowers the {measure} from {old} to {new}"),
        0 => format!(", which keeps the {measure} at {new}"),
        _ => format!(", which raises the {measure} from {old} to {new}"),
    }
}

fn percent(chance: f64) -> String {
    match 100.0 * chance {
        ..0.1 => "under 0.1%".into(),
        percent @ ..10.0 => format!("{percent:.1}%"),
        percent => format!("{percent:.0}%"),
    }
}
