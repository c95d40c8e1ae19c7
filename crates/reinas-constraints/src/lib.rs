#![doc = include_str!("../README.md")]

mod arc_consistency;
mod crowding;
mod dancing_links;
mod domains;
mod fewest_values;
mod forward_check;
mod least_constraining;
mod model;
mod search;
mod showing;
mod strategy;

pub use dancing_links::dlx;
pub use model::{Choice, Model};
pub use search::search;
pub use strategy::Strategy;
