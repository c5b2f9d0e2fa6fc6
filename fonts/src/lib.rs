//! ks0108-fonts
