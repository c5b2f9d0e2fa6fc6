//! Runs the 3D printer's tour on a Cortex-M0, and compares every frame with the host's.

use anyhow::{Context, Result, ensure};
use ks0108_sim::{Model, Reset};
use ks0108_text::{Display, Panel};

use crate::{host, qemu};

pub fn run(elf: &str) -> Result<()> {
    let (panel, mut shown) = (Model::new().reset(Reset::TiedHigh).build(), Vec::new());
    for line in qemu::output_of(elf)?.lines() {
        if line == "frame" {
            shown.push(panel.screen());
        } else {
            qemu::write(line, &panel).with_context(|| format!("the firmware said `{line}`"))?;
        }
    }

    let (panel, interface) = host::panel();
    let (mut display, mut on_host) = (Display::new(interface, Panel::STANDARD_128X64), Vec::new());
    printer::tour::play(|printer, _| {
        printer.draw(&mut display);
        on_host.push(display.flush().map(|()| panel.screen()));
    });

    ensure!(shown.len() == on_host.len(), "it has {} frames, not {}", shown.len(), on_host.len());
    for (index, (shown, on_host)) in shown.iter().zip(on_host).enumerate() {
        let on_host = on_host?;
        ensure!(*shown == on_host, "frame {} {}", index + 1, host::difference(shown, &on_host));
    }
    println!("All {} frames are as on the host.", shown.len());
    Ok(())
}
