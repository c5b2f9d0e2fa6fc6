//! ks0108-assets-macro
