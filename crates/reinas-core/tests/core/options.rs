//! Settings check the values that they are given against the declarations.

use reinas_core::options::{Declaration, Settings};
use reinas_core::{Cooling, Schedule};

#[test]
fn an_option_has_the_last_value_given_or_else_its_default() {
    let width = Declaration::integer("width", 1..=9, "")
        .with_default(3)
        .unwrap();
    let settings = Settings::new([width, Declaration::real("noise", 0.0..=1.0, "")]);
    assert_eq!(settings.get::<u64>("width"), Ok(3));
    assert_eq!(settings.optional::<f64>("noise"), Ok(None));
    assert!(settings.get::<f64>("noise").is_err());
    assert!(settings.optional::<u64>("depth").is_err());
    assert!(settings.clone().with("width", 10).is_err());
    assert!(settings.clone().with("depth", 1).is_err());

    let twice = settings.with("width", 4).unwrap().with("width", 5).unwrap();
    assert_eq!(twice.get::<u64>("width"), Ok(5));
}

#[test]
fn a_cooling_takes_what_is_not_given_from_its_fallback() {
    let fallback = Cooling::new(Schedule::Geometric, 2.0, 0.5).unwrap();
    let read = |settings: &Settings| Cooling::from_settings(settings, fallback);
    let settings = Settings::new(Cooling::options());
    assert_eq!(read(&settings), Ok(None));

    let settings = settings.with("schedule", "logarithmic").unwrap();
    assert_eq!(
        read(&settings),
        Cooling::new(Schedule::Logarithmic, 2.0, 0.5).map(Some)
    );
    assert!(read(&settings.with("cooling", 0.9).unwrap()).is_err());
}
