//! One job in the Rust runtime. ../../program.ts says what it takes and prints.

mod shapes;

use std::alloc::System;
use std::io::Write;

use cpu_time::ProcessTime;
use errwire::boundary::{Boundary, Request};
use errwire::reqwest::RequestBuilderExt;
use errwire::standard::GoneError;
use errwire::{Audience, Error, binary};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

type Job = Box<dyn Fn() -> Vec<u8>>;

fn summary(error: &Error) -> Vec<u8> {
    format!("{}: {:.200}", error.code(), error.message()).into()
}

#[tokio::main(flavor = "current_thread")]
async fn fetch(url: &str) -> Vec<u8> {
    let outcome = reqwest::Client::new().get(url).send_checked(&[]).await;
    format!("{:?}", outcome.unwrap_err()).into()
}

/// A search for a type that is not there visits the whole tree.
fn find(error: &Error) -> Vec<u8> {
    assert!(error.find::<GoneError>().is_none());
    let found = error.find_foreign::<shapes::Root>().unwrap();
    let last = std::iter::successors(Some(error as &dyn std::error::Error), |it| it.source());
    format!("{found} {}", last.last().unwrap()).into()
}

fn prepare(action: &str, input: String, size: usize) -> Job {
    if action == "fetch" {
        return Box::new(move || fetch(&input));
    }
    if let Some(form) = action.strip_prefix("decode-") {
        let bytes = std::fs::read(input).unwrap();
        return match form {
            "json" => Box::new(move || summary(&errwire::decode(&bytes, &[]))),
            _ => Box::new(move || summary(&binary::decode(&bytes, &[]))),
        };
    }
    let error = shapes::named(&input, size);
    let boundary = Boundary::new().audience(Audience::Internal);
    let boundary = boundary.on_error(|_| {});
    match action {
        "json" => Box::new(move || errwire::encode(&error).into()),
        "binary" => Box::new(move || binary::encode(&error)),
        "grpc" => Box::new(move || {
            let answer = boundary.answer(error.clone(), &Request::new("POST", "/"));
            answer.rpc_status().details
        }),
        "format" => Box::new(move || format!("{error:?}\n{error:#}").into()),
        "find" => Box::new(move || find(&error)),
        _ => panic!("there is no action {action}"),
    }
}

fn peak_bytes() -> usize {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let mut words = status.split_whitespace().skip_while(|it| *it != "VmHWM:");
    1024 * words.nth(1).unwrap().parse::<usize>().unwrap()
}

fn ms_since(start: ProcessTime) -> f64 {
    start.elapsed().as_secs_f64() * 1e3
}

fn ms_of_one_call(job: &Job) -> f64 {
    let (start, mut calls) = (ProcessTime::now(), 0.0);
    while ms_since(start) < 40.0 {
        job();
        calls += 1.0;
    }
    ms_since(start) / calls
}

fn main() {
    let args: Vec<_> = std::env::args().collect();
    let job = prepare(&args[2], args[3].clone(), args[4].parse().unwrap());
    let start = ProcessTime::now();
    let answer = job();
    let (mut ms, mut bytes) = (ms_since(start), peak_bytes());
    if args[1] == "repeat" {
        ms = (0..3)
            .map(|_| ms_of_one_call(&job))
            .fold(f64::MAX, f64::min);
        let region = Region::new(ALLOCATOR);
        job();
        bytes = region.change().bytes_allocated;
    }
    println!("{ms} {bytes}");
    std::io::stdout().write_all(&answer).unwrap();
}
