use std::time::{Duration, UNIX_EPOCH};

use errwire::{Category, Error, Failure, Violation, correlation};
use serde::Deserialize;

use crate::client::Call;
use crate::errors::CATALOGS;
use crate::errors::billing::{
    AccountLockedError, LedgerBrokenError, PaymentDeclinedContext, PaymentDeclinedError,
};

#[derive(Default, Deserialize)]
#[serde(default)]
struct Plan {
    r#do: String,
    text: String,
    code: String,
    category: String,
    times: Option<usize>,
    causes: usize,
    delay: Option<u64>,
    call: Call,
}

pub async fn carry_out(text: &str) -> Result<(), Failure> {
    let plan: Plan = serde_json::from_str(text)?;
    let category = Category::from_name(&plan.category).unwrap_or(Category::Unknown);
    let error = match &*plan.r#do {
        "decline" => decline(),
        "break ledger" => LedgerBrokenError::new().into(),
        "throw foreign" => return Err(std::io::Error::other("row 7 is locked").into()),
        "name the ID" => {
            tokio::task::yield_now().await;
            Error::new(
                Category::Internal,
                correlation::current().unwrap_or_default(),
            )
        }
        "raise" => raise(category, plan),
        "refuse" => {
            let violation = Violation::new("items[0].sku", "It is too long.").with_code("TOO_LONG");
            Error::new(category, "").with_violations([violation])
        }
        "relay" => errwire::decode(plan.text, CATALOGS),
        "call" => return Ok(plan.call.send().await?),
        _ => return Ok(()),
    };
    Err(error.into())
}

fn decline() -> Error {
    let locked = Error::from(AccountLockedError::new(7))
        .with_cause(std::io::Error::other("row 7 is locked"));
    let at = UNIX_EPOCH + Duration::from_millis(1_769_846_400_123);
    Error::from(PaymentDeclinedError::new(
        (1 << 53) + 1,
        at,
        true,
        vec![1, 2],
    ))
    .with_context_of(PaymentDeclinedContext::new("north"))
    .with_cause(locked.wrap("charge"))
}

fn raise(category: Category, plan: Plan) -> Error {
    let messages = (0..plan.causes).map(|level| format!("cause {level}"));
    let messages = messages.chain([plan.text.repeat(plan.times.unwrap_or(1))]);
    let errors = messages.map(|message| Error::new(category, message));
    let error = errors
        .reduce(|cause, error| error.with_cause(cause))
        .unwrap()
        .with_code(plan.code);
    match plan.delay {
        Some(delay) => error.with_retry_after(Duration::from_millis(delay)),
        None => error,
    }
}
