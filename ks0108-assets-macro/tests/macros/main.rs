//! The macros, called as users call them: through `ks0108-bus` and `ks0108-text`.

mod animation;
mod expansion;
mod frozen;
mod messages;
mod project;
mod rebuilds;
