//! The driver, tested through the pins of a simulated panel.

mod bench;
mod bring_up;
mod budget;
mod faults;
mod instructions;
mod interfaces;
mod panels;
mod planner;
mod reference;
mod strobes;
mod surfaces;
