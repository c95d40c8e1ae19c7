//! Each of the players' techniques has a position, from a generated puzzle, in which it is the first step.

use reinas_core::{Budget, LineSet};
use reinas_sudoku::Puzzle;
use reinas_techniques::{Candidate, Step, StepOrder, Technique, explain_in_order, steps_of};

/// A technique, what its step strikes, and the candidates of each cell.
const POSITIONS: &[(Technique, &str, &str)] = &[
    (
        Technique::Skyscraper,
        "r3c4-3 r4c5-3",
        "46 34 8  9   36 5 1 7 2
         2  7  5  1   4  8 3 9 6
         69 1  39 36  2  7 8 4 5
         1  9  34 346 36 2 5 8 7
         8  34 7  34  5  1 6 2 9
         5  6  2  7   8  9 4 1 3
         3  8  6  2   7  4 9 5 1
         7  5  1  8   9  3 2 6 4
         49 2  49 5   1  6 7 3 8",
    ),
    (
        Technique::TwoStringKite,
        "r7c5-7",
        "1 3   6  8   9   4  5 2  7
         9 4   57 67  2   56 3 8  1
         2 57  8  1   57  3  4 9  6
         4 59  59 3   8   7  1 6  2
         8 6   1  2   4   9  7 3  5
         7 2   3  5   6   1  9 4  8
         3 8   79 679 157 56 2 17 4
         6 179 4  79  17  2  8 5  3
         5 17  2  4   3   8  6 17 9",
    ),
    (
        Technique::EmptyRectangle,
        "r6c7-9",
        "2 8   3  79 6  5 179 4  19
         6 159 15 4  79 2 57  8  3
         7 59  4  3  1  8 59  2  6
         4 17  9  8  5  3 6   17 2
         5 3   2  6  79 1 4   79 8
         8 6   17 79 2  4 19  3  5
         9 4   8  1  3  6 2   5  7
         1 57  57 2  8  9 3   6  4
         3 2   6  5  4  7 8   19 19",
    ),
    (
        Technique::WWing,
        "r8c4-2",
        "5  14 9  123 23 7 8 6 24
         6  3  12 12  8  4 9 5 7
         8  7  24 5   9  6 1 3 24
         4  9  6  8   5  3 2 7 1
         13 5  13 7   4  2 6 8 9
         2  8  7  9   6  1 5 4 3
         9  24 34 6   23 5 7 1 8
         13 12 5  23  7  8 4 9 6
         7  6  8  4   1  9 3 2 5",
    ),
    (
        Technique::RemotePair,
        "r6c1-7 r6c1-9",
        "5   8   6  9 7 3 1  2 4
         19  147 49 6 5 2 3  8 79
         79  3   2  1 8 4 79 6 5
         3   6   8  5 9 7 2  4 1
         2   47  49 3 1 8 79 5 6
         179 17  5  2 4 6 8  3 79
         8   5   7  4 2 1 6  9 3
         6   9   1  8 3 5 4  7 2
         4   2   3  7 6 9 5  1 8",
    ),
    (
        Technique::XyChain,
        "r1c2-6 r3c4-6",
        "5  167 49 16 3 2 147 19 8
         8  16  3  4  9 7 16  5  2
         67 2   49 16 5 8 146 3  79
         4  67  67 5  8 1 9   2  3
         1  8   2  3  4 9 5   7  6
         3  9   5  2  7 6 8   4  1
         9  4   8  7  1 3 2   6  5
         2  3   17 9  6 5 17  8  4
         67 5   16 8  2 4 3   19 79",
    ),
    (
        Technique::FinnedXWing,
        "r5c3-9",
        "9 2   1   7   6  4  3   5  8
         3 7   8   2   5  9  1   46 46
         6 5   4   3   8  1  2   7  9
         2 69  679 59  4  57 8   3  1
         8 4   59  1   3  2  56  69 7
         1 39  357 8   79 6  45  49 2
         5 8   69  469 1  3  7   2  46
         4 1   2   569 79 57 69  8  3
         7 369 36  469 2  8  469 1  5",
    ),
    (
        Technique::FinnedSwordfish,
        "r3c6-2",
        "9  8  34 5  12  26  34 7    126
         45 26 35 9  13  7   8  1234 126
         1  26 7  8  234 246 5  23   9
         8  9  45 6  24  1   7  25   3
         45 7  1  24 8   3   6  9    25
         2  3  6  7  9   5   1  8    4
         7  4  2  3  6   8   9  15   15
         6  1  8  24 5   9   23 34   7
         3  5  9  1  7   24  24 6    8",
    ),
    (
        Technique::FinnedJellyfish,
        "r3c1-8",
        "3  148 189  5  29  249   28  6   7
         2  467 6789 38 369 4689  5   489 1
         48 5   689  1  7   24689 238 49  34
         48 48  5    7  69  69    1   3   2
         6  17  17   38 23  28    4   5   9
         9  2   3    4  5   1     68  7   68
         5  68  2    9  4   3     7   1   68
         1  3   4    6  8   7     9   2   5
         7  9   68   2  1   5     368 48  34",
    ),
    (
        Technique::SimpleColouring,
        "r3c6-5",
        "7  8  1  46  45    2    3  456 9
         4  3  59 7   1     69   8  2   56
         2  6  59 348 34589 4589 7  45  1
         8  1  2  36  39    569  45 7   34
         35 4  6  2   7     1    9  8   35
         39 59 7  48  3458  458  6  1   2
         69 59 8  1   2     7    45 3   46
         1  7  4  5   6     3    2  9   8
         56 2  3  9   48    48   1  56  7",
    ),
    (
        Technique::HiddenRectangle,
        "r9c7-8",
        "1  5  7  3  9   2 6   4  8
         9  3  6  8  1   4 2   5  7
         2  8  4  5  7   6 9   3  1
         7  46 12 26 5   3 48  18 9
         8  9  3  1  4   7 5   2  6
         5  46 12 9  26  8 47  17 3
         34 2  9  47 38  1 378 6  5
         34 7  8  46 36  5 1   9  2
         6  1  5  27 238 9 378 78 4",
    ),
    (
        Technique::AlsXz,
        "r6c8-7",
        "4 7 3  8  2   6 1   59  59
         8 6 2  1  5   9 37  47  34
         5 9 1  4  3   7 6   8   2
         3 2 79 6  489 5 789 1   489
         6 8 79 37 49  1 2   457 345
         1 4 5  37 89  2 378 79  6
         7 5 6  2  1   4 89  3   89
         9 1 8  5  6   3 4   2   7
         2 3 4  9  7   8 5   6   1",
    ),
    (
        Technique::SueDeCoq,
        "r5c2-8 r5c5-3 r6c6-3",
        "3 4   7  1  6   9   5  8  2
         8 1   9  25 35  23  6  7  4
         6 2   5  4  8   7   9  3  1
         7 68  1  36 9   4   38 2  5
         4 689 23 25 135 268 38 19 7
         5 89  23 7  13  238 4  19 6
         2 3   6  9  4   1   7  5  8
         9 7   4  8  2   5   1  6  3
         1 5   8  36 7   36  2  4  9",
    ),
];

