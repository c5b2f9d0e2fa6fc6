//! Text and scrolling, through the simulator's pins and against a pixel-by-pixel reference.

#[path = "../common/mod.rs"]
mod common;

mod canvas;
mod fonts;
mod typeface;

mod console;
mod content;
mod filled;
mod label;
mod marquee;
mod measure;
mod numbers;
mod overflow;
mod paragraph;
mod shaped;
mod spans;
mod stand_ins;
mod surfaces;
mod ticker;
mod wrap;
