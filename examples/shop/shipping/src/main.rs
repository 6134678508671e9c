//! Books a parcel for each order, and has the orders service fill it.

mod errors;

use axum::{Router, extract::Path, routing::put};
use errwire::reqwest::RequestBuilderExt;
use errwire::{Audience, Error, Failure, axum::BoundaryLayer, boundary::Boundary};

use errors::orders::{OrderNotFulfillableError, OrdersError};
use errors::shipping::ParcelCancelledError;

async fn ship(Path(id): Path<String>, item: String) -> Result<(), Failure> {
    let url = format!("http://{}/orders/{id}", std::env::var("ORDERS_ADDRESS")?);
    let request = reqwest::Client::new().put(url).body(item);
    let Err(error) = request.send_checked(errors::CATALOGS).await else {
        return Ok(());
    };
    match error.get() {
        Some(OrdersError::OrderNotFulfillable(OrderNotFulfillableError { order_id, .. })) => {
            Err(Error::from(ParcelCancelledError::new(order_id)).with_cause(error))?
        }
        _ => Err(error.wrap("fill the parcel"))?,
    }
}

#[tokio::main]
async fn main() -> Result<(), Failure> {
    // Only other services call this one, so they get the whole error: causes, context and stacks.
    let boundary = BoundaryLayer::new(Boundary::new().audience(Audience::Internal));
    let app = Router::new().route("/orders/{id}", put(ship));

    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    println!("{}", listener.local_addr()?);
    Ok(axum::serve(listener, app.layer(boundary)).await?)
}
