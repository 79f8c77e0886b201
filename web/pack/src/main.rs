//! `pack INPUT.wasm FOLDER` writes the JavaScript that binds the module, its types, and the module
//! under xz. It fails on a module that some browser would refuse.
//!
//! Xz is a third smaller than under gzip, and needs nothing of the web host. This program builds in
//! a fraction of the time that wasm-bindgen's own command takes.

use std::error::Error;
use std::io::Write;
use std::path::Path;

use lzma_rust2::{CheckType, XzOptions, XzWriter};
use wasm_bindgen_cli_support::Bindgen;
use wasmparser::{Validator, WasmFeatures};

/// What Safari has had since version 16.4. It lacks the relaxed vector instructions, for one.
const IN_SAFARI: WasmFeatures = WasmFeatures::WASM2;

fn require_portable(module: &[u8]) -> Result<(), String> {
    match Validator::new_with_features(IN_SAFARI).validate_all(module) {
        Ok(_) => Ok(()),
        Err(cause) => Err(format!("Safari would refuse the module: {cause}")),
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [input, folder] = &arguments[..] else {
        return Err("usage: pack INPUT.wasm FOLDER".into());
    };
    require_portable(&std::fs::read(input)?)?;
    let folder = Path::new(folder);
    let mut bindgen = Bindgen::new();
    bindgen.input_path(input).web(true)?.typescript(true).remove_name_section(true);
    bindgen.generate(folder)?;

    let module = std::fs::read(folder.join("cofactor_bg.wasm"))?;
    require_portable(&module)?;

    // The dictionary of this preset holds the whole module.
    let mut options = XzOptions::with_preset(6);
    options.set_check_sum_type(CheckType::Crc32);
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(&module)?;
    Ok(std::fs::write(folder.join("cofactor.wasm.xz"), writer.finish()?)?)
}
