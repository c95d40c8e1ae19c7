//! With one thread nothing starts another, and no thread outlives its call. This test has a process
//! to itself, so it can count them.
#![cfg(target_os = "linux")]

use reinas_methods::sudoku::Puzzle;
use reinas_methods::*;

fn threads() -> usize {
    // The kernel may still list a thread that has been joined, with the flag PF_EXITING.
    const EXITING: u64 = 4;
    let is_running = |task: &std::fs::DirEntry| {
        let status = std::fs::read_to_string(task.path().join("stat")).unwrap_or_default();
        let flags = status
            .rsplit(") ")
            .next()
            .and_then(|fields| fields.split(' ').nth(6));
        flags.is_some_and(|flags| flags.parse::<u64>().unwrap() & EXITING == 0)
    };
    let tasks = std::fs::read_dir("/proc/self/task").unwrap();
    tasks.flatten().filter(is_running).count()
}

/// The most threads that were alive at any report.
struct MostThreads(usize);

impl Observer for MostThreads {
    fn progress(&mut self, _: &Progress) {
        self.0 = self.0.max(threads());
    }
}

#[test]
fn one_thread_starts_no_pool() {
    let before = threads();
    let board = Board::new(11).unwrap();
    let weighted =
        WeightedBoard::from(Weights::random(24, 0..=999, &mut seeded_rng(1, 0)).unwrap());
    let mut most = MostThreads(0);
    CountRequest::new()
        .with_threads(1)
        .count(&board, &mut most)
        .unwrap();
    Request::new()
        .with_threads(1)
        .solve(&weighted, &mut most)
        .unwrap();
    let mut runs = Request::named("kick")
        .unwrap()
        .with_threads(1)
        .runs(&board, 0..100)
        .unwrap();
    runs.next().unwrap().unwrap();
    let puzzles: Vec<Puzzle> = vec![".".repeat(81).parse().unwrap(); 2000];
    Request::<Puzzle>::new()
        .with_threads(1)
        .solve_many(&puzzles)
        .unwrap();
    assert_eq!([most.0, threads()], [before; 2]);

    CountRequest::new()
        .with_threads(2)
        .count(&board, &mut most)
        .unwrap();
    assert_eq!(most.0, before + 2);
    // An emulator ends its own thread only after the one that it runs has been joined.
    let rounds = if cfg!(target_arch = "x86_64") { 20 } else { 0 };
    for _ in 0..rounds {
        drop(Workers::start(&Engine::default().with_threads(16)).unwrap());
        assert_eq!(threads(), before);
    }
}
