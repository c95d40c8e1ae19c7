//! Tests of the canonical form, the set of classes and random transformations.

mod canonical;
mod classes;
mod grids;
mod reference;
mod transformation;
