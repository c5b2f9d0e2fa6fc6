//! Gauges, menus and the embedded-graphics text renderer, seen through the simulator's pins.

mod adapter;
mod any_widget;
mod axes;
mod bar;
mod charts;
#[path = "../common/mod.rs"]
mod common;
mod crowded;
mod dial;
mod every_gauge;
mod every_surface;
mod extremes;
mod menu_editors;
mod menu_identity;
mod menu_keys;
mod menu_layout;
mod menu_random;
mod menu_rows;
mod menu_screen;
mod menu_values;
mod menu_views;
mod menu_widgets;
mod readout;
mod renderer;
mod sample_menu;
mod sample_view;
mod support;
mod turned;
