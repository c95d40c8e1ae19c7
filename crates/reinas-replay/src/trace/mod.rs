//! Recording a classical method's steps, as JSON lines or as a page that replays them.

mod event;
mod layouts;
mod lines;
mod log;
pub(crate) mod recorder;
pub(crate) mod roles;
mod sentences;
mod subject;

pub use log::Log;
pub use recorder::Trace;
pub use subject::Subject;
