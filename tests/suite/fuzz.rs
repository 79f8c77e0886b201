//! Seeded random programs and files, none of which may panic or outlast its time limit by much.
//!
//! `FUZZ_SECONDS=600 cargo test fuzz -- --nocapture` runs each for that long, from a fresh seed.

use std::io::{Cursor, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant, SystemTime};

use cofactor::Session;
use zip::CompressionMethod;
use zip::write::SimpleFileOptions;

use crate::dice::Dice;
use crate::files::FORMS;
use crate::methods::{AWKWARD, RINGS};
use crate::program::{builtin_names, project_files};

impl Dice {
    /// Cuts, repeats and inserts a few pieces.
    fn damaged(&mut self, text: &str) -> String {
        let pieces = "( ) [ ] { } , ; \" ' \\ \n \t - + ^ / . e 0 9999999999999999999 = # % & x ² \
                      λ \u{a0} \u{1b} \\frac _ fn if for in -> : ! ?";
        let mut chars: Vec<char> = text.chars().collect();
        for _ in 0..=self.below(3) {
            let from = self.below(chars.len() + 1);
            let to = chars.len().min(from + self.below(4));
            let new: Vec<char> = match self.below(3) {
                0 => Vec::new(),
                1 => chars[from..to].repeat(2),
                _ => self.pick(&pieces.split(' ').collect::<Vec<_>>()).chars().collect(),
            };
            chars.splice(from..to, new);
        }
        chars.into_iter().collect()
    }

    fn expression(&mut self, builtins: &[&str], depth: usize) -> String {
        let atoms = "0|1|2|3|-1|1/2|10^20|x|y|x^2 - 1|1/x|im|sqrt(2)|root(x^3 - 2, 2)|Mod(2, \
                     4)|Mod(x, 3)|I|[]|[1, 2]|[x, 0, 1]|[1 2; 3 4]|[1 2; 2 4]|[0 1; 0 0]|[x 1; y \
                     0]|[1 2 3]|[1/2 im; 0 3]|[x 1/2; 2 x^2]|Mod([2 1; 0 2], 4)|Mod([x 1; 1 0], \
                     2)|Mod([1 1; 0 1], 2)|zeros(0, 2)|zeros(2, \
                     0)|zeros(0)|zeros(2)|random(3)|true|\"one\"|nothing|ZZ|QQ[x]|ZZ[x, \
                     y]|GF(2)|det|solve|(a -> a)|(x + y = 1)|diophantine(x + y = 2)|factor(12)|\
                     pi|zeta(5)|2^(1/3)|exp(t)|sin(1)|2^n|1 + (-1)^n|sqrt(x)|abs(y)|sqrt(1 + exp(t))|\
                     root(x^3 - y*x, 1, x)|root(x^3 - pi*x - 1, 2)|[0 -1; 1 0]^n|[pi 1; 1 sin(1)]|\
                     [sqrt(x) sqrt(y); 1 sqrt(x*y)]|[zeta(3) 1; x 0]|Mod(x, x^2 + 1)|Mod(x*y, x^2)|\
                     Mod([x 1; 0 x + 1], x^2 - 1)|Mod([y 1; 1 0], Mod(y^2 + y + a, GF(4)))";
        if depth == 0 || self.below(4) == 0 {
            return format!("({})", self.pick(&atoms.split('|').collect::<Vec<_>>()));
        }
        let [a, b, c] = [(); 3].map(|()| self.expression(builtins, depth - 1));
        let options = [
            "method = \"modular\"",
            "method = \"dixon\"",
            "method = \"groebner\"",
            "method = \"denominators\"",
            "transform = true",
            "over = ZZ[x]",
            "x = 2",
            "min = 0",
        ];
        match self.below(12) {
            0 | 1 => format!(
                "({a} {} {b})",
                self.pick(&["+", "-", "*", "/", "\\", "^", "//", "%", "==", "<", ":"])
            ),
            2 => format!("[{a}{} {b}]", self.pick(&[",", ";"])),
            3 => format!("{a}[{b}{}]", self.pick(&["", ", 1", ", :"])),
            4 => format!("{}({a}, {})", self.pick(builtins), self.pick(&options)),
            5 => format!("{}({a}, {b}, {c})", self.pick(builtins)),
            6 | 7 => format!("{}({a}, {b})", self.pick(builtins)),
            _ => format!("{}({a})", self.pick(builtins)),
        }
    }
}

fn harmless_builtins() -> Vec<&'static str> {
    let mut names = builtin_names();
    names.retain(|name| !["read", "write", "save", "run", "lesson", "compare"].contains(name));
    names
}

/// `next` gives a program, and what to show if it goes wrong.
fn fuzz(name: &str, mut next: impl FnMut(&mut Dice) -> (String, String)) {
    let seconds = std::env::var("FUZZ_SECONDS")
        .ok()
        .map(|seconds| Duration::from_secs(seconds.parse().unwrap()));
    let seed = seconds.map_or(1, |_| SystemTime::UNIX_EPOCH.elapsed().unwrap().as_micros() as u64);
    let (mut dice, start, mut faults, mut count) = (Dice::new(seed), Instant::now(), 0, 0);
    while seconds.map_or(count < 1000, |seconds| start.elapsed() < seconds) {
        let ((program, input), began) = (next(&mut dice), Instant::now());
        let mut session = Session::new()
            .with_seed(1)
            .with_time_limit(Duration::from_millis(100))
            .with_memory_limit(50 << 20);
        let panicked = catch_unwind(AssertUnwindSafe(|| session.evaluate(&program))).is_err();
        if panicked || seconds.is_some() && began.elapsed() > Duration::from_secs(3) {
            eprintln!("{}: {input:?}", if panicked { "PANIC" } else { "SLOW" });
            faults += 1;
        }
        count += 1;
    }
    eprintln!("{name}: {count} inputs");
    assert_eq!(faults, 0);
}

