//! The vector back ends against the portable one, and their checks on slices.

mod bounds_checks;
mod kernels;
mod slicing;
