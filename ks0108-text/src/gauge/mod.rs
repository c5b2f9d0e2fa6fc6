//! Bars, charts, dials and readouts.
