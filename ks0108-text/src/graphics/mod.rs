//! Fonts for embedded-graphics.
