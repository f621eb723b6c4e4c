//! What every program pays for the runtime and for printing. Sizes are counted from this one.

#![cfg_attr(target_os = "none", no_std, no_main)]

use panelspec_no_std::{Event, record_number};

fn run() -> Option<()> {
    record_number(Event::Value, 0);
    Some(())
}

panelspec_no_std::main!(run);
