//! Each of these runs on a stack of 1 MiB, half of what a worker of tokio has.

use errwire::standard::UnreadableError;
use errwire::{Category, Error, Value, binary, decode, encode};

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(1 << 20);
    thread.spawn(work).unwrap().join().unwrap();
}

fn assert_cut_and_readable(error: &Error) {
    for restored in [
        decode(encode(error), &[]),
        binary::decode(&binary::encode(error), &[]),
    ] {
        assert_eq!(
            (restored.code(), restored.is_truncated()),
            ("CONFLICT", true)
        );
    }
    assert!(format!("{error:?}").len() <= 1 << 20);
}

fn conflict() -> Error {
    Error::new(Category::Conflict, "")
}

#[test]
fn a_chain_of_100_000_is_written_and_dropped() {
    on_a_small_stack(|| {
        let chain = (0..100_000).fold(conflict(), |cause, _| conflict().with_cause(cause));
        assert_cut_and_readable(&chain);
        assert!(chain.find::<UnreadableError>().is_none());
    });
}

#[test]
fn a_long_chain_through_foreign_errors_is_dropped() {
    #[derive(Debug, thiserror::Error)]
    #[error("holds")]
    struct Holder(Error);

    on_a_small_stack(|| {
        let chain = (0..20_000).fold(conflict(), |held, _| conflict().with_cause(Holder(held)));
        assert!(chain.find_foreign::<Holder>().is_some());
    });
}

#[test]
fn the_end_of_a_long_foreign_chain_is_found() {
    type Source = Box<dyn std::error::Error + Send + Sync>;
    #[derive(Debug, thiserror::Error)]
    #[error("link")]
    struct Link(#[source] Source);

    let end = Link(Box::new(std::fmt::Error));
    let error = Error::from_any((0..1500).fold(end, |cause, _| Link(Box::new(cause))));
    assert!(error.find_foreign::<std::fmt::Error>().is_some());
}

#[test]
fn causes_that_are_shared_at_every_level_are_cut() {
    on_a_small_stack(|| {
        let twice = |cause: Error, _| conflict().with_cause(cause.clone()).with_cause(cause);
        assert_cut_and_readable(&(0..200).fold(conflict(), twice));
    });
}

#[test]
fn a_value_of_100_000_levels_is_cut() {
    on_a_small_stack(|| {
        let deep = (0..100_000).fold(Value::Null, |inner, _| Value::List(vec![inner]));
        assert_cut_and_readable(&conflict().with_detail("deep", deep));
    });
}

#[test]
fn input_that_nests_without_end_is_unreadable() {
    on_a_small_stack(|| {
        for opening in ["[", r#"{"causes":["#, r#"{"a":"#] {
            assert!(decode(opening.repeat(80_000), &[]).is::<UnreadableError>());
        }
    });
}
