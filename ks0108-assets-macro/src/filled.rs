//! The methods of `Language` that fill in a message, and the one that picks a plural form.

use ks0108_assets::font::shaped::{Language, Method, Parameter, Translations, ValueType};
use ks0108_assets::quoting;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// They need a method `__parts` that gives the table of scripts.
pub fn methods(packed: &Translations, runtime: &TokenStream) -> TokenStream {
    let has_plurals = packed.methods.iter().any(|method| method.plural.is_some());
    let plural_form = has_plurals.then(|| plural_form(&packed.languages));
    let methods = packed.methods.iter().map(|it| method(it, &packed.languages, runtime));
    quote!(#plural_form #(#methods)*)
}

/// Each rule becomes code, so the firmware neither parses nor interprets it.
fn plural_form(languages: &[Language]) -> TokenStream {
    let arms = languages.iter().map(|language| {
        let variant = format_ident!("{}", language.variant);
        let rule = language.plural_rule.as_ref().map_or("0".into(), |rule| rule.to_rust());
        let rule: TokenStream = rule.parse().expect("a rule is written as Rust");
        quote!(Self::#variant => #rule,)
    });
    quote! {
        const fn __plural_form(self, count: u32) -> u16 {
            match self { #(#arms)* }
        }
    }
}

fn method(method: &Method, languages: &[Language], runtime: &TokenStream) -> TokenStream {
    let (mut generics, mut inputs, mut types, mut values) = (vec![], vec![], vec![], vec![]);
    let mut docs = vec![quoting::for_rustdoc(&method.id), String::new()];
    let shows_count = method.parameters.iter().any(|it| it.value_type == ValueType::Count);
    if method.plural.is_some() && !shows_count {
        inputs.push(quote!(count: u32));
        docs.push("- `count` picks the plural form".into());
    }
    for (index, parameter) in method.parameters.iter().enumerate() {
        let name = parameter_name(parameter, index);
        let plain = |ty: TokenStream| (ty.clone(), ty, quote!(#name));
        let (input, ty, value) = match parameter.value_type {
            ValueType::Signed(_) => plain(quote!(i32)),
            ValueType::Unsigned | ValueType::Count => plain(quote!(u32)),
            ValueType::Content => {
                let ty = format_ident!("Value{}", index + 1);
                generics.push(quote!(#ty: #runtime::Content));
                plain(quote!(#ty))
            }
            ValueType::Str => {
                let chars = quote!(#runtime::__private::Chars);
                (quote!(&'a ::core::primitive::str), quote!(#chars<'a>), quote!(#chars(#name)))
            }
        };
        docs.push(parameter_doc(parameter, &name));
        inputs.push(quote!(#name: #input));
        types.push(ty);
        values.push(value);
    }
    if method.parameters.iter().any(|it| it.value_type == ValueType::Str) {
        generics.insert(0, quote!('a));
    }
    // A label would set the lines side by side, so the type that gives one is withheld.
    let output = if method.has_lines {
        docs.extend(["", "It has several lines, so draw it as a `Paragraph`."].map(String::from));
        quote!(impl #runtime::Content)
    } else {
        quote!(#runtime::Filled<(#(#types,)*)>)
    };
    let (name, script) = (format_ident!("{}", method.name), script(method, languages));
    quote! {
        #(#[doc = #docs])*
        pub const fn #name<#(#generics),*>(self, #(#inputs),*) -> #output {
            #runtime::Filled::__new(Self::__parts(), #script, (#(#values,)*))
        }
    }
}

/// The number of the script for `self` and `count`.
fn script(method: &Method, languages: &[Language]) -> TokenStream {
    let first = method.first_script;
    let Some(plural) = &method.plural else { return quote!(#first + self as u16) };
    let forms = plural.forms as u16;
    let in_original =
        plural.in_original.iter().map(|&it| format_ident!("{}", languages[it].variant));
    quote! {
        #first + self as u16 * #forms + match self {
            #(Self::#in_original => (count != 1) as u16,)*
            _ => self.__plural_form(count),
        }
    }
}

/// The place's own name is behind a prefix, since it may be a keyword or one of the user's constants.
fn parameter_name(parameter: &Parameter, index: usize) -> Ident {
    let is_usable =
        |name: &&String| name.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'_');
    match parameter.name.as_ref().filter(is_usable) {
        _ if parameter.value_type == ValueType::Count => format_ident!("count"),
        Some(name) => format_ident!("for_{name}"),
        None => format_ident!("value_{}", index + 1),
    }
}

fn parameter_doc(parameter: &Parameter, name: &Ident) -> String {
    let more = match parameter.value_type {
        ValueType::Signed(decimals @ 1..) => format!(", in units of 0.{:01$}", 1, decimals.into()),
        ValueType::Count => ", and picks the plural form".into(),
        _ => String::new(),
    };
    format!("- `{name}` fills {}{more}", quoting::for_rustdoc(&parameter.spelling))
}
