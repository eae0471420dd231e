//! Holds back Ctrl+C and its like for the moment in which drafts have names.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

/// When it is dropped, a signal that has come meanwhile ends the program, as do later ones. It is
/// not for the player, which catches signals itself.
pub struct HeldSignals {
    is_over: Arc<AtomicBool>,
    caught: Arc<AtomicUsize>,
}

impl HeldSignals {
    /// If a signal cannot be caught, it keeps its usual effect.
    pub fn new() -> Self {
        let held = Self {
            is_over: Arc::default(),
            caught: Arc::default(),
        };
        for &signal in signal_hook::consts::TERM_SIGNALS {
            let _ =
                signal_hook::flag::register_conditional_default(signal, Arc::clone(&held.is_over));
            let _ = signal_hook::flag::register_usize(
                signal,
                Arc::clone(&held.caught),
                signal as usize,
            );
        }
        held
    }
}

impl Drop for HeldSignals {
    fn drop(&mut self) {
        self.is_over.store(true, SeqCst);
        if let signal @ 1.. = self.caught.load(SeqCst) {
            let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
        }
    }
}
