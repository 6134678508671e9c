//! The testee for Rust. The manual's page on testees defines what it does.

mod boundary;
mod build;
mod listed;
mod native;
mod plain;
mod report;

use std::io::{self, BufRead, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use base64::prelude::{BASE64_STANDARD, Engine};
use errwire::boundary::{Boundary, Request};
use errwire::{Audience, Catalog, Encoder, Error, Failure};
use serde::Deserialize;
pub use serde_json::Value as Json;
use serde_json::json;

pub use listed::Listed;
use listed::Listing;
pub use native::{Native, optional, record, required};

const FEATURES: [&str; 9] = [
    "binary",
    "pip",
    "localize",
    "cycles",
    "records",
    "masking",
    "responses",
    "statuses",
    "answers",
];

/// serde_json reads a request by recursion, and a long chain of plain errors is dropped so.
const STACK_SIZE: usize = 512 << 20;

/// Answers requests until stdin ends.
pub fn serve(catalogs: &'static [&'static Catalog], listed: &'static [Listed]) {
    let thread = std::thread::Builder::new().stack_size(STACK_SIZE);
    let served = thread.spawn(move || answer_all(&Listing::new(catalogs, listed)));
    served
        .expect("a thread")
        .join()
        .expect("no panic")
        .expect("the runner's pipes");
}

fn answer_all(listing: &Listing) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    let mut send = |line: Json| stdout.write_all(format!("{line}\n").as_bytes());
    send(json!({ "id": 0, "protocol": 1, "features": FEATURES }))?;
    for line in io::stdin().lock().lines() {
        let line = line?;
        let mut parser = serde_json::Deserializer::from_str(&line);
        parser.disable_recursion_limit();
        let request = Json::deserialize(&mut parser)?;
        let answer = catch_unwind(AssertUnwindSafe(|| listing.answer(&request)));
        let mut answer = answer
            .unwrap_or_else(|panic| json!({ "failure": Failure::from_panic(panic).to_string() }));
        answer["id"] = request["id"].clone();
        send(answer)?;
    }
    Ok(())
}

fn text(json: &Json) -> &str {
    json.as_str().unwrap_or_default()
}

fn items(json: &Json) -> &[Json] {
    json.as_array().map_or(&[], Vec::as_slice)
}

fn bytes(base64: &Json) -> Vec<u8> {
    BASE64_STANDARD.decode(text(base64)).expect("Base64")
}

fn audience(name: &Json) -> Audience {
    if name == "internal" {
        Audience::Internal
    } else {
        Audience::Public
    }
}

fn write(error: &Error, output: &Json) -> Json {
    let encoder = Encoder::new(audience(&output["audience"])).stacks(output["stack"] == true);
    let payload = match text(&output["form"]) {
        "binary" => encoder.binary(error),
        form => encoder
            .format(boundary::format(form))
            .json(error)
            .into_bytes(),
    };
    json!({ "payload": BASE64_STANDARD.encode(payload) })
}

impl Listing {
    fn answer(&self, request: &Json) -> Json {
        let input = &request["input"];
        let built = || self.build(items(&request["errors"]));
        let localized = || {
            built().error().localize(
                &items(&request["locales"])
                    .iter()
                    .map(text)
                    .collect::<Vec<_>>(),
            )
        };
        let reported = |error: Error| json!({ "error": self.report(&error) });
        match text(&request["op"]) {
            "raise" => write(built().error(), &request["output"]),
            "restore" => reported(self.read(input)),
            "relay" => write(&self.read(input), &request["output"]),
            "localize" => json!({ "text": localized().message }),
            "hint" => json!({ "text": localized().hint.unwrap_or_default() }),
            "log" => json!({ "texts": self.prints(built()) }),
            "response" => reported(boundary::read_response(input, &self.catalogs(input))),
            "status" => reported(errwire::binary::decode_status(
                &bytes(&input["payload"]),
                &self.catalogs(input),
            )),
            "answer" => boundary::respond(built(), &request["request"], &request["options"]),
            other => panic!("there is no op {other}"),
        }
    }

    fn read(&self, input: &Json) -> Error {
        let (payload, catalogs) = (bytes(&input["payload"]), self.catalogs(input));
        match text(&input["form"]) {
            "binary" => errwire::binary::decode(&payload, &catalogs),
            _ => errwire::decode(&payload, &catalogs),
        }
    }

    fn prints(&self, failure: Failure) -> Vec<String> {
        let (error, (sender, lines)) = (failure.error(), std::sync::mpsc::channel());
        let boundary = Boundary::new().on_error(move |report| {
            sender
                .send([report.to_log_line(), format!("{report:?}")])
                .expect("a receiver");
        });
        let answer = boundary.answer(error.clone(), &Request::default());
        let typed = self.entry_of(error).and_then(|it| (it.get)(error));
        let own = [
            format!("{error}"),
            format!("{error:#}"),
            format!("{error:?}"),
            error.to_log_json(),
        ];
        let others = [
            format!("{:?}", failure.thrown()),
            format!("{answer:?}"),
            format!("{typed:?}"),
        ];
        own.into_iter()
            .chain(others)
            .chain(lines.try_iter().flatten())
            .collect()
    }
}
