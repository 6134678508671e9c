//! Times the Rust runtime beside its floors, and prints the nanoseconds of one call in each round as JSON.

mod errors;

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::Instant;

use errwire::{Audience, Encoder, Error, decode};
use serde::{Deserialize, Serialize};

use errors::bench::OrderNotFoundError;

const ROUNDS: usize = 41;
const ROUND_NS: f64 = 20e6;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Details {
    order_id: String,
    customer: String,
    attempt: i64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Plain {
    r#type: String,
    category: String,
    status: u16,
    domain: String,
    code: String,
    message: String,
    retryable: bool,
    details: Details,
    correlation_id: String,
}

type Subject<'a> = (&'static str, &'a dyn Fn());

fn time(subject: &dyn Fn(), calls: usize) -> f64 {
    let start = Instant::now();
    (0..calls).for_each(|_| subject());
    start.elapsed().as_nanos() as f64 / calls as f64
}

/// Runs the subjects in turn, round after round, so that a busy moment slows them all alike.
fn alternate(subjects: &[Subject]) -> BTreeMap<&'static str, Vec<f64>> {
    let calls = |it: &Subject| (ROUND_NS / time(it.1, 20_000)) as usize;
    let mut runs: Vec<_> = subjects.iter().map(|it| (it, calls(it))).collect();
    let mut rounds = BTreeMap::<_, Vec<_>>::new();
    for _ in 0..ROUNDS {
        runs.reverse();
        for &(&(name, subject), calls) in &runs {
            rounds.entry(name).or_default().push(time(subject, calls));
        }
    }
    rounds
}

fn keep<T>(value: T) {
    black_box(value);
}

#[inline(never)]
fn raise(id: &str) -> errwire::Result<()> {
    Err(OrderNotFoundError::new(3, "cus-7781", id))?
}

#[inline(never)]
fn raise_anyhow(id: &str) -> anyhow::Result<()> {
    Err(anyhow::anyhow!("Order {id} was not found."))
}

fn main() {
    let id = "ord-20260131-0042";
    let error: Error = raise(id).unwrap_err();
    let error = error.with_correlation_id("4bf92f35-77b3-4da6-a3ce-929d0e0e4736");
    let encoder = Encoder::new(Audience::Internal).stacks(false);
    let plain: Plain = serde_json::from_str(&encoder.json(&error)).unwrap();

    let errwire = || {
        let restored = decode(encoder.json(black_box(&error)), errors::CATALOGS);
        keep(restored.get::<OrderNotFoundError>().unwrap());
    };
    let floor = || {
        let text = serde_json::to_string(black_box(&plain)).unwrap();
        keep(serde_json::from_slice::<Plain>(text.as_bytes()).unwrap());
    };
    let json = alternate(&[("errwire", &errwire), ("floor", &floor)]);
    let raising = alternate(&[
        ("errwire", &|| keep(raise(black_box(id)))),
        ("anyhow", &|| keep(raise_anyhow(black_box(id)))),
    ]);
    println!(
        "{}",
        serde_json::json!({ "json": json, "raising": raising })
    );
}
