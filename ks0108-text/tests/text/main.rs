//! Text and scrolling, through the simulator's pins and against a pixel-by-pixel reference.

#[path = "../common/mod.rs"]
mod common;

mod canvas;
mod fonts;
mod lines;
mod typeface;

mod console;
mod content;
mod extremes;
mod filled;
mod label;
mod layout;
mod marquee;
mod measure;
mod numbers;
mod overflow;
mod own_content;
mod paragraph;
mod right_to_left;
mod shaped;
mod spans;
mod stand_ins;
mod surfaces;
mod tabs;
mod terminal;
mod ticker;
mod unicode;
mod wrap;
