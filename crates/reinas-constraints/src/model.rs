//! What a puzzle must say of itself to be searched.

use reinas_core::LineSet;

/// A variable with a value. Both are numbered from 0.
pub type Choice = (usize, usize);

/// A puzzle as variables, their values, and the pairs of choices that clash.
pub trait Model {
    /// What a choice for every variable amounts to.
    type Solution;

    /// The number of [`further_items`](Self::further_items) that every choice has.
    const FURTHER_ITEMS: usize = 0;

    /// The number of variables.
    fn variables(&self) -> usize;

    /// The number of values, which is the same for every variable.
    fn values(&self) -> usize;

    /// Whether the puzzle's givens allow `choice`.
    fn allows(&self, choice: Choice) -> bool;

    /// The other variables that `variable` constrains.
    fn neighbours(&self, variable: usize) -> impl Iterator<Item = usize>;

    /// The values of `neighbour` that clash with `choice`, each once.
    fn clashing(&self, choice: Choice, neighbour: usize) -> impl Iterator<Item = usize>;

    /// The choices that `choice` rules out together with the `earlier` ones, because it reaches a
    /// limit that they share, such as two stars in a column. Each is listed once, and none that
    /// clashes with `choice` anyway.
    ///
    /// [`search`](crate::search()) keeps to such limits, but [`dlx`](crate::dlx) knows only items.
    fn crowded_out(&self, _earlier: &[Choice], _choice: Choice) -> impl Iterator<Item = Choice> {
        std::iter::empty()
    }

    /// The number of items that [`dlx`](crate::dlx) has to cover, of which the first are the variables.
    /// Two choices clash
    /// exactly when they share one.
    fn item_count(&self) -> usize;

    /// The items that `choice` covers.
    fn items(&self, choice: Choice) -> [usize; 4];

    /// The items that `choice` covers besides those four. There must be
    /// [`FURTHER_ITEMS`](Self::FURTHER_ITEMS) of them, and the model must [need](Self::needs) none.
    fn further_items(&self, _choice: Choice) -> impl Iterator<Item = usize> {
        std::iter::empty()
    }

    /// Whether a solution must cover `item`; any other is covered at most once.
    fn needs(&self, item: usize) -> bool;

    /// Returns the `state` and the `cells` of a [`Step`](reinas_core::Step) that has made `choices`, in that order.
    fn picture(&self, choices: &[Choice]) -> (Vec<u32>, Vec<usize>);

    /// Tells a replay which square or cell `choice` fills.
    fn cell(&self, choice: Choice) -> usize {
        choice.0
    }

    /// Tells a replay what people call `item`.
    fn name(&self, item: usize) -> String {
        format!("item {item}")
    }

    /// Gives a replay the `domains` of [`Details`](reinas_core::Details), from the values that each variable has left.
    fn picture_domains(&self, domains: Vec<LineSet>) -> Vec<LineSet> {
        domains
    }

    /// Builds the solution that has these `choices`. This is the place to verify it.
    fn solution(&self, choices: &[Choice]) -> Self::Solution;
}
