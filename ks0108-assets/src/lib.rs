//! ks0108-assets
