//! Every builtin and operator on large arguments, under a short time limit.
//!
//! Each must come back: work that misses its checkpoints takes far longer than the guard allows.
//! `GUARD_SECONDS=0.8 LIMIT_SECONDS=0.3 cargo test limits` looks closer, and further into each call.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use cofactor::Session;

use crate::program::builtin_names;

const SHAPES: [&str; 6] = ["(L)", "(L, L)", "(L, 2)", "(2, L)", "(L, x)", "(L, 1, 2)"];
const OTHERS: [&str; 14] = [
    "L + L",
    "L * L",
    "L / (L + L * L)",
    "L \\ L",
    "L^9",
    "2^L",
    "L!",
    "L'",
    "L // 3",
    "L < L",
    "L == L",
    "[L, L; L, L]",
    "L[L]",
    "L:L * L",
];

fn seconds(variable: &str, usual: f64) -> Duration {
    Duration::from_secs_f64(std::env::var(variable).map_or(usual, |text| text.parse().unwrap()))
}

/// The calls that outlast the guard, once for each time that they do.
fn late_calls(large: &'static str) -> Vec<String> {
    let guard = seconds("GUARD_SECONDS", 5.0);
    let folder = tempfile::tempdir().unwrap();
    let mut calls: Vec<String> = OTHERS.map(String::from).into();
    for name in builtin_names() {
        calls.extend(SHAPES.map(|shape| format!("{name}{shape}")));
    }
    for kind in ["csv", "mtx", "json", "tex", "cof"] {
        calls.push(format!("write({:?}, L)", folder.path().join("a").with_extension(kind)));
    }
    calls.push(format!("save({:?})", folder.path().join("saved.cof")));

    let (starting, started) = channel();
    let worker = std::thread::spawn(move || {
        let mut session = Session::new().with_seed(1).with_memory_limit(1 << 30);
        session.evaluate(&format!("kept = {large}")).unwrap();
        let mut session = session.with_time_limit(seconds("LIMIT_SECONDS", 0.1));
        for call in calls.iter().filter(|call| !call.starts_with("clear")) {
            starting.send(call.clone()).unwrap();
            let _ = session.evaluate(&format!("f(L) = {call}; f(kept);"));
        }
    });
    let mut late = Vec::new();
    let mut running = started.recv().unwrap();
    loop {
        match started.recv_timeout(guard) {
            Ok(next) => running = next,
            Err(RecvTimeoutError::Disconnected) => break,
            Err(RecvTimeoutError::Timeout) => late.push(format!("{running} of {large}")),
        }
        assert!(late.len() < 60, "{late:#?}");
    }
    worker.join().unwrap();
    late
}

fn every_call_comes_back(arguments: &[&'static str]) {
    let late: Vec<_> = arguments.iter().copied().flat_map(late_calls).collect();
    assert!(late.is_empty(), "{late:#?}");
}

#[test]
fn numbers() {
    every_call_comes_back(&[
        "10^7",
        "10^4000000 + 1",
        "1/(2^9000000 + 1)",
        "sqrt(2) + 7^1000000",
        "Mod(3, 7^300000 + 2)",
        "root(x^120 - 2, 3) + 1",
    ]);
}

#[test]
fn polynomials() {
    every_call_comes_back(&[
        "sum([(k % 7 + 1) * x^k for k in 0:10^5])",
        "x^(10^7) + x + 1",
        "(x + y + z + w)^50",
    ]);
}

#[test]
fn roots_and_closed_forms() {
    every_call_comes_back(&[
        "sum([sqrt(k) for k in 1:150])",
        "sqrt(2) * 7^300000 + 3^(1/3)",
        "root(x^30 - x - 1, 3) + root(x^29 - 2, 5)",
        "sum([k^n * cos(k*t) for k in 1:100]) + x",
        "exp(10^9) + 2^(1/1000)",
        "random(60) + sqrt(2) * random(60) + exp(t) * I",
    ]);
}

#[test]
fn lists() {
    every_call_comes_back(&["1:10^6", "[x + k = y for k in 1:10^5]"]);
}

#[test]
fn sparse_matrices() {
    let scattered =
        "sparse(10^5, 10^5, [[i % 10^5 + 1, i^3 % 99991 + 1, i % 9 + 2] for i in 1:4*10^5])";
    every_call_comes_back(&[
        scattered,
        "Mod(boundary([1:22], 4) * boundary([1:22], 4)', 65521)",
        "x * eye(10^5)",
    ]);
}

#[test]
fn matrices() {
    every_call_comes_back(&[
        "random(1500)",
        "Mod(eye(1000), 6)",
        "symbolic(300)",
        "random(1, 10^6)",
        "random(200, degree = 9)",
        "random(400) + im*I",
        "Mod(random(1200), 2^61 - 1)",
        "hilbert(500)",
        "random(3, bits = 10^7)",
    ]);
}
