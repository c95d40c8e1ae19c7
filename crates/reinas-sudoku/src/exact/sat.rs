//! The open cells as a SAT problem: a variable for each candidate, and "exactly one" for each cell and for each digit of
//! each unit.

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};
use reinas_core::{LineSet, Meter, Stats, StopReason};

use super::tally::Tally;
use crate::candidates::{Candidates, Rules};

/// Keeps the solver within the budget. Nearly all its memory is clauses.
struct Stopper {
    meter: Meter,
    bytes: u64,
}

/// Estimates the memory of a clause: a header, two watchers and four bytes for each literal. The sum
/// is doubled, since the lists that hold them grow by doubling.
fn bytes_of(clause: &[Lit]) -> u64 {
    2 * (24 + 4 * clause.len() as u64)
}

impl Stopper {
    fn check(&self) -> Result<(), StopReason> {
        self.meter.check_memory(self.bytes).and(self.meter.check(0))
    }
}

impl Callbacks for Stopper {
    fn on_new_clause(&mut self, clause: &[Lit], kind: ClauseKind) {
        // The clauses of the puzzle are counted as they are added.
        if !matches!(kind, ClauseKind::Axiom) {
            self.bytes += bytes_of(clause);
        }
    }

    fn on_delete_clause(&mut self, clause: &[Lit]) {
        self.bytes = self.bytes.saturating_sub(bytes_of(clause));
    }

    fn stop(&self) -> bool {
        self.check().is_err()
    }
}

fn add_clause(solver: &mut Solver<Stopper>, clause: &mut Vec<Lit>) {
    solver.cb_mut().bytes += bytes_of(clause);
    solver.add_clause_reuse(clause);
}

/// Requires that one of `literals` is true, and that no two are.
fn add_exactly_one(solver: &mut Solver<Stopper>, mut literals: Vec<Lit>) {
    let mut pair = Vec::new();
    for (index, &a) in literals.iter().enumerate() {
        for &b in &literals[..index] {
            pair.splice(.., [!a, !b]);
            add_clause(solver, &mut pair);
        }
    }
    add_clause(solver, &mut literals);
}

/// For each cell, its open candidates with their variables. A filled cell has none.
type Variables = Vec<Vec<(usize, Lit)>>;

fn new_solver(meter: &Meter) -> Solver<Stopper> {
    // Measured on random 25x25 puzzles: placing a digit decides far more than ruling one out, and restarts hardly help.
    let options = SolverOpts {
        var_decay: 0.9,
        restart_first: 1000,
        phase_saving: 0,
        ..SolverOpts::default()
    };
    Solver::new(
        options,
        Stopper {
            meter: meter.clone(),
            bytes: 0,
        },
    )
}

fn add_variables(solver: &mut Solver<Stopper>, start: &Candidates) -> Variables {
    let open = |digits: &LineSet| {
        if digits.len() > 1 {
            *digits
        } else {
            LineSet::EMPTY
        }
    };
    start
        .iter()
        .map(|digits| {
            open(digits)
                .iter()
                .map(|digit| (digit, Lit::new(solver.new_var(lbool::TRUE, true), true)))
                .collect()
        })
        .collect()
}

/// Requires exactly one digit in each open cell, and exactly one place for each digit in each unit.
fn add_rules(
    solver: &mut Solver<Stopper>,
    rules: &Rules,
    variables: &Variables,
) -> Result<(), StopReason> {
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
        solver.cb().check()?;
        add_exactly_one(solver, literals);
    }
    Ok(())
}

/// Adds the solutions under `start` to `tally`, ruling out each one as it is found.
pub(super) fn search(
    rules: &Rules,
    start: &Candidates,
    meter: &Meter,
    stats: &mut Stats,
    tally: &mut Tally<'_>,
) -> Result<(), StopReason> {
    let mut solver = new_solver(meter);
    let variables = add_variables(&mut solver, start);
    add_rules(&mut solver, rules, &variables)?;

    let decisions_before = stats.expanded;
    loop {
        let answer = solver.solve_limited(&[]);
        stats.expanded = decisions_before + solver.num_decisions();
        if answer != lbool::TRUE {
            return if answer == lbool::FALSE {
                Ok(())
            } else {
                // Only the memory can have come back under its limit since the solver stopped.
                solver.cb().check().and(Err(StopReason::Memory))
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
        add_clause(&mut solver, &mut different);
        solver.cb().check()?;
    }
}
