//! Helpers for the unit tests, and the tests that look inside several modules at once.

mod published;
mod sheet;

use proptest::test_runner::{Config, RngSeed};

/// The same `cases` random inputs on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() }
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance * expected.abs(),
        "{actual} is not within {tolerance} of {expected}"
    );
}

/// The result for a spec of the project after an `edit`, and with its calculation sheet.
pub fn assess(path: &str, edit: impl Fn(String) -> String) -> crate::engine::Assessment {
    static CHECKER: std::sync::LazyLock<crate::engine::Checker> = std::sync::LazyLock::new(|| {
        crate::engine::Checker::new(&crate::engine::Settings::new(
            std::sync::Arc::new(crate::input::Disk),
            jiff::civil::Date::MIN,
        ))
        .unwrap()
    });
    let document = crate::spec::Document::parse(path.as_ref(), edit(std::fs::read_to_string(path).unwrap()));
    CHECKER.check(document, crate::facts::Sheet::recording(), None)
}
