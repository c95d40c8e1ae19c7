//! The linear relaxation, by the dual simplex method on a dense inverse.
//!
//! Queens may be split into fractions. Each *constraint* is a line, or a run of diagonals, and the
//! fractions on it must add up to a number between two limits. That sum is the constraint's own
//! variable. The method keeps prices under which no square is worth taking, and in each pivot mends
//! the variable that is furthest out of its limits; the objective only rises.
//!
//! Nothing here is trusted: its prices go to [`super::certificate`], which works in integers.

use std::ops::Range;

use reinas_completion::diagonals::region::{Cell, lines_of_kind};
use reinas_core::Kernel;
use reinas_simd::{Task, Vectors, dispatch};

/// A value that passes its limit by less than this counts as within it.
const TOLERANCE: f64 = 1e-6;
/// Smaller entries are rounding errors, and must not become pivots.
const LEAST_PIVOT: f64 = 1e-7;
/// A reduced cost may pass 0 by this much, which lets the ratio test prefer a large pivot.
const DUAL_TOLERANCE: f64 = 1e-9;
/// The inverse has room for this many runs.
pub(super) const MOST_RUNS: usize = 32;
/// Rows of the inverse are padded to a multiple of this, which is two vectors of AVX2.
const LANES: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Variable {
    Square(Cell),
    Sum(usize),
}

/// Whether the sum of a constraint is in the basis, or else at which limit it rests.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Basic,
    AtLow,
    AtHigh,
}

#[derive(Clone)]
pub(super) struct Constraint {
    pub(super) lines: Range<usize>,
    pub(super) low: u32,
    pub(super) high: u32,
    /// The dual value: how much the objective rises for each further queen on these lines.
    pub(super) dual: f64,
    place: Place,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Termination {
    Optimal,
    /// The objective has reached the cutoff, or nothing is feasible.
    CutOff,
    OutOfPivots,
}

#[derive(Clone)]
pub(super) struct Simplex {
    /// One constraint for each line, followed by those for runs of diagonals.
    pub(super) constraints: Vec<Constraint>,
    line_count: usize,
    /// The squares outside the basis, with their reduced costs.
    pub(super) nonbasic: Vec<(Cell, f64)>,
    basis: Vec<Variable>,
    values: Vec<f64>,
    /// The inverse of the basis matrix. It has a row for each place in the basis, and the rows lie
    /// `stride` apart.
    inverse: Vec<f64>,
    stride: usize,
    /// The squared length of each row of the inverse.
    norms: Vec<f64>,
    pub(super) objective: f64,
}

impl Simplex {
    /// Starts with no queens and no prices. That is dual feasible, because no cost is negative.
    pub(super) fn new(size: usize, costs: Vec<(Cell, f64)>) -> Self {
        let line_count = lines_of_kind(size, 3).end;
        let stride = (line_count + MOST_RUNS).next_multiple_of(LANES);
        let mut simplex = Self {
            constraints: Vec::new(),
            line_count,
            nonbasic: costs,
            basis: Vec::new(),
            values: Vec::new(),
            inverse: Vec::new(),
            stride,
            norms: Vec::new(),
            objective: 0.0,
        };
        for line in 0..line_count {
            simplex.add(line..line + 1, u32::from(line < 2 * size), 1);
        }
        simplex
    }

    pub(super) fn has_room_for(&self, lines: &Range<usize>) -> bool {
        self.constraints.len() < self.line_count + MOST_RUNS || self.find(lines).is_some()
    }

    fn find(&self, lines: &Range<usize>) -> Option<usize> {
        self.constraints
            .iter()
            .position(|constraint| constraint.lines == *lines)
    }

    /// Narrows the number of queens on `lines` to `low..=high`. The caller has checked
    /// [`has_room_for`](Self::has_room_for).
    pub(super) fn limit(&mut self, lines: Range<usize>, low: u32, high: u32) {
        let Some(index) = self.find(&lines) else {
            return self.add(lines, low, high);
        };
        let before = self.resting_value(index);
        let constraint = &mut self.constraints[index];
        constraint.low = constraint.low.max(low);
        constraint.high = constraint.high.min(high);
        let change = self.resting_value(index) - before;
        self.objective += change * self.constraints[index].dual;
        for (value, row) in self.values.iter_mut().zip(self.inverse.chunks(self.stride)) {
            *value += change * row[index];
        }
    }

    /// The value of a sum that is outside the basis, or 0 for a sum inside it.
    fn resting_value(&self, index: usize) -> f64 {
        let constraint = &self.constraints[index];
        match constraint.place {
            Place::Basic => 0.0,
            Place::AtLow => constraint.low.into(),
            Place::AtHigh => constraint.high.into(),
        }
    }

