//! Start-up code for command controllers.

mod calls;
mod convert;
mod encode;
mod forms;
mod properties;
mod reports;
mod support;
