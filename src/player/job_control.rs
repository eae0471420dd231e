//! Suspending the player, where there is a shell to come back from.

use std::io;

#[cfg(unix)]
use rustix::{process, termios};

/// Without a shell that controls jobs, as under `ssh -t`, the program is in the first group of its
/// session, and nothing would ever continue it.
#[cfg(unix)]
fn can_be_continued() -> bool {
    process::getsid(None).is_ok_and(|session| session != process::getpgrp())
}

/// Stops the whole job, as Ctrl+Z does outside raw mode: a script that waits for the player must stop
/// too, or the shell never gets the terminal. The signal cannot be caught, so all stop at once, and
/// none after the shell has continued the others. Says whether it did.
pub fn stop_job() -> bool {
    #[cfg(unix)]
    return can_be_continued()
        && process::kill_current_process_group(process::Signal::STOP).is_ok();
    #[cfg(not(unix))]
    false
}

/// Returns when the program is continued.
pub fn stop() -> io::Result<()> {
    #[cfg(unix)]
    if can_be_continued() {
        signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
    }
    Ok(())
}

/// After `bg` or `kill %1`, the terminal is still the shell's.
pub fn is_in_background() -> bool {
    #[cfg(unix)]
    return can_be_continued()
        && termios::tcgetpgrp(io::stdout()).is_ok_and(|group| group != process::getpgrp());
    #[cfg(not(unix))]
    false
}
