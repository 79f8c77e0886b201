//! The shape of the source, held to the architecture page.

use std::collections::BTreeMap;
use std::path::Path;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use crate::imports::{File, read_files};

fn source_files() -> BTreeMap<String, File> {
    read_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))
}

/// The folders in the page's table, from the top down, as paths of modules.
fn rooms() -> Vec<String> {
    let page = include_str!("../../docs/architecture.md");
    let table = page.lines().skip_while(|line| !line.starts_with("| Storey")).skip(2);
    let mut rooms = Vec::new();
    let mut storey = "";
    for row in table.take_while(|line| line.starts_with('|')) {
        let cells: Vec<_> = row.split('|').map(str::trim).collect();
        if !cells[1].is_empty() {
            storey = cells[1].trim_matches('`');
        }
        for folder in cells[2].split('`').skip(1).step_by(2) {
            rooms.push(format!("{storey}::{}", folder.replace('/', "::")));
        }
    }
    rooms
}

/// The place in the table of the innermost folder that holds a module.
fn place(rooms: &[String], module: &str) -> Option<usize> {
    let holds = |room: &String| module == room || module.starts_with(&format!("{room}::"));
    (0..rooms.len()).filter(|&k| holds(&rooms[k])).max_by_key(|&k| rooms[k].len())
}

/// Each set of files that import one another.
fn circles(files: &BTreeMap<String, File>) -> Vec<Vec<&str>> {
    let mut graph = DiGraph::<&str, ()>::new();
    let nodes: BTreeMap<_, _> = files.keys().map(|name| (name, graph.add_node(name))).collect();
    for (name, file) in files {
        for import in &file.imports {
            graph.add_edge(nodes[name], nodes[import], ());
        }
    }
    let components = kosaraju_scc(&graph).into_iter().filter(|component| component.len() > 1);
    components.map(|component| component.into_iter().map(|node| graph[node]).collect()).collect()
}

/// The names in a file that reach the process, the clock, the terminal or the disk.
fn reaches_outside(file: &File) -> Vec<&String> {
    const MODULES: [&str; 6] =
        ["std::process", "std::env", "std::fs", "std::net", "std::os", "std::thread"];
    const NAMES: [&str; 10] = [
        "Instant",
        "SystemTime",
        "stdin",
        "stdout",
        "stderr",
        "println",
        "eprintln",
        "dbg",
        "rustix",
        "tempfile",
    ];
    let is_outside = |path: &&String| {
        let is_listed = MODULES.iter().any(|module| path.starts_with(module))
            || path.split("::").any(|name| NAMES.contains(&name));
        is_listed && *path != "std::thread::LocalKey"
    };
    file.paths.iter().filter(is_outside).collect()
}

#[test]
fn a_folder_imports_only_from_those_below_it() {
    let rooms = rooms();
    let files = source_files();
    for room in &rooms {
        assert!(files.contains_key(room), "the table lists {room}, which is gone");
    }
    for (name, file) in &files {
        let Some(own) = place(&rooms, name) else {
            assert!(
                !name.contains("::")
                    && file.imports.iter().all(|import| import.starts_with("base::")),
                "{name} is not in the table"
            );
            continue;
        };
        for import in &file.imports {
            // What a storey's own file defines is there for that storey.
            let is_below =
                place(&rooms, import).map_or(name.starts_with(import), |other| other >= own);
            assert!(is_below, "{name} imports {import}");
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_eq!(circles(&source_files()), [[""; 0]; 0]);
}

#[test]
fn only_the_front_ends_touch_the_process_the_clock_and_the_terminal() {
    for (name, file) in source_files().iter().filter(|(name, _)| !name.starts_with("front")) {
        assert_eq!(reaches_outside(file), [""; 0], "in {name}");
    }
}

#[test]
fn a_circle_and_a_clock_are_found_behind_a_re_export() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("lib.rs", "mod a; mod b; mod c; pub use a::first as renamed;"),
        ("a.rs", "use super::b; pub fn first() { vec![b::second()]; }"),
        ("b.rs", "use std::time::{Duration, Instant}; pub fn second() { crate::renamed() }"),
        ("c.rs", "use crate::a::first; #[cfg(test)] mod tests { use std::env; }"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let files = read_files(folder.path());
    let mut found = circles(&files).concat();
    found.sort_unstable();
    assert_eq!(found, ["a", "b"]);
    assert_eq!(reaches_outside(&files["b"]), ["std::time::Instant"]);
    assert_eq!(reaches_outside(&files["c"]), [""; 0]);
}
