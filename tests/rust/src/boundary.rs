use std::fmt::{Debug, Write};
use std::sync::{Arc, Mutex};
use std::time::UNIX_EPOCH;

use errwire::boundary::{Boundary, Request};
use errwire::{Category, Error, correlation};
use tracing::field::Field;
use tracing::{Event, Metadata, Subscriber, span};

use crate::errors::orders::OrderNotFoundError;
use crate::errors::payments::{Card, CardExpiredError, Network};
use crate::serving::{PRIVATE, Reports};

#[test]
fn hooks_that_panic_leave_the_public_answer() {
    let boundary = Boundary::new()
        .audience_for(|_| panic!("no audience"))
        .map(|_| panic!("no map"))
        .on_error(|_| panic!("no report"));
    let answer = boundary.answer(
        Error::from(OrderNotFoundError::new("7")).with_cause(PRIVATE),
        &Request::default(),
    );
    assert_eq!(answer.status(), 404);
    assert!(!answer.body().contains(PRIVATE));
}

#[test]
fn a_report_holds_the_error_as_it_was_returned_before_map() {
    let seen = Arc::new(Mutex::new(Vec::new()));
    let noted = seen.clone();
    let boundary = Boundary::new()
        .map(|_| Some(Error::new(Category::BadRequest, "")))
        .on_error(move |it| {
            noted
                .lock()
                .unwrap()
                .push((it.status, it.thrown.is::<std::num::ParseIntError>()))
        });
    boundary.answer("x".parse::<u8>().unwrap_err(), &Request::default());
    assert_eq!(*seen.lock().unwrap(), [(400, true)]);
}

#[test]
fn a_late_failure_of_a_success_is_an_error() {
    let reports = Reports::default();
    reports
        .boundary()
        .report_late(OrderNotFoundError::new("7"), &Request::default(), 200, true);
    assert_eq!(reports.summary(), "error 200");
}

#[test]
fn a_new_id_is_a_random_uuid() {
    let new_id = |_| Request::default().correlation_id().to_owned();
    let ids: std::collections::HashSet<_> = (0..1000).map(new_id).collect();
    assert_eq!(ids.len(), 1000);
    for id in ids {
        let shape = id.replace(|it| matches!(it, '0'..='9' | 'a'..='f'), "x");
        assert_eq!(shape, "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx");
        assert!(&id[14..15] == "4" && "89ab".contains(&id[19..20]), "{id}");
    }
}

#[test]
#[should_panic(expected = "a challenge needs one word")]
fn a_challenge_that_no_header_can_hold_is_refused_at_start() {
    let _ = Boundary::new().challenge("Bearer\r\nX: y", &[]);
}

#[tokio::test(flavor = "multi_thread")]
async fn the_id_follows_a_future_and_only_an_inheriting_task() {
    let read = || async {
        tokio::task::yield_now().await;
        correlation::current()
    };
    let ids = correlation::scope("r-1", async {
        let (heir, other) = (
            tokio::spawn(correlation::inherit(read())),
            tokio::spawn(read()),
        );
        [read().await, heir.await.unwrap(), other.await.unwrap()]
    });
    assert_eq!(ids.await, [Some("r-1".into()), Some("r-1".into()), None]);
    assert_eq!(correlation::current(), None);
}

#[derive(Clone, Default)]
struct Events(Arc<Mutex<String>>);

impl Subscriber for Events {
    fn event(&self, event: &Event<'_>) {
        let mut text = self.0.lock().unwrap();
        write!(
            text,
            "{} {}",
            event.metadata().level(),
            event.metadata().target()
        )
        .unwrap();
        event.record(&mut |field: &Field, value: &dyn Debug| {
            write!(text, " {field}={value:?}").unwrap()
        });
    }

    fn enabled(&self, _: &Metadata<'_>) -> bool {
        true
    }

    fn new_span(&self, _: &span::Attributes<'_>) -> span::Id {
        span::Id::from_u64(1)
    }

    fn record(&self, _: &span::Id, _: &span::Record<'_>) {}
    fn record_follows_from(&self, _: &span::Id, _: &span::Id) {}
    fn enter(&self, _: &span::Id) {}
    fn exit(&self, _: &span::Id) {}
}

#[test]
fn tracing_gets_one_masked_event() {
    let (events, boundary) = (
        Events::default(),
        Boundary::new().on_error(errwire::tracing::report),
    );
    let error = CardExpiredError::new(Card::new(PRIVATE, Network::Visa), UNIX_EPOCH);
    let request = Request::new("POST", "/pay?key=PRIVATE").with_headers([("X-Request-Id", "r-1")]);
    tracing::subscriber::with_default(events.clone(), || boundary.answer(error, &request));
    let text = events.0.lock().unwrap();
    let (head, error) = text.split_once(" error=").unwrap();
    assert_eq!(
        head,
        r#"INFO errwire message=The visa card has expired. severity="info" correlation_id="r-1" method="POST" path="/pay" status=402 domain="payments" code="CARD_EXPIRED""#
    );
    assert!(
        error.contains("[redacted]") && !error.contains(PRIVATE),
        "{error}"
    );
}

#[test]
fn stacks_can_be_kept_from_internal_callers_and_stay_in_the_report() {
    for with_stacks in [true, false] {
        let reported = Arc::new(Mutex::new(String::new()));
        let log = reported.clone();
        let boundary = Boundary::new()
            .audience(errwire::Audience::Internal)
            .stacks(with_stacks)
            .on_error(move |report| *log.lock().unwrap() = report.to_log_line());
        let error = Error::from(OrderNotFoundError::new("7")).with_cause(PRIVATE);
        let answer = boundary.answer(error, &Request::default());
        let details = answer.rpc_status().details;
        for sent in [&answer.body(), &*String::from_utf8_lossy(&details)] {
            assert!(sent.contains(PRIVATE));
            assert_eq!(sent.contains(file!()), with_stacks);
        }
        assert!(reported.lock().unwrap().contains(file!()));
    }
}
