//! A quick, repeatable run of every fuzz target, and of the inputs that once failed.

use std::{fs, path::Path};

const MUTATIONS_PER_TARGET: usize = 1000;

#[test]
fn mutated_seeds_pass() {
    for target in sqlmm_fuzz::targets() {
        let mut random = fastrand::Rng::with_seed(1);
        for seed in target.seeds.iter().cycle().take(MUTATIONS_PER_TARGET) {
            let mut input = seed.clone();
            for _ in 0..random.usize(..4) {
                let (here, there) = (random.usize(..input.len()), random.usize(..input.len()));
                match random.u8(..4) {
                    0 => input[here] = random.u8(..),
                    1 => input.insert(here, input[there]),
                    2 => input.swap(here, there),
                    _ => input.truncate(here + 1),
                }
            }
            (target.check)(&input);
        }
    }
}

/// A finding is kept as `findings/<target>-<what it found>`.
#[test]
fn earlier_findings_pass() {
    let targets = sqlmm_fuzz::targets();
    for file in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("findings")).unwrap() {
        let file = file.unwrap();
        let name = file.file_name().into_string().unwrap();
        let target = targets.iter().find(|target| name.split('-').next() == Some(target.name));
        println!("{name}");
        (target.unwrap().check)(&fs::read(file.path()).unwrap());
    }
}
