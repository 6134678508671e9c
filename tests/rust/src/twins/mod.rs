//! Runs one service twice, with errwire and without, and compares all that can be seen of the two.

mod http;
mod http_shop;
pub mod rpc;

use std::collections::BTreeMap;
use std::error::Error as StdError;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use axum::http::HeaderMap;
use errwire::Error;

use crate::errors::orders::OrderNotFoundError;
use crate::serving::PRIVATE;

type BoxError = Box<dyn StdError + Send + Sync>;

/// What the parts of a service saw, which must be the same in both twins.
#[derive(Clone, Default)]
struct Notes(Arc<Mutex<Vec<String>>>);

impl Notes {
    fn add(&self, note: impl Into<String>) {
        self.0.lock().unwrap().push(note.into());
    }

    fn all(&self) -> String {
        self.0.lock().unwrap().join(", ")
    }

    /// Fails in the way that is named, inside a transaction that ends when it is dropped.
    async fn order(&self, way: &str) -> Result<(), BoxError> {
        struct Transaction<'a>(&'a Notes, &'static str);
        impl Drop for Transaction<'_> {
            fn drop(&mut self) {
                self.0.add(self.1);
            }
        }
        let mut transaction = Transaction(self, "rollback");
        match way {
            "crash" => panic!("{PRIVATE}"),
            "foreign" => Err(std::io::Error::other(PRIVATE))?,
            "declared" => Err(Error::from(OrderNotFoundError::new("7")).with_cause(PRIVATE))?,
            "timeout" => tokio::time::timeout(Duration::ZERO, std::future::pending()).await?,
            _ => transaction.1 = "commit",
        }
        Ok(())
    }
}

type Lines = BTreeMap<String, Vec<String>>;

fn lines_of(headers: &HeaderMap) -> Lines {
    let mut lines = Lines::new();
    for (name, value) in headers {
        lines
            .entry(name.to_string())
            .or_default()
            .push(value.to_str().unwrap().into());
    }
    lines
}

/// Holds the headers to be equal, but for the differences that are allowed for `http` or `rpc`.
fn assert_alike(
    transport: &str,
    stock: &HeaderMap,
    ours: &HeaderMap,
    has_failed: bool,
    case: &str,
) {
    let all: BTreeMap<String, Lines> =
        serde_json::from_str(include_str!("../../../twins/differences.json")).unwrap();
    let (allowed, mut stock, mut ours) = (&all[transport], lines_of(stock), lines_of(ours));
    assert!(!format!("{ours:?}").contains(PRIVATE), "{case}: {ours:?}");
    let items = |lines: &Lines, name: &str| -> Vec<String> {
        let values = lines.get(name).into_iter().flatten();
        values
            .flat_map(|it| it.split(", "))
            .map(str::to_owned)
            .collect()
    };
    let has_lost = |name: &str| {
        items(&stock, name)
            .iter()
            .any(|it| !items(&ours, name).contains(it))
    };
    let added = allowed["any_answer"]
        .iter()
        .filter(|name| !stock.contains_key(*name));
    let changed = allowed["failed_answer"].iter();
    let changed = changed
        .filter(|name| has_failed && !(allowed["only_added"].contains(name) && has_lost(name)));
    // The clock moves between two requests.
    let forgotten: Vec<&str> = added
        .chain(changed)
        .map(|it| &**it)
        .chain(["date"])
        .collect();
    for lines in [&mut stock, &mut ours] {
        lines.retain(|name, _| !forgotten.contains(&&**name));
    }
    assert_eq!(ours, stock, "{case}");
}
