//! The driver, tested through the pins of a simulated panel.

mod bench;
mod boards;
mod bring_up;
mod budget;
mod delays;
mod faults;
mod instructions;
mod interfaces;
mod panels;
mod planner;
mod ports;
mod reference;
mod strobes;
mod surfaces;
