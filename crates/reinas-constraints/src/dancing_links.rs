//! Knuth's Algorithm X on dancing links.
//!
//! ```text
//! solve():
//!     if no item needs covering: report the solution
//!     take the item with the fewest options, and cover it
//!     for each of its options:
//!         cover the option's other items
//!         solve()
//!         uncover them, last first
//!     uncover the item
//! ```
//!
//! To cover an item is to take it off the list of items, and its options off the lists of their
//! other items. A node that is taken off a list keeps its own links, and so can put itself back.

use std::marker::PhantomData;

use reinas_core::bookkeeping::{Bookkeeping, Resumable, Resumed, WORK_OF_A_SQUARE};
use reinas_core::{Budget, Meter, Observer, Search, StepKind, StopReason};

use crate::model::{Choice, Model};
use crate::showing::{ChoiceBooks, explain};

/// Up to this many choices, linking them takes no time to speak of.
const FEW_CHOICES: usize = 10_000;

/// Lists the solutions of `model` as exact covers. Ties between items go to the first, and every call is
/// `expanded`.
///
/// The [crate's documentation](crate) has an example.
pub fn dlx<M: Model, O: Observer>(
    model: M,
    budget: &Budget,
    observer: O,
) -> impl Search<Item = M::Solution> + use<M, O> {
    let choices = model.variables().saturating_mul(model.values());
    // Each node has two links and an item, in lists that grow by doubling.
    let bytes =
        (choices as u64).saturating_mul((2 * 3 * Links::<M>::WIDTH * size_of::<usize>()) as u64);
    Resumed::new(
        budget,
        observer,
        WORK_OF_A_SQUARE.saturating_mul(choices),
        bytes,
        |meter| {
            Ok(AlgorithmX {
                links: Links::new(&model, meter)?,
                model,
                path: Vec::new(),
                choices: Vec::new(),
                is_entering: true,
            })
        },
    )
}

/// Rings of nodes, each linked both ways.
#[derive(Default)]
struct Rings {
    previous: Vec<usize>,
    next: Vec<usize>,
}

impl Rings {
    /// Adds a node that is a ring by itself.
    fn add(&mut self) -> usize {
        let node = self.next.len();
        self.previous.push(node);
        self.next.push(node);
        node
    }

    /// The nodes of the ring of `head`, but for that one.
    fn around(&self, head: usize) -> impl Iterator<Item = usize> {
        let nodes = std::iter::successors(Some(self.next[head]), |&node| Some(self.next[node]));
        nodes.take_while(move |&node| node != head)
    }

    fn put_before(&mut self, node: usize, head: usize) {
        self.previous[node] = self.previous[head];
        self.next[node] = head;
        self.put_back(node);
    }

    fn take_out(&mut self, node: usize) {
        self.next[self.previous[node]] = self.next[node];
        self.previous[self.next[node]] = self.previous[node];
    }

    fn put_back(&mut self, node: usize) {
        self.next[self.previous[node]] = node;
        self.previous[self.next[node]] = node;
    }
}

struct Links<M> {
    /// The items that need covering, in a ring whose head comes after all items.
    items: Rings,
    head: usize,
    /// Each item's ring of options. An item's own number is its head; then come the options' nodes.
    columns: Rings,
    lengths: Vec<usize>,
    item_of: Vec<usize>,
    options: Vec<Choice>,
    /// The model's type fixes the width of an option, so that dividing by it stays cheap.
    model: PhantomData<M>,
}

impl<M: Model> Links<M> {
    /// Every option covers this many items.
    const WIDTH: usize = 4 + M::FURTHER_ITEMS;

