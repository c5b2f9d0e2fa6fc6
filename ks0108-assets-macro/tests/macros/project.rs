//! A user's package, built by a Cargo of its own.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use tempfile::TempDir;

const PACKAGE: &str = env!("CARGO_MANIFEST_DIR");

/// trybuild's target folder. A build there, with its profile and a `--target`, reuses what it compiled.
pub fn shared_target() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("tests").join("trybuild")
}

pub fn copy_assets(package: &Path) {
    let assets = package.join("assets");
    fs::create_dir_all(&assets).unwrap();
    for file in fs::read_dir(Path::new(PACKAGE).join("tests/assets")).unwrap() {
        let file = file.unwrap();
        fs::write(assets.join(file.file_name()), fs::read(file.path()).unwrap()).unwrap();
    }
}

pub struct Project(TempDir);

impl Project {
    /// A package whose one dependency is `ks0108-text`, under the name `lcd`.
    pub fn new(name: &str, main: &str) -> Self {
        let project = Self(TempDir::with_prefix("my café ").unwrap());
        let workspace = Path::new(PACKAGE).parent().unwrap();
        let shared = fs::read_to_string(workspace.join("Cargo.toml")).unwrap();
        let profiles = shared.find("[profile.").map_or("", |start| &shared[start..]);
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2021\"\n\n[workspace]\n\n[dependencies]\n\
             lcd = {{ package = \"ks0108-text\", path = {:?} }}\n\n{profiles}",
            workspace.join("ks0108-text")
        );
        fs::create_dir(project.path("src")).unwrap();
        fs::copy(workspace.join("Cargo.lock"), project.path("Cargo.lock")).unwrap();
        project.write("Cargo.toml", &manifest);
        project.write("src/main.rs", main);
        copy_assets(project.0.path());
        project
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    pub fn write(&self, file: &str, content: &str) {
        fs::write(self.path(file), content).unwrap();
    }

    pub fn edit(&self, file: &str, from: &str, to: &str) {
        self.write(file, &fs::read_to_string(self.path(file)).unwrap().replace(from, to));
    }

    /// Runs Cargo from a folder other than the package's.
    pub fn cargo(&self, command: &str, more: &[&str]) -> Output {
        Command::new(env!("CARGO"))
            .args([command, "--quiet", "--offline", "--target", "host-tuple"])
            .args(more)
            .current_dir(self.path("src"))
            .env("CARGO_TARGET_DIR", shared_target())
            .env_remove("RUSTFLAGS")
            .env("CARGO_INCREMENTAL", "0")
            .output()
            .unwrap()
    }
}
