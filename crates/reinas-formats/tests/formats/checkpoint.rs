use reinas_core::{Board, Budget};
use reinas_exact::Engine;
use reinas_exact::count::count_jobs;
use reinas_formats::checkpoint::Checkpoint;

/// Written by the first release, with some of its jobs done. Every later release must finish it.
const VERSION_1: &[u8] = include_bytes!("checkpoint-v1.txt");

fn finished_total(checkpoint: &Checkpoint) -> u128 {
    let rest: Vec<_> = checkpoint.unfinished().cloned().collect();
    checkpoint.total()
        + count_jobs(
            &checkpoint.board,
            &rest,
            &Engine::default().with_threads(1),
            &Budget::unlimited(),
            |_, _| {},
        )
        .unwrap()
        .value
        .unwrap()
}

#[test]
fn a_file_of_version_1_can_be_finished() {
    let (checkpoint, sound) = Checkpoint::read("v1", VERSION_1).unwrap();
    assert!(
        checkpoint.total() > 0
            && checkpoint.unfinished().count() > 0
            && sound == VERSION_1.len() as u64
    );
    assert_eq!(finished_total(&checkpoint), 92);
}

#[test]
fn a_new_header_reads_back() {
    let checkpoint = Checkpoint::new(
        &Board::random_blocked(9, 5, &mut reinas_core::seeded_rng(1, 0)).unwrap(),
        1,
        3,
    )
    .unwrap();
    assert_eq!(
        Checkpoint::read("new", checkpoint.header().as_bytes())
            .unwrap()
            .0,
        checkpoint
    );
}

#[test]
fn any_cut_or_flipped_byte_gives_the_right_total_or_a_refusal() {
    let mut opened = 0;
    for position in 0..VERSION_1.len() {
        let mut flipped = VERSION_1.to_vec();
        flipped[position] ^= 1 << (position % 8);
        for (checkpoint, _) in [&VERSION_1[..position], &flipped]
            .into_iter()
            .flat_map(|bytes| Checkpoint::read("damaged", bytes))
        {
            assert_eq!(finished_total(&checkpoint), 92);
            opened += 1;
        }
    }
    assert!(opened > 100, "a torn end must not be refused");
}
