//! A control: it goes wrong on the microcontroller alone, so the emulator must say so.

#![cfg_attr(target_os = "none", no_std, no_main)]

use panelspec_no_std::{Event, record_number};

fn run() -> Option<()> {
    record_number(Event::Value, 0);
    (usize::BITS > 32).then_some(())
}

panelspec_no_std::main!(run);
