use crate::model::definition::{Catalog, Definition};

/// What the catalogs declare for an identity. Without a domain, just one of them must know the code.
pub(crate) fn look_up(
    catalogs: &[&Catalog],
    domain: &str,
    code: &str,
) -> Option<&'static Definition> {
    if domain.is_empty() {
        let mut found = catalogs.iter().filter_map(|it| it.definition(code));
        let first = found.next()?;
        return found
            .all(|it| it.domain.name == first.domain.name)
            .then_some(first);
    }
    let all = catalogs.iter().copied().chain([&crate::standard::CATALOG]);
    all.filter(|it| it.domain() == domain)
        .find_map(|it| it.definition(code))
}
