//! What must hold for every font that packs.

use ks0108_assets::font::{self, PackedFont};
use ks0108_assets::{Files, Options};

fn repack(file: &[u8]) -> PackedFont {
    font::pack("in", &Options::new(font::OPTIONS), &mut Files::new("").with("in", file)).unwrap()
}

/// The bytes obey every rule of the format, and can be previewed.
pub fn reads_back(packed: &PackedFont) {
    assert_eq!(repack(packed.bytes()).sample(128), packed.sample(128));
}

pub fn survives_bdf(packed: &PackedFont) {
    assert_eq!(repack(packed.to_bdf().as_bytes()).bytes(), packed.bytes());
}
