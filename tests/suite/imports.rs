//! Which source files take names from which.
//!
//! A name is followed through every `use` to the file that defines it. Declaring a module or
//! passing a name on with `pub use` is no import, and code for tests is left out.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::Visit;
use syn::{Item, ItemUse, UseTree, Visibility};

/// The parts of `a::b::c`.
type Segments = Vec<String>;

#[derive(Default)]
struct Module {
    /// What each name of a `use` stands for.
    bindings: BTreeMap<String, Segments>,
    /// The functions that it defines, whose names a module may have too.
    functions: BTreeSet<String>,
    /// The paths in its code and in its private `use`s.
    mentions: BTreeSet<Segments>,
}

pub struct File {
    /// The other files that it takes names from.
    pub imports: BTreeSet<String>,
    /// Every name in it, as it is written.
    pub paths: BTreeSet<String>,
}

/// The files of the library in `src`, each by the path of its module.
pub fn read_files(src: &Path) -> BTreeMap<String, File> {
    let mut modules = BTreeMap::new();
    read_module(&src.join("lib.rs"), src, Vec::new(), &mut modules);
    let mut files = BTreeMap::new();
    for (name, module) in &modules {
        let homes = module.mentions.iter().filter_map(|path| home(&modules, name, path));
        let imports = homes.filter(|home| home != name).map(|home| home.join("::")).collect();
        let paths = module.mentions.iter().map(|path| path.join("::")).collect();
        files.insert(name.join("::"), File { imports, paths });
    }
    files
}

fn read_module(
    file: &Path,
    folder: &Path,
    name: Segments,
    modules: &mut BTreeMap<Segments, Module>,
) {
    let text = std::fs::read_to_string(file).unwrap();
    let mut module = Module::default();
    for item in syn::parse_file(&text).unwrap().items {
        let tokens = item.to_token_stream();
        match &item {
            _ if is_for_tests(&item) => {}
            Item::Mod(child) if child.content.is_none() => {
                let child = child.ident.to_string();
                let folder = folder.join(&child);
                let mut file = folder.join("mod.rs");
                if !file.exists() {
                    file = folder.with_extension("rs");
                }
                read_module(&file, &folder, [&name[..], &[child]].concat(), modules);
            }
            Item::Use(_) => module.visit_item(&item),
            _ => {
                if let Item::Fn(function) = &item {
                    module.functions.insert(function.sig.ident.to_string());
                }
                module.visit_item(&item);
                module.read_paths(tokens);
            }
        }
    }
    modules.insert(name, module);
}

fn is_for_tests(item: &Item) -> bool {
    let Item::Mod(module) = item else { return false };
    module.attrs.iter().any(|attribute| attribute.to_token_stream().to_string().contains("(test)"))
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.read_use(&item.tree, Vec::new(), matches!(item.vis, Visibility::Inherited));
    }
}

impl Module {
    fn read_use(&mut self, tree: &UseTree, mut path: Segments, is_private: bool) {
        let (last, alias) = match tree {
            UseTree::Path(inner) => {
                path.push(inner.ident.to_string());
                return self.read_use(&inner.tree, path, is_private);
            }
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.read_use(tree, path.clone(), is_private);
                }
                return;
            }
            UseTree::Glob(_) => return,
            UseTree::Name(name) => (&name.ident, None),
            UseTree::Rename(rename) => (&rename.ident, Some(rename.rename.to_string())),
        };
        if last != "self" {
            path.push(last.to_string());
        }
        if is_private {
            self.mentions.insert(path.clone());
        }
        // `use name;` passes on a macro of this very file.
        if path.len() > 1 {
            self.bindings.insert(alias.unwrap_or(path[path.len() - 1].clone()), path);
        }
    }

    /// From tokens, so that the insides of macros count too.
    fn read_paths(&mut self, tokens: TokenStream) {
        let mut path = Vec::new();
        let mut marks = String::new();
        for token in tokens {
            match token {
                TokenTree::Punct(mark) => {
                    marks.push(mark.as_char());
                    continue;
                }
                TokenTree::Ident(name) if marks == "::" => path.push(name.to_string()),
                other => {
                    self.mentions.insert(std::mem::take(&mut path));
                    match other {
                        TokenTree::Ident(name) if marks != "." => path.push(name.to_string()),
                        TokenTree::Group(group) => self.read_paths(group.stream()),
                        _ => {}
                    }
                }
            }
            marks.clear();
        }
        self.mentions.insert(path);
    }
}

/// The module that defines what `path` names in the module `here`. A module itself has no home.
fn home(
    modules: &BTreeMap<Segments, Module>,
    here: &[String],
    path: &[String],
) -> Option<Segments> {
    let (first, rest) = path.split_first()?;
    let child = [here, &path[..1]].concat();
    let binding = modules[here].bindings.get(first);
    match first.as_str() {
        "crate" => home(modules, &[], rest),
        "super" => home(modules, here.split_last()?.1, rest),
        "self" => home(modules, here, rest),
        _ if rest.is_empty() && modules[here].functions.contains(first) => Some(here.to_vec()),
        _ if modules.contains_key(&child) && !rest.is_empty() => home(modules, &child, rest),
        // After `use name::name`, a longer path that starts with the name means the crate.
        _ if let Some(target) = binding.filter(|target| target[0] != *first || rest.is_empty()) => {
            home(modules, here, &[target, rest].concat())
        }
        _ if modules.contains_key(&child) => None,
        _ => Some(here.to_vec()),
    }
}
