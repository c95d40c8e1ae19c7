//! A trace as lines of JSON: a header, and one for each step.

use reinas_core::{CodeLine, Details, Member, Outcome, Stats, Status, StepKind};
use serde_json::{Map, Value, json};

use super::recorder::Trace;
use super::roles::{self, Role};
use super::sentences;
use crate::viewer;

impl Trace {
    /// A header line, then a line for each step.
    pub fn to_jsonl(&self) -> String {
        let lines = lines_of(self, self.events.len());
        lines.map(|line| line + "\n").collect()
    }

    /// The same lines as one JSON list, as far as the steps have their details: what a replay shows.
    #[doc(hidden)]
    pub fn to_json(&self) -> String {
        let lines: Vec<_> = lines_of(self, self.detailed).collect();
        format!("[{}]", lines.join(",\n"))
    }

    /// A self-contained page that replays the steps.
    pub fn to_html(&self, title: &str) -> String {
        viewer::replay_page(title, &self.to_json())
    }
}

/// The header and the first `steps` steps.
fn lines_of(trace: &Trace, steps: usize) -> impl Iterator<Item = String> {
    let roles = roles::of(trace);
    let header = header(trace, steps);
    let steps = (0..steps).map(move |index| step(trace, &roles, index));
    [header]
        .into_iter()
        .chain(steps)
        .map(|line| line.to_string())
}

fn header(trace: &Trace, steps: usize) -> Value {
    let mut header = trace.header.clone();
    header["kind"] = "header".into();
    header["steps"] = steps.into();
    header["truncated"] = trace.goes_on_after(steps).into();
    let open_list = trace
        .events
        .first()
        .and_then(|first| first.details.open_list);
    let pseudocode: Vec<_> = trace.pseudocode.iter().map(CodeLine::text).collect();
    let ending = trace
        .outcome
        .as_ref()
        .map(|outcome| ending(trace, outcome, steps));
    add(
        &mut header,
        [
            ("open_list", json!(open_list.map(|list| list.name()))),
            ("pseudocode", json!(pseudocode)),
            ("ending", json!(ending)),
        ],
    );
    header
}

fn ending(trace: &Trace, outcome: &Outcome<()>, steps: usize) -> Value {
    let is_cut = trace.goes_on_after(steps);
    let caption = sentences::of_ending(trace, outcome, steps);
    // The answer need not be the last state: the search may have gone on to prove it, or to do worse.
    let answer = trace.events[..steps].iter().position(|event| {
        let is_complete = trace.weights().is_none() || event.kind == StepKind::Solution;
        let is_last_attempt =
            outcome.status != Status::Stuck || event.stats.restarts == outcome.stats.restarts;
        outcome.cost.is_some() && event.cost == outcome.cost && is_complete && is_last_attempt
    });
    // One that is stuck has ended where it was, unless it went back to its best.
    let is_last = trace.weights().is_none()
        && trace
            .events
            .last()
            .is_some_and(|last| last.cost == outcome.cost);
    let mut ending = json!({
        "status": outcome.status.name(),
        "stats": counters(&outcome.stats),
        "sentence": caption.sentence,
    });
    add(
        &mut ending,
        [
            ("line", json!(caption.line)),
            ("cost", trace.scaled_cost(outcome.cost)),
            ("step", json!(answer.filter(|_| !is_cut && !is_last))),
        ],
    );
    ending
}

fn step(trace: &Trace, roles: &[Role], index: usize) -> Value {
    let event = &trace.events[index];
    let role = &roles[index];
    let caption = sentences::of_step(trace, roles, index);
    let mut line = json!({
        "kind": event.kind.name(),
        "state": event.state,
        "stats": counters(&event.stats),
    });
    add(
        &mut line,
        [
            ("cost", trace.scaled_cost(event.cost)),
            ("best", trace.scaled_cost(event.best)),
            ("table", json!(event.table)),
            ("cells", json!(event.cells)),
            ("digits", json!(event.digits)),
            ("moment", json!(role.moment.name())),
            ("sentence", json!(caption.sentence)),
            ("line", json!(caption.line)),
            ("node", json!(role.node.map(|node| node.number))),
            ("parent", json!(role.node.and_then(|node| node.parent))),
            ("folded", json!(role.is_folded.then_some(true))),
            (
                "rejected",
                json!(Some(role.rejected).filter(|&rejected| rejected > 0)),
            ),
            ("chance", json!(roles::chance(trace, index))),
        ],
    );
    add_details(&mut line, &event.details);
    line
}

fn add_details(line: &mut Value, details: &Details) {
    let domains = details.domains.iter().map(|domain| domain.iter().collect());
    let branch = details.branch.as_ref().map(
        |branch| json!({"name": branch.name, "cells": branch.cells, "options": branch.options}),
    );
    let of_members = |part: fn(&Member) -> Value| details.population.iter().map(part).collect();
    let has_parents = details
        .population
        .iter()
        .any(|member| !member.parents.is_empty());
    let parents: Option<Value> = has_parents.then(|| of_members(|member| json!(member.parents)));
    add(
        line,
        [
            ("domains", json!(domains.collect::<Vec<Vec<_>>>())),
            ("branch", json!(branch)),
            ("depth_limit", json!(details.depth_limit)),
            ("bound_squares", json!(details.bound_squares)),
            ("target", json!(details.target)),
            ("temperature", json!(details.temperature)),
            ("tabu", json!(details.tabu)),
            ("population", of_members(|member| json!(member.rows))),
            ("costs", of_members(|member| json!(member.cost))),
            ("parents", json!(parents)),
            ("chain", json!(details.chain)),
        ],
    );
}

/// The counters that are not 0. Memory is left out, since it differs between machines.
fn counters(stats: &Stats) -> Map<String, Value> {
    let used = stats
        .named()
        .filter(|&(name, count)| count > 0 && name != "peak_bytes");
    used.map(|(name, count)| (name.into(), count.into()))
        .collect()
}

/// Adds the fields that have something to say.
fn add<const N: usize>(object: &mut Value, fields: [(&str, Value); N]) {
    for (name, value) in fields {
        if !value.is_null() && !value.as_array().is_some_and(Vec::is_empty) {
            object[name] = value;
        }
    }
}
