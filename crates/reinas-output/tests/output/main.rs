//! Writing files, escaping text, and pieces of sentences.

mod atomic;
mod escape;
mod words;
