//! A driver for the serial interface of a panel.
