#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| slewcheck::internals::fuzz_form(input));
