//! The checkpoint of a count: a header that lists its jobs, then a line for each step forward.
//!
//! ```text
//! reinas-checkpoint VERSION
//! size N
//! queens ROW,COLUMN ...
//! blocked ROW,COLUMN ...
//! shard I K
//! plan JOBS FINGERPRINT
//! job ID WEIGHT ROW,COLUMN ...
//! begin CRC
//! done ID SOLUTIONS CRC
//! upto ID SOLUTIONS ROW,COLUMN ... CRC
//! ```
//!
//! `plan` holds the number of jobs in all shards and the sum of their [`fingerprint`]s. `begin` holds
//! the CRC-32 of all bytes before it. A `done` or `upto` line holds the CRC-32 of those same bytes
//! followed by the line up to its last space.
//!
//! An `upto` line is a [`Cursor`](reinas_count::Cursor) in a job that is not finished. A file has version 1 until it gets
//! the first of them, and then version 2. Checksums always take the version as 1, so that this step
//! is the write of one byte: [`VERSION_WITH_CURSORS`].
//!
//! Those two versions hold a count by halves. A count by colours has version 3 from the start, and
//! other forms of two lines, which hold [`RowSets`](reinas_count::RowSets) and a place in them:
//!
//! ```text
//! rows ID QUEENS ODD_START ODD_END EVEN_START EVEN_END
//! upto ID SOLUTIONS ROW_SETS COLUMN_SETS CRC
//! ```

mod read;
mod state;

pub use read::Contents;
pub(crate) use read::method_of;
pub use state::{Checkpoint, VERSION_WITH_CURSORS, fingerprint};
