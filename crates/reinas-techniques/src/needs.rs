//! Whether a technique is the hardest that a puzzle's solve uses.

use reinas_core::{Budget, Meter, StopReason};
use reinas_grid::Puzzle;

use crate::found::Purpose;
use crate::order::StepOrder;
use crate::rating::Rating;
use crate::sheet::Sheet;
use crate::solving::{Refusal, check, givens_suffice, solve};
use crate::step::Step;
use crate::technique::Technique::{self, *};
use crate::techniques::Stage;

/// The players' order all but never reaches these, since its named patterns make the same strikes first.
const HIDDEN_BY_NAMED_PATTERNS: [Technique; 5] = [
    AlignedPairExclusion,
    XCycle,
    YCycle,
    TurbotFish,
    AlignedTripletExclusion,
];

/// Says whether the solve in the players' order uses `technique` and nothing that comes later in
/// that order.
///
/// Aligned exclusions, X-Cycles, Y-Cycles and Turbot Fish are judged by the order of ratings,
/// since the players' order finds their strikes under other names.
pub fn needs(puzzle: &Puzzle, technique: Technique, budget: &Budget) -> Result<bool, Refusal> {
    let meter = budget.start();
    let solution = solve(puzzle, true, budget)?;
    let order = if HIDDEN_BY_NAMED_PATTERNS.contains(&technique) {
        StepOrder::Rating
    } else {
        StepOrder::Players
    };
    let mut stages: Vec<_> = order.stages().collect();
    while stages
        .pop_if(|stage| !stage.techniques.contains(&technique))
        .is_some()
    {}
    // The last search may find harder techniques too.
    let is_harder = |other: Technique| {
        other > technique
            && stages
                .last()
                .is_some_and(|last| last.techniques.contains(&other))
    };

    let mut sheet = Sheet::new(puzzle);
    sheet.digits_suffice = givens_suffice(puzzle, budget);
    let mut is_used = false;
    while !sheet.is_solved() {
        let steps = next_steps(&sheet, &stages, &meter).map_err(Refusal::Stopped)?;
        if steps.is_empty() || steps.iter().any(|step| is_harder(step.technique)) {
            return Ok(false);
        }
        for step in &steps {
            check(step, &solution);
            sheet.apply(&step.effect);
            is_used |= step.technique == technique;
        }
    }
    Ok(is_used)
}

/// Finds the step that an explanation would take, or all hidden singles at once.
fn next_steps(sheet: &Sheet, stages: &[&Stage], meter: &Meter) -> Result<Vec<Step>, StopReason> {
    meter.check_clock()?;
    for stage in stages {
        // Hidden singles lead to the same position in any order, which matters only if they are asked about.
        let takes_all = stages.len() > 1 && stage.techniques.contains(&HiddenSingle);
        let free = if takes_all {
            Rating::MAX
        } else {
            Rating::default()
        };
        let steps = stage.run(sheet, meter, Purpose::Rating, free)?;
        if !steps.is_empty() {
            return Ok(steps);
        }
    }
    Ok(Vec::new())
}
