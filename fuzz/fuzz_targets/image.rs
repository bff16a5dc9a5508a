#![no_main]

libfuzzer_sys::fuzz_target!(init: let_libraries_unwind(), |data: &[u8]| sqlmm_fuzz::image(data));

/// The fuzzer aborts at any panic, but the product reports one in a decoding library as a damaged
/// file. So those may unwind, and count only if nothing catches them.
fn let_libraries_unwind() {
    let abort = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if panic.location().is_none_or(|place| !place.file().contains("registry")) {
            abort(panic);
        }
    }));
}
