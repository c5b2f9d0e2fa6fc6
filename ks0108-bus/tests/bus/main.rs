//! The driver, tested through the pins of a simulated panel.

mod adapter;
mod awaited;
mod bench;
mod boards;
mod bring_up;
mod budget;
mod carriers;
mod delays;
mod faults;
mod frames;
mod instructions;
mod interfaces;
mod panels;
mod planner;
mod ports;
mod reference;
mod seam;
mod strobes;
mod surfaces;
mod viewports;
mod words;
