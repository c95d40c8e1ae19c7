//! What concerns all readers at once: garbage, and tables as people and their programs write them.

mod garbage;
mod properties;
mod surroundings;
mod writing;
