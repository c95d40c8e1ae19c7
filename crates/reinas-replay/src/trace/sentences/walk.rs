//! What happened in a step of a local search.

use reinas_core::Moment;

use super::phrases::in_sequence;
use crate::trace::event::Event;
use crate::trace::recorder::Trace;
use crate::trace::roles::{self, Role};
use reinas_output::plural;

pub(super) fn what_happened(trace: &Trace, role: &Role, index: usize) -> String {
    let event = &trace.events[index];
    let before = &trace.events[index.saturating_sub(1)];
    let cost = trace.notation().cost_in_words(event.cost.unwrap_or(0));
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
            let change = trace.notation().change(before, event, moment);
            let mut text = in_sequence(rejected, &change) + &effect(trace, before, event);
            if let Some(chance) = roles::chance(trace, index).filter(|_| moment == Moment::Loss) {
                text += &format!(" and had a chance of {}", percent(chance));
            }
            text
        }
    }
}

fn effect(trace: &Trace, before: &Event, event: &Event) -> String {
    let measure = trace.notation().words().measure;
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
