//! A program in a pseudo-terminal, with an emulated screen.

use std::io::{Read, Write};
use std::process::Child;
use std::time::{Duration, Instant};

use pty_process::Size;
use pty_process::blocking::{Command, Pty, open};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process};
use rustix::termios::tcgetattr;

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Terminal {
    pty: Option<Pty>,
    pub child: Child,
    emulator: vt100::Parser,
    pub received: Vec<u8>,
    modes_at_start: String,
}

impl Terminal {
    /// Runs a shell script in which `$0` is the program.
    pub fn shell(script: &str, program: &str) -> Self {
        let (pty, pts) = open().unwrap();
        pty.resize(Size::new(24, 80)).unwrap();
        let modes_at_start = format!("{:?}", tcgetattr(&pty));
        let command = Command::new("sh")
            .args(["-c", script, program])
            .env("TERM", "xterm")
            .env("LC_ALL", "C.UTF-8");
        let child = command
            .env_remove("NO_COLOR")
            .env_remove("LANGUAGE")
            .spawn(pts)
            .unwrap();
        Self {
            pty: Some(pty),
            child,
            emulator: vt100::Parser::new(24, 80, 0),
            received: Vec::new(),
            modes_at_start,
        }
    }

    fn pty(&self) -> &Pty {
        self.pty.as_ref().unwrap()
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.emulator.screen()
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.pty().write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Reads what comes within a twentieth of a second, and says whether anything did.
    pub fn read(&mut self) -> bool {
        let mut bytes = [0; 1 << 14];
        let is_ready = poll(
            &mut [PollFd::new(self.pty(), PollFlags::IN)],
            Some(&Timespec {
                tv_sec: 0,
                tv_nsec: 50_000_000,
            }),
        );
        let count = if is_ready == Ok(1) {
            self.pty().read(&mut bytes).unwrap_or(0)
        } else {
            0
        };
        self.emulator.process(&bytes[..count]);
        self.received.extend(&bytes[..count]);
        count > 0
    }

    #[track_caller]
    pub fn wait_until(&mut self, is_done: impl Fn(&Self) -> bool) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !is_done(self) {
            assert!(
                Instant::now() < deadline,
                "gave up at\n{}",
                self.screen().contents()
            );
            self.read();
        }
        self
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        self.wait_until(|terminal| terminal.screen().contents().contains(text))
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.emulator
            .screen_mut()
            .set_size(rows.max(2), columns.max(2));
        self.pty().resize(Size::new(rows, columns)).unwrap();
        self
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
        self
    }

    pub fn hang_up(&mut self) -> &mut Self {
        self.pty = None;
        self
    }

    #[track_caller]
    pub fn exit_status(&mut self) -> Option<i32> {
        let deadline = Instant::now() + PATIENCE;
        loop {
            let has_ended = self.child.try_wait().unwrap();
            while self.pty.is_some() && self.read() {}
            if let Some(status) = has_ended {
                return status.code();
            }
            assert!(Instant::now() < deadline, "the program does not end");
            std::thread::sleep(Duration::from_millis(5));
        }
    }

    pub fn is_restored(&self) -> bool {
        let screen = self.screen();
        let is_left =
            !screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste();
        is_left && format!("{:?}", tcgetattr(self.pty())) == self.modes_at_start
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