#[test]
fn the_parser() {
    let examples: Vec<_> = include_str!("../cases/language.txt")
        .lines()
        .filter_map(|line| Some(line.split_once(" ==> ")?.0))
        .collect();
    fuzz("parser", |dice| {
        let example = dice.pick(&examples);
        let program = dice.damaged(example);
        (program.clone(), program)
    });
}

#[test]
fn the_evaluator() {
    let builtins = harmless_builtins();
    fuzz("evaluator", |dice| {
        let depth = 1 + dice.below(2);
        let program = dice.expression(&builtins, depth);
        (program.clone(), program)
    });
}

/// Any builtin on matrices over any two rings, at orders that reach the fast routes.
#[test]
fn the_rings() {
    let builtins = harmless_builtins();
    let problems = ["det", "inv", "adj", "rank", "rref", "kernel", "charpoly", "solve", "mul"];
    fuzz("rings", |dice| {
        let first = dice.pick(RINGS).0;
        let second = if dice.one_in(4) { dice.pick(RINGS).0 } else { first };
        let n = dice.below(8);
        let m = if dice.one_in(3) { dice.below(8) } else { n };
        let builtin = if dice.one_in(3) { dice.pick(&builtins) } else { dice.pick(&problems) };
        let arguments = dice.pick(&["A", "A", "A' * B", "A, B", "A[1, 1]", "A[1, 1], B[1, 1]"]);
        let program =
            format!("n = {n}; m = {m}; A = {first}; B = {second}; {builtin}({arguments})");
        (format!("{AWKWARD}\n{program}"), program)
    });
}

/// Damages the forms that a reader takes.
fn fuzz_reader(name: &str, takes: fn(&str) -> bool) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("data");
    let forms: Vec<_> = FORMS.iter().map(|form| form.0).filter(|form| takes(form)).collect();
    fuzz(name, |dice| {
        let form = dice.pick(&forms);
        let text = dice.damaged(form);
        std::fs::write(&path, &text).unwrap();
        (format!("read({path:?})"), text)
    });
}

fn is_sparse(form: &str) -> bool {
    form.contains("arket") || form.contains(" M\n")
}

#[test]
fn the_table_reader() {
    fuzz_reader("tables", |form| !is_sparse(form) && !form.contains(['[', '{']));
}

#[test]
fn the_matrix_market_and_sms_readers() {
    fuzz_reader("Matrix Market and SMS", is_sparse);
}

#[test]
fn the_bracket_and_latex_reader() {
    fuzz_reader("brackets and LaTeX", |form| form.contains(['[', '{']) && !form.contains("type\""));
}

#[test]
fn the_json_reader() {
    fuzz_reader("JSON", |form| form.contains("type\""));
}

/// Damages what other systems printed, both as a file and as a text pasted at the prompt.
#[test]
fn the_readers_of_other_systems() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("data");
    let kinds =
        [("tests/samples", "txt"), ("tests/samples/same", "txt"), ("tests/samples/same", "hb")];
    let paths = kinds.into_iter().flat_map(|(folder, extension)| project_files(folder, extension));
    let samples: Vec<_> = paths.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    fuzz("other systems", |dice| {
        let sample = &samples[dice.below(samples.len())];
        let text = dice.damaged(sample);
        if dice.one_in(4) {
            return (text.clone(), text);
        }
        std::fs::write(&path, &text).unwrap();
        (format!("read({path:?}, name = \"A\")"), text)
    });
}

/// A zip archive with one of its parts damaged, and the right checksums.
fn damaged_inside(dice: &mut Dice, bytes: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut damaged = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for index in 0..archive.len() {
        let part = archive.by_index(index).unwrap();
        let name = String::from_utf8(part.name_raw().to_vec()).unwrap();
        // A thumbnail is no text, and is not missed.
        let mut text = std::io::read_to_string(part).unwrap_or_default();
        let has_cells = name.contains("worksheets") || name == "content.xml";
        if dice.one_in(if has_cells { 2 } else { 12 }) {
            text = dice.damaged(&text);
        }
        damaged.start_file(name, stored).unwrap();
        damaged.write_all(text.as_bytes()).unwrap();
    }
    damaged.finish().unwrap().into_inner()
}

#[test]
fn the_spreadsheet_and_archive_readers() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("data");
    let names = [
        "sheets.xls",
        "sheets.xlsx",
        "same/pandas.ods",
        "same/collection.tar.gz",
        "shown.xls",
        "shown.xlsx",
        "shown.ods",
        "same/numpy.npy",
    ];
    fuzz("spreadsheets and archives", |dice| {
        let name = dice.pick(&names);
        let mut bytes = std::fs::read(crate::samples::path(name)).unwrap();
        if name.ends_with(".gz") && !dice.one_in(4) {
            let packed = std::mem::take(&mut bytes);
            flate2::read::GzDecoder::new(&packed[..]).read_to_end(&mut bytes).unwrap();
        }
        let mut changes = Vec::new();
        if bytes.starts_with(b"PK") && !dice.one_in(4) {
            bytes = damaged_inside(dice, &bytes);
        } else {
            for _ in 0..=dice.below(4) {
                let place = dice.below(bytes.len());
                bytes[place] = dice.below(256) as u8;
                changes.push((place, bytes[place]));
            }
        }
        std::fs::write(&path, &bytes).unwrap();
        (format!("read({path:?})"), format!("{name} {changes:?}"))
    });
}
