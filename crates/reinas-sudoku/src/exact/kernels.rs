//! The loops over lanes, compiled for wider vectors. They are plain Rust; only the choice of
//! instructions differs.

use reinas_core::Kernel;

/// A hot loop. `run`, and all it calls, must be `#[inline(always)]` to get the kernel's instructions.
pub(super) trait Task {
    type Output;

    fn run(self) -> Self::Output;
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx2,bmi1,bmi2,popcnt")]
fn avx512<T: Task>(task: T) -> T::Output {
    task.run()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn avx2<T: Task>(task: T) -> T::Output {
    task.run()
}

pub(super) fn dispatch<T: Task>(kernel: Kernel, task: T) -> T::Output {
    assert!(kernel.is_available());
    match kernel {
        // SAFETY: the assertion has checked every feature that the function enables.
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx512 => unsafe { avx512(task) },
        // SAFETY: the assertion has checked every feature that the function enables.
        #[cfg(target_arch = "x86_64")]
        Kernel::Avx2 => unsafe { avx2(task) },
        // NEON is part of every aarch64 CPU, so there the plain build is its back end.
        _ => task.run(),
    }
}
