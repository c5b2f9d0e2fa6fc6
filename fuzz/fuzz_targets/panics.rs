//! Which panics are findings.

use std::panic;

/// `ks0108-assets` turns a panic inside a third-party decoder into an error, so only one in our own
/// code stops the run. One that escapes as a panic still does, wherever it began.
pub fn allow_in_decoders() {
    let abort = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|place| place.file().contains("registry")) {
            abort(panic);
        }
    }));
}
