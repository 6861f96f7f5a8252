//! The second wasm module. The worker loads it for the jobs that need a workbook.

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn answer(call: &[u8]) -> Option<Vec<u8>> {
    sabil_workbooks::answer(call, &sabil_workbooks::Libraries)
}

fn main() {}
