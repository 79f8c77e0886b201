//! Every builtin and operator on large arguments, stopped after a number of checkpoints.
//!
//! Each must keep reaching checkpoints, and come back once it is told to stop. Work that misses them
//! goes on for minutes, which a watchdog takes for a hang. To look closer, and further into each call:
//!
//! `GUARD_SECONDS=0.8 DEPTH=10 WHOLE_SWEEPS=1 cargo test limit_tests`

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use super::system;
use crate::algorithms::samples::swept;
use crate::base::context::{Context, Random};
use crate::base::error::{ErrorKind, Result, Source};
use crate::base::platform::Alarm;
use crate::language::builtins;
use crate::language::eval::{Console, Interpreter};
use crate::language::print::Style;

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

fn setting(variable: &str, usual: f64) -> f64 {
    std::env::var(variable).map_or(usual, |text| text.parse().unwrap())
}

/// Rings from the checkpoint on at which the count reaches its `end`, and then counts no further.
struct Countdown {
    count: Arc<AtomicU64>,
    end: u64,
}

impl Alarm for Countdown {
    fn has_rung(&self) -> bool {
        let next = |count| (count < self.end).then_some(count + 1);
        self.count.fetch_update(Ordering::Relaxed, Ordering::Relaxed, next).is_err()
    }
}

struct Silence;

impl Console for Silence {
    fn write(&mut self, _: &str) -> Result<()> {
        Ok(())
    }

    fn note(&mut self, _: &str) {}
}

fn calls(folder: &std::path::Path) -> Vec<String> {
    let mut calls: Vec<String> = OTHERS.map(String::from).into();
    // An alias runs the same code, and `clear` would take the argument away.
    let is_own = |name: &&str| builtins::find(name).is_some_and(|builtin| builtin.name() == *name);
    for name in builtins::names().filter(is_own).filter(|&name| name != "clear") {
        calls.extend(SHAPES.map(|shape| format!("{name}{shape}")));
    }
    for kind in ["csv", "mtx", "json", "tex", "cof"] {
        calls.push(format!("write({:?}, L)", folder.join("a").with_extension(kind)));
    }
    calls.push(format!("save({:?})", folder.join("saved.cof")));
    calls
}

/// The calls that hang, once for each time that the watchdog finds them so.
fn hanging_calls(&(large, checkpoints): &(&'static str, u64)) -> Vec<String> {
    system::supply();
    let checkpoints = (checkpoints as f64 * setting("DEPTH", 1.0)) as u64;
    let folder = tempfile::tempdir().unwrap();
    let mut calls = swept(calls(folder.path()), 8, large);
    // Few calls on a sparse polynomial are long, and a sample could miss them all.
    calls.push("factor(L)".into());
    let progress = Arc::new(AtomicU64::new(0));
    let count = progress.clone();
    let (starting, started) = channel();
    let worker = std::thread::spawn(move || {
        let context = Context::new(Random::from_seed(1), 1 << 30);
        let mut interpreter = Interpreter::new(Style::default(), Box::new(Silence));
        let mut run = |context: &Context, program: String| {
            context.run(|| interpreter.run(Source::new(None, program)))
        };
        run(&context, format!("kept = {large}")).unwrap();
        let mut stopped = 0;
        for call in calls {
            starting.send(call.clone()).unwrap();
            let end = count.load(Ordering::Relaxed) + checkpoints;
            let limited = context.until(Box::new(Countdown { count: count.clone(), end }));
            let outcome = run(&limited, format!("f(L) = {call}; f(kept);"));
            stopped += usize::from(outcome.is_err_and(|error| error.kind() == ErrorKind::TimedOut));
        }
        stopped
    });

    let guard = Duration::from_secs_f64(setting("GUARD_SECONDS", 5.0));
    let mut hanging = Vec::new();
    let mut running = started.recv().unwrap();
    loop {
        let before = progress.load(Ordering::Relaxed);
        match started.recv_timeout(guard) {
            Ok(next) => running = next,
            Err(RecvTimeoutError::Disconnected) => break,
            Err(RecvTimeoutError::Timeout) if progress.load(Ordering::Relaxed) > before => {}
            Err(RecvTimeoutError::Timeout) => hanging.push(format!("{running} of {large}")),
        }
        assert!(hanging.len() < 60, "{hanging:#?}");
    }
    assert!(worker.join().unwrap() > 0, "no call of {large} is long enough to be stopped");
    hanging
}

/// Each argument comes with the checkpoints that a call of it may pass. They lie further apart in some
/// work than in other.
fn every_call_comes_back(arguments: &[(&'static str, u64)]) {
    let hanging: Vec<_> = arguments.iter().flat_map(hanging_calls).collect();
    assert!(hanging.is_empty(), "{hanging:#?}");
}

#[test]
fn numbers() {
    every_call_comes_back(&[
        ("10^7", 300),
        ("10^4000000 + 1", 90),
        ("1/(2^9000000 + 1)", 60),
        ("sqrt(2) + 7^1000000", 20),
        ("Mod(3, 7^300000 + 2)", 100),
        ("root(x^120 - 2, 3) + 1", 20_000),
    ]);
}

#[test]
fn polynomials() {
    every_call_comes_back(&[
        ("sum([(k % 7 + 1) * x^k for k in 0:10^5])", 500),
        ("x^(10^7) + x + 1", 1000),
        ("(x + y + z + w)^50", 100),
    ]);
}

#[test]
fn roots_and_closed_forms() {
    every_call_comes_back(&[
        ("sum([sqrt(k) for k in 1:150])", 40_000),
        ("sqrt(2) * 7^300000 + 3^(1/3)", 30),
        ("root(x^30 - x - 1, 3) + root(x^29 - 2, 5)", 10_000),
        ("sum([k^n * cos(k*t) for k in 1:100]) + x", 5000),
        ("exp(10^9) + 2^(1/1000)", 200),
        ("random(60) + sqrt(2) * random(60) + exp(t) * I", 100_000),
    ]);
}

#[test]
fn lists() {
    every_call_comes_back(&[("1:10^6", 100_000), ("[x + k = y for k in 1:10^5]", 100_000)]);
}

#[test]
fn sparse_matrices() {
    let scattered =
        "sparse(10^5, 10^5, [[i % 10^5 + 1, i^3 % 99991 + 1, i % 9 + 2] for i in 1:4*10^5])";
    every_call_comes_back(&[
        (scattered, 300),
        ("Mod(boundary([1:22], 4) * boundary([1:22], 4)', 65521)", 30),
        ("x * eye(10^5)", 50_000),
    ]);
}

#[test]
fn matrices() {
    every_call_comes_back(&[
        ("random(1500)", 300),
        ("Mod(eye(1000), 6)", 10_000),
        ("symbolic(300)", 500),
        ("random(1, 10^6)", 100),
        ("random(200, degree = 9)", 200),
        ("random(400) + im*I", 5000),
        ("Mod(random(1200), 2^61 - 1)", 300),
        ("hilbert(500)", 2000),
        ("random(3, bits = 10^7)", 6),
    ]);
}
