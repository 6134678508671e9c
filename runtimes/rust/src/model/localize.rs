use super::definition::Translations;
use super::details::typed;
use super::error::Error;
use super::message::render;

/// An error's texts in the language of a reader.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Localized {
    /// The message's language, where the error's domain has translations.
    pub locale: Option<&'static str>,
    /// The message.
    pub message: String,
    /// The hint, if the error has one.
    pub hint: Option<String>,
}

impl Error {
    /// The message and the hint in the first of the locales that each has, else in the default language.
    ///
    /// `de-AT` falls back to `de`. An error that is of no generated type keeps its texts.
    pub fn localize(&self, locales: &[impl AsRef<str>]) -> Localized {
        let own_hint = || self.hint().map(str::to_owned);
        let known = self.definition().filter(|it| it.domain.is_translated);
        let known = known.and_then(|it| Some((it, typed(self.details(), it.fields, false)?)));
        let Some((definition, details)) = known else {
            return Localized {
                locale: None,
                message: self.message().to_owned(),
                hint: own_hint(),
            };
        };
        let translate = |default: &'static str, others: Translations| {
            let default = (definition.domain.locale, default);
            let found = locales
                .iter()
                .find_map(|it| look_up(it.as_ref(), default, others));
            let (locale, template) = found.unwrap_or(default);
            let text = (!others.is_empty()).then(|| render(template, &details).into_owned());
            (locale, text.filter(|text| !text.is_empty()))
        };
        let (locale, message) = translate(definition.message, definition.translations);
        Localized {
            locale: Some(locale),
            message: message.unwrap_or_else(|| self.message().to_owned()),
            hint: translate(definition.hint, definition.hint_translations)
                .1
                .or_else(own_hint),
        }
    }
}

type Template = (&'static str, &'static str);

/// RFC 4647 lookup: the longest tag that the wanted one starts with.
fn look_up(wanted: &str, default: Template, others: Translations) -> Option<Template> {
    let wanted = wanted.replace('_', "-");
    let fits = |(tag, _): &Template| {
        wanted
            .split_at_checked(tag.len())
            .is_some_and(|(start, rest)| {
                start.eq_ignore_ascii_case(tag) && (rest.is_empty() || rest.starts_with('-'))
            })
    };
    others
        .iter()
        .copied()
        .chain([default])
        .filter(fits)
        .max_by_key(|it| it.0.len())
}
