#![doc = include_str!("../README.md")]

mod depict;
pub mod pages;
pub mod scene;
pub mod svg;
pub mod trace;
#[doc(hidden)]
pub mod viewer;

pub use depict::{Depict, Layout, Setting};
