//! The interpreter of schema/readers. The manual's page on readers defines what it does.

use std::borrow::Cow;
use std::collections::HashSet;

use super::head::Head;
use super::kinds::{AS_ANYTHING, Kind};
use super::names::{is_named, plain_name};
use crate::values::value::{Map, Value};

pub(crate) type Texts = &'static [&'static str];
pub(crate) type Steps = &'static [Step];

/// It holds where all the tests of one of its lists do.
type Condition = &'static [&'static [Test]];

pub(crate) struct Test {
    pub kind: Kind,
    pub paths: Texts,
    pub negated: bool,
}

pub(crate) struct Step {
    pub to: &'static str,
    pub kind: Kind,
    pub paths: Texts,
    pub keep: bool,
    pub given: &'static str,
    pub unless: &'static str,
    pub when: Condition,
    /// Steps that stand in this one's place.
    pub then: Steps,
}

pub(crate) const STEP: Step = Step {
    to: "",
    kind: AS_ANYTHING,
    paths: &[],
    keep: false,
    given: "",
    unless: "",
    when: &[],
    then: &[],
};

pub(crate) struct Format {
    pub when: Condition,
    pub needs: Texts,
    pub steps: Steps,
}

/// A field of a protobuf message.
pub(crate) struct Field {
    pub name: &'static str,
    pub holds: &'static str,
    pub fields: &'static [Field],
}

/// The way to a value: a key's place in its object, or an item's in its list.
type Route = Vec<usize>;

/// One body on its way to a draft. Steps take members out of the body, so that what is left has found no home.
pub(super) struct Reading<'a> {
    body: Cow<'a, Value>,
    head: &'a Head,
    draft: Map,
    /// The keys, with those that lead to them, whose plain name another key has answered to.
    outranked: HashSet<Vec<String>>,
}

impl<'a> Reading<'a> {
    pub fn new(body: Cow<'a, Value>, head: &'a Head) -> Self {
        Self {
            body,
            head,
            draft: Map::new(),
            outranked: HashSet::new(),
        }
    }

