//! Sabil teaches water-supply network design. See `docs/architecture.md` for the layers.

// The pages exist only in the wasm build, so that is where dead code is judged.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

#[macro_use]
mod text;

mod design;
mod drawing;
mod files;
mod hydraulics;
mod quiz;
mod tools;
mod worksheet;

#[cfg(target_arch = "wasm32")]
mod api;
#[cfg(target_arch = "wasm32")]
mod ui;

#[cfg(target_arch = "wasm32")]
fn main() {
    api::install();
    ui::start();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    eprintln!("Sabil runs in a browser. Build and serve it with scripts/serve.");
}
