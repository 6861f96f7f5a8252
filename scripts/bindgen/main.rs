//! Does what `wasm-bindgen --target web --no-typescript` does. The official program also holds a
//! test runner and a web server, and takes much longer to compile.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let [_, wasm, folder] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("Usage: sabil-bindgen FILE.wasm OUTPUT_FOLDER".into());
    };
    Ok(Bindgen::new().input_path(wasm).web(true)?.typescript(false).generate(folder)?)
}
