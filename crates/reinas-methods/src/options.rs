//! The options that a method declares, and their values.
//!
//! A client builds its flags or controls from the declarations, and hands what its user typed to
//! [`Request::with_option`](crate::Request::with_option). A method that declares [`start`],
//! [`restarts`] or [`max_steps`] has them honoured by [`Call::local_search`](crate::Call::local_search),
//! and one that declares [`kernel`] by [`Call::engine`](crate::Call::engine).

pub use reinas_core::options::{
    Declaration, FromValue, Settings, Value, ValueKind, kernel, max_steps, restarts, start,
};

#[doc(hidden)]
pub use crate::released::Kind;
