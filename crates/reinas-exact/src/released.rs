//! The paths under which items were released before they moved. They stay for good, and are no part
//! of the design.

pub(crate) mod root {
    pub use reinas_completion::{Completions, complete, construct, for_each_completion};
    pub use reinas_count as count;
    pub use reinas_threads::{Engine, Workers};

    #[doc(hidden)]
    pub mod weighted {
        pub use reinas_weighted::{Objective as Problem, optimize};

        pub use crate::branch_and_bound::*;
    }
}

pub(crate) mod classical {
    pub use reinas_constraints as constraints;
}
