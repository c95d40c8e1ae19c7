//! The settings of an engine, and the threads that it starts.

mod engine;
mod workers;