fn position(cells: &str) -> Puzzle {
    let digits = |cell: &str| -> LineSet {
        cell.bytes()
            .map(|digit| usize::from(digit - b'0'))
            .collect()
    };
    Puzzle::from_marks(
        "3x3".parse().unwrap(),
        cells.split_whitespace().map(digits).collect(),
    )
    .unwrap()
}

fn strikes_of(step: &Step) -> String {
    let name = |strike: &Candidate| {
        format!(
            "r{}c{}-{}",
            strike.cell / 9 + 1,
            strike.cell % 9 + 1,
            strike.digit
        )
    };
    step.strikes()
        .iter()
        .map(name)
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn every_technique_of_the_players_has_a_position() {
    let covered: Vec<_> = POSITIONS.iter().map(|position| position.0).collect();
    assert_eq!(covered, Technique::EVERY[Technique::ALL.len()..]);
}

#[test]
fn each_position_gives_its_technique_and_strikes() {
    let budget = Budget::unlimited();
    for &(technique, strikes, cells) in POSITIONS {
        let puzzle = position(cells);
        let first = explain_in_order(&puzzle, StepOrder::Players, &budget)
            .unwrap()
            .next()
            .unwrap();
        assert_eq!(
            (first.technique(), &*strikes_of(&first)),
            (technique, strikes)
        );
        assert!(
            steps_of(&puzzle, technique, &budget)
                .unwrap()
                .contains(&first),
            "{technique}"
        );
    }
}
