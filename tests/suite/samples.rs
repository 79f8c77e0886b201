//! What other systems print and save.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::files::in_folder;
use crate::program::{Outcome, run};

const SAME: &str = "[[1, -20, 0], [300, 4, -5]]\n";

pub fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples").join(name)
}

fn read(name: &str, options: &str) -> Outcome {
    run(&["-e", &format!("read({:?}{options})", path(name))])
}

#[test]
fn every_system_gives_the_same_matrix() {
    for entry in path("same").read_dir().unwrap() {
        let name = format!("same/{}", entry.unwrap().file_name().display());
        let found = read(&name, "");
        assert_eq!(found.output, SAME, "{name}: {}", found.errors);
    }
}

#[test]
fn text_in_brackets_can_be_pasted() {
    let names = "gap-display macaulay2-string macaulay2-tex maxima-grind \
                 maxima-tex numpy-float numpy-matrix numpy-repr numpy-str sympy-latex \
                 sympy-pretty";
    for name in names.split_whitespace() {
        let text = std::fs::read_to_string(path(&format!("same/{name}.txt"))).unwrap();
        let found = run(&["-e", &format!("A = {}\nA", text.trim())]);
        assert_eq!(found.output, SAME, "{name}: {}", found.errors);
    }
}

#[test]
fn wrapped_displays_are_joined() {
    let expected = run(&["-e", "[[1001*(i + 2j) for j in 0:29] for i in 1:2]"]).output;
    for system in ["octave", "r", "numpy", "pandas"] {
        let found = read(&format!("{system}-wide.txt"), "");
        assert!(found.output == expected && found.errors.contains("note"), "{system}");
    }
}

#[test]
fn options_pick_one_of_several() {
    for (name, options, expected) in [
        ("octave-several.txt", ", name = \"C\"", "[[1 + 2*im, 3], [0, -im]]"),
        ("octave-several.txt", ", name = \"L\"", "[[1, 0, 0], [1, 1, 0]]"),
        ("octave-several.txt", ", name = \"P\"", "[[0, 0, 1], [1, 0, 0], [0, 1, 0]]"),
        ("octave-several.txt", ", name = \"r\"", "[[1, 2, 3]]"),
        ("octave-diagonal.txt", "", "[[1, 0, 0], [0, -20, 0], [0, 0, 3]]"),
        ("octave-scale.txt", "", "[[2001/2, 2], [3, 4]]"),
        ("maxima-symbols.txt", "", "[[2*x + 1, -y], [a*b, 4]]"),
        ("4ti2.hil", "", "[[3, 0, 1], [0, 3, 2], [1, 1, 1]]"),
        ("sheets.xls", "", SAME.trim()),
        ("sheets.xlsx", ", sheet = \"Tenths\"", "[[1/10, 2], [3/10, 1/3]]"),
        ("sheets.xlsx", ", sheet = 5", "[[1, 2], [3, 4]]"),
    ] {
        let found = read(name, options);
        assert_eq!(found.output.trim_end(), expected, "{name}: {}", found.errors);
    }
    let long = format!("read({:?}) == [2^400 1; 1/2 -3]", path("gap-long.txt"));
    assert_eq!(run(&["-e", &long]).output, "true\n");
}

#[test]
fn a_refusal_names_its_cause() {
    for (name, options, words) in [
        ("octave-several.txt", "", "several matrices"),
        ("octave-several.txt", ", name = \"s\"", "string"),
        ("numpy-abridged.txt", "", "leaves out"),
        ("pandas-abridged.txt", "", "leaves out"),
        ("maxima-fractions.txt", "", "several lines"),
        ("sheets.xls", ", sheet = \"Dates\"", "cell B1"),
        ("sheets.xlsx", ", sheet = \"Dates\"", "cell B2"),
        ("sheets.xlsx", ", sheet = \"Formulas\"", "never computed"),
        ("sheets.xlsx", ", sheet = \"Other\"", "\"Tenths\""),
    ] {
        let refused = read(name, options);
        assert!(
            refused.status == 1 && refused.errors.contains(words),
            "{name}: {}",
            refused.errors
        );
    }
}

#[test]
fn our_own_display_reads_back() {
    for matrix in ["[1 -20; 300 4]", "[x^2 - 1, 1/2; -y, sqrt(2)]", "Mod([1 x; 2 3], 7)", "[1 2 3]"]
    {
        let display = run(&["--format", "pretty", "-e", matrix]).output;
        let found =
            in_folder(&[("shown", display.as_bytes())], &format!("read(\"shown\") == {matrix}"));
        assert_eq!(found.output, "true\n", "{display}{}", found.errors);
    }
}

#[test]
fn the_memory_limit_holds_for_unpacked_bytes() {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(&b"0,".repeat(1 << 20)).unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, packer.finish().unwrap().repeat(1000)).unwrap();
    let refused = run(&["--max-memory", "100MB", "-e", &format!("read({:?})", file.path())]);
    assert!(refused.status == 1 && refused.errors.contains("--max-memory"), "{}", refused.errors);
}
