//! Compile errors: their words, and the argument they point at.

use crate::project;

#[test]
fn errors_point_at_the_argument() {
    // trybuild compiles the cases in a package of its own, so their paths start there.
    project::copy_assets(&project::shared_target().join(env!("CARGO_PKG_NAME")));
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
