//! Joins each language's `.ftl` files into one, so that a new file needs no code.

use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=static/locales");
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    for language in fs::read_dir("static/locales")? {
        let language = language?;
        let mut files =
            fs::read_dir(language.path())?.map(|file| Ok(file?.path())).collect::<io::Result<Vec<_>>>()?;
        files.sort();
        let mut joined = String::new();
        for file in files {
            joined += &fs::read_to_string(file)?;
            joined.push('\n');
        }
        fs::write(out.join(language.file_name()).with_extension("ftl"), joined)?;
    }
    Ok(())
}
