#![no_main]

libfuzzer_sys::fuzz_target!(|input: &str| slewcheck::internals::fuzz_quantity(input));
