//! ks0108-bus
