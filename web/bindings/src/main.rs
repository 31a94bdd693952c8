//! `slewcheck-bindings FILE.wasm FOLDER` does the work of the `wasm-bindgen` command. That must be of the very version
//! that the module was built with, which the shared lock file ensures here.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, folder] = &arguments[..] else { return Err("usage: slewcheck-bindings FILE.wasm FOLDER".into()) };
    Bindgen::new()
        .input_path(module)
        .out_name("slewcheck")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(folder)?;
    Ok(())
}
