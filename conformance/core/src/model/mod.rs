//! A model of a panel, to test a driver against.
