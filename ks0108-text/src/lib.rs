//! ks0108-text
