//! The `chalkstep` program.

fn main() -> std::process::ExitCode {
    chalkstep::run()
}
