//! What an error of reqwest stands for.

use ::reqwest::Url;

use super::called::is_bad_certificate;
use crate::formats::head::Head;
use crate::formats::response::read_response;
use crate::model::category::Category;
use crate::model::error::Error;
use crate::model::thrown::chain;

/// A query and credentials are often secrets.
pub(crate) fn address(url: &Url) -> String {
    let port = url
        .port()
        .map(|port| format!(":{port}"))
        .unwrap_or_default();
    format!("{}{port}{}", url.host_str().unwrap_or_default(), url.path())
}

/// What `error_for_status` gives is a dependency's answer, of which only the status is left.
pub(crate) fn answer_of(error: &::reqwest::Error) -> Option<Error> {
    let head = Head {
        status: error.status()?.as_u16(),
        ..Head::default()
    };
    Some(
        read_response(&head, Ok(b""), &[])
            .called(&error.url().map(address).unwrap_or_default(), None),
    )
}

/// reqwest's text quotes the whole URL.
pub(crate) fn without_secrets(error: &::reqwest::Error, text: &str) -> Option<String> {
    error
        .url()
        .map(|url| text.replace(url.as_str(), &address(url)))
}

pub(crate) fn category_of(error: &::reqwest::Error) -> Option<Category> {
    // A connection that closes early is told from a malformed answer only by the words of hyper and h2.
    let ended = [
        "connection closed",
        "error reading a body from connection",
        "stream error received",
        "connection error",
    ];
    let has_ended =
        || chain(error).any(|link| ended.iter().any(|it| link.to_string().starts_with(it)));
    let category = match error {
        _ if error.is_timeout() => Category::Timeout,
        _ if is_bad_certificate(error) => Category::Unknown,
        _ if error.is_connect() || has_ended() => Category::Unavailable,
        _ => return None,
    };
    Some(category)
}
