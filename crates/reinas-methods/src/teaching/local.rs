//! The local searches for queens.

use super::{CONSTRAINTS, LAB_REPORTS, LOCAL_SEARCH, Teaching, taught};

pub(crate) const RANDOM_SAMPLING: Teaching = taught! {
    LAB_REPORTS;
    "repeat 1000 times:", Restart: "";
    "    draw a random state", Start: "", Sample: "nothing is learnt from the states before";
    "    if it has no attack: report it", Solution: "";
    "end on the best that was drawn", Stuck: "none of 1000 samples was a solution";
};

pub(crate) const HILL_CLIMBING: Teaching = taught! {
    LOCAL_SEARCH;
    "start from a random state", Start: "", Restart: "";
    "while some queens attack each other:";
    "    find the best move, ties at random";
    "    if it gains: take it", Gain: "no move leaves fewer";
    "    else if it is level, and `sideways` allows: take it",
        Level: "no move gains, but the plateau may have a way out";
    "    else: give up, and start again",
        Stuck: "no move gained, and no sideways move was left to make";
    "report the solution", Solution: "";
};

pub(crate) const KICK: Teaching = taught! {
    LAB_REPORTS;
    "start from a random state", Start: "", Restart: "";
    "while some queens attack each other:";
    "    take the best move, even uphill",
        Gain: "no move leaves fewer",
        Level: "no move gains, and staying is not allowed",
        Loss: "every move loses, and staying is not allowed";
    "    after every N moves: move a random queen anywhere",
        Kick: "a random move now and then breaks cycles";
    "    after 5000 moves: start again", Stuck: "the moves seemed trapped";
    "report the solution", Solution: "";
};

pub(crate) const ANNEALING: Teaching = taught! {
    LOCAL_SEARCH;
    "start from a random state", Start: "", Restart: "";
    "for each temperature T of the schedule:";
    "    draw a random move, which adds d attacks", Stay: "the draw fell on her own square";
    "    if d ≤ 0: take it",
        Gain: "a move that gains is always taken",
        Level: "a move that costs nothing is always taken";
    "    else: take it with the chance exp(-d / T)", Loss: "the draw came out in its favour";
    "    if no attack is left: report the solution", Solution: "";
    "give up, and start again", Stuck: "the schedule had cooled to its end";
};

pub(crate) const MIN_CONFLICTS: Teaching = taught! {
    CONSTRAINTS;
    "give each column in turn its least attacked square", Start: "", Restart: "";
    "while some queens attack each other:";
    "    pick one of them at random";
    "    move her to her column's least attacked square",
        Gain: "she was attacked, and no square of her column has fewer attackers",
        Level: "that square tied with her own for the fewest attackers",
        Stay: "she is attacked, but no square of her column has fewer attackers";
    "    after 100 + 10N steps: start again", Stuck: "the repairs seemed trapped";
    "report the solution", Solution: "";
};

pub(crate) const FIRST_CHOICE: Teaching = taught! {
    LOCAL_SEARCH;
    "start from a random state", Start: "", Restart: "";
    "while some queens attack each other:";
    "    draw a random move";
    "    if it gains: take it", Gain: "it is the first draw that gains";
    "    after 5N² draws with no gain: start again", Stuck: "draw after draw brought no gain";
    "report the solution", Solution: "";
};

pub(crate) const STOCHASTIC_CLIMBING: Teaching = taught! {
    LOCAL_SEARCH;
    "start from a random state", Start: "", Restart: "";
    "while some queens attack each other:";
    "    list the moves that gain";
    "    if there is none: give up, and start again", Stuck: "no move gained";
    "    take one, the likelier the more it gains", Gain: "it was drawn from the moves that gain";
    "report the solution", Solution: "";
};

pub(crate) const LOCAL_BEAM: Teaching = taught! {
    LOCAL_SEARCH;
    "start from `width` random states", Start: "", Restart: "", Populate: "";
    "while none is a solution:";
    "    rate every move from every state";
    "    keep the best `width` results", Generation: "they are the best that one move can reach";
    "    after 20 steps with no gain: start again", Stuck: "the beam had gathered on a plateau";
    "report the solution", Solution: "";
};

pub(crate) const TABU: Teaching = taught! {
    "Glover's tabu search, with aspiration";
    "start from a random state", Start: "", Restart: "";
    "while some queens attack each other:";
    "    take the best move that is not tabu,",
        Gain: "no move that is allowed leaves fewer",
        Level: "no move that is allowed gains",
        Loss: "every move that is allowed loses";
    "        or that beats the best cost so far",
        Aspiration: "the square is tabu, but no state of this attempt was as good";
    "    the square that was left is tabu for `tenure` steps";
    "    after 100N steps with no gain: start again", Stuck: "the best cost had stopped falling";
    "report the solution", Solution: "";
};

pub(crate) const GENETIC: Teaching = taught! {
    LOCAL_SEARCH;
    "start from a random population", Start: "", Restart: "", Populate: "";
    "while none of it is a solution:";
    "    the `elite` fittest pass on unchanged";
    "    until the next population is full:";
    "        select two parents, the fitter the likelier";
    "        cross them, and mutate each gene by chance";
    "    the children replace the parents",
        Generation: "each child mixes two parents, and the fitter had more children";
    "    after 1000 generations with no gain: start again",
        Stuck: "the best cost had stopped falling";
    "report the solution", Solution: "";
};

pub(crate) const MIMIC: Teaching = taught! {
    "De Bonet, Isbell and Viola's MIMIC";
    "start from a random population", Start: "", Restart: "", Populate: "";
    "while none of it is a solution:";
    "    keep the best share `keep` of it";
    "    chain the columns, each easiest to guess from the last";
    "    draw a new population along the chain",
        Generation: "each row follows the one before it as often as among the best of the last";
    "    after 10 generations with no gain: start again",
        Stuck: "the best cost had stopped falling";
    "report the solution", Solution: "";
};
