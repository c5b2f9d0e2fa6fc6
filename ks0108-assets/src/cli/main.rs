//! The `ks0108-assets` command: previews a font or image, and saves what the macros would embed.

mod arguments;
mod asset;
mod choices;
mod flags;
mod help;
#[cfg(feature = "font")]
mod icons;
mod output;
mod preview;
#[cfg(feature = "font")]
mod review;

use std::io::{self, Write};
use std::process::ExitCode;

use ks0108_assets::{Files, quoting};

use crate::arguments::{Job, Request};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE_ERROR: u8 = 2;

fn main() -> ExitCode {
    let request = match arguments::parse(lexopt::Parser::from_env()) {
        Ok(request) => request,
        Err(error) => {
            complain("error", &format!("{error}\nSee `ks0108-assets --help`."));
            return ExitCode::from(USAGE_ERROR);
        }
    };
    let report = match request {
        Request::Print(text) => Ok(text),
        Request::Pack(job) => run(&job),
        #[cfg(feature = "font")]
        Request::Icons(search) => search.run(),
        #[cfg(feature = "font")]
        Request::Review(comparison) => comparison.run(),
    };
    match report.and_then(|report| print(&report)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            complain("error", &flags::in_message(&error.to_string()));
            ExitCode::FAILURE
        }
    }
}

/// Packs and saves, and gives what is to be printed.
fn run(job: &Job) -> Result<String> {
    let mut files = Files::new("");
    // A decoder's panic comes back as an error, so it need not be printed twice.
    let hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let asset = (job.command.pack)(&job.path, &job.options, &mut files);
    if job.command.name == "image" && (job.output.is_none() || asset.is_err()) {
        // Advice goes with the warnings, and leaves the result to scripts.
        let _ = write!(io::stderr(), "{}", choices::of_image(job, &mut files));
    }
    std::panic::set_hook(hook);
    let asset = asset?;
    for warning in asset.warnings() {
        complain("warning", &flags::in_message(&warning.to_string()));
    }

    let first = match &job.output {
        Some(output) => {
            output.save(&asset.encode(output.format)?, files.paths())?;
            format!("wrote {:?}\n", output.path)
        }
        None => asset.pictures(preview::TERMINAL_WIDTH).iter().map(preview::terminal).collect(),
    };
    let call = job.options.macro_call(asset.macro_name(), &job.path);
    Ok(format!("{first}{}{}\n{call}\n", asset.delays(), asset.summary()))
}

fn print(report: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(printable(report).as_bytes()).and_then(|()| stdout.flush()) {
        // The reader has seen enough, as with `| head`.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => Ok(result?),
    }
}

fn complain(level: &str, message: &str) {
    // There is nowhere left to report a failure of this.
    let _ = writeln!(io::stderr(), "{level}: {}", printable(message));
}

/// Reports and the errors of other crates may hold characters of a file or an argument.
fn printable(lines: &str) -> String {
    lines.split('\n').map(quoting::for_terminal).collect::<Vec<_>>().join("\n")
}
