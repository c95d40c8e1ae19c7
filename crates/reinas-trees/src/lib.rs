#![doc = include_str!("../README.md")]

// `reinas-tables` is built from the hidden modules, which are no part of the public interface.
#[doc(hidden)]
pub mod error;
#[doc(hidden)]
pub mod json;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod line;
#[doc(hidden)]
pub mod lists;
#[doc(hidden)]
pub mod literal;
#[doc(hidden)]
pub mod node;
#[doc(hidden)]
pub mod opening;
#[doc(hidden)]
pub mod prose;
#[doc(hidden)]
pub mod xml;

#[doc(inline)]
pub use error::ParseError;
#[doc(inline)]
pub use node::{Content, Node, Syntax, Value};

/// Parses an XML document, or else JSON or literals without comments, into a value for each statement.
pub fn parse(text: &str) -> Result<Vec<Value>, ParseError> {
    match xml::starts(text) {
        true => Ok(vec![Value::new("", xml::parse(text, 1)?, Syntax::Xml)]),
        false => Ok(literal::parse("", text, 1)?.0),
    }
}
