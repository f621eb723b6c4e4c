//! The wiring module.
