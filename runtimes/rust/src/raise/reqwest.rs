//! What an error of reqwest stands for.
//!
//! One behind `#[error(transparent)]` cannot be downcast to, so its text has to tell.

use std::error::Error as StdError;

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

/// The text before the URL that reqwest quotes, that URL's address, and the text after it.
fn around_url(text: &str) -> Option<(&str, String, &str)> {
    const LEAD: &str = " for url (";
    let (before, rest) = text.split_at(text.find(LEAD)? + LEAD.len());
    let (url, after) = rest.split_at(rest.split(' ').next()?.rfind(')')?);
    Some((before, address(&url.parse().ok()?), after))
}

/// reqwest's text quotes the whole URL, and so does that of a wrapper which repeats it.
pub(crate) fn without_secrets(text: String) -> String {
    match around_url(&text) {
        Some((before, address, after)) => [before, &address, after].concat(),
        None => text,
    }
}

/// What `error_for_status` gives is a dependency's answer, of which only the status is left.
pub(crate) fn answer_of(text: &str) -> Option<Error> {
    let leads = ["HTTP status client error (", "HTTP status server error ("];
    let status = leads.iter().find_map(|it| text.strip_prefix(it))?;
    let head = Head {
        status: status.get(..3)?.parse().ok()?,
        ..Head::default()
    };
    let call = around_url(text).map(|it| it.1).unwrap_or_default();
    Some(read_response(&head, Ok(b""), &[]).called(&call, None))
}

pub(crate) fn category_of(error: &(dyn StdError + 'static), text: &str) -> Option<Category> {
    let own = error.downcast_ref::<::reqwest::Error>();
    let leads = [
        "error sending request",
        "request or response body error",
        "error decoding response body",
    ];
    if own.is_none() && !leads.iter().any(|it| text.starts_with(it)) {
        return None;
    }
    let says = |leads: &[&str]| {
        let mut texts = chain(error).map(|link| link.to_string());
        texts.any(|text| leads.iter().any(|it| text.starts_with(it)))
    };
    // A connection that closes early is told from a malformed answer only by the words of hyper and h2.
    let lost = [
        "client error (Connect)",
        "connection closed",
        "error reading a body from connection",
        "stream error received",
        "connection error",
    ];
    let timed_out = ["operation timed out", "deadline has elapsed"];
    Some(match own {
        Some(own) if own.is_timeout() => Category::Timeout,
        _ if says(&timed_out) => Category::Timeout,
        _ if is_bad_certificate(error) => Category::Unknown,
        Some(own) if own.is_connect() => Category::Unavailable,
        _ if says(&lost) => Category::Unavailable,
        _ => return None,
    })
}
