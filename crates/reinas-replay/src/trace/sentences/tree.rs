//! What happened in a step of a tree search.

use reinas_core::Moment;

use super::phrases::in_sequence;
use crate::trace::event::Event;
use crate::trace::recorder::Trace;
use crate::trace::roles::{Node, Role};
use reinas_output::plural;

pub(super) fn what_happened(trace: &Trace, roles: &[Role], index: usize, node: Node) -> String {
    let event = &trace.events[index];
    // Every step of a search with an open list knows it from the first.
    let list = trace.events[0].details.open_list.map(|list| list.name());
    let is_new = index > 0
        && roles[index - 1]
            .node
            .is_some_and(|before| before.number != node.number);
    match (roles[index].moment, list) {
        (Moment::Child | Moment::Prune, None) => {
            let retreat = retreat(trace, &roles[index - 1], node);
            in_sequence(
                retreat,
                &child_tried(trace, event, roles[index].moment, node),
            )
        }
        (Moment::Child, Some(list)) => {
            format!(
                "Add {} to the {list}{}",
                child(trace, event),
                bound(trace, event, ", with")
            )
        }
        (Moment::Prune, Some(_)) => child_dropped(trace, event),
        (Moment::Solution, _) if event.cost.is_none() => "Report a solution".into(),
        (Moment::Solution, _) => format!("This solution costs {}", cost(trace, event.cost)),
        (Moment::NewBest, _) if is_new => {
            format!(
                "With {}, the board is complete at the new best cost {}",
                trace.notation().choice(event),
                cost(trace, event.cost)
            )
        }
        (Moment::NewBest, _) => format!(
            "Keep this solution, which costs {}",
            cost(trace, event.cost)
        ),
        (moment, Some(list)) => state_taken(trace, event, moment, list),
        (moment, None) => state_entered(trace, event, moment, node),
    }
}

/// What a depth-first search undoes before it tries `node`.
fn retreat(trace: &Trace, before: &Role, node: Node) -> Option<String> {
    let undone = (before.node?.depth + 1).checked_sub(node.depth)?;
    let words = trace.notation().words();
    (undone > 0).then(|| format!("{} {}, and ", words.take_back, plural(undone, words.piece)))
}

fn child(trace: &Trace, event: &Event) -> String {
    format!("the child with {}", trace.notation().choice(event))
}

fn cost(trace: &Trace, cost: Option<i64>) -> String {
    cost.map_or("none".into(), |cost| trace.format_cost(cost))
}

fn bound(trace: &Trace, event: &Event, lead: &str) -> String {
    let written = event.cost.map(|bound| trace.format_cost(bound));
    written
        .map(|bound| format!("{lead} the bound {bound}"))
        .unwrap_or_default()
}

fn child_tried(trace: &Trace, event: &Event, moment: Moment, node: Node) -> String {
    let choice = trace.notation().choice(event);
    if moment == Moment::Prune {
        let dead = event
            .details
            .branch
            .as_ref()
            .map_or("a domain", |branch| &branch.name);
        return format!("try {choice}, but {dead} dies");
    }
    let words = trace.notation().words();
    let (verb, value) = (words.put, words.struck);
    match node
        .parent_step
        .map_or(0, |step| struck(trace, &trace.events[step], event))
    {
        0 => format!("{verb} {choice}"),
        struck => format!("{verb} {choice}, which strikes {}", plural(struck, value)),
    }
}

/// The values that the other variables have lost since `parent`.
fn struck(trace: &Trace, parent: &Event, event: &Event) -> usize {
    let settled = trace.notation().settled_domain(event);
    let domains = parent.details.domains.iter().zip(&event.details.domains);
    let others = domains
        .enumerate()
        .filter(|&(other, _)| Some(other) != settled);
    others
        .map(|(_, (&before, &after))| (before - after).len())
        .sum()
}

fn child_dropped(trace: &Trace, event: &Event) -> String {
    let child = child(trace, event);
    match event.cost {
        None => format!("Drop {child}, which leaves a later column with no square"),
        Some(_) => format!(
            "Drop {child}, since{} does not beat the best cost {}",
            bound(trace, event, ""),
            cost(trace, event.best)
        ),
    }
}

fn state_taken(trace: &Trace, event: &Event, moment: Moment, list: &str) -> String {
    let rows: Vec<_> = event.state.iter().map(u32::to_string).collect();
    let state = if rows.is_empty() {
        "the empty board".into()
    } else {
        format!("[{}]", rows.join(" "))
    };
    let taken = format!(
        "Take {state} off the {list}{}",
        bound(trace, event, ", with")
    );
    let limit = event.details.depth_limit.unwrap_or(0);
    match moment {
        Moment::DeadEnd => format!("{taken}, and find a dead end"),
        Moment::CutOff => format!("{taken}, and cut it off at the depth limit {limit}"),
        Moment::Deepen => format!("Start over from the empty board, with the depth limit {limit}"),
        Moment::Goal => format!("{taken}, and find that {}", trace.notation().completeness()),
        _ => taken,
    }
}

fn state_entered(trace: &Trace, event: &Event, moment: Moment, node: Node) -> String {
    let branch = event.details.branch.as_ref();
    let notation = trace.notation();
    let (name, value) = (notation.next_branch(event), notation.words().option);
    let name = branch.map_or(&name, |branch| &branch.name);
    let left = branch.map(|branch| format!(", which has {} left", plural(branch.options, value)));
    let left = left.unwrap_or_default();
    match moment {
        Moment::Goal => in_sequence(
            Some(notation.completeness()),
            ", so nothing is left to choose",
        ),
        Moment::DeadEnd => format!("Reach a dead end at {name}"),
        _ if node.depth == 0 => format!("Begin with {name}{left}"),
        _ => format!("Go on to {name}{left}"),
    }
}
