use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::accept::{accepted_languages, prefers_problem};
use super::headers::Headers;
use super::identify::Identified;
use super::reporting::severity_of;
use super::{Boundary, Request};
use crate::formats::error_code;
use crate::formats::write::write_body;
use crate::json::parse::parse_text;
use crate::standard::{DownstreamError, DownstreamTimeoutError};
use crate::values::Text;
use crate::write::describe::Description;
use crate::{Audience, Category, Error, Failure, Format, Localized, Value};

/// What the caller is told.
#[derive(Clone)]
pub struct Answer {
    /// It is whole, and only ever shown as the audience may see it.
    error: Error,
    pub(crate) headers: Headers,
    format: Format,
    with_stacks: bool,
    pub(crate) audience: Audience,
    pub(crate) translation: Option<Localized>,
    #[cfg(feature = "binary")]
    pub(crate) names_languages: bool,
    /// What the stated headers would take as trailers.
    #[cfg(feature = "binary")]
    pub(crate) stated_size: usize,
}

impl Boundary {
    /// Turns any error into what the caller is told, and reports it once. It never panics.
    #[track_caller]
    pub fn answer(&self, failure: impl Into<Failure>, request: &Request) -> Answer {
        self.answer_failure(failure.into(), request)
    }

    fn answer_failure(&self, failure: Failure, request: &Request) -> Answer {
        let failed = self.identify(failure, request);
        let answer = self.decide(&failed, request);
        self.report(
            &failed,
            request,
            answer.status(),
            severity_of(&failed.whole, answer.status()),
        );
        answer
    }

    /// The answer for an error that no layer may see, and so is not reported here.
    #[cfg(any(feature = "axum", feature = "tonic"))]
    pub(crate) fn unreported_answer(&self, failure: Failure, request: &Request) -> Answer {
        self.decide(&self.identify(failure, request), request)
    }

    /// The status of the public's answer, without the work of making that.
    #[cfg(feature = "axum")]
    pub(crate) fn public_status(&self, failure: Failure) -> u16 {
        self.for_public(&self.recognise(failure, &Request::default()).0)
            .status()
    }

    /// A dependency's error stays with this service, unless it is forwarded.
    fn for_public(&self, whole: &Error) -> Error {
        let is_listed = |domain| self.forwarded.iter().any(|own| own == domain);
        if !whole.is_remote() || self.forwards_all || whole.domain().is_some_and(is_listed) {
            whole.clone()
        } else {
            downstream(whole)
        }
    }

    fn decide(&self, failed: &Identified, request: &Request) -> Answer {
        let Identified {
            whole,
            stated,
            answer_id,
            ..
        } = failed;
        // A caller that cannot be identified gets the least.
        let audience = self.audience_hook.as_ref().map_or(self.audience, |choose| {
            catch_unwind(AssertUnwindSafe(|| choose(request))).unwrap_or(Audience::Public)
        });
        let is_public = audience == Audience::Public;
        let error = if is_public {
            self.for_public(whole)
        } else {
            whole.clone()
        };

        let languages = request.headers.joined("accept-language");
        let is_translated = is_public
            && !error.is_internal()
            && error.definition().is_some_and(|it| it.domain.is_translated);
        let translation = is_translated.then(|| error.localize(&accepted_languages(&languages)));
        let wants_problem = || prefers_problem(&request.headers.joined("accept"));
        let mut answer = Answer {
            with_stacks: !self.omits_stacks,
            error,
            headers: Headers::default(),
            format: self.format.unwrap_or_else(|| {
                if wants_problem() {
                    Format::Problem
                } else {
                    Format::Native
                }
            }),
            audience,
            translation,
            #[cfg(feature = "binary")]
            names_languages: !languages.is_empty(),
            #[cfg(feature = "binary")]
            stated_size: stated
                .0
                .iter()
                .map(|(name, value)| name.len() + value.len() + 32)
                .sum(),
        };
        answer.headers = self.headers_of(&answer, stated.clone(), answer_id);
        answer
    }

    fn headers_of(&self, answer: &Answer, mut headers: Headers, id: &str) -> Headers {
        let shown = answer.describe();
        headers.0.reserve(8);
        headers.add("content-type", answer.format.content_type());
        headers.set("x-request-id", Some(id.to_owned()));
        headers.set(
            "x-error-code",
            error_code::write(&shown.domain, &shown.code),
        );
        headers.set("x-content-type-options", Some("nosniff"));
        headers.add_unless_stated("cache-control", "no-store");
        if let Some(delay) = shown.retry_after_ms {
            headers.add_unless_stated("retry-after", delay.div_ceil(1000).to_string());
        }
        if shown.status == 401 {
            headers.add_unless_stated(
                "www-authenticate",
                self.challenge
                    .clone()
                    .map_or(Text::from("Bearer realm=\"api\""), Text::from),
            );
        }
        if self.format.is_none() {
            headers.vary("Accept");
        }
        if let Some(locale) = answer.translation.as_ref().and_then(|it| it.locale) {
            headers.add("content-language", locale);
            headers.vary("Accept-Language");
        }
        headers
    }
}

/// What the public gets in place of a dependency's error.
fn downstream(remote: &Error) -> Error {
    let error: Error = match Category::from_name(remote.category_name()) {
        Some(Category::Timeout | Category::NoResponse) => DownstreamTimeoutError::new().into(),
        _ => DownstreamError::new().into(),
    };
    error.amend(|state| {
        let (ours, theirs) = (&mut state.members, remote.members());
        ours.correlation_id.clone_from(&theirs.correlation_id);
        (ours.retryable, ours.retry_after_ms) = (theirs.retryable, theirs.retry_after_ms);
    })
}

impl Answer {
    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.error.status()
    }

    /// All the headers of an HTTP response, with names in lower case: errwire's, and the stated ones that stay.
    pub fn headers(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.headers
            .0
            .iter()
            .map(|(name, value)| (&**name, &**value))
    }

    /// The JSON of an HTTP response, in the format that `Content-Type` names.
    pub fn body(&self) -> String {
        write_body(self.translated(), self.format)
    }

    /// The error as the audience may see it, in the caller's language, with the members of the JSON form.
    pub fn description(&self) -> Value {
        parse_text(&write_body(self.translated(), Format::Native)).unwrap_or_default()
    }

    /// With the message in the default language.
    pub(crate) fn describe(&self) -> Description<'_> {
        let mut description = Description::of(&self.error, self.audience, self.with_stacks);
        if let Some(hint) = self.translation.as_ref().and_then(|it| it.hint.as_ref()) {
            description.hint = hint.into();
        }
        description
    }

    fn translated(&self) -> Description<'_> {
        let mut description = self.describe();
        if let Some(translation) = &self.translation {
            description.message = (&translation.message).into();
        }
        description
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Answer")
            .field("status", &self.status())
            .field("audience", &self.audience)
            .finish_non_exhaustive()
    }
}
