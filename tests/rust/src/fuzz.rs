//! Damages valid input for each decoder. It is seeded and short, unless FUZZ_SECONDS says how long to go on.

use std::time::{Duration, Instant};

use errwire::boundary::{Boundary, Request};
use errwire::{Audience, Category, Encoder, Error, Format, Violation, binary, decode, encode};
use fastrand::Rng;

use crate::errors::CATALOGS;
use crate::errors::payments::{Card, CardExpiredError, Network, PaymentsError};

const TOKENS: &str = r#"{ [ ]} " \ud800 é 😀 null 1e999 -0 9007199254740993 %zz ="\ "causes":[{}],
    "sensitive":1, "sensitive":["card",""], "errors":[[{"a":"b"}]], "details":[], "error":{},
    "retry_after_ms":1e300, "retry_after":"99999999999999999999h", "status":-1,"#;

const HEADERS: [(&str, &str); 7] = [
    ("retry-after", "Sat, 31 Jan 2026 08:01:00 GMT"),
    ("retry-after", "18446744073709551615"),
    ("retry-after-ms", "12.5"),
    ("www-authenticate", r#"Bearer error="a", scope=b"#),
    ("x-error-code", "payments/CARD_EXPIR%45D"),
    ("x-amzn-errortype", "a#B:c"),
    ("content-type", "application/problem+json"),
];

fn seeds() -> Vec<Vec<u8>> {
    use Format::*;
    let expired = CardExpiredError::new(Card::new("Ann", Network::Visa), std::time::UNIX_EPOCH);
    let error = Error::from(expired)
        .with_cause(Error::new(Category::Timeout, "").with_detail("a", vec![vec![1.5]]))
        .with_violations([Violation::new("a[0]", "b").with_code("c")])
        .with_retry_after(Duration::from_millis(1500))
        .with_correlation_id("r");
    let encoder = Encoder::new(Audience::Internal).stacks(false);
    let texts = [Native, Problem, Pip, Pip4, Google, Kratos, Envelope, OAuth2]
        .map(|format| encoder.format(format).json(&error).into_bytes());
    let statuses = [Audience::Public, Audience::Internal].map(|audience| {
        let boundary = Boundary::new().audience(audience).on_error(|_| {});
        let answer = boundary.answer(error.clone(), &Request::new("GET", "/"));
        answer.rpc_status().details
    });
    [&texts[..], &statuses, &[encoder.binary(&error)]].concat()
}

fn damaged(whole: &[u8], random: &mut Rng) -> Vec<u8> {
    let mut bytes = whole.to_vec();
    for _ in 0..random.usize(..4) {
        let at = random.usize(..=bytes.len());
        let end = bytes.len().min(at + random.usize(..24));
        let after_comma = bytes[at..].iter().position(|&it| it == b',');
        let (range, new) = match random.usize(..5) {
            0 => (at..end.min(at + 1), vec![random.u8(..)]),
            1 => (at..end, vec![]),
            2 => (at..at, bytes[at..end].to_vec()),
            kind => {
                let at = at + after_comma.filter(|_| kind == 3).map_or(0, |it| it + 1);
                let tokens: Vec<_> = TOKENS.split_whitespace().collect();
                (at..at, random.choice(tokens).unwrap().into())
            }
        };
        bytes.splice(range, new);
    }
    bytes
}

fn assert_relayed_whole(error: &Error, boundary: &Boundary) {
    let described = |error: &Error| serde_json::from_str::<serde_json::Value>(&encode(error));
    let whole = described(error).unwrap();
    assert_eq!(described(&decode(encode(error), &[])).unwrap(), whole);
    let through_binary = binary::decode(&binary::encode(error), &[]);
    assert_eq!(described(&through_binary).unwrap(), whole);

    assert_ne!(format!("{error:?}{error:#}"), "");
    if let Some(typed) = error.get::<PaymentsError>() {
        assert_eq!(Error::from(typed).code(), error.code());
    }
    let answer = boundary.answer(error.clone(), &Request::new("GET", "/"));
    assert!(answer.rpc_status().details.len() < 7 * 1024);
    assert!(answer.headers().all(|it| !it.1.contains(&b'\n')));
}

#[test]
fn nothing_panics_and_what_is_restored_is_relayed_whole() {
    let seconds = std::env::var("FUZZ_SECONDS").map_or(0, |it| it.parse().unwrap());
    let mut random = Rng::with_seed(if seconds == 0 { 16 } else { fastrand::u64(..) });
    let boundary = Boundary::new().forward_all().on_error(|_| {});
    let (seeds, start) = (seeds(), Instant::now());
    let mut runs = 0;
    while runs < 1000 || start.elapsed().as_secs() < seconds {
        let input = damaged(random.choice(&seeds).unwrap(), &mut random);
        let (name, value) = random.choice(HEADERS).unwrap();
        let value = damaged(value.as_bytes(), &mut random);
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            for error in [
                decode(&input, CATALOGS),
                binary::decode(&input, CATALOGS),
                binary::decode_status(&input, CATALOGS),
                errwire::http::from_parts(409, [(name, &value)], &input, CATALOGS),
            ] {
                assert_relayed_whole(&error, &boundary);
            }
        }));
        let (input, value) = (input.escape_ascii(), value.escape_ascii());
        assert!(outcome.is_ok(), "{input} with {name}: {value}");
        runs += 1;
    }
    println!("{runs} inputs for each of four decoders");
}
