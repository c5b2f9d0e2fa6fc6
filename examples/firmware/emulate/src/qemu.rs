//! Runs the nine scenes on a Cortex-M0, and replays the bus traffic that it prints.

use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use ks0108_sim::{Line, Lines, Model, Reset, Simulator};
use scenes::Observer;

use crate::film::Film;

/// QEMU has no cycle times, so the replay leaves this much between edges: more than any rule asks.
const PAUSE: Duration = Duration::from_micros(20);
const PATIENCE_SECONDS: &str = "60";

/// What a program prints before it exits.
pub fn output_of(elf: &str) -> Result<String> {
    let output = Command::new("timeout")
        .args([PATIENCE_SECONDS, "qemu-system-arm", "-M", "microbit", "-display", "none"])
        .args(["-semihosting-config", "enable=on,target=native", "-kernel", elf])
        .stderr(Stdio::inherit())
        .output()
        .context("cannot start `timeout`")?;
    ensure!(output.status.success(), "{elf} did not finish under QEMU ({})", output.status);
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

pub fn run(elf: &str) -> Result<()> {
    let panel = Model::new().reset(Reset::TiedHigh).build();
    let mut film = Film::of(&panel);
    for line in output_of(elf)?.lines() {
        replay(line, &panel, &mut film).with_context(|| format!("the firmware said `{line}`"))?;
    }
    film.check()?;

    println!("scene      writes   frames");
    for (name, frames, cost) in film.scenes() {
        println!("{name:<8} {:>8} {frames:>8}", cost.write_strobes);
    }
    println!("Every frame is as on the host.");
    Ok(())
}

fn replay(line: &str, panel: &Simulator, film: &mut Film) -> Result<()> {
    match line.split(' ').collect::<Vec<_>>()[..] {
        ["begin", scene] => film.begin(scene.parse()?),
        ["frame"] => film.frame(),
        ["end"] => film.end(),
        _ => write(line, panel)?,
    }
    Ok(())
}

/// Makes a printed write on the panel's lines.
pub fn write(line: &str, panel: &Simulator) -> Result<()> {
    match line.split(' ').collect::<Vec<_>>()[..] {
        [register @ ("command" | "data"), selects, byte] => {
            let selects: u8 = selects.parse()?;
            let lines = Lines::FLOATING
                .with_data(byte.parse()?)
                .with(Line::Rs, register == "data")
                .with(Line::Cs1, selects & 1 != 0)
                .with(Line::Cs2, selects & 2 != 0);
            for e in [false, true, false] {
                panel.advance_to(panel.now() + PAUSE);
                panel.set_lines(lines.with(Line::E, e));
            }
        }
        _ => bail!("that is neither a mark nor a write"),
    }
    Ok(())
}
