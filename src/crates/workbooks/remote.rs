//! Carries a call to the other wasm module, and its result back.

use crate::cells::{Fault, Limits, StoredSheet, Workbook, Workbooks};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

#[derive(Serialize, Deserialize)]
enum Call<'a> {
    Read(&'a [u8], Limits),
    Write(Workbook),
}

/// Holds the function that passes bytes to [`answer`]. That gives `None` if the module crashed,
/// which a library may do on a damaged file.
pub struct Remote<F>(pub F);

impl<F: Fn(&[u8]) -> Option<Vec<u8>>> Remote<F> {
    fn call<T: DeserializeOwned>(&self, call: &Call) -> Result<T, Fault> {
        let reply = postcard::to_allocvec(call).ok().and_then(|bytes| self.0(&bytes));
        reply.and_then(|bytes| postcard::from_bytes(&bytes).ok()).unwrap_or(Err(Fault::Damaged))
    }
}

impl<F: Fn(&[u8]) -> Option<Vec<u8>>> Workbooks for Remote<F> {
    fn read(&self, bytes: &[u8], limits: Limits) -> Result<Vec<StoredSheet>, Fault> {
        self.call(&Call::Read(bytes, limits))
    }

    fn write(&self, workbook: Workbook) -> Result<Vec<u8>, Fault> {
        self.call(&Call::Write(workbook))
    }
}

/// The other end of [`Remote`].
pub fn answer(call: &[u8], workbooks: &dyn Workbooks) -> Option<Vec<u8>> {
    match postcard::from_bytes(call).ok()? {
        Call::Read(bytes, limits) => postcard::to_allocvec(&workbooks.read(bytes, limits)).ok(),
        Call::Write(workbook) => postcard::to_allocvec(&workbooks.write(workbook)).ok(),
    }
}
