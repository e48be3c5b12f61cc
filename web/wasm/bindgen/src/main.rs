//! `maacew-bindgen MODULE FOLDER` writes the module and its JavaScript glue into the folder.
//!
//! wasm-bindgen's own command does the same, and takes several times as long to compile.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let [_, module, folder] = &Vec::from_iter(std::env::args())[..] else { bail!("pass a module and a folder") };
    Bindgen::new()
        .input_path(module)
        .out_name("maacew")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(folder)
}
