//! The `slewcheck` command.

fn main() -> std::process::ExitCode {
    slewcheck::run_command()
}
