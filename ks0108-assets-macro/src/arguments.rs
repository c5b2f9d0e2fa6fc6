//! A macro's arguments, and where each stands in the source.

use ks0108_assets::options::Spec;
use ks0108_assets::{Blame, Error, Options};
use proc_macro2::{TokenStream, TokenTree};
use syn::Token;
use syn::parse::{Parse, ParseStream};

use crate::built_string;
use crate::value::{Named, file_and_options};

/// `CRATE; "file", name = value, ...`
pub struct Arguments {
    /// The crate that has `Bitmap` or `Font`.
    pub runtime: TokenStream,
    pub path: String,
    /// Items that make the compiler watch the variables that the arguments read.
    pub variables: TokenStream,
    path_tokens: TokenStream,
    named: Vec<Named>,
}

impl Parse for Arguments {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let mut runtime = TokenStream::new();
        while !input.peek(Token![;]) {
            if input.is_empty() {
                return Err(input.error("call this macro through `ks0108-text` or `ks0108-bus`"));
            }
            runtime.extend([input.parse::<TokenTree>()?]);
        }
        input.parse::<Token![;]>()?;
        let variables = built_string::watch_variables(input.cursor().token_stream());
        let (path, path_tokens, named) = file_and_options(input)?;
        Ok(Self { runtime, path, variables, path_tokens, named })
    }
}

impl Arguments {
    pub fn options(&self, table: &'static [Spec]) -> syn::Result<Options> {
        let mut options = Options::new(table);
        for named in &self.named {
            options
                .set(&named.name.to_string(), named.value.value.clone())
                .map_err(|error| syn::Error::new_spanned(named.part(error.blame()), error))?;
        }
        Ok(options)
    }

    /// Points at the argument at fault, or at the file if that option was left to its default.
    pub fn blame(&self, error: &Error) -> syn::Error {
        let named = match error.blame() {
            Blame::Name(name) | Blame::Value(name) | Blame::Item(name, _) => {
                self.named.iter().find(|named| named.name == name)
            }
            _ => None,
        };
        match named {
            Some(named) => syn::Error::new_spanned(named.part(error.blame()), error),
            None => self.on_path(&error.to_string()),
        }
    }

    pub fn on_path(&self, message: &str) -> syn::Error {
        syn::Error::new_spanned(&self.path_tokens, message)
    }
}
