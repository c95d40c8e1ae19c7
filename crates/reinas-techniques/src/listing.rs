//! Every step of one technique in one position.

use reinas_core::Budget;
use reinas_grid::Puzzle;

use crate::found::Purpose;
use crate::rating::Rating;
use crate::sheet::Sheet;
use crate::solving::{Refusal, check, givens_suffice, solve};
use crate::step::Step;
use crate::technique::Technique;
use crate::techniques::STAGES;

/// Lists the steps of `technique` in the position as it is given, without taking any step first.
/// Of several patterns with the same effect, only the simplest is listed.
///
/// A position with no solution is refused. One with several is refused only by the techniques that
/// rely on a unique solution.
///
/// ```
/// use reinas_core::Budget;
/// use reinas_techniques::{Technique, steps_of};
///
/// let steps = steps_of(&"123. 3412 2143 .321".parse()?, Technique::NakedSingle, &Budget::unlimited())?;
/// assert_eq!(steps.len(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn steps_of(
    puzzle: &Puzzle,
    technique: Technique,
    budget: &Budget,
) -> Result<Vec<Step>, Refusal> {
    let meter = budget.start();
    let solution = solve(puzzle, technique.relies_on_uniqueness(), budget)?;
    let mut sheet = Sheet::new(puzzle);
    sheet.digits_suffice =
        technique == Technique::HiddenRectangle && givens_suffice(puzzle, budget);
    meter.check_clock().map_err(Refusal::Stopped)?;
    let mut steps = Vec::new();
    for stage in STAGES
        .iter()
        .filter(|stage| stage.techniques.contains(&technique))
    {
        let found = stage.run(&sheet, &meter, Purpose::Listing(technique), Rating::MAX);
        steps.extend(found.map_err(Refusal::Stopped)?);
    }
    for step in &steps {
        check(step, &solution);
    }
    steps.sort_by_key(Step::rating);
    Ok(steps)
}
