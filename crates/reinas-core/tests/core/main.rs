//! The types that every solver shares, against plain definitions.

mod boards_and_weights;
mod conversions;
mod distributions;
mod line_sets;
mod meter;
mod options;
mod outcomes;
mod polling;
mod sets;
mod verifier;
