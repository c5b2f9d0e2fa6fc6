//! Strings that `concat!`, `env!` and `stringify!` build, such as a path in `OUT_DIR`.
//!
//! Stable Rust does not let a macro expand its arguments, so these three are worked out here.

use std::env::{self, VarError};

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Lit, LitStr, Token};

/// Whether the call of a macro comes next.
pub fn is_next(input: ParseStream) -> bool {
    macro_name(&input.fork()).is_ok()
}

/// The string that the call of a macro gives.
pub fn parse(input: ParseStream) -> syn::Result<String> {
    let name = macro_name(input)?;
    let TokenTree::Group(arguments) = input.parse()? else {
        return Err(syn::Error::new(name.span(), format!("expected `{name}!(..)`")));
    };
    match name.to_string().as_str() {
        "concat" => concatenated.parse2(arguments.stream()),
        "env" => variable.parse2(arguments.stream()),
        "stringify" => Ok(arguments.stream().to_string()),
        _ => Err(syn::Error::new(
            name.span(),
            format!("`{name}!` cannot be expanded here: use `concat!`, `env!` or `stringify!`"),
        )),
    }
}

/// Items that make the compiler watch each variable that an `env!` among `tokens` reads.
pub fn watch_variables(tokens: TokenStream) -> TokenStream {
    let trees: Vec<_> = tokens.into_iter().collect();
    let items = (0..trees.len()).map(|last| match &trees[..=last] {
        [.., TokenTree::Ident(name), TokenTree::Punct(_), TokenTree::Group(arguments)]
            if name == "env" =>
        {
            let arguments = arguments.stream();
            quote!(
                const _: &::core::primitive::str = ::core::env!(#arguments);
            )
        }
        [.., TokenTree::Group(group)] => watch_variables(group.stream()),
        _ => TokenStream::new(),
    });
    items.collect()
}

/// Takes `name!`, which may have a path before it, as in `::core::concat!`.
fn macro_name(input: ParseStream) -> syn::Result<Ident> {
    loop {
        input.parse::<Option<Token![::]>>()?;
        let name = Ident::parse_any(input)?;
        if !input.peek(Token![::]) {
            return input.parse::<Token![!]>().map(|_| name);
        }
    }
}

fn concatenated(input: ParseStream) -> syn::Result<String> {
    Ok(input.parse_terminated(piece, Token![,])?.into_iter().collect())
}

fn piece(input: ParseStream) -> syn::Result<String> {
    if is_next(input) {
        return parse(input);
    }
    let span = input.span();
    match input.parse() {
        Ok(Lit::Str(text)) => Ok(text.value()),
        Ok(Lit::Char(character)) => Ok(character.value().into()),
        Ok(Lit::Int(number)) => Ok(number.base10_digits().into()),
        Ok(Lit::Float(number)) => Ok(number.base10_digits().into()),
        Ok(Lit::Bool(flag)) => Ok(flag.value.to_string()),
        _ => Err(syn::Error::new(span, "expected a literal, such as a string in quotes")),
    }
}

/// `"NAME"`, and perhaps the caller's own message for when it is not set.
fn variable(input: ParseStream) -> syn::Result<String> {
    let span = input.span();
    let name = piece(input)?;
    input.parse::<Option<Token![,]>>()?;
    let own_message = input.parse::<Option<LitStr>>()?;
    input.parse::<Option<Token![,]>>()?;
    env::var(&name).map_err(|cause| {
        let message = match (cause, own_message) {
            (VarError::NotUnicode(_), _) => format!("the variable {name:?} is not Unicode"),
            (_, Some(message)) => message.value(),
            _ if name == "OUT_DIR" => "Cargo sets `OUT_DIR` only if there is a build script".into(),
            _ => format!("the variable {name:?} is not set at compile time"),
        };
        syn::Error::new(span, message)
    })
}
