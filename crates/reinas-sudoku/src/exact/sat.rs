//! The open cells as a SAT problem: a variable for each candidate, and "exactly one" for each cell and for each digit of
//! each unit.

use batsat::{Callbacks, Lit, Solver, SolverInterface, SolverOpts, lbool};
use reinas_core::{LineSet, Meter, Stats, StopReason};

use super::tally::Tally;
use crate::candidates::{Candidates, Rules};

struct Stopper(Meter);

impl Callbacks for Stopper {
    fn stop(&self) -> bool {
        self.0.check(0).is_err()
    }
}

/// Adds the solutions under `start` to `tally`, ruling out each one as it is found.
pub(super) fn search(
    rules: &Rules,
    start: &Candidates,
    meter: &Meter,
    stats: &mut Stats,
    tally: &mut Tally<'_>,
) -> Result<(), StopReason> {
    // Measured on random 25x25 puzzles: placing a digit decides far more than ruling one out, and restarts hardly help.
    let options = SolverOpts {
        var_decay: 0.9,
        restart_first: 1000,
        phase_saving: 0,
        ..SolverOpts::default()
    };
    let mut solver = Solver::new(options, Stopper(meter.clone()));
    let open = |digits: &LineSet| {
        if digits.len() > 1 {
            *digits
        } else {
            LineSet::EMPTY
        }
    };
    let variables: Vec<Vec<_>> = start
        .iter()
        .map(|digits| {
            open(digits)
                .iter()
                .map(|digit| (digit, Lit::new(solver.new_var(lbool::TRUE, true), true)))
                .collect()
        })
        .collect();
    let mut clause = Vec::new();
    let mut exactly_one = |mut literals: Vec<Lit>| {
        for (index, &a) in literals.iter().enumerate() {
            for &b in &literals[..index] {
                clause.splice(.., [!a, !b]);
                solver.add_clause_reuse(&mut clause);
            }
        }
        solver.add_clause_reuse(&mut literals);
    };
    let of_cells = variables
        .iter()
        .map(|cell| cell.iter().map(|&(_, literal)| literal).collect::<Vec<_>>());
    let places = |cells: &[usize], wanted| {
        cells
            .iter()
            .flat_map(|&cell| &variables[cell])
            .filter(|&&(digit, _)| digit == wanted)
            .map(|&(_, literal)| literal)
            .collect()
    };
    let of_units = rules.units.iter().flat_map(|cells| {
        rules
            .shape
            .digits()
            .iter()
            .map(|digit| places(cells, digit))
    });
    for literals in of_cells
        .chain(of_units)
        .filter(|literals| !literals.is_empty())
    {
        meter.check(0)?;
        exactly_one(literals);
    }

    let decisions_before = stats.expanded;
    loop {
        let answer = solver.solve_limited(&[]);
        stats.expanded = decisions_before + solver.num_decisions();
        if answer != lbool::TRUE {
            return if answer == lbool::FALSE {
                Ok(())
            } else {
                meter.check(0)
            };
        }
        let mut solution = start.clone();
        let mut different = Vec::new();
        for (digits, variables) in solution.iter_mut().zip(&variables) {
            if let Some(&(digit, literal)) = variables
                .iter()
                .find(|&&(_, literal)| solver.value_lit(literal) == lbool::TRUE)
            {
                *digits = LineSet::EMPTY.with(digit);
                different.push(!literal);
            }
        }
        if tally.add(|| rules.grid(&solution)) {
            return Ok(());
        }
        meter.check(stats.expanded)?;
        solver.add_clause_reuse(&mut different);
    }
}
