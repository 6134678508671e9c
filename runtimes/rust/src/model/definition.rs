//! What a catalog states, as generated code hands it over.

use std::fmt;

use super::category::Category;

/// The errors of one domain. Decoders take a list of these, to restore the generated types.
pub struct Catalog {
    pub(crate) domain: &'static Domain,
    pub(crate) definitions: &'static [&'static Definition],
}

impl Catalog {
    /// The name of its domain.
    pub fn domain(&self) -> &'static str {
        self.domain.name
    }

    pub(crate) fn definition(&self, code: &str) -> Option<&'static Definition> {
        self.definitions
            .iter()
            .copied()
            .find(|it| it.has_code(code))
    }
}

impl fmt::Debug for Catalog {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Catalog").field(&self.domain()).finish()
    }
}

#[doc(hidden)]
pub struct Domain {
    pub name: &'static str,
    /// The default language.
    pub locale: &'static str,
    pub is_translated: bool,
}

/// Templates by their language.
pub type Translations = &'static [(&'static str, &'static str)];

#[doc(hidden)]
pub struct Definition {
    pub domain: &'static Domain,
    pub name: &'static str,
    pub fields: &'static [Field],
    pub code: &'static str,
    pub aliases: &'static [&'static str],
    pub category: Category,
    pub status: u16,
    pub retryable: bool,
    pub retry_after_ms: Option<u64>,
    pub severity: &'static str,
    pub visibility: &'static str,
    pub message: &'static str,
    pub translations: Translations,
    pub hint: &'static str,
    pub hint_translations: Translations,
    pub help_url: &'static str,
    pub sensitive: &'static [&'static str],
}

impl Definition {
    /// What generated code leaves unsaid.
    pub const UNSTATED: Self = Self {
        domain: &Domain {
            name: "",
            locale: "",
            is_translated: false,
        },
        name: "",
        fields: &[],
        code: "",
        aliases: &[],
        category: Category::Unknown,
        status: 500,
        retryable: false,
        retry_after_ms: None,
        severity: "",
        visibility: "",
        message: "",
        translations: &[],
        hint: "",
        hint_translations: &[],
        help_url: "",
        sensitive: &[],
    };

    pub(crate) fn has_code(&self, code: &str) -> bool {
        self.code == code || self.aliases.contains(&code)
    }
}

#[doc(hidden)]
pub struct Field {
    pub name: &'static str,
    pub holds: Type,
}

#[doc(hidden)]
pub enum Type {
    String,
    Boolean,
    Integer,
    Number,
    Int64,
    Decimal,
    Timestamp,
    Json,
    Optional(&'static Type),
    List(&'static Type),
    Map(&'static Type),
    Record(&'static [Field]),
}
