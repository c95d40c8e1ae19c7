//! A position for each technique, with what its step says and shows.

use reinas_core::{Budget, Square};
use reinas_regions::{Puzzle, Squares, Unit};
use reinas_stars_techniques::{Explanation, Step, Technique};

/// The technique of the easiest step, the stars for each unit, the rows of the position and the sentence.
const CASES: &[(Technique, usize, &str, &str)] = &[
    (
        Technique::LastSquares,
        1,
        "AaABB ACbBb cCcbd accDD EcEed",
        "Row 3 needs 1 star and has only r3c2 left, so r3c2 is a star. Its neighbours are crossed \
         out.",
    ),
    (
        Technique::ConfinedUnit,
        1,
        "AaABB ACBBb CCcBD CCeDD eEEDd",
        "Region E needs 1 star and has open squares only in row 5, which also needs 1, so r5c4 is \
         crossed out.",
    ),
    (
        Technique::TouchingSquare,
        1,
        "AaABB ACBBb CCcBD CCeDD eEEdd",
        "Row 5 needs 1 star, on r5c2 or r5c3. So r4c2 is crossed out, since a star there would \
         touch both.",
    ),
    (
        Technique::BlockCover,
        2,
        "AABCbBbDd aAaCcBbDd AAaCCbBbD AAaCcEbFd GaHChEeFf GgHhheEfD ggHHHhEef GGihihefF \
         giIIIiIef",
        "Row 8 needs 2 stars and fits in 2 blocks of 2x2 (r8c1/r8c2 and r8c9), which hold one \
         each. So r8c9 is a star.",
    ),
    (
        Technique::StarvedUnit,
        1,
        "aBCdD BBbcD aaBCc AAacc aeEEe",
        "Row 3 needs 1 star, on r3c3 or r3c4. So r1c3 is crossed out, since a star there would \
         rule out both, by touch or by filling column 3 or region C.",
    ),
    (
        Technique::CrowdedUnit,
        2,
        "aABBbCCDD AAaBCCcdd aAaBbCCDD aAaBeCCcd FaFeEEGhH FFFFGGGgH FFEEGGGHH iEEEGiHHH \
         IeegIIIhI",
        "Row 4 needs 2 stars, and a 2x2 block holds only one. So r5c3 is crossed out, since a \
         star there would leave row 4 room for 1 at most.",
    ),
    (
        Technique::Undercounting,
        1,
        "AAbBC AbBbC BdbcC DDDEC EDdEe",
        "Regions D and E need 2 stars and have open squares only in rows 4 and 5, which also need \
         2, so r4c5 is crossed out.",
    ),
    (
        Technique::Overcounting,
        1,
        "AAbBbcc AbBBccc ADbcCcc DDddCcE DdFFfeE DFfFfGe DdDFgGg",
        "Rows 1 and 2 need 2 stars and have open squares only in regions A and B, which also need \
         2, so r3c1 is crossed out.",
    ),
    (
        Technique::Squeeze,
        2,
        "aABBBCCdd AAABbcdDD BaaBBCCdd aAAbEcfdD GaaEEeFdD GGeEEehhH GEEEEHHHH GggFFfhIi \
         GIIiFFiIi",
        "Rows 5 and 6 need 4 stars and fit in 4 blocks of 2x2 (r5c1/r6c1/r6c2, r5c4 to r6c5, r5c7 \
         and r5c9/r6c9), which hold one each. So r5c7 is a star.",
    ),
    (
        Technique::WideCount,
        1,
        "AaABBBCcCcC AaaabBBcccB AdEBbBBBcCC DDDEbBBBCCB DdEEeEFFgGC ddHeHfFffGF HHHhhBffgGG \
         HHhHIfJJGGG jHhHjiJJJGk HdhIiIJjJkK IIIIIIIJJKK",
        "Regions C, F, G, J and K need 5 stars and have open squares only in columns 7 to 11, \
         which also need 5, so the rest of columns 7 to 11 is crossed out.",
    ),
    (
        Technique::ScatteredCount,
        1,
        "AAbAbc aBBbCc ddBcCc dDdecE DDeEef ddFefF",
        "Columns 1 and 4 need 2 stars and have open squares only in rows 1 and 5, which also need \
         2, so r1c2 and r5c2 are crossed out.",
    ),
    (
        Technique::BorrowedBlocks,
        1,
        "AAbBC AbBbC BdbcC DDDEc EDdEe",
        "Columns 3 and 4 need 2 stars and fit in 2 blocks of 2x2, so the block r1c4/r2c3 holds a \
         star. That fills region B, so r3c1 is crossed out.",
    ),
    (
        Technique::RegionShares,
        2,
        "AABBCCCDD AAaBBCCDD AABBCCCDD AABBECFDg AHBBEEFFF aHhEEFFGG hHeEEEFFG HHIeIfFGG \
         HiIIIIGGG",
        "Columns 3 and 4 need 4 stars, and can get at most 1 from region E and 1 from region I, \
         going by needs and 2x2 blocks. The rest, at least 2, must come from region B. That fills \
         region B, so r2c5 is crossed out.",
    ),
    (
        Technique::FinnedCount,
        1,
        "AABBC AdbBB dDDBc DDeCC EeEEc",
        "Suppose a star on r1c3, and cross out what each star rules out. Then rows 2 and 3 need 2 \
         stars but fit in one 2x2 block (r2c1/r3c2). That is impossible, so r1c3 is crossed out.",
    ),
    (
        Technique::WhatIf,
        1,
        "AbBBCC AABcCc aAadCd EadDDD EeeDdF eEFDFF",
        "Suppose a star on r1c1, and cross out what each star rules out. Then row 3 needs 1 star \
         and has only r3c5 left, so r3c5 is a star. Now row 4 needs 1 star but has no open \
         square. That is impossible, so r1c1 is crossed out.",
    ),
];

