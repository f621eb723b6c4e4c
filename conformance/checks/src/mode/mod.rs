//! The mode module.
