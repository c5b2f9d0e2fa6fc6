//! `--help`, made from the tables of options.

use crate::asset::Command;
use crate::flags;

const ABOUT: &str = "\
Shows a font or image as a KS0108 panel will, with its cost in flash and the macro call to paste.
The options are those of the macros. --no-NAME turns a switch off.
";

pub fn text(commands: &[Command]) -> String {
    let mut text = String::from(ABOUT);
    for command in commands {
        text += &format!("\nks0108-assets {} FILE [OPTIONS]\n", command.name);
        let endings: Vec<_> = command.formats.iter().map(|format| format.ending()).collect();
        let save = format!("Save instead of previewing, as .{}", endings.join(", ."));
        let rows = command.options.iter().flat_map(flags::spellings);
        for (usage, help) in rows.chain([("-o, --output OUT".into(), save)]) {
            text += &format!("  {usage:<26} {help}\n");
        }
    }
    #[cfg(feature = "font")]
    if commands.iter().any(|command| command.name == "font") {
        text += crate::icons::HELP;
        text += crate::review::HELP;
    }
    text
}
