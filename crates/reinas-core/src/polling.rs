//! For a host that learns of Ctrl-C only by asking, and only on its own thread, as Python does.
//!
//! While a poll is set, searches on this thread call it whenever they read the clock, and so does
//! this thread while it waits for others. It stops them by raising their [`CancelFlag`](crate::CancelFlag).

use std::cell::Cell;

type Poll = Option<Box<dyn FnMut()>>;

thread_local! {
    static POLL: Cell<Poll> = const { Cell::new(None) };
}

/// Puts the poll back that was set before, even after a panic.
struct Restore(Poll);

impl Drop for Restore {
    fn drop(&mut self) {
        POLL.set(self.0.take());
    }
}

/// Does `work` with `poll` set. It may be called very often.
pub fn with<T>(poll: impl FnMut() + 'static, work: impl FnOnce() -> T) -> T {
    let _outer = Restore(POLL.replace(Some(Box::new(poll))));
    work()
}

/// Calls this thread's poll, and says whether it has one.
pub fn poll() -> bool {
    // It is taken out meanwhile, since it may start a search of its own.
    let Ok(Some(mut poll)) = POLL.try_with(Cell::take) else {
        return false;
    };
    poll();
    POLL.set(Some(poll));
    true
}
