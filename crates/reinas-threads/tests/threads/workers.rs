//! Where the work runs, in which order its results come, and how the threads end.

use std::cell::Cell;
use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Duration;

use reinas_core::polling;
use reinas_threads::{Engine, Workers};

fn start(threads: usize) -> Workers {
    Workers::start(&Engine::default().with_threads(threads)).unwrap()
}

#[test]
fn results_come_in_the_order_of_the_items() {
    for threads in [1, 3] {
        let workers = start(threads);
        assert_eq!(workers.threads(), threads);
        for length in [0, 1, 2, 1000] {
            let items: Vec<u32> = (0..length).collect();
            let expected: Vec<_> = items.iter().map(|item| item * item).collect();
            assert_eq!(workers.map(&items, |item| item * item), expected);
        }
    }
}

#[test]
fn a_single_worker_is_the_calling_thread() {
    let workers = start(1);
    let id = || thread::current().id();
    assert!(workers.pool().is_none());
    assert_eq!(workers.map(&[(), ()], |()| id()), [id(); 2]);
    assert_eq!(workers.on_each(id), [id()]);
    assert_eq!(workers.on_one(id), id());
}

#[test]
fn work_for_each_thread_runs_once_on_each() {
    let workers = start(3);
    let id = || thread::current().id();
    let ids = workers.on_each(id);
    assert_eq!(ids.len(), 3);
    assert_eq!(ids.iter().collect::<HashSet<_>>().len(), 3);
    assert!(!ids.contains(&id()));
    assert!(ids.contains(&workers.on_one(id)));
}

#[test]
fn dropping_the_workers_waits_until_their_threads_have_ended() {
    thread_local!(static HELD: Cell<Option<Arc<()>>> = const { Cell::new(None) });
    let token = Arc::new(());
    let workers = start(3);
    workers.on_each(|| HELD.set(Some(token.clone())));
    assert_eq!(Arc::strong_count(&token), 4);
    drop(workers);
    assert_eq!(Arc::strong_count(&token), 1);
}

#[test]
fn the_caller_goes_on_polling_while_it_waits() {
    let (sender, receiver) = mpsc::channel();
    // The work ends only after the third poll, and only one poll comes before the work starts.
    let work = move || (0..3).all(|_| receiver.recv_timeout(Duration::from_secs(60)).is_ok());
    let poll = move || sender.send(()).unwrap_or_default();
    assert!(polling::with(poll, || start(2).on_one(work)));
}

#[test]
fn a_panic_of_the_work_reaches_the_caller() {
    let workers = start(2);
    let panics =
        || catch_unwind(AssertUnwindSafe(|| workers.on_one(|| panic!("expected")))).is_err();
    assert!(panics());
    assert!(polling::with(|| {}, panics));
    assert_eq!(workers.on_one(|| 7), 7);
}
