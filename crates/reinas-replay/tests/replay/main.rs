//! Pictures, and the traces of every method.

mod pictures;
mod traces;
