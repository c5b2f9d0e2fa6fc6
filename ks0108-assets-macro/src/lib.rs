//! The procedural macros behind `include_bitmap!`, `include_font!` and their like.
//!
//! Call them through `ks0108-text` or `ks0108-bus`, which document them. Those crates put their own
//! path before the arguments, so the macros work under whatever name the dependency has.

mod arguments;
mod built_string;
mod expand;
#[cfg(feature = "shaping")]
mod filled;
#[cfg(feature = "shaping")]
mod shaped;
mod value;

use proc_macro::TokenStream;

/// Packs an image: `include_bitmap!(CRATE; "file", name = value, ...)`.
#[proc_macro]
pub fn include_bitmap(input: TokenStream) -> TokenStream {
    finish(expand::bitmap(input.into()))
}

/// Packs an image's frames and delays: `include_animation!(CRATE; "file", name = value, ...)`.
#[proc_macro]
pub fn include_animation(input: TokenStream) -> TokenStream {
    finish(expand::animation(input.into()))
}

/// Packs a font: `include_font!(CRATE; "file", name = value, ...)`.
#[cfg(feature = "font")]
#[proc_macro]
pub fn include_font(input: TokenStream) -> TokenStream {
    finish(expand::font(input.into()))
}

/// Packs a font and names its icons: `include_icons!(CRATE; "file", icons = [..], ...)`.
#[cfg(feature = "font")]
#[proc_macro]
pub fn include_icons(input: TokenStream) -> TokenStream {
    finish(expand::icons(input.into()))
}

/// Shapes a text: `include_text!(CRATE; "font", text = "..", ...)`.
#[cfg(feature = "shaping")]
#[proc_macro]
pub fn include_text(input: TokenStream) -> TokenStream {
    finish(shaped::text(input.into()))
}

/// Shapes the messages of `.po` files: `include_translations!(CRATE; "font", languages = [..], ...)`.
#[cfg(feature = "shaping")]
#[proc_macro]
pub fn include_translations(input: TokenStream) -> TokenStream {
    finish(shaped::translations(input.into()))
}

fn finish(expansion: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    expansion.unwrap_or_else(syn::Error::into_compile_error).into()
}
