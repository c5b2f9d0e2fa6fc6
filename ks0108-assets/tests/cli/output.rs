//! Nothing that was there is harmed.

use std::fs;

use crate::{Folder, LOGO, PACKED_LOGO};

#[test]
fn a_failure_leaves_the_old_output() {
    let folder = Folder::new();
    folder.write("out.bin", "old");
    folder.write("bad.pbm", "P1 4 3\n1");
    folder.assert_fails(&["image", "bad.pbm", "-o", "out.bin"], 1, "cannot decode");
    folder.assert_fails(&["image", "missing.png", "-o", "out.bin"], 1, "no such file");
    assert_eq!(folder.read("out.bin"), b"old");

    folder.run(&["image", "logo.pbm", "-o", "out.bin"]);
    assert_eq!(folder.read("out.bin"), PACKED_LOGO);
    assert_eq!(fs::read_dir(folder.0.path()).unwrap().count(), 3);
}

#[test]
fn the_input_is_never_the_output() {
    let folder = Folder::new();
    folder.assert_fails(&["image", "logo.pbm", "-o", "./logo.pbm"], 1, "it is an input");
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("logo.pbm", folder.0.path().join("link.pbm")).unwrap();
        folder.assert_fails(&["image", "logo.pbm", "-o", "link.pbm"], 1, "it is an input");
    }
    assert_eq!(folder.read("logo.pbm"), LOGO.as_bytes());
}

#[test]
fn a_place_that_cannot_be_written_is_named() {
    let folder = Folder::new();
    fs::create_dir(folder.0.path().join("folder.png")).unwrap();
    folder.assert_fails(&["image", "logo.pbm", "-o", "folder.png"], 1, "not a regular file");
    folder.assert_fails(&["image", "logo.pbm", "-o", "no/out.png"], 1, "write \"no/out.png\"");
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let folder = Folder::new();
    let output = folder.command(&["image", "logo.pbm"]).stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
