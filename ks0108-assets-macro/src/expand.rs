//! From packed bytes to the expression that holds them.

use std::env;
use std::hash::{DefaultHasher, Hash, Hasher};

#[cfg(feature = "font")]
use ks0108_assets::font;
use ks0108_assets::options::Spec;
use ks0108_assets::{Error, Files, Options, Warning, bitmap};
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

use crate::arguments::Arguments;

/// No object may be larger than `isize::MAX`.
const LARGEST_AVR_STATIC: usize = i16::MAX as usize;

pub fn bitmap(input: TokenStream) -> syn::Result<TokenStream> {
    let arguments = syn::parse2(input)?;
    let (packed, tracking) = pack(&arguments, bitmap::OPTIONS, bitmap::pack)?;
    let frames = embed_frames(&arguments, &packed);
    let warnings = warn(&arguments, packed.warnings());
    Ok(if packed.is_array() {
        quote!({ #tracking #warnings [#(#frames),*] })
    } else {
        quote!({ #tracking #warnings #(#frames)* })
    })
}

pub fn animation(input: TokenStream) -> syn::Result<TokenStream> {
    let arguments = syn::parse2(input)?;
    let (packed, tracking) = pack(&arguments, bitmap::OPTIONS, bitmap::pack_animation)?;
    let (frames, delays) = (embed_frames(&arguments, &packed), packed.delays_ms());
    let (runtime, warnings) = (&arguments.runtime, warn(&arguments, packed.warnings()));
    Ok(quote!({
        #tracking #warnings
        const { #runtime::Animation::new(&const { [#(#frames),*] }, &[#(#delays),*]) }
    }))
}

fn embed_frames(arguments: &Arguments, packed: &bitmap::PackedBitmap) -> Vec<TokenStream> {
    let advice = "lower `width` or `height`, or cut it into `frames`";
    packed.frames().map(|bytes| embed(arguments, quote!(Bitmap), &bytes, advice)).collect()
}

#[cfg(feature = "font")]
pub fn font(input: TokenStream) -> syn::Result<TokenStream> {
    let arguments = syn::parse2(input)?;
    let (packed, font) = pack_font(&arguments)?;
    if !packed.icons().is_empty() {
        return Err(
            arguments.on_path("`icons` needs `include_icons!`, which gives them names in Rust")
        );
    }
    Ok(font)
}

/// Items: the font, and a constant for each icon.
#[cfg(feature = "font")]
pub fn icons(input: TokenStream) -> syn::Result<TokenStream> {
    let arguments = syn::parse2(input)?;
    let (packed, font) = pack_font(&arguments)?;
    if packed.icons().is_empty() {
        return Err(arguments.on_path("name the icons, as in `icons = [wifi, battery_full]`"));
    }
    let constants = packed.icons().iter().map(|icon| {
        let (name, text) = (quote::format_ident!("{}", icon.constant), icon.character.to_string());
        quote! {
            /// The text that draws this icon of [`FONT`].
            pub const #name: &::core::primitive::str = #text;
        }
    });
    let runtime = &arguments.runtime;
    Ok(quote! {
        /// The font that has these icons.
        pub static FONT: #runtime::Font = #font;
        #(#constants)*
    })
}

#[cfg(feature = "font")]
fn pack_font(arguments: &Arguments) -> syn::Result<(font::PackedFont, TokenStream)> {
    let (packed, tracking) = pack(arguments, font::OPTIONS, font::pack)?;
    let advice = "ask for fewer `chars` or a smaller `size`";
    let accents = packed.accents();
    let bytes = [packed.bytes(), accents.as_flattened()].concat();
    let mut font = embed(arguments, quote!(Font), &bytes, advice);
    if let entries @ 1.. = accents.len() as u16 {
        font = quote!(const { (#font).__with_accents(#entries) });
    }
    let warnings = warn(arguments, packed.warnings());
    Ok((packed, quote!({ #tracking #warnings #font })))
}

/// Runs a packer. With its result come items that make the compiler watch each file and variable read.
pub fn pack<T>(
    arguments: &Arguments,
    table: &'static [Spec],
    packer: fn(&str, &Options, &mut Files) -> Result<T, Error>,
) -> syn::Result<(T, TokenStream)> {
    let options = arguments.options(table)?;
    // Absolute even without Cargo, since `include_bytes!` would start from the source file.
    let base = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_else(|| ".".into());
    let base = std::path::absolute(base).map_err(|error| arguments.on_path(&error.to_string()))?;
    let mut files = Files::new(base);
    let packed = packer(&arguments.path, &options, &mut files)
        .map_err(|error| blame_each(arguments, error))?;

    let paths = files.paths().iter().map(|path| path.to_str());
    let paths: Vec<_> = paths
        .collect::<Option<_>>()
        .ok_or_else(|| arguments.on_path("the path of this package's folder is not Unicode"))?;
    Ok((packed, paths.into_iter().map(watch).chain([arguments.variables.clone()]).collect()))
}

/// One compile error for each argument that has faults.
fn blame_each(arguments: &Arguments, error: Error) -> syn::Error {
    let mut errors = error.by_argument().into_iter().map(|error| arguments.blame(&error));
    let mut all = errors.next().expect("an error has a fault");
    all.extend(errors);
    all
}

/// Stable Rust gives a macro no warnings of its own, so each is the use of a deprecated item.
pub fn warn(arguments: &Arguments, warnings: &[Warning]) -> TokenStream {
    let items = warnings.iter().map(|warning| {
        let note = warning.to_string();
        let used = quote_spanned!(arguments.blame(warning).span()=> Warning);
        quote! {
            const _: () = {
                #[deprecated(note = #note)]
                struct Warning;
                let _ = #used;
            };
        }
    });
    items.collect()
}

/// Items that put a file into the compiler's dependency list, and nothing into the binary.
///
/// On AVR, `include_bytes!` of a file larger than the address space crashes the compiler. A debugger
/// visualiser is read and listed too, but has no type, and only the MSVC linker would use it.
fn watch(path: &str) -> TokenStream {
    quote! {
        #[cfg(not(target_arch = "avr"))]
        const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);
        #[cfg(target_arch = "avr")]
        const _: () = {
            #[debugger_visualizer(natvis_file = #path)]
            mod watched {}
        };
    }
}

/// A `static`, since a `const` may be copied to each use, and a byte string, which compiles far
/// faster than a list of numbers.
pub fn embed(arguments: &Arguments, ty: TokenStream, bytes: &[u8], advice: &str) -> TokenStream {
    let runtime = &arguments.runtime;
    let (length, literal) = (bytes.len(), Literal::byte_string(bytes));
    let section = section_name(bytes);
    let value = quote!({
        #[cfg_attr(target_arch = "avr", unsafe(link_section = #section))]
        static PACKED: [::core::primitive::u8; #length] = *#literal;
        const { #runtime::#ty::__from_packed(&PACKED) }
    });
    if length <= LARGEST_AVR_STATIC {
        return value;
    }
    let message = format!(
        "this packs to {length} bytes, and AVR allows {LARGEST_AVR_STATIC} in one piece; {advice}"
    );
    let error = arguments.on_path(&message).into_compile_error();
    quote!({
        #[cfg(target_arch = "avr")]
        { #error }
        #[cfg(not(target_arch = "avr"))]
        #value
    })
}

/// The linker keeps or drops a section as a whole, so each asset gets its own. It puts those named
/// `.progmem.gcc*` first in flash, where `lpm` reaches; `ks0108-bus` checks that they fit there.
fn section_name(bytes: &[u8]) -> String {
    let mut hasher = DefaultHasher::new();
    bytes.hash(&mut hasher);
    format!(".progmem.gcc.ks0108.{:016x}", hasher.finish())
}
