//! Ctrl-C and SIGTERM: the first asks the search to stop and report, the second ends the program.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use reinas_methods::CancelFlag;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

use reinas_jobs::Conclusion;

/// `timeout` and job schedulers signal both a process and its group. Signals this close are one.
const SAME_SIGNAL: Duration = Duration::from_millis(20);

/// From here on, the first signal raises the flag. Where a handler cannot be set, the signal still
/// ends the program, only without its report.
pub(crate) fn catch() -> CancelFlag {
    let asked = Arc::new(AtomicBool::new(false));
    let is_next_final = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        // This ends the program inside the handler, so a write that is blocked cannot delay it.
        let _ = flag::register_conditional_shutdown(
            signal,
            crate::exit::code(Conclusion::Interrupted).into(),
            is_next_final.clone(),
        );
        let _ = flag::register(signal, asked.clone());
    }
    let flag = CancelFlag::from(asked);
    let watched = flag.clone();
    let _ = std::thread::Builder::new().spawn(move || {
        while !watched.is_cancelled() {
            std::thread::sleep(SAME_SIGNAL);
        }
        std::thread::sleep(SAME_SIGNAL);
        is_next_final.store(true, Ordering::SeqCst);
    });
    flag
}
