//! Reading, writing, saving and running files.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Builtin, Call, Given, Run::Values, Topic, no_effect};
use crate::error::{Error, Result, Source};
use crate::files::{self, Loaded, Options, Reader};
use crate::print;
use crate::scalar::RingName;
use crate::symbol::Symbol;
use crate::value::{self, Function, Value, Vector};

/// The first line of a saved file, before its version.
pub const SAVED_HEADER: &str = "# cofactor saved variables, format ";
pub const SAVED_VERSION: u32 = 1;

pub const TOPIC: Topic = Topic {
    name: "files",
    title: "Files, and text from other systems",
    builtins: &[
        Builtin {
            signature: "read(path, [header], [delimiter], [decimal], [empty])",
            summary: "The matrix in a file: Matrix Market, SMS, a table, JSON, LaTeX or brackets.",
            details: "The format is found from the content, decimals are exact, and no code is \
                      run. For a table, header = false keeps labels and header = true skips a \
                      first row; delimiter and decimal name those marks; empty is the value of an \
                      empty cell.",
            run: Values(read),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "write(path, v)",
            summary: "Writes a value as .csv, .tsv, .mtx, .json, .tex or .cof.",
            details: "A matrix reads back equal; one that the format cannot hold is refused. The \
                      old file stays whole until the new one is.",
            run: Values(|call| {
                files::write(&path(call)?, &call.value("v")?).map(|()| Value::Nothing)
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "save(path)",
            summary: "Writes all variables and functions as a script, which run(path) restores.",
            details: "It replaces a .cof file or a saved one, and no other that holds anything.",
            run: Values(save),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "run(path)",
            summary: "Runs a script, with the variables of the shell.",
            details: "In a script, a relative path starts from the script's own folder.",
            run: Values(|call| {
                let source = load(call)?;
                call.host.run_script(source).map(|()| Value::Nothing)
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "Matrix(rows, name = value...)",
            summary: "A matrix as SymPy and NumPy write it; np.array is the same. A flat list \
                      stays a vector.",
            examples: &[("np.array([[1., 2.5]], dtype = float)", "[[1, 5/2]]")],
            run: Values(foreign_matrix),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "Rational(p, q = 1)",
            summary: "p/q, as SymPy writes it.",
            examples: &[("Matrix([[Rational(1, 2), x**2]])", "[[1/2, x^2]]")],
            run: Values(|call| {
                value::divide(
                    &call.value("p")?,
                    &call.option("q", |q| Ok(q.clone()))?.unwrap_or(Value::integer(1)),
                )
            }),
            ..Builtin::USUAL
        },
    ],
};

fn foreign_matrix(call: &mut Call) -> Result<Value> {
    let Vector { ring, entries } = call.get("rows", Value::entries)?;
    let is_whole = ring.denominator(&entries).is_one();
    for Given { name, value, span } in call.each_other(|given| Ok(given.clone()))? {
        // NumPy's type is only a matter of storage, unless it would round.
        let name = name.map_or("", Symbol::name);
        let rounds = !is_whole && print::brief_value(&value).contains("int");
        if name != "dtype" || rounds {
            call.host.advise(span, &no_effect("Matrix", name));
        }
    }
    call.get("rows", |rows| match rows {
        Value::List(list) if !list.is_vector() => rows.to_matrix().map(|_| rows.clone()),
        _ => Ok(rows.clone()),
    })
}

fn path(call: &Call) -> Result<PathBuf> {
    if !call.host.allows_files() {
        return Err(Error::unsupported("files cannot be used here"));
    }
    let text = call.get("path", Value::to_text)?;
    let in_home = text.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest)));
    Ok(in_home
        .unwrap_or_else(|| call.host.source().folder.clone().unwrap_or_default().join(&*text)))
}

fn load(call: &mut Call) -> Result<Arc<Source>> {
    let Loaded { source, note } = files::load(&path(call)?)?;
    note.inspect(|note| call.host.note(note));
    Ok(source)
}

fn read(call: &mut Call) -> Result<Value> {
    let mark = |name, allowed: &str| {
        call.option(name, |mark| {
            let found = mark.to_text()?.parse().ok().filter(|&mark: &char| allowed.contains(mark));
            found.ok_or_else(|| {
                Error::invalid(format!("expected one of the characters {allowed:?}"))
            })
        })
    };
    let options = Options {
        header: call.option("header", Value::to_boolean)?,
        delimiter: mark("delimiter", ",;\t|: ")?,
        decimal: mark("decimal", ".,")?,
        empty: call.option("empty", |empty| empty.to_scalar().map(|_| empty.clone()))?,
    };
    let source = load(call)?;
    let mut construct =
        |name, arguments| call.host.apply(&Value::Function(Function::Builtin(name)), arguments);
    let mut reader = Reader::new(source, options, &mut construct);
    let value = reader.read()?;
    let mut notes = reader.notes;
    if let Value::Matrix(ring, a) = &value {
        // A stray word would otherwise pass unseen.
        let names: Vec<_> = RingName::of(ring, a.entries())
            .variables
            .iter()
            .take(8)
            .map(|name| name.name())
            .collect();
        notes.extend(
            (!names.is_empty())
                .then(|| format!("the entries have indeterminates, such as {}", names.join(", "))),
        );
    }
    notes.iter().for_each(|note| call.host.note(note));
    Ok(value)
}

/// Whether the file holds something other than saved variables.
fn holds_data(path: &Path) -> bool {
    let mut start = Vec::new();
    let most = SAVED_HEADER.len() as u64 + 3;
    let is_read = path.is_file()
        && File::open(path).and_then(|file| file.take(most).read_to_end(&mut start)).is_ok();
    is_read && !start.is_empty() && !String::from_utf8_lossy(&start).contains(SAVED_HEADER)
}

fn save(call: &mut Call) -> Result<Value> {
    const OF_DATA: [&str; 5] = ["csv", "tsv", "mtx", "json", "tex"];
    const INSTEAD: &str = "write(path, A) writes a matrix, and save(\"name.cof\") the variables";
    let path = path(call)?;
    let extension = files::extension(&path);
    if extension != "cof" && holds_data(&path) {
        let message = format!("save would replace the data in {} by a script", path.display());
        return Err(Error::invalid(message).with_hint(INSTEAD));
    }
    if OF_DATA.contains(&extension.as_str()) {
        call.advise("path", &format!("this .{extension} file is a script; {INSTEAD}"));
    }
    let variables = call.host.variables();
    files::replace(&path, |text| {
        text.push_str(&format!("{SAVED_HEADER}{SAVED_VERSION}\n"));
        for (name, value) in &variables {
            text.extend([name.name(), " = "]);
            print::write_restorable(text, value, &|name| super::find(name).is_some());
            text.push('\n');
            text.pause();
        }
    })?;
    Ok(Value::Nothing)
}
