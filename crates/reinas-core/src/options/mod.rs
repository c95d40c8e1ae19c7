//! The options that a method declares, and their values.
//!
//! A method lists its options as [`Declaration`]s. A client builds its flags or controls from
//! them, and what the user typed reaches the method as [`Settings`].

mod common;
mod declaration;
mod settings;

pub use common::{kernel, max_steps, restarts, start};
#[doc(hidden)]
pub use declaration::Names;
pub use declaration::{Declaration, FromValue, Value, ValueKind};
pub use settings::Settings;
