//! Runs the binary as a user would. Include it with `#[path = "../support/mod.rs"] mod support;`.

#![allow(dead_code, reason = "each test binary uses a part of it")]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// What a run left behind.
#[derive(Debug)]
pub(crate) struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// The root of the repository, where every command runs.
pub(crate) fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The command, with nothing in the environment that asks for colour or forbids it.
pub(crate) fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_panelspec"));
    command.args(args).current_dir(root());
    command.env_remove("NO_COLOR").env_remove("CLICOLOR").env_remove("CLICOLOR_FORCE");
    command
}

/// Runs `panelspec` with an empty standard input.
pub(crate) fn panelspec(args: &[&str]) -> Run {
    panelspec_with_input(args, b"")
}

/// Runs `panelspec` with `input` on its standard input.
pub(crate) fn panelspec_with_input(args: &[&str], input: impl AsRef<[u8]>) -> Run {
    run(&mut command(args), input.as_ref())
}

/// Runs a prepared [`command`].
pub(crate) fn run(command: &mut Command, input: &[u8]) -> Run {
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().expect("the binary starts");
    let mut stdin = child.stdin.take().expect("standard input is piped");
    let output = std::thread::scope(|scope| {
        // The command may rightly stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().expect("the binary ends")
    });
    Run {
        status: output.status.code().expect("no signal ended the binary"),
        stdout: String::from_utf8(output.stdout).expect("standard output is UTF-8"),
        stderr: String::from_utf8(output.stderr).expect("standard error is UTF-8"),
    }
}

/// Whether `output` holds `text`, wherever its lines were wrapped.
pub(crate) fn says(output: &str, text: &str) -> bool {
    let unwrapped = Vec::from_iter(output.lines().map(str::trim)).join(" ");
    output.contains(text) || unwrapped.contains(text)
}

impl Run {
    /// Asserts the exit status.
    #[track_caller]
    pub(crate) fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "stdout:\n{}\nstderr:\n{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that standard output holds `text`.
    #[track_caller]
    pub(crate) fn prints(self, text: &str) -> Self {
        assert!(says(&self.stdout, text), "no {text:?} in:\n{}", self.stdout);
        self
    }

    /// Asserts exit status 2, and that standard error holds `text`.
    #[track_caller]
    pub(crate) fn refuses(self, text: &str) -> Self {
        assert!(says(&self.stderr, text), "no {text:?} in:\n{}", self.stderr);
        self.exits(2)
    }

    /// Standard output, read as JSON.
    #[track_caller]
    pub(crate) fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).expect("standard output is JSON")
    }
}
