use std::collections::BTreeMap;

/// HTTP allows these around a value, and no other white space.
pub(crate) const BLANKS: [char; 2] = [' ', '\t'];

/// What comes in front of a response's body.
#[derive(Default)]
pub(crate) struct Head {
    pub status: u16,
    /// By their names in lower case.
    pub headers: BTreeMap<String, String>,
    pub media_type: String,
}

pub(crate) static NO_HEAD: Head = Head {
    status: 0,
    headers: BTreeMap::new(),
    media_type: String::new(),
};

/// A value's bytes are UTF-8 where they are well formed, and else Latin-1.
pub(crate) fn header_text(value: &[u8]) -> String {
    let latin = || value.iter().copied().map(char::from).collect();
    str::from_utf8(value)
        .map_or_else(|_| latin(), str::to_owned)
        .trim_matches(BLANKS)
        .to_owned()
}

impl Head {
    pub fn new(
        status: u16,
        lines: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>,
    ) -> Self {
        let mut joined = BTreeMap::<String, Vec<u8>>::new();
        for (name, value) in lines {
            let earlier = joined
                .entry(name.as_ref().to_ascii_lowercase())
                .and_modify(|it| it.extend(b", "));
            earlier.or_default().extend(value.as_ref());
        }
        let headers = joined
            .into_iter()
            .map(|(name, value)| (name, header_text(&value)))
            .collect();
        let mut head = Self {
            status,
            headers,
            media_type: String::new(),
        };
        let media_type = head.header("content-type").split([';', ' ', '\t']).next();
        head.media_type = media_type.unwrap_or_default().to_lowercase();
        head
    }

    /// It is empty where it is absent.
    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", String::as_str)
    }
}

pub(crate) fn is_token_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || "_!#$%&'*+.^`|~-".contains(character)
}
