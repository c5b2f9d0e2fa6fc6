//! The command line as a whole.

use ks0108_assets::Options;
use ks0108_assets::options::suggest;
use lexopt::Arg::{Long, Short, Value};
use lexopt::{Parser, ValueExt};

use crate::asset::{COMMANDS, Command};
use crate::flags::Flags;
use crate::output::Output;
use crate::{Result, help};

pub enum Request {
    Print(String),
    Pack(Job),
    #[cfg(feature = "font")]
    Icons(crate::icons::Search),
    #[cfg(feature = "font")]
    Review(crate::review::Comparison),
}

pub struct Job {
    pub command: &'static Command,
    pub path: String,
    pub options: Options,
    pub output: Option<Output>,
}

pub fn parse(mut parser: Parser) -> Result<Request> {
    let name = match parser.next()? {
        Some(Value(name)) if name != "help" => name.string()?,
        Some(Short('h') | Long("help") | Value(_)) => {
            return Ok(Request::Print(help::text(COMMANDS)));
        }
        Some(Short('V') | Long("version")) => {
            let version = concat!("ks0108-assets ", env!("CARGO_PKG_VERSION"), "\n");
            return Ok(Request::Print(version.into()));
        }
        _ => return Err("start with a command: `font FILE` or `image FILE`".into()),
    };
    match COMMANDS.iter().find(|command| command.name == name) {
        Some(command) => parse_job(command, parser),
        #[cfg(feature = "font")]
        None if name == "icons" => crate::icons::parse(parser),
        #[cfg(feature = "font")]
        None if name == "review" => crate::review::parse(parser),
        None if ["font", "icons", "review"].contains(&name.as_str()) => {
            Err("this build lacks the `font` feature".into())
        }
        None if name == "text" => Err("this build lacks the `shaping` feature".into()),
        None => {
            let help = suggest(&name, &["font", "icons", "image", "review", "text"]);
            Err(format!("unknown command {name:?}; {help}").into())
        }
    }
}

fn parse_job(command: &'static Command, mut parser: Parser) -> Result<Request> {
    let mut flags = Flags::new(command.options);
    let (mut path, mut output) = (None, None);
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => {
                return Ok(Request::Print(help::text(std::slice::from_ref(command))));
            }
            Short('o') | Long("output") if output.is_some() => {
                return Err("`-o` is given twice".into());
            }
            Short('o') | Long("output") => {
                output = Some(Output::new(parser.value()?.into(), command.formats)?);
            }
            Long(flag) => {
                let flag = flag.to_owned();
                flags.read(&flag, &mut parser)?;
            }
            Value(file) if path.is_none() => path = Some(file.string()?),
            other => return Err(other.unexpected().into()),
        }
    }
    let path = path.ok_or_else(|| format!("`{}` needs a file", command.name))?;
    Ok(Request::Pack(Job { command, path, options: flags.into_options()?, output }))
}
