//! Icons for instruments, as bitmaps. Both sizes have the same names.

macro_rules! icons {
    ($sheet:tt) => {
        icons! {
            $sheet
            0 BATTERY_EMPTY "An empty battery."
            1 BATTERY_HALF "A battery that is half full."
            2 BATTERY_FULL "A full battery."
            3 BOLT "A lightning bolt, for charging or mains power."
            4 SIGNAL_LOW "Two bars of four."
            5 SIGNAL_MEDIUM "Three bars of four."
            6 SIGNAL_FULL "Four bars."
            7 WIFI "Radio waves over a dot."
            8 ARROW_UP "An arrow that points up."
            9 ARROW_DOWN "An arrow that points down."
            10 ARROW_LEFT "An arrow that points left."
            11 ARROW_RIGHT "An arrow that points right."
            12 LOCKED "A closed padlock."
            13 UNLOCKED "An open padlock."
            14 WARNING "An exclamation mark in a triangle."
            15 BELL "A bell, for an alarm."
            16 CHECK "A tick."
            17 CROSS "A diagonal cross."
            18 FOLDER "A folder."
            19 FILE "A sheet of paper."
            20 SETTINGS "A cogwheel."
            21 CLOCK "A clock face."
            22 THERMOMETER "A thermometer."
            23 DROP "A drop, for water or humidity."
        }
    };
    ($sheet:tt $($frame:tt $name:ident $doc:literal)+) => {
        use ks0108_text::{Bitmap, include_bitmap};

        $(
            #[doc = $doc]
            pub static $name: Bitmap = include_bitmap!($sheet, frames = [4, 6], frame = $frame);
        )+
    };
}

/// 8x8 pixels, for a menu or a status line. The last row is blank, so that they can be stacked.
pub mod small {
    icons!("icons/8x8.pbm");
}

/// 16x16 pixels.
pub mod large {
    icons!("icons/16x16.pbm");
}