/// A puzzle in which a capital is an open square of a region, and a small letter a crossed one.
fn position(picture: &str, stars: usize) -> Puzzle {
    let puzzle: Puzzle = picture.to_uppercase().parse().unwrap();
    let marked = puzzle
        .squares()
        .zip(picture.split_whitespace().flat_map(str::chars));
    let crossed = marked
        .filter(|(_, letter)| letter.is_lowercase())
        .map(|(square, _)| square)
        .collect();
    puzzle
        .with_stars_per_unit(stars)
        .unwrap()
        .with_crossed(crossed)
        .unwrap()
}

fn first_step(technique: Technique) -> (Puzzle, Step) {
    let &(_, stars, picture, _) = CASES.iter().find(|case| case.0 == technique).unwrap();
    let puzzle = position(picture, stars);
    let step = Explanation::new(&puzzle, Budget::unlimited().start())
        .unwrap()
        .next()
        .unwrap();
    (puzzle, step)
}

/// The squares at these rows and columns, counted from 1 as in the sentences.
fn squares(names: &[(usize, usize)]) -> Squares {
    names
        .iter()
        .map(|&(row, column)| Square::new(row - 1, column - 1))
        .collect()
}

#[test]
fn each_technique_has_its_position_and_its_sentence() {
    assert!(CASES.iter().map(|case| &case.0).eq(Technique::ALL));
    for &(technique, _, _, sentence) in CASES {
        let (_, step) = first_step(technique);
        assert_eq!(
            (step.technique(), &step.sentence()[..]),
            (technique, sentence)
        );
    }
}

#[test]
fn a_cover_shows_its_unit_and_its_blocks() {
    let (puzzle, step) = first_step(Technique::BlockCover);
    assert_eq!(step.squares(), puzzle.squares_of(Unit::Row(7)));
    assert_eq!(
        step.groups(),
        [squares(&[(8, 1), (8, 2)]), squares(&[(8, 9)])]
    );
    assert_eq!((step.places(), step.supposed()), (squares(&[(8, 9)]), None));
}

#[test]
fn a_what_if_shows_what_would_follow() {
    let (puzzle, step) = first_step(Technique::WhatIf);
    assert_eq!(step.supposed(), Some(Square::new(0, 0)));
    assert_eq!(step.supposed_stars(), squares(&[(3, 5)]));
    assert_eq!(step.squares(), puzzle.squares_of(Unit::Row(3)));
    assert!((step.squares() - *puzzle.crossed() - step.supposed_strikes()).is_empty());
}
