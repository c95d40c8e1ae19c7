//! The defaults and the limits of an engine.

use reinas_core::{Error, Kernel};
use reinas_threads::{Engine, Workers};

#[test]
fn the_default_uses_every_core_and_the_fastest_kernel() {
    let engine = Engine::default();
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    assert_eq!(engine.threads(), cores);
    assert_eq!(Some(engine.kernel()), Kernel::available().next());
    assert_eq!(engine.with_threads(3).with_threads(0), engine);
}

#[test]
fn a_kernel_that_the_cpu_lacks_is_refused() {
    for &kernel in Kernel::ALL {
        let engine = Engine::default().with_threads(1).with_kernel(kernel);
        let refusal = (!kernel.is_available()).then_some(Error::KernelUnavailable(kernel));
        assert_eq!(engine.checked().err(), refusal);
        assert_eq!(Workers::start(&engine).err(), refusal);
    }
}

#[test]
fn too_many_threads_are_refused() {
    let engine = |threads| Engine::default().with_threads(threads);
    assert!(engine(Engine::MAX_THREADS).checked().is_ok());
    assert!(matches!(
        Workers::start(&engine(Engine::MAX_THREADS + 1)),
        Err(Error::TooLarge { .. })
    ));
}
