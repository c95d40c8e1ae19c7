//! The classical searches, with their counters.
