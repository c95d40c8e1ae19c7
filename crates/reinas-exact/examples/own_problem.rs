//! A problem of your own under BFS, DFS and iterative deepening: `cargo run --example own_problem`.

use reinas_core::Budget;
use reinas_exact::classical::{Search, StateSpace, bfs, dfs, iddfs};

/// Get from 1 to a target by adding three or doubling. A state is the path so far.
#[derive(Clone, Copy)]
struct Reach(u32);

impl StateSpace for Reach {
    type State = Vec<u32>;

    fn start(&self) -> Vec<u32> {
        vec![1]
    }

    fn children(&self, path: &Vec<u32>, children: &mut Vec<Vec<u32>>) {
        let last = path[path.len() - 1];
        children.extend(
            [last + 3, last * 2]
                .into_iter()
                .filter(|&next| next <= self.0)
                .map(|next| [&path[..], &[next]].concat()),
        );
    }

    fn is_goal(&self, path: &Vec<u32>) -> bool {
        path.last() == Some(&self.0)
    }
}

fn main() {
    let problem = Reach(50);
    let budget = Budget::unlimited();
    for (name, outcome) in [
        ("bfs", bfs(problem, &budget, ()).first_solution()),
        ("dfs", dfs(problem, &budget, ()).first_solution()),
        ("iddfs", iddfs(problem, None, &budget, ()).first_solution()),
    ] {
        println!(
            "{name:<5} expanded {:>3}, largest open list {:>2}: {:?}",
            outcome.stats.expanded, outcome.stats.max_open, outcome.value
        );
    }
}
