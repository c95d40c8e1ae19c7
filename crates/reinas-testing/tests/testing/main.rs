//! The oracles against each other.

mod forward_checking;
