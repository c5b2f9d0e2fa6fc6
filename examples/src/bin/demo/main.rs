//! The whole toolkit at work, through the pins of a simulated 128x64 module.

mod scenes;
mod stage;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::{env, error::Error, fs};

use stage::Stage;

const USAGE: &str = "usage: cargo run --bin demo [-- --out DIR]

Runs the demo on a simulated panel, and writes demo.gif, screen.png, screen.pbm and bus.vcd to DIR
(target/demo unless given).";

enum Request {
    Help,
    Run { out: PathBuf },
}

fn main() -> ExitCode {
    let outcome = match parse(env::args_os().skip(1)) {
        Ok(Request::Help) => print(USAGE),
        Ok(Request::Run { out }) => run(out),
        Err(cause) => {
            eprintln!("error: {cause}\n\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    outcome
        .inspect_err(|cause| eprintln!("error: {cause}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let mut out = OsString::from("target/demo");
    while let Some(argument) = arguments.next() {
        out = match argument.to_str() {
            Some("-h" | "--help") => return Ok(Request::Help),
            Some("--out") => arguments.next().unwrap_or_default(),
            Some(joined) if let Some(folder) = joined.strip_prefix("--out=") => folder.into(),
            _ => return Err(format!("unknown argument {argument:?}")),
        };
        if out.is_empty() {
            return Err("--out needs a folder".into());
        }
    }
    Ok(Request::Run { out: out.into() })
}

fn run(out: PathBuf) -> Result<(), Box<dyn Error>> {
    fs::create_dir_all(&out).map_err(|cause| format!("cannot make the folder {out:?}: {cause}"))?;

    let mut stage = Stage::new();
    stage.play("power-up", scenes::power_up)?;
    stage.play("logo", scenes::logo)?;
    stage.play("paragraph", scenes::paragraph)?;
    stage.play("bar graph's frame", scenes::bar_frame)?;
    stage.play("bar graph", scenes::bar_graph)?;
    stage.play("ticker", scenes::ticker)?;
    stage.play("logo, rolled in", scenes::closing)?;

    let (files, report) = (stage.files(), stage.into_report());
    let mut written = String::new();
    for (name, bytes) in files {
        let path = out.join(name);
        fs::write(&path, bytes).map_err(|cause| format!("cannot write {path:?}: {cause}"))?;
        written += &format!("\nwrote {}", path.display());
    }
    print(&format!("\n{report}{written}"))
}

fn print(text: &str) -> Result<(), Box<dyn Error>> {
    match writeln!(io::stdout(), "{text}") {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(cause.into()),
        _ => Ok(()),
    }
}
