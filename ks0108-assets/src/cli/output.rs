//! Saving a result without harming what is already there.

use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::Result;

#[derive(Clone, Copy)]
pub enum Format {
    Png,
    Pbm,
    #[cfg(feature = "font")]
    Bdf,
    Bin,
}

impl Format {
    pub fn ending(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Pbm => "pbm",
            #[cfg(feature = "font")]
            Self::Bdf => "bdf",
            Self::Bin => "bin",
        }
    }
}

pub struct Output {
    pub path: PathBuf,
    pub format: Format,
}

impl Output {
    /// Picks one of `formats` by the path's ending.
    pub fn new(path: PathBuf, formats: &[Format]) -> Result<Self> {
        let ending = path.extension().unwrap_or_default();
        match formats.iter().find(|format| ending.eq_ignore_ascii_case(format.ending())) {
            Some(&format) => Ok(Self { path, format }),
            None => {
                let endings: Vec<_> = formats.iter().map(|format| format.ending()).collect();
                Err(format!("{path:?} must end in one of .{}", endings.join(", .")).into())
            }
        }
    }

    /// Writes the whole file or nothing, and never over one of the `inputs`.
    pub fn save(&self, content: &[u8], inputs: &[PathBuf]) -> Result<()> {
        // Through a symbolic link, so that the link stays one.
        let target = fs::canonicalize(&self.path).unwrap_or_else(|_| self.path.clone());
        let is_target = |input| fs::canonicalize(input).is_ok_and(|input| input == target);
        let saved = if inputs.iter().any(is_target) {
            Err(io::Error::other("it is an input; choose another name"))
        } else {
            replace(&target, content)
        };
        saved.map_err(|cause| format!("cannot write {:?}: {cause}", self.path).into())
    }
}

fn replace(target: &Path, content: &[u8]) -> io::Result<()> {
    let permissions = match fs::metadata(target) {
        Ok(old) if !old.is_file() => return Err(io::Error::other("it is not a regular file")),
        Ok(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        Ok(old) => Some(old.permissions()),
        Err(_) => None,
    };
    let draft = target.with_file_name(format!(".ks0108-assets-{}.tmp", std::process::id()));
    let file = File::create_new(&draft)?;
    fill(file, content, permissions).and_then(|()| fs::rename(&draft, target)).inspect_err(|_| {
        let _ = fs::remove_file(&draft);
    })
}

fn fill(mut file: File, content: &[u8], permissions: Option<Permissions>) -> io::Result<()> {
    file.write_all(content)?;
    if let Some(permissions) = permissions {
        file.set_permissions(permissions)?;
    }
    file.sync_all()
}
