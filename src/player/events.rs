//! Everything that can wake the player, on one channel, so that it can sleep until then.

use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};
use std::{io, thread};

use crossterm::event::{self, Event, KeyCode, KeyModifiers};

use super::paste;

/// The exit status that shells give a program which lost its terminal.
pub const HUNG_UP: u8 = 129;
/// The keys of a paste are never further apart than this.
const PASTE_GAP: Duration = Duration::from_millis(2);

#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has job control"))]
pub enum Wake {
    Terminal(Event),
    SuspendKey,
    SuspendSignal,
    Resumed,
    End(u8),
}

pub struct Events {
    sender: Sender<Wake>,
    receiver: Receiver<Wake>,
}

impl Events {
    /// Starts to listen for signals. This comes before the terminal is changed, so that none can
    /// leave it so.
    pub fn listen() -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        #[cfg(unix)]
        unix::listen(sender.clone())?;
        Ok(Self { sender, receiver })
    }

    pub fn read_keys(&self) {
        let sender = self.sender.clone();
        thread::spawn(move || {
            while let Ok(events) = read() {
                if events
                    .into_iter()
                    .any(|event| sender.send(wake_for(event)).is_err())
                {
                    return;
                }
            }
            let _ = sender.send(Wake::End(HUNG_UP));
        });
    }

    /// Blocks until something happens or the deadline passes, then gives all that is waiting.
    pub fn wait_until(&self, deadline: Option<Instant>) -> impl Iterator<Item = Wake> {
        let first = match deadline {
            Some(deadline) => self
                .receiver
                .recv_timeout(deadline.saturating_duration_since(Instant::now()))
                .ok(),
            None => self.receiver.recv().ok(),
        };
        first.into_iter().chain(self.receiver.try_iter())
    }

    /// The exit status, if the program is told to end within some time. All else is dropped.
    pub fn end_within(&self, patience: Duration) -> Option<u8> {
        loop {
            if let Wake::End(status) = self.receiver.recv_timeout(patience).ok()? {
                return Some(status);
            }
        }
    }
}

fn read() -> io::Result<Vec<Event>> {
    let mut burst = vec![event::read()?];
    while cfg!(windows) && event::poll(PASTE_GAP)? {
        burst.push(event::read()?);
    }
    Ok(paste::gathered(burst))
}

fn wake_for(event: Event) -> Wake {
    match event.as_key_press_event() {
        Some(key)
            if cfg!(unix)
                && key.code == KeyCode::Char('z')
                && key.modifiers == KeyModifiers::CONTROL =>
        {
            Wake::SuspendKey
        }
        _ => Wake::Terminal(event),
    }
}

#[cfg(unix)]
mod unix {
    use std::os::unix::net::UnixStream;
    use std::sync::mpsc::Sender;
    use std::{io, thread};

    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::backend::SignalDelivery;
    use signal_hook::iterator::exfiltrator::SignalOnly;

    use super::{HUNG_UP, Wake};

    /// One thread waits for signals and watches the terminal: not every process gets SIGHUP, and
    /// crossterm reads a closed terminal for ever.
    pub fn listen(sender: Sender<Wake>) -> io::Result<()> {
        let (bell, rope) = UnixStream::pair()?;
        let wanted = [SIGTERM, SIGINT, SIGQUIT, SIGHUP, SIGTSTP, SIGCONT];
        let mut signals = SignalDelivery::with_pipe(bell, rope, SignalOnly, wanted)?;
        thread::spawn(move || {
            let output = io::stdout();
            // macOS cannot poll every terminal, and says so.
            let mut can_watch_output = true;
            loop {
                let mut watched = [
                    PollFd::new(signals.get_read(), PollFlags::IN),
                    PollFd::new(&output, PollFlags::empty()),
                ];
                let _ = poll(&mut watched[..1 + usize::from(can_watch_output)], None);
                let terminal = watched[1].revents();
                can_watch_output &= terminal.is_empty();
                let has_hung_up = terminal.intersects(PollFlags::HUP | PollFlags::ERR);
                let mut wakes = signals
                    .pending()
                    .map(wake_for)
                    .chain(has_hung_up.then_some(Wake::End(HUNG_UP)));
                if wakes.any(|wake| sender.send(wake).is_err()) {
                    return;
                }
            }
        });
        Ok(())
    }

    fn wake_for(signal: i32) -> Wake {
        match signal {
            SIGTSTP => Wake::SuspendSignal,
            SIGCONT => Wake::Resumed,
            _ => Wake::End(128 + signal as u8),
        }
    }
}
