//! Choosing the back end that runs a task.

use reinas_core::Kernel;

#[cfg(target_arch = "aarch64")]
use crate::neon;
use crate::portable;
use crate::slicing::SlicingTask;
use crate::vectors::Task;
#[cfg(target_arch = "x86_64")]
use crate::{avx2, avx512};

/// Runs `task` with the back end of `kernel`. A kernel of another architecture falls back on the
/// portable back end.
///
/// # Panics
///
/// Panics if the kernel belongs to this architecture but the CPU lacks it. [`Kernel::checked`]
/// reports that as an error instead.
pub fn dispatch<T: Task>(kernel: Kernel, task: T) -> T::Output {
    match kernel {
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx512 => avx512::run(task),
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx2 => avx2::run(task),
        #[cfg(target_arch = "aarch64")]
        Kernel::Neon => neon::run(task),
        _ => task.run(portable::Portable),
    }
}

/// Does for a [`SlicingTask`] what [`dispatch`] does for a [`Task`], and panics in the same case.
pub fn dispatch_slicing<T: SlicingTask>(kernel: Kernel, task: T) -> T::Output {
    match kernel {
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx512 => avx512::run_slicing(task),
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx2 => avx2::run_slicing(task),
        #[cfg(target_arch = "aarch64")]
        Kernel::Neon => neon::run_slicing(task),
        _ => task.run(portable::Portable),
    }
}
