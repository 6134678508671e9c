use std::any::Any;
use std::fmt;
use std::sync::{Arc, OnceLock};

use super::headers::Headers;
use crate::correlation;
use crate::formats::percent::decode_loosely;

const ID_HEADERS: [&str; 4] = [
    "x-request-id",
    "x-correlation-id",
    "correlation_id",
    "trace_id",
];

/// What a boundary knows of the request that failed. Each part is optional.
#[derive(Clone, Default)]
pub struct Request {
    method: String,
    target: String,
    pub(super) headers: Headers,
    pub(super) response_headers: Headers,
    /// Whether those were stated for the failure.
    pub(super) has_failed: bool,
    context: Option<Arc<dyn Any + Send + Sync>>,
    id: OnceLock<Arc<str>>,
}

impl Request {
    /// `target` is the path, with any query.
    pub fn new(method: impl Into<String>, target: impl Into<String>) -> Self {
        Self {
            method: method.into(),
            target: target.into(),
            ..Self::default()
        }
    }

    /// Adds the request's headers, or its metadata.
    #[must_use]
    pub fn with_headers(
        mut self,
        lines: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>,
    ) -> Self {
        self.headers.extend(lines);
        self.id.take();
        self
    }

    /// Adds the headers that the service had put on the response. The answer keeps those that still hold.
    #[must_use]
    pub fn with_response_headers(
        mut self,
        lines: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>,
    ) -> Self {
        self.response_headers.extend(lines);
        self
    }

    /// Adds what the audience's function needs, such as who the caller has proved to be.
    #[must_use]
    pub fn with_context(mut self, context: impl Any + Send + Sync) -> Self {
        self.context = Some(Arc::new(context));
        self
    }

    /// The method.
    pub fn method(&self) -> &str {
        &self.method
    }

    /// The path, without the query.
    pub fn path(&self) -> &str {
        self.target.split(['?', '#']).next().unwrap_or_default()
    }

    /// A header, with its lines joined.
    pub fn header(&self, name: &str) -> Option<String> {
        self.headers
            .lines(name)
            .next()
            .map(|_| self.headers.joined(name))
    }

    /// What [`Request::with_context`] was given. Behind errwire's layers, it is one of the
    /// extensions that the request had when it reached the layer.
    pub fn context<T: Any + Send + Sync>(&self) -> Option<&T> {
        let context = self.context.as_ref()?;
        #[cfg(any(feature = "axum", feature = "tonic"))]
        if let Some(extensions) = context.downcast_ref::<http::Extensions>() {
            return extensions.get();
        }
        context.downcast_ref()
    }

    /// The ID that the request brings, else the current one, else a new one. It stays the same.
    pub fn correlation_id(&self) -> &str {
        self.shared_id()
    }

    #[cfg(any(feature = "axum", feature = "tonic"))]
    pub(crate) fn may_hold_id(header: &str) -> bool {
        header == "traceparent" || ID_HEADERS.contains(&header)
    }

    /// Whether a boundary reads the header where it has no function for the audience.
    #[cfg(any(feature = "axum", feature = "tonic"))]
    pub(crate) fn may_steer_answer(header: &str) -> bool {
        matches!(header, "accept" | "accept-language")
    }

    /// For a layer, which has chosen the ID, and gets a response that has failed already.
    #[cfg(any(feature = "axum", feature = "tonic"))]
    pub(crate) fn failed_under(self, id: Arc<str>) -> Self {
        Self {
            has_failed: true,
            id: id.into(),
            ..self
        }
    }

    pub(crate) fn shared_id(&self) -> &Arc<str> {
        self.id.get_or_init(|| {
            let valid = |id: &String| correlation::is_valid(id);
            let id = self
                .sent_id()
                .filter(valid)
                .or_else(|| correlation::current().filter(valid));
            id.map_or_else(correlation::new_id, |id| id.trim().into())
        })
    }

    fn sent_id(&self) -> Option<String> {
        let headers = ID_HEADERS.iter().map(|name| self.headers.joined(name));
        let parameters = ID_HEADERS[2..]
            .iter()
            .filter_map(|name| self.parameter(name));
        let found = headers.chain(parameters).find(|id| !id.is_empty());
        found.or_else(|| trace_id(&self.header("traceparent")?))
    }

    fn parameter(&self, name: &str) -> Option<String> {
        let decode = |text: &str| {
            String::from_utf8_lossy(&decode_loosely(&text.replace('+', " ")).0).into_owned()
        };
        let query = self.target.split('#').next()?.split_once('?')?.1;
        let mut pairs = query
            .split('&')
            .map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        pairs
            .find(|pair| decode(pair.0) == name)
            .map(|pair| decode(pair.1))
    }
}

/// Reads a W3C `traceparent`. Versions after 00 may add fields.
fn trace_id(traceparent: &str) -> Option<String> {
    let parts: Vec<_> = traceparent.splitn(5, '-').collect();
    let &[version, id, _, _, ref further @ ..] = &parts[..] else {
        return None;
    };
    let is_hex = |part: &str| {
        part.bytes()
            .all(|it| matches!(it, b'0'..=b'9' | b'a'..=b'f'))
    };
    let is_formed = parts
        .iter()
        .zip([2, 32, 16, 2])
        .all(|(part, size)| part.len() == size && is_hex(part));
    let is_known = version != "ff" && (version != "00" || further.is_empty());
    (is_formed && is_known && id.bytes().any(|it| it != b'0')).then(|| id.to_owned())
}

/// Headers and queries hold credentials.
impl fmt::Debug for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Request")
            .field("method", &self.method)
            .field("path", &self.path())
            .finish_non_exhaustive()
    }
}
