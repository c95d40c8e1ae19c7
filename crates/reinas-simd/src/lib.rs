#![doc = include_str!("../README.md")]

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx2;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod avx512;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod byte_tables;
mod dispatch;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
#[allow(unsafe_code)]
mod intrinsics;
mod lanes;
mod lists;
#[cfg(target_arch = "aarch64")]
#[allow(unsafe_code)]
mod neon;
mod portable;
mod slicing;
mod vectors;

pub use dispatch::{dispatch, dispatch_slicing};
pub use lanes::{Chunk, WORDS, bits};
pub use lists::{Filter, List, PADDING, PLANES, Span};
pub use slicing::{Slicing, SlicingTask, TALLY_CAPACITY};
pub use vectors::{Octets, Task, Vectors};
