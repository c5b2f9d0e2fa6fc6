//! Lists the manual's pages, so that rustdoc compiles their samples.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let (readme, docs) = (root.join("README.md"), root.join("docs"));
    // A folder is watched with all that is in it, so a new page is noticed.
    println!("cargo::rerun-if-changed={}", docs.display());
    println!("cargo::rerun-if-changed={}", readme.display());

    let mut pages = vec![readme];
    // The manual is not there when this package is built away from the repository.
    if docs.exists() {
        for entry in fs::read_dir(docs)? {
            pages.push(entry?.path());
        }
    }
    pages.retain(|page| page.is_file() && page.extension().is_some_and(|ending| ending == "md"));
    pages.sort();

    let modules: String = pages.iter().map(|page| module(page)).collect();
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("manual.rs"), modules)
}

fn module(page: &Path) -> String {
    let name = page.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let name = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    format!("#[doc = include_str!({page:?})]\nmod page_{name} {{}}\n")
}
