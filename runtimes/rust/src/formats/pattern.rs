//! The regular expressions of schema/readers, since the standard library has none.
//!
//! It knows classes, groups, alternatives and greedy counts. The generator refuses other syntax,
//! and a group without a largest count, so the depth of recursion never depends on the text.

use std::cell::Cell;
use std::iter::Peekable;
use std::ops::RangeInclusive;
use std::str::Chars;

type Source<'a> = Peekable<Chars<'a>>;
type Ranges = Vec<RangeInclusive<char>>;

pub(crate) struct Pattern(Vec<Vec<Term>>);

struct Term {
    atom: Atom,
    least: usize,
    most: usize,
}

enum Atom {
    Class { ranges: Ranges, is_negated: bool },
    Group { inner: Pattern, captures: bool },
}

impl Pattern {
    pub fn new(source: &str) -> Self {
        Self::parse(&mut source.chars().peekable())
    }

    /// Where the pattern matches the text as a whole: its group if it has one, and else the text.
    pub fn whole<'a>(&self, text: &'a str) -> Option<&'a str> {
        let group = Cell::new(None);
        self.matches(text, &group, &str::is_empty)
            .then(|| group.get().unwrap_or(text))
    }

    fn parse(source: &mut Source<'_>) -> Self {
        let mut alternatives = Vec::new();
        let mut terms = Vec::new();
        while let Some(character) = source.next().filter(|&it| it != ')') {
            let atom = match character {
                '|' => {
                    alternatives.push(std::mem::take(&mut terms));
                    continue;
                }
                '(' => {
                    let captures = source
                        .next_if_eq(&'?')
                        .and_then(|_| source.next())
                        .is_none();
                    Atom::Group {
                        inner: Self::parse(source),
                        captures,
                    }
                }
                '[' => class(source),
                _ => Atom::Class {
                    ranges: ranges_of(character, source),
                    is_negated: false,
                },
            };
            let (least, most) = counts(source);
            terms.push(Term { atom, least, most });
        }
        alternatives.push(terms);
        Self(alternatives)
    }

    fn matches<'a>(
        &self,
        text: &'a str,
        group: &Cell<Option<&'a str>>,
        then: &dyn Fn(&'a str) -> bool,
    ) -> bool {
        self.0.iter().any(|terms| run(terms, 0, text, group, then))
    }
}

fn class(source: &mut Source<'_>) -> Atom {
    let (is_negated, mut ranges) = (source.next_if_eq(&'^').is_some(), Vec::new());
    while let Some(first) = source.next().filter(|&it| it != ']') {
        let mut ahead = source.clone();
        match (ahead.next(), ahead.next()) {
            (Some('-'), Some(last)) if last != ']' && first != '\\' => {
                ranges.push(first..=last);
                *source = ahead;
            }
            _ => ranges.extend(ranges_of(first, source)),
        }
    }
    Atom::Class { ranges, is_negated }
}

fn ranges_of(character: char, source: &mut Source<'_>) -> Ranges {
    match source.next_if(|_| character == '\\') {
        None => vec![character..=character],
        Some('d') => vec!['0'..='9'],
        Some('w') => vec!['0'..='9', 'A'..='Z', '_'..='_', 'a'..='z'],
        Some('s') => vec!['\t'..='\r', ' '..=' '],
        Some('S') => vec!['\0'..='\u{8}', '\u{e}'..='\u{1f}', '!'..=char::MAX],
        Some(escaped) => vec![escaped..=escaped],
    }
}

fn counts(source: &mut Source<'_>) -> (usize, usize) {
    match source.next_if(|it| "?*+{".contains(*it)) {
        None => (1, 1),
        Some('?') => (0, 1),
        Some('*') => (0, usize::MAX),
        Some('+') => (1, usize::MAX),
        Some(_) => {
            let inside: String = source.take_while(|&it| it != '}').collect();
            let (least, most) = inside.split_once(',').unwrap_or((&inside, &inside));
            (
                least.parse().unwrap_or(0),
                most.parse().unwrap_or(usize::MAX),
            )
        }
    }
}

/// `done` counts the matches of the first term so far, and `then` judges what the terms leave.
fn run<'a>(
    terms: &[Term],
    done: usize,
    text: &'a str,
    group: &Cell<Option<&'a str>>,
    then: &dyn Fn(&'a str) -> bool,
) -> bool {
    let Some((Term { atom, least, most }, further)) = terms.split_first() else {
        return then(text);
    };
    match atom {
        Atom::Class { ranges, is_negated } => {
            let fits = |it: &char| ranges.iter().any(|range| range.contains(it)) != *is_negated;
            let taken = text.chars().take(*most).take_while(fits);
            let (count, length) = taken.fold((0, 0), |it, next| (it.0 + 1, it.1 + next.len_utf8()));
            let ends = [length]
                .into_iter()
                .chain(text[..length].char_indices().rev().map(|it| it.0));
            (*least..=count)
                .zip(ends)
                .any(|(_, end)| run(further, 0, &text[end..], group, then))
        }
        Atom::Group { inner, captures } => {
            let again = |rest: &'a str| {
                let matched = run(terms, done + 1, rest, group, then);
                if matched && *captures && group.get().is_none() {
                    group.set(Some(&text[..text.len() - rest.len()]));
                }
                matched
            };
            done < *most && inner.matches(text, group, &again)
                || done >= *least && run(further, 0, text, group, then)
        }
    }
}
