//! Writes each target's seeds into its corpus, and prints the targets' names.

use std::{fs, io, path::Path};

fn main() -> io::Result<()> {
    for target in sqlmm_fuzz::targets() {
        let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(target.name);
        fs::create_dir_all(&corpus)?;
        for (number, seed) in target.seeds.iter().enumerate() {
            fs::write(corpus.join(format!("seed-{number}")), seed)?;
        }
        println!("{}", target.name);
    }
    Ok(())
}
