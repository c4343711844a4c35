//! Does what `wasm-bindgen --target web` does. That program takes minutes
//! longer to compile.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [wasm, folder] = &arguments[..] else { return Err("usage: bindgen WASM FOLDER".into()) };
    Ok(Bindgen::new().input_path(wasm).web(true)?.typescript(true).generate(folder)?)
}
