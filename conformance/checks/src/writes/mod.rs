//! The writes module.
