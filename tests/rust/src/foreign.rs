use std::error::Error as StdError;
use std::sync::Arc;
use std::time::Duration;
use std::{fmt, io};

use anyhow::Context;
use errwire::boundary::{Boundary, Request};
use errwire::{Audience, Category, Encoder, Error, Failure, ResultExt};

use crate::errors::orders::OrderNotFoundError;
use crate::serving::PRIVATE;

#[derive(Debug, thiserror::Error)]
enum AppError {
    #[error(transparent)]
    Declared(OrderNotFoundError),
    #[error(transparent)]
    Any(Error),
    #[error("load: {0}")]
    Repeating(#[source] OrderNotFoundError),
    #[error("load")]
    Boxed(#[source] Box<OrderNotFoundError>),
    #[error("quoted, {0}")]
    Quoting(OrderNotFoundError),
    #[error(transparent)]
    Io(io::Error),
    #[error(transparent)]
    Slow(tokio::time::error::Elapsed),
    #[error("the order was cancelled")]
    Cancelled,
    #[error("the transaction was aborted")]
    Aborted,
}

fn missing() -> OrderNotFoundError {
    OrderNotFoundError::new("7")
}

#[test]
fn a_coded_error_is_found_under_every_kind_of_wrapper() {
    let boxed: Box<dyn StdError + Send + Sync> = missing().into();
    let twice = Err::<(), _>(AppError::Declared(missing()))
        .context("load")
        .context("buy");
    let wrapped: [(Failure, &str); 9] = [
        (AppError::Declared(missing()).into(), ""),
        (
            AppError::Any(Error::from(missing()).wrap("load")).into(),
            "load",
        ),
        (AppError::Repeating(missing()).into(), "load"),
        (AppError::Boxed(missing().into()).into(), "load"),
        (boxed.into(), ""),
        (Arc::new(missing()).into(), ""),
        (io::Error::other(missing()).into(), ""),
        (anyhow::Error::from(missing()).into(), ""),
        (twice.unwrap_err().into(), "buy, load"),
    ];
    for (failure, operations) in wrapped {
        let error = failure.error();
        assert_eq!(error.get(), Some(missing()), "{error:?}");
        assert_eq!(
            error.operations().collect::<Vec<_>>().join(", "),
            operations
        );
    }
}

#[test]
fn an_error_that_only_quotes_a_coded_one_is_foreign() {
    assert_eq!(
        Error::from_any(AppError::Quoting(missing())).code(),
        "UNKNOWN"
    );
}

#[test]
fn a_foreign_error_keeps_its_text_and_its_type_from_the_public() {
    let error = Error::from_any(anyhow::anyhow!("row {PRIVATE}"));
    assert_eq!(error.message(), "row PRIVATE");
    assert!(
        !Encoder::new(Audience::Public)
            .json(&error)
            .contains(PRIVATE)
    );
    let error = "x".parse::<u8>().wrap("read").unwrap_err();
    assert!(error.type_name().unwrap().ends_with("ParseIntError"));
    assert!(error.find_foreign::<std::num::ParseIntError>().is_some());
}

#[tokio::test]
async fn a_foreign_error_is_classified_by_what_happened() {
    let no_file = || std::fs::read("no such file").unwrap_err();
    let late = tokio::time::timeout(Duration::ZERO, std::future::pending::<()>()).await;
    let kinds: [(Failure, Category, &str); 5] = [
        (no_file().into(), Category::FileError, "ENOENT"),
        (
            AppError::Io(no_file()).into(),
            Category::FileError,
            "ENOENT",
        ),
        (
            anyhow::Error::from(no_file()).context("read").into(),
            Category::FileError,
            "ENOENT",
        ),
        (
            io::Error::from(io::ErrorKind::ConnectionReset).into(),
            Category::Unavailable,
            "ECONNRESET",
        ),
        (late.unwrap_err().into(), Category::Timeout, "TIMEOUT"),
    ];
    for (failure, category, code) in kinds {
        let error = failure.error();
        assert_eq!(
            (error.category(), error.code(), error.is_internal()),
            (category, code, true)
        );
    }
}

#[tokio::test]
async fn a_cancellation_is_known_by_what_happened_and_not_by_a_variants_name() {
    let task = tokio::spawn(std::future::pending::<()>());
    task.abort();
    let aborted = Error::from_any(task.await.unwrap_err());
    assert_eq!(aborted.category(), Category::Cancelled);
    for own in [AppError::Cancelled, AppError::Aborted] {
        assert_eq!(Error::from_any(own).status(), 500);
    }
}

#[tokio::test]
async fn a_time_out_is_known_under_a_transparent_variant() {
    let late = tokio::time::timeout(Duration::ZERO, std::future::pending::<()>()).await;
    let error = Error::from_any(AppError::Slow(late.unwrap_err()));
    assert_eq!(error.category(), Category::Timeout);
}

#[test]
fn source_gives_a_foreign_cause_as_itself() {
    let error = Error::from(missing()).with_cause(io::Error::from(io::ErrorKind::TimedOut));
    let cause = anyhow::Error::from(error);
    assert!(cause.chain().any(|link| link.is::<io::Error>()));
}

#[derive(Debug)]
enum Unruly {
    Panics,
    Endless,
    Circle,
    SourcePanics,
}

impl fmt::Display for Unruly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Panics => panic!("no text"),
            Self::Endless => std::iter::repeat("more and ").try_for_each(|it| f.write_str(it)),
            Self::Circle | Self::SourcePanics => f.write_str("round"),
        }
    }
}

impl StdError for Unruly {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        assert!(!matches!(self, Self::SourcePanics));
        matches!(self, Self::Circle).then_some(self)
    }
}

#[test]
fn an_unruly_error_is_cut_and_marked() {
    for unruly in [
        Unruly::Panics,
        Unruly::Endless,
        Unruly::Circle,
        Unruly::SourcePanics,
    ] {
        let failure = Failure::from(unruly);
        let restored = errwire::decode(errwire::encode(failure.error()), &[]);
        assert_eq!(
            (restored.code(), restored.is_truncated()),
            ("UNKNOWN", true)
        );
        let boundary = Boundary::new().on_error(|_| {});
        assert_eq!(boundary.answer(failure, &Request::default()).status(), 500);
    }
}
