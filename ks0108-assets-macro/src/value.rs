//! The grammar of option values.

use ks0108_assets::Blame;
use ks0108_assets::options::Value;
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::buffer::Cursor;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Lit, LitChar, LitStr, Token, bracketed, parenthesized, token};

use crate::built_string;

/// `name = value`
pub struct Named {
    pub name: Ident,
    pub value: Written,
}

/// A value, with the tokens to point at if it is wrong.
pub struct Written {
    pub value: Value,
    tokens: TokenStream,
    items: Vec<TokenStream>,
}

impl Named {
    pub fn part(&self, blame: &Blame) -> TokenStream {
        let Written { tokens, items, .. } = &self.value;
        match blame {
            Blame::Name(_) => self.name.to_token_stream(),
            Blame::Item(_, index) => items.get(*index).unwrap_or(tokens).clone(),
            _ => tokens.clone(),
        }
    }
}

/// `"file", name = value, ...`
pub fn file_and_options(input: ParseStream) -> syn::Result<(String, TokenStream, Vec<Named>)> {
    let start = input.cursor();
    let path = if built_string::is_next(input) {
        built_string::parse(input)?
    } else {
        let unquoted =
            |error: syn::Error| syn::Error::new(error.span(), "expected a file's path, in quotes");
        input.parse::<LitStr>().map_err(unquoted)?.value()
    };
    let path_tokens = tokens_since(start, input);
    let mut named = Vec::new();
    if !input.is_empty() {
        input.parse::<Token![,]>()?;
        named.extend(input.parse_terminated(Named::parse, Token![,])?);
    }
    Ok((path, path_tokens, named))
}

fn tokens_since(mut start: Cursor, input: ParseStream) -> TokenStream {
    let mut tokens = TokenStream::new();
    while let Some((tree, next)) = start.token_tree().filter(|_| start < input.cursor()) {
        tokens.extend([tree]);
        start = next;
    }
    tokens
}

impl Parse for Named {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let name = Ident::parse_any(input)
            .map_err(|error| syn::Error::new(error.span(), "expected an option: `name = value`"))?;
        if input.parse::<Token![=]>().is_err() {
            let message = format!("expected `{name} = value`");
            return Err(syn::Error::new(name.span(), message));
        }
        let value = input.parse()?;
        Ok(Self { name, value })
    }
}

impl Parse for Written {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let start = input.cursor();
        let mut items = Vec::new();
        let value = if input.peek(token::Bracket) {
            let inside;
            bracketed!(inside in input);
            let list = inside.parse_terminated(Self::parse, Token![,])?;
            items.extend(list.iter().map(|item| item.tokens.clone()));
            Value::List(list.into_iter().map(|item| item.value).collect())
        } else if input.peek(Lit) {
            literal(input)?
        } else if built_string::is_next(input) {
            Value::Str(built_string::parse(input)?)
        } else if input.peek(Ident::peek_any) {
            word_or_call(input)?
        } else {
            return Err(input.error("expected a number, word, string, character or list"));
        };
        if !input.is_empty() && !input.peek(Token![,]) {
            let message = "expected `,`: a value is written out, and cannot be an expression";
            return Err(input.error(message));
        }
        Ok(Self { value, tokens: tokens_since(start, input), items })
    }
}

fn literal(input: ParseStream) -> syn::Result<Value> {
    Ok(match input.parse()? {
        Lit::Int(number) => Value::Int(number.base10_parse()?),
        Lit::Bool(flag) => Value::Bool(flag.value),
        Lit::Str(text) => Value::Str(text.value()),
        Lit::Char(first) if input.peek(Token![..=]) => {
            input.parse::<Token![..=]>()?;
            Value::Range(first.value(), input.parse::<LitChar>()?.value())
        }
        Lit::Char(_) if input.peek(Token![..]) => {
            return Err(input.error("a range includes its last character: write `..=`"));
        }
        Lit::Char(character) => Value::Char(character.value()),
        Lit::Float(number) => {
            return Err(syn::Error::new(number.span(), "expected a whole number"));
        }
        other => {
            let message = "expected a number, string or character";
            return Err(syn::Error::new(other.span(), message));
        }
    })
}

fn word_or_call(input: ParseStream) -> syn::Result<Value> {
    let name = Ident::parse_any(input)?.to_string();
    if !input.peek(token::Paren) {
        return Ok(Value::Word(name));
    }
    let inside;
    parenthesized!(inside in input);
    let (path, _, named) = file_and_options(&inside)?;
    let options =
        named.into_iter().map(|Named { name, value }| (name.to_string(), value.value)).collect();
    Ok(Value::Call { name, path, options })
}
