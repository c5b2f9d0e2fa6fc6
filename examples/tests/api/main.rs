//! The public API, as a program outside the crates sees it. Most of this is checked by compiling.
//!
//! Programs written for a release must keep working, so lines are added here and never changed.

#![expect(clippy::type_complexity, reason = "signatures are spelt out in full")]

/// Each function must have its signature.
macro_rules! signatures {
    ($($function:path: $signature:ty;)*) => {
        $(const _: $signature = $function;)*
    };
}

/// Each type must implement its traits.
macro_rules! implements {
    ($($($type:ty),+: [$($bounds:tt)+];)*) => {
        $(const _: () = {
            const fn check<T: $($bounds)+>() {}
            $(check::<$type>();)+
        };)*
    };
}

mod animations;
mod assets;
mod axes_and_dials;
mod background;
mod bus;
mod canvas;
mod content;
mod filled;
mod font_tables;
mod fonts;
mod icons;
mod interfaces;
mod languages;
mod layout_and_prelude;
mod legible;
mod logos;
mod menu_values;
mod menu_views;
mod menu_widgets;
mod meter_fonts;
mod own_content;
mod ports;
mod replay;
mod sim;
mod sim_boards;
mod text;
mod turned_and_charts;
mod widgets;
