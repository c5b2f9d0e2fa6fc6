//! The `ks0108-sim` command: says what a panel made of a logic analyser's capture.

mod arguments;
mod output;

use std::{
    fmt::Display,
    fs::File,
    io::{self, BufWriter, StdoutLock, Write},
    process::ExitCode,
};

use ks0108_sim::replay::replay;

use crate::arguments::{Job, Request};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

const FINDINGS: u8 = 1;
const TROUBLE: u8 = 2;

fn main() -> ExitCode {
    let mut console = Console { out: BufWriter::new(io::stdout().lock()), state: Ok(()) };
    let outcome = match arguments::parse(lexopt::Parser::from_env()) {
        Ok(Request::Replay(job)) => run(&job, &mut console),
        Ok(Request::Print(text)) => {
            console.print(text);
            Ok(ExitCode::SUCCESS)
        }
        Err(error) => Err(format!("{error}\nSee `ks0108-sim --help`.").into()),
    };
    console.close().and(outcome).unwrap_or_else(|error| {
        // There is nowhere left to report a failure of this.
        let _ = writeln!(io::stderr(), "error: {error}");
        ExitCode::from(TROUBLE)
    })
}

fn run(job: &Job, console: &mut Console) -> Result<ExitCode> {
    let unreadable = |cause: &dyn Display| format!("cannot read {:?}: {cause}", job.capture);
    let file = File::open(&job.capture).map_err(|cause| unreadable(&cause))?;
    let mut list = |step| {
        if job.lists_instructions {
            console.print(format_args!("{step}\n"));
        }
    };
    let report = replay(file, &job.options, &mut list).map_err(|cause| unreadable(&cause))?;

    if job.outputs.is_empty() {
        console.print(output::framed(&report.screen));
    }
    console.print(&report);
    for output in &job.outputs {
        output.save(&report, &job.capture)?;
    }
    Ok(if report.findings.is_empty() { ExitCode::SUCCESS } else { ExitCode::from(FINDINGS) })
}

/// Standard output. A failure to print does not stop the replay, whose verdict is still wanted.
struct Console {
    out: BufWriter<StdoutLock<'static>>,
    state: io::Result<()>,
}

impl Console {
    fn print(&mut self, text: impl Display) {
        if self.state.is_ok() {
            self.state = write!(self.out, "{text}");
        }
    }

    fn close(mut self) -> Result<()> {
        match self.state.and_then(|()| self.out.flush()) {
            // The reader has seen enough, as with `| head`.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            result => Ok(result?),
        }
    }
}
