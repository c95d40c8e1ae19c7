//! One sentence for each step: what happened, which the steps tell, and why, which the method's
//! pseudocode tells.

mod phrases;
mod tree;
mod walk;

use reinas_core::{Moment, Outcome, Status, StepKind};

use super::recorder::Trace;
use super::roles::Role;
use reinas_output::plural;

/// What a replay says at one frame.
pub(super) struct Caption {
    pub(super) sentence: String,
    /// The line of the pseudocode, from 1.
    pub(super) line: Option<usize>,
}

pub(super) fn of_step(trace: &Trace, roles: &[Role], index: usize) -> Caption {
    let role = &roles[index];
    let what = match role.node {
        Some(node) => tree::what_happened(trace, roles, index, node),
        None => walk::what_happened(trace, role, index),
    };
    let mut caption = with_reason(trace, what, role.moment);
    if role.moment == Moment::Restart {
        let what = caption.sentence.trim_end_matches('.').into();
        caption.sentence = with_reason(trace, what, Moment::Stuck).sentence;
    }
    caption
}

/// How the search ended, for a replay that shows its first `steps`.
pub(super) fn of_ending(trace: &Trace, outcome: &Outcome<()>, steps: usize) -> Caption {
    let is_cut = trace.goes_on_after(steps);
    let cost = outcome.cost.map(|cost| match trace.weights() {
        Some(_) => format!("the cost {}", trace.format_cost(cost)),
        None => trace.notation().cost_in_words(cost),
    });
    let with_cost = cost
        .map(|cost| format!(", with {cost}"))
        .unwrap_or_default();
    let solutions = trace
        .events
        .iter()
        .filter(|event| event.kind == StepKind::Solution);
    let (what, moment) = match outcome.status {
        Status::Solved => ("solved, and the verifier agrees".into(), Moment::Solution),
        Status::Optimal => (format!("optimal{with_cost}"), Moment::Exhausted),
        Status::Infeasible => ("with no solution".into(), Moment::Exhausted),
        Status::Stuck => (format!("stuck{with_cost}"), Moment::Stuck),
        Status::Counted if is_cut => ("its list".into(), Moment::Exhausted),
        Status::Counted => {
            let listed = plural(solutions.count(), "solution");
            return plain(format!("The list ends, with {listed}"));
        }
        _ => {
            let reason = outcome
                .status
                .stop_reason()
                .map_or("", |reason| reason.in_words());
            let later = if is_cut { " past the steps shown" } else { "" };
            return plain(format!("The search stops{later}{with_cost}: {reason}"));
        }
    };
    match () {
        _ if is_cut => plain(format!(
            "The search goes on past the steps shown, and ends {what}"
        )),
        _ if trace.events.is_empty() => {
            plain(format!("Before its first step, the search ends {what}"))
        }
        _ => with_reason(trace, format!("The search ends {what}"), moment),
    }
}

fn plain(what: String) -> Caption {
    Caption {
        sentence: what + ".",
        line: None,
    }
}

fn with_reason(trace: &Trace, what: String, moment: Moment) -> Caption {
    let mut lines = (1..).zip(trace.pseudocode);
    match lines.find_map(|(number, line)| Some((number, line.reason_for(moment)?))) {
        Some((number, reason)) => Caption {
            line: Some(number),
            ..plain(if reason.is_empty() {
                what
            } else {
                format!("{what}: {reason}")
            })
        },
        None => plain(what),
    }
}
