use axum::http::HeaderMap;
use errwire::Failure;
use errwire::axum::BoundaryLayer;
use tokio::io::AsyncReadExt;

use super::http_shop::{Stock, shop};
use super::{Notes, assert_alike};
use crate::serving::{PRIVATE, Reports, serve};

struct Received {
    /// 0 where the connection was dropped.
    status: u16,
    headers: HeaderMap,
    /// Nothing where it broke off.
    body: Option<String>,
}

/// A request is a method and a path, and may go on with a content type and a body.
async fn ask(address: String, request: &str) -> Received {
    let parts: Vec<_> = request.splitn(4, ' ').collect();
    let client = reqwest::Client::builder().redirect(reqwest::redirect::Policy::none());
    let mut request = client.build().unwrap().request(
        parts[0].parse().unwrap(),
        format!("http://{address}{}", parts[1]),
    );
    request = match parts[..] {
        [_, _, kind, body] => request
            .header("content-type", format!("application/{kind}"))
            .body(body.to_owned()),
        [_, "/upgrade"] => request
            .header("connection", "upgrade")
            .header("upgrade", "greeting"),
        _ => request,
    };
    let Ok(response) = request.header("origin", "http://shop.example").send().await else {
        return Received {
            status: 0,
            headers: HeaderMap::new(),
            body: None,
        };
    };
    let (status, headers) = (response.status().as_u16(), response.headers().clone());
    let body = if status == 101 {
        let mut text = String::new();
        response
            .upgrade()
            .await
            .unwrap()
            .read_to_string(&mut text)
            .await
            .ok()
            .map(|_| text)
    } else {
        response.text().await.ok()
    };
    Received {
        status,
        headers,
        body,
    }
}

/// Asks a fresh pair of twins. Their own parts must have seen the same, and errwire has made that report.
async fn ask_both(request: &str, report: &str) -> (Received, Received) {
    let (reports, notes) = (Reports::default(), [Notes::default(), Notes::default()]);
    let stock = ask(serve(shop::<Stock>(&notes[0], None)).await, request).await;
    let layer = BoundaryLayer::new(reports.boundary());
    let ours = ask(
        serve(shop::<Failure>(&notes[1], Some(layer))).await,
        request,
    )
    .await;
    assert_eq!(notes[1].all(), notes[0].all(), "{request}");
    assert_eq!(reports.summary(), report, "{request}");
    (stock, ours)
}

#[tokio::test]
async fn what_errwire_does_not_answer_stays_as_it_was() {
    let cases = [
        ("GET /order/none", 200, ""),
        ("HEAD /order/none", 200, ""),
        ("OPTIONS /order/none", 200, ""),
        ("GET /session/none", 200, ""),
        ("GET /redirect", 303, ""),
        ("GET /unchanged", 304, ""),
        ("GET /own", 409, ""),
        ("GET /events", 200, ""),
        ("GET /upgrade", 101, ""),
        ("POST /json json [1]", 200, ""),
        ("GET /stream/none", 200, ""),
        ("GET /stream/declared", 200, "error 200"),
        ("GET /stream/crash", 200, "error 200"),
    ];
    for (request, status, report) in cases {
        let (stock, ours) = ask_both(request, report).await;
        assert_eq!([stock.status, ours.status], [status; 2], "{request}");
        assert_eq!(ours.body, stock.body, "{request}");
        assert_eq!(ours.body.is_some(), report.is_empty(), "{request}");
        assert_alike("http", &stock.headers, &ours.headers, false, request);
    }
}

#[tokio::test]
async fn a_failure_changes_only_as_the_manual_allows() {
    let large = format!("POST /json json [{}1]", "1,".repeat(1000));
    let cases = [
        ("GET /order/foreign", 500, 500),
        ("GET /order/declared", 500, 404),
        ("HEAD /order/declared", 500, 404),
        ("GET /order/timeout", 500, 504),
        ("GET /session/foreign", 500, 500),
        ("GET /session/declared", 500, 404),
        ("GET /forbidden/foreign", 403, 403),
        ("GET /text", 409, 409),
        ("GET /range", 416, 416),
        ("GET /nowhere", 404, 404),
        ("DELETE /order/none", 405, 405),
        ("GET /guarded", 401, 401),
        ("GET /slow", 408, 408),
        ("GET /unset", 500, 500),
        ("GET /number/PRIVATE", 400, 400),
        ("POST /json json [PRIVATE", 400, 400),
        ("POST /json json [\"PRIVATE\"]", 422, 422),
        ("POST /json xml <a/>", 415, 415),
        ("POST /form x-www-form-urlencoded a=PRIVATE", 422, 422),
        (&large, 413, 413),
    ];
    for (request, stock_status, status) in cases {
        let severity = if status >= 500 { "error" } else { "info" };
        let (stock, ours) = ask_both(request, &format!("{severity} {status}")).await;
        assert_eq!(
            [stock.status, ours.status],
            [stock_status, status],
            "{request}"
        );
        assert_alike("http", &stock.headers, &ours.headers, true, request);
        let body = ours.body.unwrap();
        let error = errwire::http::from_parts(status, &ours.headers, body.as_bytes(), &[]);
        let ids: Vec<_> = ours.headers.get_all("x-request-id").iter().collect();
        assert_eq!(ids, [error.correlation_id().unwrap()], "{request}");
        assert_eq!(
            body.contains("\"retryable\""),
            !request.starts_with("HEAD"),
            "{request}"
        );
        assert!(!body.contains(PRIVATE), "{request}: {body}");
    }
}

#[tokio::test]
async fn a_panic_rolls_back_and_is_answered_where_axum_drops_the_connection() {
    let (stock, ours) = ask_both("GET /order/crash", "error 500").await;
    assert_eq!([stock.status, ours.status], [0, 500]);
    assert_eq!(
        ours.headers["access-control-allow-origin"],
        "http://shop.example"
    );
    assert!(!ours.body.unwrap().contains(PRIVATE));
}
