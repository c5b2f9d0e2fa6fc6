//! ks0108-sim