    /// Adds a constraint, whose sum joins the basis. Its row of the inverse is the sum of the rows
    /// of its squares.
    fn add(&mut self, lines: Range<usize>, low: u32, high: u32) {
        let index = self.constraints.len();
        let mut row = vec![0.0; self.stride];
        row[index] = -1.0;
        let mut value = 0.0;
        for (place, variable) in self.basis.iter().enumerate() {
            if matches!(variable, Variable::Square(cell) if is_on(*cell, &lines)) {
                value += self.values[place];
                for (own, other) in row.iter_mut().zip(&self.inverse[place * self.stride..]) {
                    *own += other;
                }
            }
        }
        self.norms.push(row.iter().map(|entry| entry * entry).sum());
        self.inverse.extend(row);
        self.values.push(value);
        self.basis.push(Variable::Sum(index));
        self.constraints.push(Constraint {
            lines,
            low,
            high,
            dual: 0.0,
            place: Place::Basic,
        });
    }

    /// The squares of the basis, with their fractions of a queen.
    pub(super) fn fractions(&self) -> impl Iterator<Item = (Cell, f64)> + '_ {
        self.basis
            .iter()
            .zip(&self.values)
            .filter_map(|(variable, &value)| match variable {
                Variable::Square(cell) => Some((*cell, value)),
                Variable::Sum(_) => None,
            })
    }

    /// Pivots at most `pivots` times, and takes those that it has made off that number.
    pub(super) fn solve(&mut self, cutoff: f64, pivots: &mut u64, kernel: Kernel) -> Termination {
        dispatch(
            kernel,
            Solve {
                simplex: self,
                cutoff,
                pivots,
            },
        )
    }

    /// Chooses the variable that leaves the basis: the one furthest outside its limits, by the
    /// steepest-edge rule. Returns its place and its excess, which is negative below the lower
    /// limit.
    #[inline(always)]
    fn leaving(&self) -> Option<(usize, f64)> {
        let mut best = None;
        let mut best_score = 0.0;
        for (place, (variable, &value)) in self.basis.iter().zip(&self.values).enumerate() {
            let nearest = match *variable {
                Variable::Square(_) => value.max(0.0),
                Variable::Sum(index) => value
                    .max(self.constraints[index].low.into())
                    .min(self.constraints[index].high.into()),
            };
            let excess = value - nearest;
            if excess.abs() > TOLERANCE && excess * excess > best_score * self.norms[place] {
                best_score = excess * excess / self.norms[place];
                best = Some((place, excess));
            }
        }
        best
    }

    /// Chooses the variable that enters the basis, by the ratio test: of those that can move the
    /// leaving variable towards its limits, one whose reduced cost reaches 0 first. Returns its
    /// index and the step of the prices. Indices run through `nonbasic`, and then on through
    /// `constraints`.
    #[inline(always)]
    fn entering(
        &self,
        row: &[f64],
        slopes: &[f64],
        candidates: &mut Vec<(usize, f64, f64)>,
    ) -> Option<(usize, f64)> {
        candidates.clear();
        let mut longest_step = f64::INFINITY;
        let mut consider = |index: usize, slope: f64, reduced: f64| {
            if (slope > LEAST_PIVOT) & (reduced <= longest_step * slope) {
                longest_step = longest_step.min((reduced.max(0.0) + DUAL_TOLERANCE) / slope);
                candidates.push((index, slope, reduced.max(0.0)));
            }
        };
        for (index, (&slope, &(_, reduced))) in slopes.iter().zip(&self.nonbasic).enumerate() {
            consider(index, slope, reduced);
        }
        for (index, (constraint, &entry)) in
            (self.nonbasic.len()..).zip(self.constraints.iter().zip(row))
        {
            match constraint.place {
                _ if constraint.low == constraint.high => {}
                Place::AtLow => consider(index, -entry, constraint.dual),
                Place::AtHigh => consider(index, entry, -constraint.dual),
                Place::Basic => {}
            }
        }
        let in_reach = candidates
            .iter()
            .filter(|(_, slope, reduced)| *reduced <= longest_step * slope);
        let &(index, slope, reduced) = in_reach.max_by(|a, b| a.1.total_cmp(&b.1))?;
        Some((index, reduced / slope))
    }

    /// How the variables of the basis fall as `variable` rises.
    #[inline(always)]
    fn column_of(&self, variable: Variable, column: &mut Vec<f64>) {
        column.clear();
        let rows = self.inverse.chunks_exact(self.stride);
        match variable {
            Variable::Sum(index) => column.extend(rows.map(|row| -row[index])),
            Variable::Square(cell) => {
                let runs = (self.line_count..self.constraints.len())
                    .filter(|&index| is_on(cell, &self.constraints[index].lines));
                let own: Vec<_> = cell.map(usize::from).into_iter().chain(runs).collect();
                column.extend(rows.map(|row| own.iter().map(|&index| row[index]).sum::<f64>()));
            }
        }
    }

