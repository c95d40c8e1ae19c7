//! The two types that every part of a reply uses.

/// Whatever goes wrong is shown to the visitor as its message.
pub(crate) type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Takes the part of a reply that is known so far, or its progress, as JSON.
pub(crate) type Interim<'a> = &'a mut (dyn FnMut(&str) + Send);
