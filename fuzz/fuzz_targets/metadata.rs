#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| sqlmm_fuzz::metadata(data));
