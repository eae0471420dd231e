//! Everything that can wake the player, on one channel, so that it can sleep until then.

use std::io;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Instant;

use crossterm::event::{self, Event, KeyCode, KeyModifiers};

/// The exit status that shells give a program which lost its terminal.
pub const HUNG_UP: u8 = 129;

pub enum Wake {
    Terminal(Event),
    Suspend,
    #[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has job control"))]
    Resumed,
    End(u8),
}

pub struct Events {
    sender: Sender<Wake>,
    receiver: Receiver<Wake>,
}

impl Events {
    /// Starts to listen for signals. This comes before the terminal is changed, so that none can leave it so.
    pub fn listen() -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        #[cfg(unix)]
        unix::listen(&sender)?;
        Ok(Self { sender, receiver })
    }

    pub fn read_keys(&self) {
        let sender = self.sender.clone();
        thread::spawn(move || {
            while let Ok(event) = event::read() {
                let is_suspend = event.as_key_press_event().is_some_and(|key| {
                    cfg!(unix) && key.code == KeyCode::Char('z') && key.modifiers == KeyModifiers::CONTROL
                });
                if sender.send(if is_suspend { Wake::Suspend } else { Wake::Terminal(event) }).is_err() {
                    return;
                }
            }
            let _ = sender.send(Wake::End(HUNG_UP));
        });
    }

    /// Blocks until something happens or the deadline passes, then gives all that is waiting.
    pub fn wait_until(&self, deadline: Option<Instant>) -> impl Iterator<Item = Wake> {
        let first = match deadline {
            Some(deadline) => self.receiver.recv_timeout(deadline.saturating_duration_since(Instant::now())).ok(),
            None => self.receiver.recv().ok(),
        };
        first.into_iter().chain(self.receiver.try_iter())
    }
}

#[cfg(unix)]
mod unix {
    use std::sync::mpsc::Sender;
    use std::{io, thread};

    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::Signals;

    use super::{HUNG_UP, Wake};

    pub fn listen(sender: &Sender<Wake>) -> io::Result<()> {
        let mut signals = Signals::new([SIGTERM, SIGINT, SIGQUIT, SIGHUP, SIGTSTP, SIGCONT])?;
        let (for_signals, for_hang_up) = (sender.clone(), sender.clone());
        thread::spawn(move || {
            signals.forever().try_for_each(|signal| {
                let wake = match signal {
                    SIGTSTP => Wake::Suspend,
                    SIGCONT => Wake::Resumed,
                    _ => Wake::End(128 + signal as u8),
                };
                for_signals.send(wake).ok()
            })
        });
        // Not every process gets SIGHUP, and crossterm reads a closed terminal for ever.
        thread::spawn(move || {
            let output = io::stdout();
            let mut watched = [PollFd::new(&output, PollFlags::empty())];
            while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
            if watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR) {
                let _ = for_hang_up.send(Wake::End(HUNG_UP));
            }
        });
        Ok(())
    }
}
