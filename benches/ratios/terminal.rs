//! A program in an 80×24 pseudo-terminal, timed from a key to the end of the frame that answers it.

use std::io::{Read, Write};
use std::process::Child;
use std::time::{Duration, Instant};

use pty_process::Size;
use pty_process::blocking::{Command, Pty, open};

/// Every frame ends by hiding the cursor.
const END_OF_FRAME: &[u8] = b"\x1b[?25l";

pub struct Terminal {
    pty: Pty,
    child: Child,
    pub time_to_open: Duration,
    pub steps: usize,
}

impl Terminal {
    pub fn open(program: &str, arguments: &[&str]) -> Self {
        let (pty, pts) = open().unwrap();
        pty.resize(Size::new(24, 80)).unwrap();
        let start = Instant::now();
        let child = Command::new(program)
            .args(arguments)
            .env("TERM", "xterm")
            .env("LC_ALL", "C.UTF-8")
            .spawn(pts)
            .unwrap();
        let mut terminal = Self {
            pty,
            child,
            time_to_open: Duration::ZERO,
            steps: 0,
        };
        let mut frame = terminal.frame();
        // Frames that only show progress have no step counter.
        while !frame.contains("0/") {
            frame = terminal.frame();
        }
        terminal.time_to_open = start.elapsed();
        terminal.steps = frame
            .split("0/")
            .nth(1)
            .and_then(|after| {
                after
                    .split(|sign: char| !sign.is_ascii_digit())
                    .next()?
                    .parse()
                    .ok()
            })
            .unwrap_or(0);
        terminal
    }

    fn frame(&mut self) -> String {
        let mut frame = Vec::new();
        let mut bytes = [0; 1 << 14];
        while !frame.ends_with(END_OF_FRAME) {
            let count = self
                .pty
                .read(&mut bytes)
                .expect("the program keeps running");
            frame.extend(&bytes[..count]);
        }
        String::from_utf8_lossy(&frame).into_owned()
    }

    /// Presses one key at a time, and times the last.
    pub fn press(&mut self, keys: &str) -> Duration {
        let mut press = |key: u8| {
            let start = Instant::now();
            self.pty.write_all(&[key]).unwrap();
            self.frame();
            start.elapsed()
        };
        keys.bytes()
            .map(&mut press)
            .fold(Duration::ZERO, |_, last| last)
    }

    pub fn resident_bytes(&self) -> f64 {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let kilobytes = status.lines().find_map(|line| {
            line.strip_prefix("VmRSS:")?
                .split_whitespace()
                .next()?
                .parse::<f64>()
                .ok()
        });
        1024.0 * kilobytes.unwrap()
    }

    /// Nanoseconds that its threads have run.
    pub fn processor_time(&self) -> u64 {
        let of_thread = |thread: std::fs::DirEntry| {
            std::fs::read_to_string(thread.path().join("schedstat"))
                .ok()?
                .split(' ')
                .next()?
                .parse::<u64>()
                .ok()
        };
        std::fs::read_dir(format!("/proc/{}/task", self.child.id()))
            .unwrap()
            .flatten()
            .filter_map(of_thread)
            .sum()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