    /// Puts the variable at `index`, as [`entering`](Self::entering) numbers them, in the place of one
    /// that is `excess` out of its limits and gets the reduced cost `reduced`.
    #[inline(always)]
    fn exchange(
        &mut self,
        place: usize,
        excess: f64,
        reduced: f64,
        index: usize,
        column: &mut Vec<f64>,
    ) {
        let (entering, value) = match index.checked_sub(self.nonbasic.len()) {
            None => (Variable::Square(self.nonbasic.swap_remove(index).0), 0.0),
            Some(index) => {
                let value = self.resting_value(index);
                self.constraints[index].place = Place::Basic;
                self.constraints[index].dual = 0.0;
                (Variable::Sum(index), value)
            }
        };
        match std::mem::replace(&mut self.basis[place], entering) {
            Variable::Square(cell) => self.nonbasic.push((cell, reduced)),
            Variable::Sum(index) => {
                self.constraints[index].place = if excess > 0.0 {
                    Place::AtHigh
                } else {
                    Place::AtLow
                };
                self.constraints[index].dual = reduced;
            }
        }
        self.column_of(entering, column);
        let rise = excess / column[place];
        for (value, fall) in self.values.iter_mut().zip(column.iter()) {
            *value -= rise * fall;
        }
        self.values[place] = value + rise;
    }

    /// Updates the inverse by Gauss-Jordan elimination, which takes nearly all of the method's
    /// time.
    #[inline(always)]
    fn eliminate(&mut self, place: usize, column: &[f64], pivot_row: &mut Vec<f64>) {
        let width = self.constraints.len().next_multiple_of(LANES);
        let own = &mut self.inverse[place * self.stride..][..width];
        let scale = 1.0 / column[place];
        for entry in own.iter_mut() {
            *entry *= scale;
        }
        self.norms[place] *= scale * scale;
        pivot_row.clear();
        pivot_row.extend_from_slice(own);
        for (other, (row, &factor)) in self
            .inverse
            .chunks_exact_mut(self.stride)
            .zip(column)
            .enumerate()
        {
            if other == place || factor.abs() < LEAST_PIVOT * LEAST_PIVOT {
                continue;
            }
            // Sums in fixed lanes round alike on every CPU.
            let mut squares = [0.0; LANES];
            for (entries, pivots) in row
                .as_chunks_mut::<LANES>()
                .0
                .iter_mut()
                .zip(pivot_row.as_chunks::<LANES>().0)
            {
                let updated: [f64; LANES] =
                    std::array::from_fn(|lane| entries[lane] - factor * pivots[lane]);
                *entries = updated;
                squares = std::array::from_fn(|lane| squares[lane] + updated[lane] * updated[lane]);
            }
            self.norms[other] = squares.iter().sum();
        }
    }
}

fn is_on(cell: Cell, lines: &Range<usize>) -> bool {
    cell.iter().any(|&line| lines.contains(&line.into()))
}

struct Solve<'a> {
    simplex: &'a mut Simplex,
    cutoff: f64,
    pivots: &'a mut u64,
}

/// The method uses no vectors explicitly. It is a task so that the compiler vectorises its loops
/// for the kernel.
impl Task for Solve<'_> {
    type Output = Termination;

    #[inline(always)]
    fn run<V: Vectors>(self, _: V) -> Termination {
        let Self {
            simplex,
            cutoff,
            pivots,
        } = self;
        let [mut row, mut of_line, mut slopes, mut column] = [const { Vec::<f64>::new() }; 4];
        let mut candidates = Vec::new();
        while simplex.objective < cutoff {
            let Some((place, excess)) = simplex.leaving() else {
                return Termination::Optimal;
            };
            if *pivots == 0 {
                return Termination::OutOfPivots;
            }
            *pivots -= 1;

            // The direction in which the prices move, and how fast each square's reduced cost falls.
            let entries = &simplex.inverse[place * simplex.stride..][..simplex.constraints.len()];
            row.clear();
            row.extend(entries.iter().map(|entry| entry * excess.signum()));
            of_line.clone_from(&row);
            for (run, entry) in simplex
                .constraints
                .iter()
                .zip(&row)
                .skip(simplex.line_count)
            {
                of_line[run.lines.clone()]
                    .iter_mut()
                    .for_each(|own| *own += entry);
            }
            slopes.clear();
            slopes.extend(simplex.nonbasic.iter().map(|(cell, _)| {
                let [a, b, c, d] = cell.map(|line| of_line[usize::from(line)]);
                (a + b) + (c + d)
            }));

            // With no variable to enter, the prices can move for ever, so past the cutoff too.
            let entering = simplex.entering(&row, &slopes, &mut candidates);
            let step = entering.map_or(
                2.0 * (cutoff - simplex.objective + 1.0) / excess.abs(),
                |(_, step)| step,
            );
            simplex.objective += step * excess.abs();
            for ((_, reduced), slope) in simplex.nonbasic.iter_mut().zip(&slopes) {
                *reduced -= step * slope;
            }
            for (constraint, entry) in simplex.constraints.iter_mut().zip(&row) {
                constraint.dual += step * entry;
            }
            let Some((index, _)) = entering else {
                break;
            };
            simplex.exchange(place, excess, -step * excess.signum(), index, &mut column);
            simplex.eliminate(place, &column, &mut row);
        }
        Termination::CutOff
    }
}
