//! The poll by which a host stops searches.

use std::cell::Cell;
use std::rc::Rc;

use reinas_core::{Budget, CancelFlag, StopReason, polling};

#[test]
fn a_poll_stops_the_searches_of_its_own_thread_while_it_is_set() {
    let flag = CancelFlag::new();
    let meter = Budget::unlimited().with_cancel(flag.clone()).start();
    polling::with(
        move || flag.cancel(),
        || {
            let elsewhere = std::thread::scope(|scope| scope.spawn(|| meter.check_clock()).join());
            assert_eq!(elsewhere.unwrap(), Ok(()));
            assert_eq!(meter.check_clock(), Err(StopReason::Cancelled));
        },
    );
    assert!(!polling::poll());
    // Between readings of the clock too.
    assert_eq!(meter.tick(1, 1), Err(StopReason::Cancelled));
}

#[test]
fn the_outer_poll_comes_back_after_an_inner_one() {
    let calls = Rc::new(Cell::new(0));
    let counted = Rc::clone(&calls);
    polling::with(
        move || counted.set(counted.get() + 1),
        || {
            assert!(polling::with(|| {}, polling::poll));
            assert!(polling::poll() && polling::poll());
        },
    );
    assert_eq!(calls.get(), 2);
}
