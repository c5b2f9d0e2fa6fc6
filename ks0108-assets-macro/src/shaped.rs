//! What `include_text!` and `include_translations!` expand to.

use ks0108_assets::font::shaped::{self, Table, Translations};
use ks0108_assets::quoting;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::arguments::Arguments;
use crate::expand::{embed, pack, warn};
use crate::filled;

const TOO_LARGE: &str = "split the messages among several tables, or lower `size`";

pub fn text(input: TokenStream) -> syn::Result<TokenStream> {
    let arguments = syn::parse2(input)?;
    let (packed, tracking) = pack(&arguments, shaped::TEXT_OPTIONS, shaped::pack_text)?;
    let (table, runtime) = (table(&arguments, &packed), &arguments.runtime);
    Ok(quote!({ #tracking #table #runtime::ShapedText::__new(&TABLE, 0, "") }))
}

/// Items: the enums of the languages and of the keys.
pub fn translations(input: TokenStream) -> syn::Result<TokenStream> {
    let arguments = syn::parse2(input)?;
    let (packed, tracking) =
        pack(&arguments, shaped::TRANSLATION_OPTIONS, shaped::pack_translations)?;
    let (table, runtime) = (table(&arguments, &packed.table), &arguments.runtime);
    let count = packed.languages.len();
    let codes: Vec<_> = packed.languages.iter().map(|language| &language.code).collect();
    let docs = codes.iter().map(|code| quoting::for_rustdoc(code));
    let variants: Vec<_> =
        packed.languages.iter().map(|language| format_ident!("{}", language.variant)).collect();

    let messages = keys(&packed, false);
    let templates = keys(&packed, true);
    let messages = (!messages.is_empty()).then(|| {
        quote! {
            /// The messages that hold no number.
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            #[allow(dead_code)]
            pub enum Message { #messages }

            impl Language {
                /// A message in this language.
                #[allow(dead_code)]
                pub const fn text(self, message: Message) -> #runtime::ShapedText {
                    self.message(message as u16, "")
                }
            }
        }
    });
    let templates = (!templates.is_empty()).then(|| {
        quote! {
            /// The messages that hold a number.
            #[derive(Clone, Copy, Debug, PartialEq, Eq)]
            #[allow(dead_code)]
            pub enum Template { #templates }

            impl Language {
                /// A message in this language, with a number in its place.
                #[allow(dead_code)]
                pub const fn fill<N: #runtime::Content>(
                    self,
                    template: Template,
                    number: N,
                ) -> #runtime::ShapedText<N> {
                    self.message(template as u16, number)
                }
            }
        }
    });
    let untranslated = packed.may_fall_back.then(|| {
        let counts = packed.languages.iter().map(|language| language.untranslated);
        quote! {
            /// For how many messages it shows the original.
            pub const fn untranslated(self) -> usize {
                match self { #(Self::#variants => #counts,)* }
            }
        }
    });
    let methods = (!packed.methods.is_empty()).then(|| methods(&arguments, &packed));
    Ok(quote! {
        /// The languages that the messages are in. The default is the first.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum Language { #[default] #(#[doc = #docs] #variants,)* }

        #[allow(dead_code)]
        impl Language {
            /// All of them, in the order of their files. `as usize` gives the index.
            pub const ALL: [Self; #count] = [#(Self::#variants),*];

            /// As its file has it, such as `pt_BR`.
            pub const fn code(self) -> &'static ::core::primitive::str {
                match self { #(Self::#variants => #codes,)* }
            }

            const fn message<N: #runtime::Content>(self, key: u16, number: N) -> #runtime::ShapedText<N> {
                #runtime::ShapedText::__new(Self::__table(), key * #count as u16 + self as u16, number)
            }

            const fn __table() -> &'static #runtime::__private::Table {
                #tracking #table
                &TABLE
            }

            #untranslated
        }
        #methods
        #messages
        #templates
    })
}

/// The methods that fill in messages. Their bytes are apart, so that only firmware that calls one has them.
fn methods(arguments: &Arguments, packed: &Translations) -> TokenStream {
    let runtime = &arguments.runtime;
    let parts = embed(arguments, quote!(__private::Entries), packed.table.parts(), TOO_LARGE);
    let methods = filled::methods(packed, runtime);
    quote! {
        #[allow(dead_code, clippy::too_many_arguments)]
        impl Language {
            const fn __parts() -> &'static #runtime::__private::Table {
                static PARTS: #runtime::__private::Table = Language::__table().__with(#parts);
                &PARTS
            }

            #methods
        }
    }
}

/// Variants, whose values are the keys' places in the table.
fn keys(packed: &Translations, has_number: bool) -> TokenStream {
    let keys = (0isize..).zip(&packed.keys).filter(|(_, key)| key.has_number == has_number);
    let variants = keys.map(|(index, key)| {
        let (name, doc) = (format_ident!("{}", key.variant), quoting::for_rustdoc(&key.id));
        quote!(#[doc = #doc] #name = #index,)
    });
    variants.collect()
}

/// Items, of which one is `TABLE`.
fn table(arguments: &Arguments, packed: &Table) -> TokenStream {
    let value = embed(arguments, quote!(__private::Table), packed.bytes(), TOO_LARGE);
    let (runtime, warnings) = (&arguments.runtime, warn(arguments, packed.warnings()));
    quote!(#warnings static TABLE: #runtime::__private::Table = #value;)
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_file_puts_only_code_spans_into_the_docs() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("de.pot");
        let po = r#"msgid ""
            msgstr "Language: de\r\r    panic!();\n"
            msgid "a`<b>`"
            msgstr ""
            msgid "c`<i>` %d"
            msgstr """#;
        std::fs::write(&path, po).unwrap();
        let path = path.to_str().unwrap();
        let input = quote::quote!(lcd; "../fonts/5x8.bdf", languages = #path);
        let code = super::translations(input).unwrap().to_string();

        let docs = code.split("[doc = ").skip(1).map(|rest| rest.split_once("\"]").unwrap().0);
        let from_file = docs.filter(|doc| doc.contains(['<', '!']));
        let from_file = from_file.map(|doc| syn::parse_str::<syn::LitStr>(&format!("{doc}\"")));
        let from_file: Vec<_> = from_file.map(|doc| doc.unwrap().value()).collect();
        let template = r#"`"c\u{60}<i>\u{60} %d"`"#;
        let expected =
            [r#"`"de\r\r    panic!();"`"#, template, r#"`"a\u{60}<b>\u{60}"`"#, template];
        assert_eq!(from_file, expected);
    }
}
