//! The table of modules in the architecture page, held to the imports.

use std::path::{Path, PathBuf};

fn sources(path: PathBuf) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| sources(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn a_module_imports_only_from_those_below_it() {
    let rows =
        include_str!("../../docs/architecture.md").lines().filter(|row| row.starts_with("| `"));
    let layers: Vec<_> =
        rows.flat_map(|row| row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2)).collect();
    let depth = |module: &str| layers.iter().position(|layer| *layer == module);
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("src").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let module = path.file_stem().unwrap().to_str().unwrap().to_owned();
        if ["lib", "main"].contains(&module.as_str()) {
            continue;
        }
        let own = depth(&module).unwrap_or_else(|| panic!("{module} is not in the table"));
        for file in sources(path).into_iter().filter(|file| !file.ends_with("tests.rs")) {
            let text = std::fs::read_to_string(&file).unwrap();
            for import in text.split("crate::").skip(1) {
                let used = import.split(|c: char| !c.is_alphabetic()).next().unwrap();
                assert!(depth(used).is_none_or(|depth| depth >= own), "{file:?} imports {used}");
            }
        }
    }
}
