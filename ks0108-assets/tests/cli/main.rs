//! The command, run as a user would run it.

mod choices;
mod font;
mod image;
mod output;
mod review;
#[cfg(feature = "shaping")]
mod text;

use std::fs;
use std::process::Command;

use tempfile::TempDir;

const LOGO: &str = "P1 4 3\n1 1 1 0\n1 0 0 1\n0 1 0 0\n";
const PACKED_LOGO: &[u8] = b"KSB\x01\x04\0\x03\0\x03\x05\x01\x02";

/// A working folder that starts with `logo.pbm`.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("logo.pbm", LOGO);
        folder
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), content).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ks0108-assets"));
        command.current_dir(self.0.path()).args(arguments);
        command
    }

    /// Expects success, and gives what was printed.
    #[track_caller]
    fn run(&self, arguments: &[&str]) -> String {
        let output = self.command(arguments).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    fn assert_fails(&self, arguments: &[&str], status: i32, words: &str) {
        let output = self.command(arguments).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(message.contains(words), "{words:?} is not in: {message}");
        assert_eq!((output.status.code(), output.stdout.len()), (Some(status), 0));
    }
}
