//! Draws the manual's pictures into `docs/images`, or with `--check` only compares them.

mod folder;
mod gallery;

mod fonts;
mod gauges;
mod hero;
mod images;
mod languages;
mod menus;
mod replay;
mod scrolling;
mod supply;
mod test_pattern;
mod text;
mod turned;

use std::path::Path;
use std::process::ExitCode;

use gallery::Gallery;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let only_check = match arguments.as_slice() {
        [] => false,
        [flag] if flag == "--check" => true,
        _ => {
            eprintln!(
                "error: unknown arguments {arguments:?}\n\nusage: cargo run --bin pictures [-- --check]"
            );
            return ExitCode::from(2);
        }
    };

    let mut gallery = Gallery::default();
    fonts::draw(&mut gallery);
    gauges::draw(&mut gallery);
    hero::draw(&mut gallery);
    images::draw(&mut gallery);
    languages::draw(&mut gallery);
    menus::draw(&mut gallery);
    replay::draw(&mut gallery);
    scrolling::draw(&mut gallery);
    supply::draw(&mut gallery);
    test_pattern::draw(&mut gallery);
    text::draw(&mut gallery);
    turned::draw(&mut gallery);

    let path = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("docs").join("images");
    let updated = if only_check { Ok(()) } else { folder::update(&path, &gallery) };
    match updated.and_then(|()| folder::faults(&path, &gallery)) {
        Ok(faults) if faults.is_empty() => {
            println!("{} pictures are up to date", gallery.files.len());
            return ExitCode::SUCCESS;
        }
        Ok(faults) => faults.iter().for_each(|fault| eprintln!("error: {fault}")),
        Err(cause) => eprintln!("error: cannot use {path:?}: {cause}"),
    }
    ExitCode::FAILURE
}