    /// What the kind makes of the first of the paths that it makes something of.
    pub fn first(&self, kind: Kind, paths: Texts) -> Option<Cow<'_, Value>> {
        paths
            .iter()
            .find_map(|path| self.find(kind, path, &mut Route::new()))
    }

    pub fn holds(&self, condition: Condition) -> bool {
        let passes = |test: &Test| self.first(test.kind, test.paths).is_none() == test.negated;
        condition.iter().any(|tests| tests.iter().all(passes))
    }

    /// The draft, and what is left of the body.
    pub fn run(mut self, steps: Steps) -> (Map, Cow<'a, Value>) {
        self.follow(steps);
        (self.draft, self.body)
    }

    fn follow(&mut self, steps: Steps) {
        for step in steps {
            let has = |member: &str| self.draft.get(member).is_some();
            let is_barred = !step.given.is_empty() && !has(step.given) || has(step.unless);
            let is_done = step.to == "violations" && has(step.to);
            if !is_barred && !is_done && (step.when.is_empty() || self.holds(step.when)) {
                self.take(step);
                self.follow(step.then);
            }
        }
    }

    fn take(&mut self, step: &Step) {
        let adds = matches!(step.to, "details" | "body" | "all");
        for path in step.paths {
            let mut route = Route::new();
            let found = self.find(step.kind, path, &mut route);
            // A member that only repeats what is known goes too.
            let known = self.draft.get(step.to).filter(|_| !adds);
            let Some(found) = found.filter(|it| known.is_none_or(|known| *known == **it)) else {
                continue;
            };
            let found = if step.to == "nowhere" {
                Value::Null
            } else {
                found.into_owned()
            };
            let origin = self.keys_along(&route);
            if !step.keep && *path == "." {
                self.body = Cow::Owned(Map::new().into());
            } else if !step.keep {
                self.remove(&route);
            }
            self.store(step.to, found, &origin);
            if adds || step.to == "violations" {
                return;
            }
        }
    }

    fn store(&mut self, to: &'static str, found: Value, origin: &[String]) {
        let mut add = |member: &'static str, more: Map| {
            let earlier = self
                .draft
                .remove(member)
                .and_then(Value::into_map)
                .unwrap_or_default();
            self.draft.insert(member, more.under(earlier));
        };
        match (to, to.strip_prefix("context/"), found) {
            ("nowhere", ..) => {}
            ("body", _, Value::Map(members)) => self.lift(members, origin),
            ("all", _, Value::Map(members)) => {
                self.draft = members.under(std::mem::take(&mut self.draft))
            }
            ("details", _, Value::Map(members)) => add(to, members),
            (_, Some(name), found) => add("context", Map(vec![(name.into(), found)])),
            (_, None, found) => self.draft.insert(to, found),
        }
    }

    /// The lifted members answer to their plain names from now on.
    fn lift(&mut self, members: Map, origin: &[String]) {
        let moved: HashSet<_> = self
            .outranked
            .iter()
            .filter_map(|it| it.strip_prefix(origin))
            .map(<[_]>::to_vec)
            .collect();
        let keys: HashSet<_> = members.iter().map(|it| it.0).collect();
        let answering = keys
            .iter()
            .filter(|key| moved.is_empty() || !moved.contains(&vec![key.to_string()]));
        let names: HashSet<_> = answering.map(|key| plain_name(key)).collect();
        self.outranked
            .retain(|it| it.first().is_some_and(|key| !keys.contains(&**key)));
        self.outranked.extend(moved);
        if let Value::Map(body) = self.body.to_mut() {
            let rivals = body
                .iter()
                .filter(|it| !keys.contains(it.0) && names.contains(&plain_name(it.0)));
            self.outranked
                .extend(rivals.map(|it| vec![it.0.to_owned()]));
            body.extend(members.0);
        }
    }

    /// Takes out the innermost member on the route. An item of a list goes with its whole list.
    fn remove(&mut self, route: &[usize]) {
        let holders = route.iter().scan(&*self.body, |value, &at| {
            Some(std::mem::replace(value, child(value, at)?))
        });
        let Some((depth, _)) = holders
            .enumerate()
            .filter(|it| it.1.as_map().is_some())
            .last()
        else {
            return;
        };
        let keys = self.keys_along(&route[..depth]);
        let holder = route[..depth]
            .iter()
            .try_fold(self.body.to_mut(), |value, &at| match value {
                Value::Map(map) => map.0.get_mut(at).map(|it| &mut it.1),
                Value::List(items) => items.get_mut(at),
                _ => None,
            });
        if let Some(Value::Map(holder)) = holder {
            let name = plain_name(&holder.0.remove(route[depth]).0);
            let rivals = holder.iter().filter(|it| is_named(it.0, &name));
            self.outranked
                .extend(rivals.map(|it| [&keys[..], &[it.0.to_owned()]].concat()));
        }
    }

    fn keys_along(&self, route: &[usize]) -> Vec<String> {
        let steps = route.iter().scan(&*self.body, |value, &at| {
            let key = value
                .as_map()
                .map_or_else(|| at.to_string(), |map| map.0[at].0.to_string());
            *value = child(value, at)?;
            Some(key)
        });
        steps.collect()
    }

    fn find(&self, kind: Kind, path: &str, route: &mut Route) -> Option<Cow<'_, Value>> {
        let Some(name) = path.strip_prefix('@') else {
            return self.descend(kind, &self.body, if path == "." { "" } else { path }, route);
        };
        let value = match name {
            "status" => self.head.status.into(),
            "content-type" => Value::from(&self.head.media_type),
            _ => self.head.header(name).into(),
        };
        kind.of(&value, self.head)
            .map(|found| Cow::Owned(found.into_owned()))
    }

    fn descend<'v>(
        &self,
        kind: Kind,
        value: &'v Value,
        path: &str,
        route: &mut Route,
    ) -> Option<Cow<'v, Value>> {
        if path.is_empty() {
            return kind.of(value, self.head);
        }
        let (name, rest) = path.split_once('/').unwrap_or((path, ""));
        let mut places = match value {
            Value::Map(map) if name == "*" => 0..usize::from(map.len() == 1),
            Value::List(items) if name == "*" => 0..items.len(),
            Value::Map(map) => self.place_of(name, map, route).map(|at| at..at + 1)?,
            Value::List(_) => name.parse().map(|at| at..at + 1).ok()?,
            _ => return None,
        };
        places.find_map(|at| {
            let inner = child(value, at)?;
            route.push(at);
            self.descend(kind, inner, rest, route)
                .or_else(|| route.pop().and(None))
        })
    }

    /// Of two keys with one plain name, the later in the order of their characters counts.
    fn place_of(&self, name: &str, map: &Map, route: &[usize]) -> Option<usize> {
        let counts = |key: &str| {
            self.outranked.is_empty()
                || !self
                    .outranked
                    .contains(&[self.keys_along(route), vec![key.to_owned()]].concat())
        };
        let named = map
            .iter()
            .enumerate()
            .filter(|(_, it)| is_named(it.0, name) && counts(it.0));
        named.max_by_key(|(_, it)| it.0).map(|it| it.0)
    }
}

fn child(value: &Value, at: usize) -> Option<&Value> {
    match value {
        Value::Map(map) => map.0.get(at).map(|it| &it.1),
        _ => value.as_list()?.get(at),
    }
}
