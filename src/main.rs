//! The `slewcheck` command.

// A check makes many small, short-lived values, for which the system's allocator is slow.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    slewcheck::run_command()
}
