//! Each wing of the crate imports only from those before it.

use std::fs;
use std::path::{Path, PathBuf};

const WINGS: [&str; 6] = ["model", "format", "kernel", "algorithm", "earth", "table_index"];

/// The files of the product, without those of tests, which may use any wing.
fn sources(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        _ if path.file_stem().is_some_and(|name| name == "tests") => Vec::new(),
        Ok(entries) => entries.flat_map(|entry| sources(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn no_wing_imports_from_a_later_one() {
    for (position, wing) in WINGS.iter().enumerate() {
        let files = sources(Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(wing));
        assert!(files.len() > 1, "{wing} is missing");
        for file in files {
            let text = fs::read_to_string(&file).unwrap();
            let product = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            for line in product.lines().filter(|line| !line.trim_start().starts_with("//")) {
                let path = line.split_once("crate::").map_or("", |(_, path)| path);
                let mut names = path.split(['{', ',', ' ']).flat_map(|name| name.split(':').next());
                let reaches_up = names.any(|name| WINGS[position + 1..].contains(&name));
                assert!(!reaches_up, "{}: {line}", file.display());
            }
        }
    }
}
