//! The optimiser against plain enumeration and known optima.

mod decimals;
mod kernels;
mod optimize;
