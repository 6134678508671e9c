use std::fmt;
use std::sync::Arc;

use super::{Report, Request};
use crate::formats::head::is_token_character;
use crate::formats::percent;
use crate::{Audience, Error, Failure, Format};

type AudienceHook = dyn Fn(&Request) -> Audience + Send + Sync;
type MapHook = dyn Fn(&Failure) -> Option<Error> + Send + Sync;
type ReportHook = dyn Fn(&Report<'_>) + Send + Sync;

/// Answers failures. A new one answers the public, and logs what is serious to stderr.
#[derive(Clone, Default)]
#[must_use]
pub struct Boundary {
    pub(super) audience: Audience,
    pub(crate) audience_hook: Option<Arc<AudienceHook>>,
    pub(super) forwarded: Vec<String>,
    pub(super) forwards_all: bool,
    pub(super) map: Option<Arc<MapHook>>,
    pub(super) on_error: Option<Arc<ReportHook>>,
    pub(super) exposes: bool,
    pub(super) omits_stacks: bool,
    pub(super) format: Option<Format>,
    pub(super) challenge: Option<String>,
}

impl Boundary {
    /// A boundary for the public.
    pub fn new() -> Self {
        Self::default()
    }

    /// Who the callers are.
    pub fn audience(self, audience: Audience) -> Self {
        Self {
            audience,
            audience_hook: None,
            ..self
        }
    }

    /// Chooses the audience for each request. Go by who the caller has proved to be, never by a header alone.
    pub fn audience_for(
        self,
        choose: impl Fn(&Request) -> Audience + Send + Sync + 'static,
    ) -> Self {
        Self {
            audience_hook: Some(Arc::new(choose)),
            ..self
        }
    }

    /// Lets the public have the remote errors of these domains as they are.
    pub fn forward(mut self, domains: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.forwarded.extend(domains.into_iter().map(Into::into));
        self
    }

    /// Lets the public have every remote error as it is.
    pub fn forward_all(self) -> Self {
        Self {
            forwards_all: true,
            ..self
        }
    }

    /// May replace a failure. A replacement without causes gets the original as its cause.
    pub fn map(self, map: impl Fn(&Failure) -> Option<Error> + Send + Sync + 'static) -> Self {
        Self {
            map: Some(Arc::new(map)),
            ..self
        }
    }

    /// Is told of each failure once, in place of the log on stderr.
    pub fn on_error(self, hook: impl Fn(&Report<'_>) + Send + Sync + 'static) -> Self {
        Self {
            on_error: Some(Arc::new(hook)),
            ..self
        }
    }

    /// Lets the public read the text of a framework's error below 500.
    pub fn expose(self, exposes: bool) -> Self {
        Self { exposes, ..self }
    }

    /// Whether the internal audience gets stacks. By default it does, and a report always has them.
    pub fn stacks(self, with_stacks: bool) -> Self {
        Self {
            omits_stacks: !with_stacks,
            ..self
        }
    }

    /// The format of a body. Without it, `Accept` chooses between the native form and a problem document.
    pub fn format(self, format: Format) -> Self {
        Self {
            format: Some(format),
            ..self
        }
    }

    /// The `WWW-Authenticate` of a 401 for which the service stated none. The default is `Bearer realm="api"`.
    ///
    /// # Panics
    ///
    /// Where the scheme or a parameter's name is not one word: at start-up, and not on the first failed request.
    #[track_caller]
    pub fn challenge(self, scheme: &str, parameters: &[(&str, &str)]) -> Self {
        for word in parameters.iter().map(|it| it.0).chain([scheme]) {
            let is_word = !word.is_empty() && word.chars().all(is_token_character);
            assert!(
                is_word,
                "errwire: a challenge needs one word for its scheme and each name, not {word:?}"
            );
        }
        let parameters = parameters.iter().map(|(name, value)| {
            let printable = percent::encode(value, |byte| !byte.is_ascii_control());
            format!(
                "{name}=\"{}\"",
                printable.replace('\\', "\\\\").replace('"', "\\\"")
            )
        });
        let header = format!("{scheme} {}", parameters.collect::<Vec<_>>().join(", "));
        Self {
            challenge: Some(header.trim_end().to_owned()),
            ..self
        }
    }
}

impl fmt::Debug for Boundary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Boundary")
            .field("audience", &self.audience)
            .finish_non_exhaustive()
    }
}
