//! Restores each stored error that the arguments name, and raises one of its own.

#[path = "../gen/rust/mod.rs"]
mod errors;

use errors::payments::{Card, CheckoutError, Line, LinesDeclinedError, Money, Network, OutageError};
use errwire::boundary::{Boundary, Request};
use errwire::{Audience, Encoder, Error, Failure};

fn main() -> Result<(), Failure> {
    let boundary = Boundary::new().on_error(|_| {});
    for file in std::env::args().skip(1) {
        let bytes = std::fs::read(&file)?;
        let error = if file.ends_with(".bin") {
            errwire::binary::decode(&bytes, errors::CATALOGS)
        } else {
            errwire::decode(&bytes, errors::CATALOGS)
        };
        let Some(CheckoutError::LinesDeclined(declined)) = error.get() else {
            return Err(error.into());
        };
        assert!(error.causes()[0].is::<OutageError>());
        let amount = &declined.lines[0].price.as_ref().unwrap().amount;
        let holder = &declined.card.holder;
        println!("{amount} {} {} {holder}", declined.labels["ü"], declined.accepted[0]);
        println!("{}", error.localize(&["de-AT"]).hint.unwrap());
        println!("{}", if format!("{error:?}").contains(holder) { "printed" } else { "masked" });
        let answer = boundary.answer(error, &Request::new("POST", "/pay"));
        let description = answer.description();
        println!("{} {}", answer.status(), description.as_map().unwrap().get("code").unwrap().as_str().unwrap());
    }

    let lines = vec![Line::new(2, "TEA-7").with_price(Money::new("9.950", "EUR")), Line::new(1, "BAG")];
    let card = Card::new("HOLDER-NAME", Network::Amex);
    let labels = [("ü".to_owned(), "gift".to_owned())].into();
    let raised = LinesDeclinedError::new(vec![Network::Visa], 2, card, labels, lines, Money::new("19.90", "EUR"));
    let raised = Error::from(raised.with_email("holder@example.com")).with_correlation_id("req-1");
    println!("{}", Encoder::new(Audience::Public).json(&raised));
    Ok(())
}
