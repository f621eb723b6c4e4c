//! The reader, and what is built on it, on documents that the tests make themselves.

mod bombs;
mod damaged;
mod habits;
mod layouts;
mod linux;
mod makers;
mod pdf;
mod reading;
mod transcribing;
mod updating;
mod verifying;
