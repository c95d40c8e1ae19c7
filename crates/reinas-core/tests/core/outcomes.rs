//! What a search hands back, and how it reaches its observer.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use reinas_core::*;

#[test]
fn only_an_answer_is_handed_out_as_one() {
    let outcome = |status| Outcome::new(status, Some(7), Stats::default(), Duration::ZERO);
    assert_eq!(outcome(Status::Optimal).answer(), Some(&7));
    assert_eq!(outcome(Status::Counted).into_answer(), Ok(7));
    for status in [Status::Stuck, Status::Stopped(StopReason::Time)] {
        assert_eq!(outcome(status).answer(), None);
        assert_eq!(outcome(status).into_answer(), Err(Error::NoAnswer(status)));
    }
    let priced = outcome(Status::Stuck).with_cost(Some(2), Some(1));
    assert_eq!((priced.cost, priced.bound), (Some(2), Some(1)));
}

#[test]
fn counters_add_up_and_peaks_do_not() {
    let mut stats = Stats::default();
    stats.expanded = 3;
    stats.generated = 4;
    stats.pruned = 5;
    stats.note_open(6, 7);
    stats.note_open(1, 1);
    stats.steps = 8;
    stats.restarts = 9;
    stats.kicks = 10;
    stats.evaluations = 11;
    stats.absorb(&stats.clone());
    let counts: Vec<_> = stats.named().map(|(_, count)| count).collect();
    assert_eq!(counts, [6, 8, 10, 6, 7, 16, 18, 20, 22]);
}

#[test]
fn what_is_left_of_a_budget_keeps_every_limit() {
    let hour = Duration::from_secs(3600);
    let budget = Budget::unlimited()
        .with_memory(9)
        .with_nodes(5)
        .with_time(hour);
    let left = budget.start().remaining(3).start();
    assert_eq!(left.check(1), Ok(()));
    assert_eq!(left.check(2), Err(StopReason::Nodes));
    assert_eq!(left.check_memory(10), Err(StopReason::Memory));
    assert_eq!(budget.after(hour).start().check(0), Err(StopReason::Time));
    budget.cancel_flag().cancel();
    assert_eq!(left.check(0), Err(StopReason::Cancelled));
    assert!(CancelFlag::from(Arc::new(AtomicBool::new(true))).is_cancelled());
}

#[test]
fn the_clock_is_read_more_often_for_heavier_nodes() {
    let meter = Budget::unlimited().with_time(Duration::ZERO).start();
    let readings = |work| {
        (0..1 << 17)
            .filter(|&nodes| meter.tick(nodes, work).is_err())
            .count()
    };
    assert_eq!([0, 1, 256, usize::MAX].map(readings), [2, 2, 512, 1 << 17]);
    std::thread::sleep(Duration::from_millis(2));
    assert!(meter.elapsed() > Duration::ZERO);
}

#[test]
fn an_observer_hears_everything_through_boxes_and_references() {
    struct Log<'a>(&'a mut Vec<String>);

    impl Observer for Log<'_> {
        fn wants_steps(&self) -> bool {
            true
        }

        fn step(&mut self, step: &Step<'_>) {
            self.0.push(format!(
                "{:?} {:?} {:?} {:?} {:?}",
                step.cost, step.best, step.table, step.cells, step.digits
            ));
        }

        fn progress(&mut self, progress: &Progress) {
            self.0
                .push(format!("{:?} {:?}", progress.best, progress.bound));
        }
    }

    fn tell(mut observer: impl Observer) {
        if observer.wants_steps() {
            let step = Step::new(StepKind::Move, &[], Stats::default());
            observer.step(
                &step
                    .with_cost(Some(1), Some(2))
                    .with_table(&[3], &[4], &[5]),
            );
        }
        observer.progress(&Progress::new(0, None).with_cost(Some(6), Some(7)));
    }

    let mut heard = Vec::new();
    tell(&mut (Box::new(Log(&mut heard)) as Box<dyn Observer>));
    assert_eq!(heard, ["Some(1) Some(2) [3] [4] [5]", "Some(6) Some(7)"]);
    let mut deaf: Box<dyn Observer> = Box::new(());
    assert!(!Observer::wants_steps(&&mut deaf));
}

#[test]
fn temperatures_follow_their_schedules_until_they_freeze() {
    let temperatures = |schedule, first| {
        Cooling::new(schedule, first, 0.75)
            .unwrap()
            .temperatures()
            .take(20)
            .collect::<Vec<_>>()
    };
    assert_eq!(temperatures(Schedule::Linear, 4.0), [4.0, 3.0, 2.0, 1.0]);
    assert_eq!(
        temperatures(Schedule::Geometric, 0.125),
        [0.125, 0.093_75, 0.070_312_5, 0.052_734_375]
    );
    assert_eq!(temperatures(Schedule::Logarithmic, 4.0)[14], 1.0);
    assert_eq!(temperatures(Schedule::Linear, 0.0), [0.0; 20]);
    assert!(
        Cooling::new(Schedule::Linear, f64::NAN, 0.5).is_err()
            && Cooling::new(Schedule::Linear, 1.0, 2.0).is_err()
    );
    let mut rng = seeded_rng(1, 0);
    let taken = (0..10_000)
        .filter(|_| Cooling::accepts(3, 1.5, &mut rng))
        .count();
    assert!(
        (1250..1450).contains(&taken),
        "{taken}, where exp(-2) gives 1353"
    );
}
