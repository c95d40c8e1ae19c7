//! Many puzzles at once get the answers that each gets alone.

use reinas_jobs::puzzles::{Arrival, Batches, PuzzleKind, SolvingTask};
use reinas_jobs::reinas_methods::sudoku::Shape;
use reinas_jobs::reinas_tables::Source;
use reinas_jobs::sudoku::{Entry, Order, Packed};
use reinas_jobs::{Job, ReadOptions};

#[test]
fn streamed_and_packed_puzzles_keep_their_order_on_any_threads() {
    let mut job = Job::default();
    job.seed = Some(1);
    let mut order = Order::default();
    (order.count, order.minimal) = (300, true);
    let mut generated = job.generate_puzzles(&order).unwrap();
    let puzzles: Vec<_> = std::iter::from_fn(|| generated.next_with(|_| {}).unwrap()).collect();
    let alone = puzzles.iter().map(|puzzle| {
        let entry = Entry::from(puzzle.clone());
        job.solve(&entry, ())
            .unwrap()
            .outcome
            .into_answer()
            .unwrap()
            .cells()
            .to_vec()
    });
    let mut expected: Vec<_> = alone.collect();
    let cells: Vec<_> = puzzles
        .iter()
        .flat_map(|puzzle| puzzle.givens().cells())
        .copied()
        .collect();
    let mut lines: Vec<_> = cells
        .chunks(81)
        .map(|cells| cells.iter().map(u8::to_string).collect::<String>())
        .collect();
    // A line that cannot be read keeps its place, and adds no cells.
    lines.insert(100, lines[0][1..].into());
    expected.insert(100, Vec::new());
    let text = lines.join("\n");

    for threads in [1, 3] {
        job.limits.threads = threads;
        let packed = Packed {
            shape: Shape::CLASSIC,
            cells: &cells,
        };
        assert_eq!(packed.solve(&job).unwrap().concat(), expected.concat());
        assert_eq!(packed.count(&job, 2).unwrap().concat(), [1; 300]);

        let read = Entry::read_each(
            Source::new("list", text.as_bytes()),
            &ReadOptions::default(),
        );
        let mut batches =
            Batches::new(&job, SolvingTask::new(&job).unwrap(), read, Arrival::AtOnce).unwrap();
        let mut streamed = Vec::new();
        while let Some(pages) = batches.next(|page: &mut Vec<Vec<u8>>, report| {
            page.push(report.map_or(Vec::new(), |report| {
                report.outcome.value.unwrap().cells().into()
            }));
        }) {
            streamed.extend(pages.into_iter().flat_map(Result::unwrap));
        }
        assert_eq!(streamed, expected);
    }
}
