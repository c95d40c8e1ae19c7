//! The meter that holds a search to its budget.

use reinas_core::*;
use std::time::Duration;

#[test]
fn a_meter_names_the_limit_that_ends_it() {
    let cancel = CancelFlag::new();
    let meter = Budget::unlimited()
        .with_nodes(5)
        .with_memory(9)
        .with_cancel(cancel.clone())
        .start();
    assert_eq!(
        (meter.tick(4, 1), meter.tick(5, 1)),
        (Ok(()), Err(StopReason::Nodes))
    );
    assert_eq!(
        (meter.check_memory(9), meter.check_memory(10)),
        (Ok(()), Err(StopReason::Memory))
    );
    cancel.cancel();
    assert_eq!(meter.check(0), Err(StopReason::Cancelled));
    assert_eq!(
        Budget::unlimited()
            .with_time(Duration::ZERO)
            .start()
            .check(0),
        Err(StopReason::Time)
    );
}
