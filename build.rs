//! Hands the install script to `cargo pgrx`, joined from the same files that `make install` joins.

use std::path::PathBuf;
use std::{env, error::Error, fs};

const SQL_DIRECTORY: &str = "sql/sqlmm";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={SQL_DIRECTORY}");
    let entries = fs::read_dir(SQL_DIRECTORY)?.map(|entry| Ok(entry?.path()));
    let mut files = entries.collect::<std::io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "sql"));
    files.sort();
    let script = files.iter().map(fs::read_to_string).collect::<Result<String, _>>()?;
    let source = format!("pgrx::extension_sql!({script:?}, name = \"sqlmm\", bootstrap);");
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("install_script.rs"), source)?)
}
