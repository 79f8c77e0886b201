//! A random matrix, in a random dialect with random decoration, is never silently another.

use cofactor::Session;

use crate::dice::Dice;

type Cells = Vec<Vec<String>>;

fn entries(dice: &mut Dice) -> Cells {
    let kinds: [&[&str]; 5] = [
        &["0", "1"],
        &["0", "0", "1", "2", "3", "-1"],
        &["1", "12", "100", "234", "-567", "2024"],
        &["1.5", "-0.25", "2", "10.125", "0"],
        &["1/2", "-3/4", "5", "0"],
    ];
    let kind = kinds[dice.below(kinds.len())];
    let height = 1 + dice.below(6);
    let width = 1 + dice.below(6);
    (0..height).map(|_| (0..width).map(|_| dice.pick(kind).to_string()).collect()).collect()
}

fn joined(cells: &Cells, between_cells: &str, between_rows: &str) -> String {
    cells.iter().map(|row| row.join(between_cells)).collect::<Vec<_>>().join(between_rows)
}

/// Labels above and beside. Numbers that could as well be entries are left to the cases.
fn add_labels(dice: &mut Dice, cells: &mut Cells, has_empty_cells: bool) {
    let width = cells[0].len();
    let has_side = dice.one_in(3);
    if has_side {
        let stem = dice.pick(&["row", "item_", "%growth", "#no", "Größe"]);
        for (i, row) in cells.iter_mut().enumerate() {
            row.insert(0, format!("{}{i}", if i % 2 == 1 { stem } else { "first" }));
        }
    }
    if dice.one_in(3) {
        let stem = dice.pick(&["V", "col", "value_"]);
        let mut header: Vec<_> = (1..=width).map(|j| format!("{stem}{j}")).collect();
        if has_side && dice.one_in(2) {
            header
                .insert(0, if has_empty_cells { dice.pick(&["", "name"]) } else { "name" }.into());
        }
        cells.insert(0, header);
    }
}

/// The text, and the options that its author would know to give.
fn table(dice: &mut Dice, mut cells: Cells) -> (String, &'static str) {
    let delimiter = dice.pick(&[",", ", ", ";", "\t", " ", "   ", " | "]);
    let has_empty_cells = !delimiter.trim_matches(' ').is_empty();
    let has_decimal_commas = !delimiter.contains(',') && cells[0].len() > 1 && dice.one_in(4);
    let leaves_out_zeros = has_empty_cells && cells[0].len() > 1 && dice.one_in(4);
    let has_quotes = dice.one_in(8);
    for cell in cells.iter_mut().flatten() {
        if has_decimal_commas {
            *cell = cell.replace('.', ",");
        }
        if leaves_out_zeros && cell == "0" {
            cell.clear();
        }
        if has_quotes {
            *cell = format!("\"{cell}\"");
        }
    }
    add_labels(dice, &mut cells, has_empty_cells);
    let ending =
        if dice.one_in(6) && !leaves_out_zeros { dice.pick(&[delimiter, ";", " "]) } else { "" };
    let line_break = dice.pick(&["\n", "\n", "\r\n", "\r", "\n\n"]);
    let above =
        dice.pick(&["", "", "", "\u{feff}", "# a comment\n", "Results of the survey\n", "\n"]);
    let below = dice.pick(&["", "\n", "\n", "\n\n", "\n# the end\n", "\nSource: our own data\n"]);
    let body = joined(&cells, delimiter, &format!("{ending}{line_break}"));
    (format!("{above}{body}{ending}{below}"), if leaves_out_zeros { ", empty = 0" } else { "" })
}

fn triples(cells: &Cells) -> Vec<String> {
    let mut lines = Vec::new();
    for (i, row) in cells.iter().enumerate() {
        for (j, cell) in row.iter().enumerate().filter(|(_, cell)| *cell != "0") {
            lines.push(format!("{} {} {cell}\n", i + 1, j + 1));
        }
    }
    lines
}

fn written(dice: &mut Dice, cells: Cells) -> (String, &'static str) {
    let size = format!("{} {}", cells.len(), cells[0].len());
    let text = match dice.below(20) {
        0 => format!("{size}\n{}\n", joined(&cells, " ", "\n")),
        1 => format!("{size}  {}\n", joined(&cells, " ", " ")),
        2 => format!("{size} {}\n{}", triples(&cells).len(), triples(&cells).concat()),
        3 => format!("{size} M\n{}0 0 0\n", triples(&cells).concat()),
        4 if cells[0].len() > 1 => format!("[{}]\n", joined(&cells, " ", "]\n[")),
        5 => format!("[[{}]\n]\n", joined(&cells, " ", "]\n[")),
        6 => format!("matrix([{}])$", joined(&cells, ",", "],[")),
        7 => format!("\\begin{{bmatrix}}{}\\end{{bmatrix}}", joined(&cells, "&", "\\\\")),
        _ => return table(dice, cells),
    };
    (text, "")
}

#[test]
fn a_matrix_comes_back_equal_or_with_a_note_or_not_at_all() {
    const TRIALS: u64 = 5000;
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut equal = 0;
    let mut silent = Vec::new();
    for seed in 0..TRIALS {
        let mut dice = Dice::new(seed);
        let cells = entries(&mut dice);
        let mut session = Session::new();
        let expected = session.evaluate(&format!("[[{}]]", joined(&cells, ", ", "], ["))).unwrap();
        let (text, options) = written(&mut dice, cells);
        std::fs::write(&file, &text).unwrap();
        match session.evaluate(&format!("read({:?}{options})", file.path())) {
            Ok(found) if found == expected => equal += 1,
            Ok(found) if session.notes().is_empty() => {
                silent.push(format!("{text:?}{options}: {found}"))
            }
            _ => {}
        }
    }
    assert!(silent.is_empty(), "{}", silent.join("\n"));
    // Refusing everything would pass too.
    assert!(equal > TRIALS * 9 / 10, "only {equal} came back equal");
}

#[test]
fn pasted_prompts_and_an_equation_on_each_line_are_understood() {
    for (text, output) in [
        ("> A = [1 2; 3 4]\n> det(A)", "-2"),
        (">> [1 2\n3 4]", "[[1, 2], [3, 4]]"),
        ("(2\n> 1)", "true"),
        ("solve(x + y = 3\n  -x + y = 1\n).particular", "[1, 2]"),
        ("solve(x +\n y = 3 # first\n x = 2,\n x, y).particular", "[2, 1]"),
        ("solve([x + y = 3\n x - y = 1]).particular", "[2, 1]"),
    ] {
        assert_eq!(cofactor::Session::new().evaluate(text).unwrap(), output, "{text}");
    }
}
