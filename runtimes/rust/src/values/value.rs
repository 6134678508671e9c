//! A value and an object, which hold each other.

use std::borrow::Cow;
use std::collections::HashMap;

use super::Text;
use super::limits::{MAX_INTEGER, MAX_VALUE_LEVELS};

/// A value as it is on the wire: a detail, a fact of the context, or a field of the type `json`.
///
/// `From` gives each Rust value its form: an integer beyond ±2^53 is a decimal string, and so on.
/// `{}` prints JSON.
#[derive(Clone, Default, PartialEq)]
pub enum Value {
    /// `null`.
    #[default]
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A number.
    Number(f64),
    /// A string.
    String(String),
    /// An array.
    List(Vec<Value>),
    /// An object.
    Map(Map),
}

impl Value {
    /// The text, if this is a string.
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::String(text) => Some(text),
            _ => None,
        }
    }

    /// The truth, if this is `true` or `false`.
    pub fn as_bool(&self) -> Option<bool> {
        match self {
            Self::Bool(truth) => Some(*truth),
            _ => None,
        }
    }

    /// The number, if this is one.
    pub fn as_f64(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }

    /// The number, if it is a whole one within ±2^53.
    pub fn as_i64(&self) -> Option<i64> {
        let number = self.as_f64()?;
        let whole = number as i64;
        (whole as f64 == number && whole.unsigned_abs() <= MAX_INTEGER).then_some(whole)
    }

    /// The items, if this is an array.
    pub fn as_list(&self) -> Option<&[Value]> {
        match self {
            Self::List(items) => Some(items),
            _ => None,
        }
    }

    /// The members, if this is an object.
    pub fn as_map(&self) -> Option<&Map> {
        match self {
            Self::Map(map) => Some(map),
            _ => None,
        }
    }

    pub(crate) fn into_map(self) -> Option<Map> {
        match self {
            Self::Map(map) => Some(map),
            _ => None,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        match self {
            Self::Null => true,
            Self::Bool(_) | Self::Number(_) => false,
            Self::String(text) => text.is_empty(),
            Self::List(items) => items.is_empty(),
            Self::Map(map) => map.is_empty(),
        }
    }

    /// Whether a value that stands in a container of that level is within the limit of levels.
    pub(crate) fn fits_below(&self, level: usize) -> bool {
        let fits = |inner: &Value| inner.fits_below(level + 1);
        match self {
            Self::List(items) => level < MAX_VALUE_LEVELS && items.iter().all(fits),
            Self::Map(map) => level < MAX_VALUE_LEVELS && map.iter().all(|it| fits(it.1)),
            _ => true,
        }
    }
}

/// A JSON object. Its keys stay in the order in which they came.
#[derive(Clone, Default)]
pub struct Map(pub(crate) Vec<(Text, Value)>);

pub(crate) static EMPTY: Map = Map::new();

impl Map {
    /// An object without members.
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there is no member.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The value of a key.
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.iter().find(|it| it.0 == key).map(|it| it.1)
    }

    /// Each key with its value.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &Value)> {
        self.0.iter().map(|(key, value)| (&**key, value))
    }

    /// Sets a key. To set many, collect or extend, which take no longer for a large map.
    pub fn insert(&mut self, key: impl Into<Cow<'static, str>>, value: impl Into<Value>) {
        let key = key.into();
        match self.get_mut(&key) {
            Some(earlier) => *earlier = value.into(),
            None => self.0.push((key, value.into())),
        }
    }

    /// Takes a key out.
    pub fn remove(&mut self, key: &str) -> Option<Value> {
        let at = self.0.iter().position(|it| it.0 == key)?;
        Some(self.0.remove(at).1)
    }

    pub(crate) fn get_mut(&mut self, key: &str) -> Option<&mut Value> {
        self.0.iter_mut().find(|it| it.0 == key).map(|it| &mut it.1)
    }

    /// The value of a key, where that is a text that is not empty.
    pub(crate) fn text(&self, key: &str) -> Option<&str> {
        self.get(key)?.as_str().filter(|text| !text.is_empty())
    }

    /// Sets a key, unless the value is `null` or empty.
    pub(crate) fn with(mut self, key: &'static str, value: impl Into<Value>) -> Self {
        let value = value.into();
        if !value.is_empty() {
            self.insert(key, value);
        }
        self
    }

    /// These members, and the others in the place of any with the same key.
    pub(crate) fn under(mut self, others: Self) -> Self {
        self.extend(others.0);
        self
    }

    /// Of two equal keys, the first gives the place and the later the value.
    pub(crate) fn from_entries(mut entries: Vec<(Text, Value)>) -> Self {
        let is_new = |at: usize| entries[..at].iter().all(|it| it.0 != entries[at].0);
        if entries.len() <= 24 && (1..entries.len()).all(is_new) {
            return Self(entries);
        }
        let mut places = HashMap::with_capacity(entries.len());
        let firsts: Vec<usize> = (entries.iter().enumerate())
            .map(|(at, (key, _))| *places.entry(&**key).or_insert(at))
            .collect();
        for (at, &first) in firsts.iter().enumerate() {
            entries.swap(first, at);
        }
        let mut kept = firsts.iter().enumerate().map(|(at, &first)| at == first);
        entries.retain(|_| kept.next() == Some(true));
        Self(entries)
    }

    fn sorted(&self) -> Vec<(&str, &Value)> {
        let mut entries: Vec<_> = self.iter().collect();
        entries.sort_unstable_by_key(|it| it.0);
        entries
    }
}

/// The order of the keys does not count.
impl PartialEq for Map {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.sorted() == other.sorted()
    }
}

impl<K: Into<Cow<'static, str>>, V: Into<Value>> Extend<(K, V)> for Map {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, members: I) {
        let mut entries = std::mem::take(&mut self.0);
        entries.extend(members.into_iter().map(|it| (it.0.into(), it.1.into())));
        *self = Self::from_entries(entries);
    }
}

impl<K: Into<Cow<'static, str>>, V: Into<Value>> FromIterator<(K, V)> for Map {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(members: I) -> Self {
        let mut map = Self::new();
        map.extend(members);
        map
    }
}