    fn new(model: &M, meter: &Meter) -> Result<Self, StopReason> {
        let head = model.item_count();
        let mut links = Self {
            items: Rings::default(),
            head,
            columns: Rings::default(),
            lengths: vec![0; head],
            item_of: (0..head).collect(),
            options: Vec::new(),
            model: PhantomData,
        };
        for _ in 0..head {
            links.items.add();
            links.columns.add();
        }
        links.items.add();
        for item in (0..head).filter(|&item| model.needs(item)) {
            links.items.put_before(item, head);
        }
        for variable in 0..model.variables() {
            if model.variables() * model.values() > FEW_CHOICES {
                meter.check_clock()?;
            }
            for choice in (0..model.values())
                .map(|value| (variable, value))
                .filter(|&choice| model.allows(choice))
            {
                links.options.push(choice);
                for item in model
                    .items(choice)
                    .into_iter()
                    .chain(model.further_items(choice))
                {
                    let node = links.columns.add();
                    links.columns.put_before(node, item);
                    links.item_of.push(item);
                    links.lengths[item] += 1;
                }
                assert_eq!(
                    links.item_of.len(),
                    head + Self::WIDTH * links.options.len(),
                    "every choice must have `FURTHER_ITEMS` further items"
                );
            }
        }
        Ok(links)
    }

    fn item_with_fewest_options(&self) -> Option<usize> {
        let items = self.items.around(self.head);
        items.min_by_key(|&item| self.lengths[item])
    }

    fn option_of(&self, node: usize) -> usize {
        (node - self.head) / Self::WIDTH
    }

    /// The other nodes of the option of `node`.
    fn others(&self, node: usize) -> impl DoubleEndedIterator<Item = usize> + use<M> {
        let first = self.head + Self::WIDTH * self.option_of(node);
        (first..first + Self::WIDTH).filter(move |&other| other != node)
    }

    fn cover(&mut self, item: usize) {
        self.items.take_out(item);
        let mut node = self.columns.next[item];
        while node != item {
            for other in self.others(node) {
                self.columns.take_out(other);
                self.lengths[self.item_of[other]] -= 1;
            }
            node = self.columns.next[node];
        }
    }

    fn uncover(&mut self, item: usize) {
        let mut node = self.columns.previous[item];
        while node != item {
            for other in self.others(node).rev() {
                self.columns.put_back(other);
                self.lengths[self.item_of[other]] += 1;
            }
            node = self.columns.previous[node];
        }
        self.items.put_back(item);
    }
}

struct AlgorithmX<M> {
    model: M,
    links: Links<M>,
    /// For each call, the node of the option that it is trying; its item's head before the first.
    path: Vec<usize>,
    choices: Vec<Choice>,
    is_entering: bool,
}

impl<M: Model> AlgorithmX<M> {
    /// Shows the observer the options that are chosen or still linked, and the next item.
    fn show(&self, kind: StepKind, books: &mut Bookkeeping<impl Observer>) {
        books.show_choices(kind, &self.model, &self.choices, |details| {
            let links = &self.links;
            let variables = links
                .items
                .around(links.head)
                .filter(|&item| item < self.model.variables());
            let linked = variables
                .flat_map(|variable| links.columns.around(variable))
                .map(|node| links.options[links.option_of(node)]);
            let left = linked.chain(self.choices.iter().copied());
            explain(&self.model, left, links.item_with_fewest_options(), details);
        });
    }
}

impl<M: Model> Resumable for AlgorithmX<M> {
    type Solution = M::Solution;

    fn resume<O: Observer>(
        &mut self,
        books: &mut Bookkeeping<O>,
    ) -> Result<Option<M::Solution>, StopReason> {
        loop {
            if std::mem::take(&mut self.is_entering) {
                books.enter(&self.choices)?;
                self.show(StepKind::Expand, books);
                let Some(item) = self.links.item_with_fewest_options() else {
                    self.show(StepKind::Solution, books);
                    return Ok(Some(self.model.solution(&self.choices)));
                };
                self.links.cover(item);
                self.path.push(item);
            }

            // Take back the deepest call's option, and try its next.
            let Some(tried) = self.path.pop() else {
                return Ok(None);
            };
            let links = &mut self.links;
            let item = links.item_of[tried];
            if tried != item {
                self.choices.pop();
                for other in links.others(tried).rev() {
                    links.uncover(links.item_of[other]);
                }
            }
            let node = links.columns.next[tried];
            if node == item {
                links.uncover(item);
                continue;
            }
            for other in links.others(node) {
                links.cover(links.item_of[other]);
            }
            self.path.push(node);
            self.choices.push(links.options[links.option_of(node)]);
            books.stats.generated += 1;
            self.show(StepKind::Generate, books);
            self.is_entering = true;
        }
    }
}
