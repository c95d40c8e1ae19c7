//! What a sweep declares.

use reinas_core::{Budget, seeded_rng};
use reinas_methods::{Problem, Request};

use crate::config::Config;
use crate::error::Error;
use crate::methods::{Call, Method, Settings};
use reinas_plots::Chart;
use reinas_statistics::{Row, Table};

type Measure = Box<dyn Fn(&Row, &Settings, &Budget) -> Result<Row, reinas_core::Error>>;

/// One run that a sweep wants made.
pub struct Trial {
    pub(crate) label: Row,
    settings: Settings,
    nodes: Option<u64>,
    /// The checksum of a problem that its labels do not determine.
    pub(crate) content: Option<u32>,
    measure: Measure,
}

impl Trial {
    /// A run of anything that can be measured, shown as `method` at N = `size`.
    pub fn new(
        method: &str,
        size: usize,
        measure: impl Fn(&Budget) -> Result<Row, reinas_core::Error> + 'static,
    ) -> Self {
        Self::measuring(method, size, Box::new(move |_, _, budget| measure(budget)))
    }

    /// A run of `request` on the problem that `make` gives, under the request's label, seed and run. The sweep's limits replace the request's.
    /// Making the problem is not timed.
    ///
    /// ```
    /// use reinas_experiments::Trial;
    /// use reinas_methods::{Board, Request};
    ///
    /// let request = Request::named("kick")?.with_option("restarts", 0)?;
    /// let trial = Trial::of_request(request, 8, || Board::new(8)).with_seed(1, 0);
    /// # Ok::<(), reinas_methods::Error>(())
    /// ```
    pub fn of_request<P: Problem>(
        request: Request<P>,
        size: usize,
        make: impl Fn() -> Result<P, reinas_core::Error> + 'static,
    ) -> Self {
        let name = request.label();
        let settings = request.settings();
        let seed = request.seed();
        let run = request.run();
        let measure = move |label: &Row, _: &Settings, budget: &Budget| {
            let request = request
                .clone()
                .with_seed(label.seed)
                .with_run(label.run)
                .with_budget(budget.clone());
            Ok(Row::of(&request.solve(&make()?, ())?))
        };
        let mut trial = Self::measuring(&name, size, Box::new(measure)).with_seed(seed, run);
        trial.label.settings = settings;
        trial
    }

    #[doc(hidden)]
    pub fn of_method<P, T>(
        method: &'static Method<P, T>,
        size: usize,
        make: impl Fn() -> Result<P, reinas_core::Error> + 'static,
    ) -> Self {
        let measure = move |label: &Row, settings: &Settings, budget: &Budget| {
            let mut rng = seeded_rng(label.seed, label.run);
            let outcome = (method.run)(&make()?, Call::new(settings, budget, &mut rng, &mut ()))?;
            Ok(Row::of(&outcome))
        };
        Self::measuring(method.name, size, Box::new(measure))
    }

    fn measuring(method: &str, n: usize, measure: Measure) -> Self {
        Self {
            label: Row::default().with(|new| {
                new.method = method.into();
                new.n = n;
            }),
            settings: Settings::default(),
            nodes: None,
            content: None,
            measure,
        }
    }

    /// Sets the seed and the run's number.
    #[must_use]
    pub fn with_seed(mut self, seed: u64, run: u64) -> Self {
        self.label.seed = seed;
        self.label.run = run;
        self
    }

    /// Names the problem, where a sweep has several of one size.
    #[must_use]
    pub fn with_instance(mut self, instance: impl Into<String>) -> Self {
        self.label.instance = instance.into();
        self
    }

    /// Gives the problem's own bytes, where it comes from a file that may change. An interrupted
    /// sweep goes on only if they are all the same as before.
    #[must_use]
    pub fn with_content(mut self, content: impl AsRef<[u8]>) -> Self {
        self.content = Some(crc32fast::hash(content.as_ref()));
        self
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with_variant(mut self, name: &str, settings: Settings) -> Self {
        self.label.method = name.into();
        self.settings = settings;
        self
    }

    /// Stops it after this many states. A limit in states, unlike one in time, gives the same row on every machine.
    #[must_use]
    pub fn with_nodes(self, nodes: u64) -> Self {
        Self {
            nodes: Some(nodes),
            ..self
        }
    }

    pub(crate) fn run(&self, budget: &Budget) -> Result<Row, reinas_core::Error> {
        let mut budget = budget.clone();
        if let Some(nodes) = self.nodes {
            budget = budget.with_nodes(nodes);
        }
        Ok((self.measure)(&self.label, &self.settings, &budget)?.labelled(&self.label))
    }
}

/// What a sweep shows in the report.
#[derive(Default)]
pub struct Findings {
    pub(crate) sentences: Vec<String>,
    pub(crate) charts: Vec<Chart>,
    pub(crate) tables: Vec<Table>,
    /// Each one's name, SVG and caption.
    pub(crate) pictures: Vec<(&'static str, String, &'static str)>,
}

impl Findings {
    /// Adds sentences computed from the rows.
    #[must_use]
    pub fn say(mut self, sentences: impl IntoIterator<Item = String>) -> Self {
        self.sentences.extend(sentences);
        self
    }

    /// Adds a figure, unless it has nothing to show.
    #[must_use]
    pub fn chart(mut self, chart: Chart) -> Self {
        if !chart.series.is_empty() {
            self.charts.push(chart);
        }
        self
    }

    /// Adds a table, unless it has no rows.
    #[must_use]
    pub fn table(mut self, table: Table) -> Self {
        if !table.is_empty() {
            self.tables.push(table);
        }
        self
    }
}

/// A study: its trials, and what to show of their rows.
pub struct Sweep {
    pub(crate) name: &'static str,
    pub(crate) title: &'static str,
    pub(crate) description: &'static str,
    pub(crate) trials: fn(&Config) -> Result<Vec<Trial>, Error>,
    pub(crate) findings: fn(&[Row]) -> Findings,
    /// Whether its counters depend on the CPU or the threads.
    pub(crate) varies: bool,
}

impl Sweep {
    /// `name` is the stem of its files, and `description` says what is run.
    pub fn new(
        name: &'static str,
        title: &'static str,
        description: &'static str,
        trials: fn(&Config) -> Result<Vec<Trial>, Error>,
        findings: fn(&[Row]) -> Findings,
    ) -> Self {
        Self {
            name,
            title,
            description,
            trials,
            findings,
            varies: false,
        }
    }

    /// Its trials under `config`. Two with the same labels are an error, since one row would stand
    /// for both.
    pub(crate) fn plan(&self, config: &Config) -> Result<Vec<Trial>, Error> {
        let trials = (self.trials)(config)?;
        let mut seen = std::collections::HashSet::new();
        for Trial { label, .. } in &trials {
            if !seen.insert(label.key()) {
                return Err(Error::invalid(format!(
                    "the sweep `{}` has two trials of {:?} at N={}, seed {}, run {}; tell them apart by label, instance, seed or run",
                    self.name, label.method, label.n, label.seed, label.run
                )));
            }
        }
        Ok(trials)
    }

    /// The stem of its files.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Its heading.
    pub fn title(&self) -> &'static str {
        self.title
    }
}
