#![doc = include_str!("../README.md")]

mod beam;
mod ceilings;
mod costs;
mod ejection_chains;
mod lattice;
mod linear;
mod node;
mod objective;
mod optimize;
mod pricing;
mod proof;
mod relaxation;
mod rounds;
mod scaled;
mod search;
mod shared;
mod tree;
mod unrounded;

#[doc(hidden)]
pub use costs::Costs;
pub use objective::Objective;
pub use optimize::optimize;
#[doc(hidden)]
pub use unrounded::hold_to_given_weights;
