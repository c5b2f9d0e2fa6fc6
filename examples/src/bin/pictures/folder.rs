//! Holds a folder against the gallery. Pixels are compared, as encoders change their bytes.

use std::path::Path;
use std::{fs, io};

use crate::gallery::Gallery;

/// Writes the pictures that are missing or stale.
pub fn update(folder: &Path, gallery: &Gallery) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    for (name, png) in &gallery.files {
        if !fs::read(folder.join(name)).is_ok_and(|old| look_alike(&old, png)) {
            fs::write(folder.join(name), png)?;
            println!("wrote {name}");
        }
    }
    Ok(())
}

/// A sentence for each picture that is missing, stale or drawn by nothing.
pub fn faults(folder: &Path, gallery: &Gallery) -> io::Result<Vec<String>> {
    let mut faults = Vec::new();
    for (name, png) in &gallery.files {
        let fault = match fs::read(folder.join(name)) {
            Ok(old) if look_alike(&old, png) => continue,
            Ok(_) => "stale",
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => "missing",
            Err(cause) => return Err(cause),
        };
        faults.push(format!("{name} is {fault}: run `cargo run --bin pictures`"));
    }
    for entry in fs::read_dir(folder)? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if name.ends_with(".png") && !gallery.files.contains_key(&name) {
            faults.push(format!("{name} is drawn by nothing: delete it"));
        }
    }
    Ok(faults)
}

fn look_alike(old: &[u8], new: &[u8]) -> bool {
    let pixels = |png| image::load_from_memory(png).ok().map(|image| image.into_rgba8());
    old == new || pixels(old).is_some_and(|old| Some(old) == pixels(new))
}

#[test]
fn faults_are_found_by_pixels_and_updating_mends_them() {
    let (folder, mut gallery) = (tempfile::tempdir().unwrap(), Gallery::default());
    let path = |name| folder.path().join(name);
    for (name, dot) in [("a", 0), ("b", 1), ("c", 2), ("d", 3)] {
        gallery.add(name, &ks0108_sim::Screen::from_fn(4, 1, |x, _| x == dot));
    }
    update(folder.path(), &gallery).unwrap();
    image::open(path("a.png")).unwrap().save(path("a.png")).unwrap();
    assert_ne!(fs::read(path("a.png")).unwrap(), gallery.files["a.png"]);
    fs::copy(path("c.png"), path("b.png")).unwrap();
    fs::rename(path("c.png"), path("e.png")).unwrap();
    fs::write(path("d.png"), "no picture").unwrap();

    let found = || {
        let faults = faults(folder.path(), &gallery).unwrap();
        faults.iter().map(|fault| fault.split(':').next().unwrap()).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(
        found(),
        "b.png is stale, c.png is missing, d.png is stale, e.png is drawn by nothing"
    );
    update(folder.path(), &gallery).unwrap();
    assert_eq!(found(), "e.png is drawn by nothing");
}
