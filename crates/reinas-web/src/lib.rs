#![doc = include_str!("../README.md")]

mod answers;
mod command;
mod problem;
mod question;
mod reply;
mod reporter;
mod tables;
mod watch;

use reinas_jobs::puzzles::Extent;
use serde_json::json;

use question::{Ask, Question};
use reply::{Interim, Result};

/// The reply to `question`, both in JSON. A reply with an `error` has nothing else.
pub fn reply(question: &str, interim: &mut (dyn FnMut(&str) + Send)) -> String {
    try_reply(question, interim).unwrap_or_else(|error| {
        json!({"error": reinas_output::escape_message(&error.to_string())}).to_string()
    })
}

fn try_reply(question: &str, interim: Interim<'_>) -> Result<String> {
    let question: Question = serde_json::from_str(question)?;
    Ok(match &question.ask {
        Ask::Tables => tables::all().to_string(),
        Ask::Example { seed } => question.problem.example(*seed)?.to_string(),
        Ask::Answer => answers::answer(&question, interim)?.to_string(),
        Ask::Explain { hint: true } => answers::explain(&question, Extent::Hint)?.to_string(),
        Ask::Explain { hint: false } => answers::explain(&question, Extent::Whole)?.to_string(),
        Ask::Watch(run) => watch::watch(&question, run, interim)?,
    })
}

#[cfg(target_arch = "wasm32")]
mod exports {
    use wasm_bindgen::prelude::wasm_bindgen;

    #[wasm_bindgen]
    extern "C" {
        /// In `page/worker.js`.
        #[wasm_bindgen(js_name = postInterim)]
        fn post_interim(json: &str);
    }

    /// [`reply`](crate::reply) for the worker.
    #[wasm_bindgen]
    #[allow(unreachable_pub, reason = "wasm-bindgen exports only what is `pub`")]
    pub fn reply(question: &str) -> String {
        crate::reply(question, &mut post_interim)
    }
}
