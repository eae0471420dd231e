//! The `chalkstep` program.

fn main() -> std::process::ExitCode {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    restart_if_address_space_is_limited();
    chalkstep::run()
}

/// Shared servers often set `ulimit -v`. glibc sets 64 MB of addresses aside for each thread, unless
/// it is told otherwise before the program starts. If starting again fails, the program goes on.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn restart_if_address_space_is_limited() {
    use std::os::unix::process::CommandExt;

    use rustix::process::{Resource, getrlimit};

    const SETTING: &str = "MALLOC_ARENA_MAX";
    if getrlimit(Resource::As).current.is_some()
        && std::env::var_os(SETTING).is_none()
        && let Ok(program) = std::env::current_exe()
    {
        let mut again = std::process::Command::new(program);
        let _ = again
            .args(std::env::args_os().skip(1))
            .env(SETTING, "1")
            .exec();
    }
}
