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
mod vectors;

pub use dispatch::dispatch;
pub use lanes::{Chunk, WORDS, bits};
pub use lists::{Filter, List, PADDING, PLANES, Span};
pub use vectors::{Octets, Task, Vectors};
